/** The statements that only the user writes, such as `UPDATE` and `CREATE VIEW`, and how each bears on one of the command's. */
import type { Provider } from '../../../pack-api/index.js';
import { Cursor, keywordOf, mentions, type Statement, textOf } from '../../shared/migrations.js';
import type { Written } from './writer.js';

/** `needs`: it fails unless ours has run. `either`: it may be meant to run before ours, or after it. */
export type Bearing = 'needs' | 'either' | null;

const ON_ROWS = ['INSERT', 'UPDATE', 'DELETE', 'REPLACE', 'MERGE', 'WITH', 'SELECT', 'COPY', 'DO'];
const NEUTRAL = ['BEGIN', 'COMMIT', 'PRAGMA', 'CREATE TYPE', 'ALTER TYPE', 'DROP TYPE'];
const CONVERSIONS = ['set-type', 'modify-column', 'add-identity', 'set-identity', 'use-sequence'];

export function isUsers({ tokens, clauses, mark, isOurs }: Statement, provider: Provider): boolean {
  const cursor = new Cursor(tokens, provider);
  if (mark || isOurs || cursor.sees(...NEUTRAL, 'CREATE SCHEMA', 'ALTER SEQUENCE')) return false;
  // On SQLite, Prisma copies the rows into the table that replaces the old one.
  if (provider === 'sqlite' && cursor.take('INSERT INTO')) return !cursor.name().startsWith('new_');
  const actions = clauses.flatMap((clause) => clause.actions);
  return actions.length === 0 || actions.some(({ kind }) => kind === 'unknown');
}

export function isOnRows({ tokens, clauses }: Statement): boolean {
  return ON_ROWS.includes(keywordOf(tokens[0])) || clauses[0]?.actions[0]?.kind === 'create-table';
}

/** The body of a `DO` block is a string, and is searched as text. */
export function names({ tokens }: Statement, name: string): boolean {
  const isBlock = keywordOf(tokens[0]) === 'DO';
  const wanted = name.toLowerCase();
  return tokens.some(({ kind, value }) =>
    kind === 'string'
      ? isBlock && value.toLowerCase().includes(wanted)
      : value.toLowerCase() === wanted,
  );
}

/** It names the column, or selects all of them with `*`. */
export function usesColumn(statement: Statement, column: string): boolean {
  const { tokens } = statement;
  const isAll = (at: number): boolean => ['SELECT', '.', ','].includes(keywordOf(tokens[at - 1]));
  return names(statement, column) || tokens.some(({ text }, at) => text === '*' && isAll(at));
}

/** The columns after `ON CONFLICT`, if no `WHERE` follows. Only an index without a predicate serves those. */
export function wholeConflictTarget({ tokens }: Statement): string[] {
  // The rows of an `INSERT` are one token, with all that follows them.
  const list = /\bON\s+CONFLICT\s*\(([^()]*)\)\s*DO\b/i.exec(textOf(tokens))?.[1];
  return list?.split(',').map((name) => name.replace(/["`]/g, '').trim().toLowerCase()) ?? [];
}

export function bearingOn(written: Written, statement: Statement, provider: Provider): Bearing {
  const { kind, table, column: name } = written;
  const isWithRows = isOnRows(statement);
  const action = written.statements[0]?.clauses[0]?.actions[0];
  if (action?.kind === 'add-member') {
    if (!isWithRows) return names(statement, action.name) ? 'needs' : null;
    const { prefix, kind: sort, condition } = action.definition;
    const isUnique = prefix === 'UNIQUE' || sort === 'primary' || sort === 'other';
    const isServed = !condition || wholeConflictTarget(statement).length === 0;
    return isUnique && names(statement, table) && handlesDuplicates(statement) && isServed
      ? 'needs'
      : null;
  }
  if (!name || !names(statement, table)) return null;
  const isUsed = usesColumn(statement, name);
  const inserted = insertedInto(table, statement, provider);
  if (kind === 'drop-expression' || kind === 'copy-column') return isUsed ? 'needs' : null;
  if (kind === 'add-generated-column') {
    if (isWithRows && assigns(statement, name, inserted, provider)) return null;
    const isRequired = action?.kind === 'add-column' && action.definition.isRequired;
    return isUsed || (inserted && isRequired) ? 'needs' : null;
  }
  if (!CONVERSIONS.includes(kind)) return null;
  if (!isWithRows) return isUsed ? 'needs' : null;
  return isUsed || (inserted && (inserted.length === 0 || kind !== 'set-type')) ? 'either' : null;
}

/** The columns that an `INSERT` into this table lists. Null for any other statement. */
function insertedInto(table: string, { tokens }: Statement, provider: Provider): string[] | null {
  const cursor = new Cursor(tokens, provider);
  if (!cursor.take('INSERT')) return null;
  cursor.until('INTO');
  cursor.take('INTO');
  return cursor.qualifiedName().name === table ? cursor.names() : null;
}

/** It stores a value in the column, which it can do only while that is a plain one. */
function assigns(
  { tokens }: Statement,
  column: string,
  inserted: readonly string[] | null,
  provider: Provider,
): boolean {
  if (inserted) return inserted.length === 0 || inserted.includes(column);
  return tokens.some(
    (token, at) =>
      ['SET', ','].includes(keywordOf(tokens[at - 1])) &&
      tokens[at + 1]?.text === '=' &&
      mentions([token], column, provider),
  );
}

function handlesDuplicates({ tokens }: Statement): boolean {
  return /^(?:REPLACE|INSERT (?:OR|IGNORE))\b|\bON\s+(?:CONFLICT|DUPLICATE)\b/i.test(
    textOf(tokens),
  );
}

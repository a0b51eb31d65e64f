/** Warns of the user's views, triggers, grants and comments that a statement of the command's would drop, fail on or set off. */
import { type Schema, warning } from '../../../pack-api/index.js';
import {
  Catalog,
  Cursor,
  type Diagnostic,
  keywordOf,
  type Script,
  type Statement,
} from '../../shared/migrations.js';
import { isUsers, names, usesColumn } from './user-statements.js';

interface Attachment {
  readonly statement: Statement;
  readonly noun: string;
  readonly name: string;
  /** By `origin`, the tables and columns that it names. */
  readonly on: ReadonlySet<object>;
}

/** These keep the database from dropping a column, or from changing its type. */
const BLOCKING = ['VIEW', 'TRIGGER', 'POLICY', 'RULE', 'PUBLICATION'];
const NOUNS = [...BLOCKING, 'STATISTICS'];
const MODIFIERS = ['OR REPLACE', 'MATERIALIZED', 'RECURSIVE', 'CONSTRAINT'];

/** The last script is the one that is written. */
export function attachmentWarnings(scripts: readonly Script[], schema: Schema): Diagnostic[] {
  const catalog = new Catalog(schema, []);
  const found: Diagnostic[] = [];
  let live: Attachment[] = [];
  for (const script of scripts)
    for (const statement of script.statements) {
      if (statement.mark && script === scripts.at(-1))
        found.push(...live.flatMap((each) => harmTo(each, statement, catalog) ?? []));
      else if (isUsers(statement, schema.provider)) live = withStatement(live, statement, catalog);
      catalog.run(statement);
    }
  return found;
}

function withStatement(live: Attachment[], statement: Statement, catalog: Catalog): Attachment[] {
  const cursor = new Cursor(statement.tokens, catalog.provider);
  const verb = cursor.take('CREATE', 'DROP', 'GRANT', 'COMMENT ON COLUMN');
  while (cursor.take(...MODIFIERS));
  if (cursor.take('DEFINER')) cursor.until(...NOUNS, 'FUNCTION', 'PROCEDURE');
  const noun = verb === 'CREATE' || verb === 'DROP' ? cursor.take(...NOUNS) : verb?.split(' ')[0];
  if (!noun) return live;
  if (verb === 'DROP')
    return live.filter((each) => each.noun !== noun || !names(statement, each.name));
  cursor.take('IF NOT EXISTS');
  const name = verb === 'CREATE' ? cursor.qualifiedName().name : '';
  const on = catalog.tables
    .filter((table) => names(statement, table.name))
    .flatMap((table) => [
      table,
      ...table.columns.filter((each) => usesColumn(statement, each.name)),
    ])
    .map(({ origin }) => origin);
  const isReplaced = (each: Attachment): boolean =>
    noun === 'VIEW' && each.noun === noun && each.name === name;
  return [...live.filter((each) => !isReplaced(each)), { statement, noun, name, on: new Set(on) }];
}

function harmTo(
  { statement, noun, on }: Attachment,
  ours: Statement,
  catalog: Catalog,
): Diagnostic | null {
  const warn = (message: string, fix: string): Diagnostic =>
    warning('dependent-object', statement.at, message, fix);
  const what = noun === 'STATISTICS' ? 'statistics object' : noun.toLowerCase();
  const around = `In the migration that was written, drop the ${what} above that statement, and create it again at the end.`;
  const cursor = new Cursor(ours.tokens, catalog.provider);
  const updated = cursor.take('UPDATE') && catalog.table(cursor.qualifiedName());
  if (updated) {
    const fires = statement.tokens.some(
      (token, at, all) => keywordOf(token) === 'UPDATE' && keywordOf(all[at + 1]) === 'ON',
    );
    const message = `This trigger will run for every row of \`${updated.name}\`, because an \`UPDATE\` copies the values of a generated column.`;
    return noun === 'TRIGGER' && fires && on.has(updated.origin) ? warn(message, around) : null;
  }
  const action = ours.clauses[0]?.actions[0];
  // MySQL refers to columns by name, and so does not notice that one was made again.
  if (catalog.provider === 'mysql' || !action || !('column' in action)) return null;
  const column = catalog.subjectOf(action)?.column(action.column);
  if (!column || !on.has(column.origin)) return null;
  const label = `the column \`${column.name}\` of \`${action.table.name}\``;
  const change = action.kind === 'drop-column' ? 'drops' : 'changes the type of';
  if (BLOCKING.includes(noun) && (action.kind === 'drop-column' || action.kind === 'set-type'))
    return warn(
      `The migration will fail where it ${change} ${label}, if this ${what} still uses it.`,
      around,
    );
  return action.kind === 'drop-column'
    ? warn(
        `This ${what} is lost, because the migration drops ${label} to make it again.`,
        'Repeat this statement at the end of the migration that was written.',
      )
    : null;
}

/** Reads what a statement does. One that changes no table, such as `INSERT` or `CREATE FUNCTION`, has no action. */
import { quietly } from '../diagnostics/diagnostic.js';
import type { Provider } from '../model/types.js';
import {
  type Action,
  type Clause,
  type QualifiedName,
  type TableAction,
  WHOLE_TABLE,
} from './actions.js';
import { Cursor } from './cursor.js';
import { readClause } from './read-alter-table.js';
import { readDefinition, readIndex } from './read-definitions.js';
import { keywordOf, type Tokens, tokensOf } from './tokens.js';

const CHANGES_TABLE = /\b(?:alter|drop|create|rename)\s+(?:unique\s+)?(?:table|index)\b/i;

export function clausesOf(tokens: Tokens, provider: Provider): Clause[] {
  const cursor = new Cursor(tokens, provider);
  if (!cursor.take('ALTER TABLE')) return [{ tokens, actions: actionsOf(cursor) }];
  cursor.take('IF EXISTS');
  cursor.take('ONLY');
  const table = cursor.qualifiedName();
  return cursor.parts().map((part) => {
    const actions = readClause(part, table);
    return {
      tokens: part.tokens,
      actions: actions ? on(table, actions) : [unknown(part.tokens, table.name)],
    };
  });
}

function actionsOf(cursor: Cursor): Action[] {
  if (cursor.take('CREATE')) return readCreate(cursor);
  if (cursor.take('DROP')) return readDrop(cursor);
  if (cursor.take('ALTER')) return readAlter(cursor);
  if (cursor.take('RENAME TABLE'))
    return cursor.parts().map((part) => {
      const table = part.qualifiedName();
      part.take('TO');
      return { kind: 'rename-table', table, to: part.qualifiedName() };
    });
  const strings = cursor.sees('DO', 'SET', 'PREPARE')
    ? cursor.rest.filter(({ kind }) => kind === 'string')
    : [];
  // MySQL has no DO block, and runs a statement under a condition by preparing it from a string.
  return strings.flatMap(({ value }) =>
    CHANGES_TABLE.test(value) ? readProgram(value, cursor.provider) : [],
  );
}

function readCreate(cursor: Cursor): Action[] {
  if (cursor.take('EXTENSION IF NOT EXISTS', 'EXTENSION'))
    return [{ kind: 'create-extension', extension: cursor.name() }];
  if (cursor.take('SEQUENCE IF NOT EXISTS', 'SEQUENCE'))
    return readOwner(cursor.qualifiedName().name, cursor);
  const prefix = cursor.take('UNIQUE', 'FULLTEXT', 'SPATIAL', 'UNLOGGED');
  const noun = cursor.take('TABLE', 'INDEX CONCURRENTLY', 'INDEX');
  if (noun === null) return [];
  const ifMissing = cursor.take('IF NOT EXISTS') !== null;
  if (noun === 'TABLE') {
    const table = cursor.qualifiedName();
    const parts = cursor.parts(cursor.bracketed());
    const isCopy =
      parts.length === 0 || parts.some((part) => part.sees('LIKE')) || cursor.sees('INHERITS');
    const members = parts.flatMap((part) => (part.sees('LIKE') ? [] : readDefinition(part)));
    const actions = on(table, [{ kind: 'create-table', ifMissing }, ...members]);
    return isCopy ? [...actions, { kind: 'unknown', names: [table.name, WHOLE_TABLE] }] : actions;
  }
  const name = cursor.sees('ON') ? null : cursor.qualifiedName().name;
  cursor.until('ON');
  cursor.take('ON ONLY', 'ON');
  return on(cursor.qualifiedName(), [readIndex(name, prefix, cursor, ifMissing)]);
}

function readDrop(cursor: Cursor): Action[] {
  const noun = cursor.take('TABLE', 'SEQUENCE', 'INDEX CONCURRENTLY', 'INDEX');
  if (noun === null) return [];
  cursor.take('IF EXISTS');
  return cursor.parts().map((part): Action => {
    const named = part.qualifiedName();
    if (noun === 'TABLE') return { kind: 'drop-table', table: named };
    if (noun === 'SEQUENCE') return { kind: 'drop-sequence', sequence: named.name };
    const drop = { kind: 'drop-member', name: named.name, isIndex: true } as const;
    return part.take('ON')
      ? { ...drop, table: part.qualifiedName() }
      : { ...drop, table: null, schema: named.schema };
  });
}

function readAlter(cursor: Cursor): Action[] {
  const noun = cursor.take('INDEX', 'SEQUENCE', 'TYPE');
  if (noun === null) return [];
  cursor.take('IF EXISTS');
  const { schema, name } = cursor.qualifiedName();
  if (!cursor.take('RENAME TO')) return noun === 'SEQUENCE' ? readOwner(name, cursor) : [];
  const to = cursor.name();
  if (noun === 'TYPE') return [{ kind: 'rename-type', type: name, to }];
  if (noun === 'SEQUENCE') return [{ kind: 'rename-sequence', sequence: name, to }];
  return [{ kind: 'rename-member', table: null, schema, name, isIndex: true, to }];
}

function readOwner(sequence: string, cursor: Cursor): Action[] {
  cursor.until('OWNED BY');
  if (!cursor.take('OWNED BY') || cursor.sees('NONE')) return [];
  const parts = [cursor.name()];
  while (cursor.take('.')) parts.push(cursor.name());
  const [column = '', name = '', schema = null] = parts.reverse();
  return [{ kind: 'own-sequence', table: { schema, name }, column, sequence }];
}

/** Only running a program tells which of its statements take effect. So whatever one of them changes is unknown. */
function readProgram(body: string, provider: Provider): Action[] {
  const tokens = quietly(() => tokensOf(body, provider));
  if (!tokens) return [{ kind: 'unknown', names: wordsIn(body) }];
  const cursor = new Cursor(tokens, provider);
  const actions: Action[] = [];
  while (!cursor.isDone) {
    cursor.until('ALTER', 'CREATE', 'DROP', 'RENAME', 'EXECUTE');
    const statement = cursor.until(';');
    if (keywordOf(statement[0]) === 'EXECUTE') actions.push(unknown(statement));
    else
      for (const clause of clausesOf(statement, provider))
        actions.push(...clause.actions.flatMap(inDoubt));
  }
  return actions;
}

function inDoubt(action: Action): Action[] {
  if (!('table' in action)) return action.kind === 'unknown' ? [action] : [];
  if (action.kind === 'set-default' || action.kind === 'set-required') return [];
  const subject = 'column' in action ? action.column : 'name' in action ? action.name : WHOLE_TABLE;
  const others = 'to' in action && typeof action.to === 'string' ? [action.to] : [];
  return [{ kind: 'unknown', names: [action.table?.name ?? '', subject, ...others] }];
}

function unknown(tokens: Tokens, ...more: readonly string[]): Action {
  const names = tokens.flatMap(({ kind, value }) =>
    kind === 'string' ? wordsIn(value) : kind === 'symbol' ? [] : value,
  );
  return { kind: 'unknown', names: [...more, ...names] };
}

function wordsIn(text: string): string[] {
  return Array.from(
    text.matchAll(/["`]([^"`]+)["`]|[\p{L}\p{N}_$]+/gu),
    ([word, quoted]) => quoted ?? word,
  );
}

function on(table: QualifiedName, actions: readonly TableAction[]): Action[] {
  return actions.map((action) => ({ ...action, table }));
}

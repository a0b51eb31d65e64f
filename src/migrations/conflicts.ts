/** Finds statements of the command's that cannot run, because a migration from another branch now comes before them. */
import { type Diagnostic, error, type Span } from '../diagnostics/diagnostic.js';
import type { Schema } from '../model/types.js';
import type { Action } from './actions.js';
import { Catalog } from './catalog.js';
import type { Script } from './script.js';
import type { TableState } from './tables.js';

/** What the earlier statement did, and where it stands. */
interface Cause {
  readonly did: string;
  readonly at: Span;
}

export function migrationName(path: string): string {
  return path.split(/[\\/]/).at(-2) ?? path;
}

export function conflictsIn(scripts: readonly Script[], schema: Schema): Diagnostic[] {
  const catalog = new Catalog(schema, []);
  const gone = new Map<string, Cause>();
  const found: Diagnostic[] = [];
  for (const script of scripts)
    for (const statement of script.statements)
      for (const clause of statement.clauses) {
        const [action] = clause.actions;
        const table = action && catalog.subjectOf(action);
        const cause = action && statement.mark && causeOf(action, table, gone, catalog);
        if (cause) found.push(conflict(statement.at, cause, script === scripts.at(-1)));
        if (action && table && !statement.isAssumed)
          for (const [key, did] of removedBy(action, table))
            gone.set(key, { did, at: statement.at });
        catalog.run(statement, [clause]);
      }
  return found;
}

function conflict(at: Span, cause: Cause, isLast: boolean): Diagnostic {
  const other = `${migrationName(cause.at.file)}/migration.sql:${cause.at.line}`;
  const message = `This statement will fail, because \`${other}\` has already ${cause.did}. The two migrations may come from different branches.`;
  const fix = isLast
    ? `Run \`prisma-emit sql --into ${migrationName(at.file)}\`.`
    : 'Delete this statement and its comment, and then run `prisma-emit sql`.';
  return error('migration-conflict', at, message, fix);
}

/** An index is dropped without the name of its table, so a member's key has none. */
const memberKey = (name: string): string => JSON.stringify([name]);
const columnKey = (table: string, name: string): string => JSON.stringify([table, name]);
const tableKey = (name: string): string => columnKey(name, '');

function removedBy(action: Action, table: TableState): [string, string][] {
  const verb = action.kind.startsWith('drop-') ? 'dropped' : 'renamed';
  const did = (name: string): string => `${verb} \`${name}\``;
  if (action.kind === 'drop-member' || action.kind === 'rename-member')
    return [[memberKey(action.name), did(action.name)]];
  if (action.kind === 'drop-table' || action.kind === 'rename-table')
    return [[tableKey(table.name), did(table.name)]];
  return action.kind === 'drop-column' || action.kind === 'rename-column'
    ? [[columnKey(table.name, action.column), did(action.column)]]
    : [];
}

function causeOf(
  action: Action,
  table: TableState | undefined,
  gone: ReadonlyMap<string, Cause>,
  catalog: Catalog,
): Cause | undefined {
  if (!('table' in action)) return undefined;
  const name = 'column' in action ? action.column : 'name' in action ? action.name : '';
  if (catalog.doubtAbout(action.table?.name ?? '', name, true)) return undefined;
  if (!table) return gone.get(action.table ? tableKey(action.table.name) : memberKey(name));
  const there = 'name' in action ? table.member(name, action.isIndex) : table.column(name);
  if (action.kind !== 'add-member' && action.kind !== 'add-column')
    return there
      ? undefined
      : gone.get('name' in action ? memberKey(name) : columnKey(table.name, name));
  if (there && !action.ifMissing) return { did: `added \`${name}\``, at: there.at };
  const read =
    action.kind === 'add-member'
      ? action.definition.condition
      : action.definition.generated?.expression;
  return read
    ?.filter(({ kind, value }) => kind === 'name' && !table.column(value))
    .map(({ value }) => gone.get(columnKey(table.name, value)))
    .find(Boolean);
}

/** How the file refers to Drizzle's exports and to columns. */
import {
  type Code,
  code,
  imported,
  local,
  type Model,
  member,
  templateText,
} from '../../pack-api/index.js';
import type { DrizzleContext } from './context.js';
import { tableKey, tableSymbol } from './symbols.js';

/** The table's own columns, in its list of indexes and constraints. */
export const OWN_COLUMNS = local('t');

/** An export of `drizzle-orm`. */
export function orm(name: string, as: 'value' | 'type' = 'value'): Code {
  return imported(name, { from: 'drizzle-orm', as });
}

/** SQL text as a `sql` template without parameters. drizzle-kit copies this form unchanged. */
export function rawSql(text: string): Code {
  return code`${orm('sql')}\`${templateText(text)}\``;
}

/** `PetTable.name` */
export function tableColumn(table: Model, field: string, { names }: DrizzleContext): Code {
  return member(tableSymbol.value(tableKey(table)), names.key(table, field));
}

/** `t.name` */
export function ownColumn(table: Model, field: string, { names }: DrizzleContext): Code {
  return member(OWN_COLUMNS, names.key(table, field));
}

/** Columns that the database counts up. */
import { type Code, code, type FieldContext, literal } from '../../pack-api/index.js';
import type { Context } from './context.js';
import { leftToDatabase } from './defaults.js';
import { type Column, settingsOf } from './dialects/dialect.js';

export const SERIALS: Readonly<Record<string, string>> = {
  smallint: 'smallserial',
  integer: 'serial',
  bigint: 'bigserial',
};

/** `autoincrement()` and CockroachDB's `sequence()`. SQLite counts only in a primary key. */
export function withCounter(
  field: FieldContext,
  column: Column,
  context: Context,
): { column: Column; calls: Code[] } {
  const { default: written, columnType, methods } = field;
  const { provider } = context.schema;
  const isCounted =
    written?.kind === 'function' &&
    (written.name === 'autoincrement' || written.name === 'sequence');
  const countsItself =
    methods.some(({ name }) => /^generated|^autoincrement$/.test(name)) ||
    /serial$/i.test(columnType?.name ?? '');
  if (!isCounted || countsItself) return { column, calls: [] };
  if (column.integer === undefined)
    return { column, calls: columnType ? [code`.$defaultFn(${leftToDatabase(context)})`] : [] };

  if (provider === 'postgresql')
    return {
      column: { ...column, builder: context.core(SERIALS[column.integer] as string) },
      calls: [],
    };
  if (provider === 'mysql') return { column, calls: [code`.autoincrement()`] };
  if (written.name !== 'sequence') return { column, calls: [] };
  const { start, increment, minValue, maxValue, cache } = written.namedArgs;
  const numbers = Object.entries({ startWith: start, increment, minValue, maxValue, cache });
  const settings = settingsOf(
    Object.fromEntries(numbers.map(([name, digits]) => [name, digits && literal(digits)])),
  );
  return { column, calls: [code`.generatedByDefaultAsIdentity(${settings ?? ''})`] };
}

/** On SQLite, Prisma makes every `Int @id` count up, with or without `autoincrement()`. */
export function primaryKeyCall({ type }: FieldContext, column: Column, { dialect }: Context): Code {
  const countsUp =
    dialect.name === 'sqlite' &&
    column.integer !== undefined &&
    type.kind === 'scalar' &&
    type.name === 'Int';
  return countsUp ? code`.primaryKey({ autoIncrement: true })` : code`.primaryKey()`;
}

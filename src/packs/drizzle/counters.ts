/** Auto-incrementing columns. */
import { code, literal } from '../../pack-api/index.js';
import { methodCall, type Part } from '../shared/parts.js';
import type { DrizzleContext } from './context.js';
import { leftToDatabase } from './defaults.js';
import { settingsObject } from './dialects/dialect.js';
import type { ColumnField, DrizzleColumn } from './drizzle-column.js';

const PRIMARY_KEY = methodCall('primaryKey');
const COUNTED_PRIMARY_KEY = methodCall('primaryKey', code`{ autoIncrement: true }`);

/** The builder or the call that implements `autoincrement()` or CockroachDB's `sequence()`. */
export function counterOf(
  field: ColumnField,
  column: DrizzleColumn,
  context: DrizzleContext,
): { serial?: DrizzleColumn; call?: Part } | null {
  const { default: written, columnType, methods } = field;
  const { fill, builder } = field.column;
  if (fill.database?.kind !== 'counter' || fill.database.origin !== 'schema') return null;
  const countsItself =
    methods.some(({ name }) => name === 'autoincrement') ||
    (builder?.isOwn && /serial$/i.test(builder.name));
  if (countsItself) return null;

  const counter = counterIn(column, context);
  if (!counter) return columnType && { call: methodCall('$defaultFn', leftToDatabase(context)) };
  const { provider } = context.schema;
  if (provider === 'postgresql' && counter !== true)
    return { serial: { ...column, builder: context.core(counter) } };
  if (provider === 'mysql') return { call: methodCall('autoincrement') };
  if (written?.kind !== 'function' || written.name !== 'sequence') return null;
  const { start, increment, minValue, maxValue, cache } = written.namedArgs;
  const numbers = Object.entries({ startWith: start, increment, minValue, maxValue, cache });
  const settings = settingsObject(
    Object.fromEntries(numbers.map(([name, digits]) => [name, digits && literal(digits)])),
  );
  return { call: methodCall('generatedByDefaultAsIdentity', ...(settings ? [settings] : [])) };
}

/** On SQLite, Prisma makes every `Int @id` auto-increment, with or without `autoincrement()`. */
export function primaryKeyCall(
  field: ColumnField,
  column: DrizzleColumn,
  context: DrizzleContext,
): Part {
  const countsUp =
    context.dialect.name === 'sqlite' &&
    field.column.declared.scalar === 'Int' &&
    counterIn(column, context);
  return countsUp ? COUNTED_PRIMARY_KEY : PRIMARY_KEY;
}

function counterIn(
  { builder, isCustom }: DrizzleColumn,
  { builders }: DrizzleContext,
): string | boolean {
  return (!isCustom && builders.rows[builder.name]?.counter) ?? false;
}

/** The values that Prisma Client fills in itself, as expressions that Drizzle runs. */
import { type Code, code, globalName, join, literal, object } from '../../pack-api/index.js';
import type { Domain, ValueKind } from '../shared/engine.js';
import { idMaker } from '../shared/id-makers.js';
import type { DrizzleContext } from './context.js';
import type { ColumnField, DrizzleColumn } from './drizzle-column.js';
import { helper } from './helpers.js';
import { orm } from './references.js';

const DATE_TEXTS: Partial<Record<Domain['kind'], ValueKind>> = { day: 'dayText', time: 'timeText' };

/** The function that gives a `uuid()`, `cuid()`, `ulid()` or `nanoid()`; null for any other default. */
export function idSupplier(
  name: string,
  args: readonly string[],
  column: DrizzleColumn,
): Code | null {
  const maker = idMaker(name, args);
  if (!maker) return null;
  const make = helper(maker.helper);
  const isPlain = maker.length === null && column.value !== 'opaque';
  return isPlain ? make : supplier(code`${make}(${maker.length ?? ''})`, column);
}

/** A time as the value of a DateTime column. The default is the current time. */
export function instant(
  text: string | null,
  field: ColumnField,
  column: DrizzleColumn,
  context: DrizzleContext,
): Code {
  const date = code`new ${globalName('Date')}(${text === null ? '' : literal(new Date(text).toISOString())})`;
  const { provider } = context.schema;
  const { domain, declared } = field.column;
  const stored = DATE_TEXTS[declared.domain.kind] ?? 'dateTimeText';
  const time = domain.kind === 'time' ? domain : declared.domain;
  const hasZone = time.kind === 'time' && time.hasZone;
  const iso = code`${date}.toISOString()`;

  const kind = column.value === 'opaque' ? stored : column.value;
  if (kind === 'date') return date;
  if (kind === 'dayText') return code`${iso}.slice(0, 10)`;
  if (kind === 'timeText') return code`${iso}.slice(11, ${hasZone ? 24 : 23})`;
  if (provider === 'mysql') return code`${iso}.slice(0, 23).replace('T', ' ')`;
  if (provider !== 'sqlite' || column.value !== 'opaque') return iso;
  if (column.epoch === 'seconds')
    return code`${globalName('Math')}.floor(${date}.getTime() / 1000)`;
  return context.options.sqliteDates === 'iso8601' && !column.epoch
    ? code`${iso}.replace('Z', '+00:00')`
    : code`${date}.getTime()`;
}

export function bytesOf(base64: string): Code {
  return code`${globalName('Uint8Array')}.of(${join([...Buffer.from(base64, 'base64')])})`;
}

/** JSON text as an expression. Null if JavaScript would change it: a long number, or a top-level null, which means SQL NULL. */
export function jsonOf(text: string): Code | null {
  const value: unknown = JSON.parse(text);
  const isExact = JSON.stringify(value) === text.replace(/("(?:[^"\\]|\\.)*")|\s+/g, '$1');
  return value !== null && isExact ? expression(value) : null;
}

function expression(value: unknown): Code {
  if (Array.isArray(value)) return code`[${join(value.map(expression))}]`;
  if (value === null || typeof value !== 'object')
    return literal(value as string | number | boolean | null);
  return object(
    Object.fromEntries(Object.entries(value).map(([name, item]) => [name, expression(item)])),
  );
}

/**
 * Returns `() => value`. If the builder's value type is unknown, the value is
 * passed to the driver as an SQL parameter.
 */
export function supplier(value: Code, { value: kind }: Pick<DrizzleColumn, 'value'>): Code {
  return kind === 'opaque' ? code`() => ${orm('sql')}\`\${${value}}\`` : code`() => ${value}`;
}

/** Whether the database or Prisma Client fills in a column's value. */
import type { ColumnFill, ColumnType, Fill } from '../model/column.js';
import type { FieldContext, Provider } from '../model/types.js';
import type { ChosenBuilder } from './chosen-builder.js';
import type { Conventions } from './conventions.js';

const ID_FUNCTIONS: readonly string[] = ['uuid', 'cuid', 'ulid', 'nanoid'];
const COUNTERS: readonly string[] = ['autoincrement', 'sequence'];
const NOBODY: ColumnFill = {
  database: null,
  client: null,
  onUpdate: false,
  isOmittable: false,
  isWritable: true,
};

interface FillInput {
  readonly field: FieldContext;
  readonly type: ColumnType;
  readonly chosen: ChosenBuilder | null;
  readonly provider: Provider;
  readonly conventions: Conventions;
}

export function fillOf(input: FillInput): ColumnFill {
  const { field, provider } = input;
  if (
    !field.default &&
    !field.isId &&
    !field.isUpdatedAt &&
    !field.columnType &&
    field.methods.length === 0
  )
    return NOBODY;
  const database = byDirective(input) ?? byDefault(input) ?? byHabit(input);
  // SQL Server's identity refuses a value.
  const isIdentity = provider === 'sqlserver' && database?.kind === 'counter';
  return {
    database,
    client: byClient(field),
    onUpdate: field.isUpdatedAt,
    isOmittable: field.default !== null || field.isUpdatedAt,
    isWritable: !field.isGenerated && !isIdentity,
  };
}

function fill(kind: Fill['kind'], origin: Fill['origin'] = 'schema', isExact = true): Fill {
  return { kind, origin, isExact };
}

function byClient({ default: written, isUpdatedAt }: FieldContext): Fill | null {
  if (!written) return isUpdatedAt ? fill('now') : null;
  if (written.kind !== 'function') return fill('value');
  if (written.name === 'now' || isUpdatedAt) return fill('now');
  return ID_FUNCTIONS.includes(written.name) ? fill('id') : null;
}

/** The defaults that the `sql` pack adds to the database. Other Drizzle methods, such as `.default()`, exist only in Drizzle. */
function byDirective({ field, chosen }: FillInput): Fill | null {
  const names = field.methods.map(({ name }) => name);
  if (names.includes('generatedAlwaysAs')) return fill('computed', 'directive');
  const counts = chosen?.row?.isSerial || names.some((name) => name.endsWith('AsIdentity'));
  return counts ? fill('counter', 'directive') : null;
}

function byDefault(input: FillInput): Fill | null {
  const { field, type, provider } = input;
  const { default: written } = field;
  const scalar = field.type.kind === 'scalar' ? field.type.name : null;
  if (!written) return null;
  if (written.kind !== 'function') {
    // Prisma Migrate leaves these defaults out, or writes them in a form that its client cannot read.
    const isMissing =
      provider === 'mongodb' ||
      (provider === 'mysql' && (scalar === 'Json' || scalar === 'Bytes')) ||
      (provider === 'sqlite' && (scalar === 'Bytes' || scalar === 'DateTime'));
    // A column without a zone drops the offset of a date. On SQLite, Prisma Migrate writes Json without quotes, so `true` becomes 1.
    const isChanged = scalar === 'DateTime' || (provider === 'sqlite' && scalar === 'Json');
    return isMissing ? null : fill('value', 'schema', !isChanged);
  }
  if (written.name === 'dbgenerated' || written.name === 'auto') return fill('expression');
  // SQLite auto-increments only a primary key that is declared INTEGER.
  if (COUNTERS.includes(written.name))
    return provider === 'sqlite' && scalar === 'BigInt' ? null : fill('counter');
  if (written.name !== 'now' || provider === 'mongodb' || !holdsClockText(input)) return null;
  const { domain } = type;
  const isExact =
    provider !== 'sqlite' && domain.kind === 'instant' && domain.hasZone && domain.precision <= 3;
  return fill('now', 'schema', isExact);
}

/** SQLite's current timestamp is text, so it is useless in a column that stores numbers. */
function holdsClockText({ provider, conventions, chosen }: FillInput): boolean {
  if (provider !== 'sqlite') return true;
  return conventions.sqliteDates === 'iso8601' && (!chosen || chosen.builder.name === 'text');
}

/** On SQLite, every INTEGER primary key auto-increments, with or without `autoincrement()`. */
function byHabit({ field, provider, type }: FillInput): Fill | null {
  const counts = provider === 'sqlite' && field.isId && type.scalar === 'Int';
  return counts ? fill('counter', 'database') : null;
}

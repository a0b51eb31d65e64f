/** The values that Kysely's drivers return and accept. */
import {
  type Column,
  code,
  type FieldContext,
  globalName,
  imported,
  literal,
  type Model,
} from '../../../pack-api/index.js';
import { toCamelCase } from '../../shared/camel-case.js';
import { isPostgres, type ValueKind } from '../../shared/engine.js';
import { annotatedType, isUnparsedList } from '../../shared/kysely-columns.js';
import { type ColumnSchema, columnSchema } from '../column-schema.js';
import type { Side, ZodContext } from '../context.js';
import { databaseSymbol, z } from '../symbols.js';
import { plainString } from './strings.js';

/** The column's schema for a kind of value. */
type SchemaAs = (value: ValueKind) => ColumnSchema | null;

/** Whether the user set a custom type. Such a type gives no information about the values. */
export function hasOwnType(field: FieldContext, { kysely, provider }: ZodContext): boolean {
  const { type, isList } = field;
  if (!kysely) return false;
  if (annotatedType(field)) return !isNarrowedText(field);
  const isNative = kysely.driver === 'native';
  if (type.kind === 'enum')
    return (
      isList && (kysely.enumLists ?? (isNative && kysely.driverFile ? 'array' : 'text')) === 'text'
    );
  if (isUnparsedList(field, kysely)) return true;
  if (type.kind !== 'scalar') return false;
  const name = type.name.replace(/^./, (first) => first.toLowerCase()) as Uncapitalize<
    typeof type.name
  >;
  if (kysely[`${name}TypeOverride`]?.trim()) return true;
  // These simple types accept no value that keeps every digit.
  const isRounded =
    name === 'bigInt' ? !isPostgres(provider) : name === 'decimal' && provider === 'sqlite';
  return isNative && kysely.scalars === 'simple' && isRounded;
}

/** As in `@kyselyType('wet' | 'dry')`. */
export function isNarrowedText(field: FieldContext): boolean {
  const { column, isList } = field;
  return annotatedType(field)?.names.length === 0 && column?.values.driver === 'string' && !isList;
}

/** A schema with the table's TypeScript type that accepts any value. */
export function ownTypeSchema(
  { dbSchema, dbName }: Model,
  field: FieldContext,
  side: Side,
  { kysely }: ZodContext,
): ColumnSchema {
  const path =
    dbSchema === null || dbSchema === kysely?.defaultSchema ? dbName : `${dbSchema}.${dbName}`;
  const table = code`${databaseSymbol.type('')}[${literal(kysely?.camelCase ? toCamelCase(path) : path)}]`;
  const row = imported(side === 'read' ? 'Selectable' : 'Insertable', {
    from: 'kysely',
    as: 'type',
  });
  const type = code`${globalName('NonNullable')}<${row}<${table}>[${literal(field.name)}]>`;
  return columnSchema(
    'other',
    code`${z}.custom<${type}${field.isList ? code`[number]` : ''}>((value) => value !== null && value !== undefined)`,
    { isOpaque: true },
  );
}

export function inKysely(
  column: Column,
  side: Side,
  schemaAs: SchemaAs,
  context: ZodContext,
): ColumnSchema {
  const found = (side === 'read' ? asRead : asWritten)(column, schemaAs, context);
  if (found) return found;
  // The database reads its other types from text.
  return side === 'write' || column.values.driver === 'string'
    ? plainString()
    : columnSchema('other', code`${z}.unknown()`, { isRaw: true });
}

function asRead(
  { domain, values, scalar }: Column,
  schemaAs: SchemaAs,
  { kysely }: ZodContext,
): ColumnSchema | null {
  const raw = (kind: 'string' | 'number'): ColumnSchema =>
    columnSchema(kind, code`${z}.${kind}()`, { isRaw: true });
  switch (values.driver) {
    case 'flag':
      return raw('number');
    case 'dateTimeText':
      return raw('string');
    case 'digits':
      return domain.kind === 'integer'
        ? raw('string')
        : columnSchema('decimal', code`${z}.string()`);
    case 'jsonText':
      return columnSchema('other', code`${z}.union([${z}.string(), ${z}.number()])`, {
        isRaw: true,
      });
    case 'bytes': {
      const bytes = globalName(kysely?.driver === 'prisma' ? 'Uint8Array' : 'Buffer');
      return columnSchema('other', code`${z}.instanceof(${bytes})`, {
        isRaw: scalar === 'Boolean',
      });
    }
    case 'number':
      return values.prisma === 'number' ? schemaAs('number') : raw('number');
    case 'opaque':
      return null;
    default:
      return sameKind(domain.kind, values.driver) ? schemaAs(values.driver) : null;
  }
}

/** A value is checked in Prisma Client's form, and then converted to the driver's form. */
function asWritten(
  { domain, values, scalar, declared }: Column,
  schemaAs: SchemaAs,
  { helper, provider, kysely }: ZodContext,
): ColumnSchema | null {
  const changed = (value: ValueKind, more: Partial<ColumnSchema>): ColumnSchema | null => {
    const found = schemaAs(value);
    return found && { ...found, ...(more.carrier && { coercion: undefined }), ...more };
  };
  const { driver } = values;
  if (driver === 'opaque') return null;
  if (
    driver === 'flag' ||
    (driver === 'bytes' && domain.kind === 'boolean' && provider === 'mysql')
  ) {
    const carried = { carrier: helper.flagInput, isImplied: true, convert: globalName('Number') };
    return columnSchema('boolean', code`${z}.boolean()`, carried);
  }
  if (driver === 'json' || driver === 'jsonText')
    return changed('json', { carrier: helper.jsonText, convert: helper.toJsonText });
  if (driver === 'bytes') {
    const takesAnyBytes =
      kysely?.driver === 'prisma' || (isPostgres(provider) && kysely?.scalars !== 'simple');
    return changed('bytes', takesAnyBytes ? {} : { convert: helper.toBuffer });
  }
  if (
    domain.kind === 'integer' &&
    (driver === 'digits' || driver === 'bigint' || (scalar ?? declared.scalar) === 'BigInt')
  ) {
    const convert = driver === 'digits' ? globalName('String') : undefined;
    return changed('bigint', { carrier: helper.bigIntInput, convert });
  }
  if (domain.kind === 'instant' && provider === 'sqlite' && driver !== 'date') {
    const convert = driver === 'number' ? globalName('Number') : helper.toDateText;
    return changed('date', { carrier: helper.dateInput, convert });
  }
  if (domain.kind === 'decimal') return schemaAs('digits');
  return sameKind(domain.kind, driver) ? schemaAs(driver) : null;
}

/** With some builders, Drizzle stores any value as text, and the driver then sees only that text. */
function sameKind(kind: Column['domain']['kind'], driver: ValueKind): boolean {
  return driver !== 'string' || kind === 'text';
}

import {
  columnDefault,
  type FieldContext,
  nativeTypeOf,
  type Schema,
} from '../../pack-api/index.js';
import { isPostgres } from '../shared/engine.js';
import type { DocsOptions } from './options.js';
import { proseOf } from './tags.js';
import type { ColumnView, EnumView, KeyPartView, TableView } from './views.js';

export interface ColumnInput {
  readonly schema: Schema;
  readonly options: DocsOptions;
  /** The enums and composite types, by their names in the schema. */
  readonly types: ReadonlyMap<string, EnumView | TableView>;
}

export function columnView(field: FieldContext, table: TableView, input: ColumnInput): ColumnView {
  const { schema, options, types } = input;
  const { type, column } = field;
  const holds =
    ((type.kind === 'enum' || type.kind === 'composite') && types.get(type.name)) || null;
  const isOwnEnum = column?.domain.kind === 'enum' && column.domain.name !== null;
  const isNamedType = type.kind === 'composite' || (isOwnEnum && isPostgres(schema.provider));
  const isTable = table.model.kind !== 'view';
  const isOwn = ({ name }: KeyPartView): boolean => name === field.name;
  const keys = {
    PK: table.primaryKey.some(isOwn),
    FK: field.isForeignKey,
    UK: table.indexes.some(
      ({ source, parts, where }) =>
        source.kind === 'unique' && where === null && parts.every(isOwn),
    ),
  };
  return {
    source: field,
    name: options.databaseNames ? field.dbName : field.name,
    type: isNamedType && holds ? holds.name + listMark(field) : typeOf(field, schema),
    holds,
    isNamedType,
    isNullable: column?.declared.sql ? column.isNullable : !field.isRequired,
    keys: (['PK', 'FK', 'UK'] as const).filter((key) => keys[key]),
    ...(isTable ? fillOf(field, schema) : { fill: null, fillSql: null, clientDefault: null }),
    doc: proseOf(field, options),
  };
}

function listMark({ isList }: FieldContext): string {
  return isList ? '[]' : '';
}

/** Where only running a `@type` could tell, it is the type that Prisma Migrate creates. */
function typeOf(field: FieldContext, { provider }: Schema): string {
  const { column, type } = field;
  const sql = column?.sql ?? column?.declared.sql;
  if (sql) return sql.text;
  // MongoDB has no SQL types, and keeps an enum as a string.
  return (type.kind === 'scalar' ? nativeTypeOf(type, provider).name : 'String') + listMark(field);
}

function fillOf(
  field: FieldContext,
  schema: Schema,
): Pick<ColumnView, 'fill' | 'fillSql' | 'clientDefault'> {
  const { database = null, client = null } = field.column?.fill ?? {};
  if (database?.kind === 'computed')
    return { fill: 'generated', fillSql: field.generatedSql?.trim() ?? null, clientDefault: null };
  const hasSql = field.column?.declared.sql && database?.origin !== 'directive';
  const fillSql = hasSql ? columnDefault(field, schema) : null;
  if (fillSql !== null) return { fill: 'default', fillSql, clientDefault: null };
  return {
    fill: database && (database.kind === 'counter' ? 'counter' : 'other'),
    fillSql,
    clientDefault: client && writtenDefault(field),
  };
}

/** As it stands in `@default()`. */
function writtenDefault({ default: written, type }: FieldContext): string | null {
  if (!written) return null;
  if (written.kind === 'function') return `${written.name}(${written.args.join(', ')})`;
  const isQuoted = type.kind === 'scalar' && /^(?:String|DateTime|Json|Bytes)$/.test(type.name);
  const spelt = (text: string): string => (isQuoted ? JSON.stringify(text) : text);
  return written.kind === 'list'
    ? `[${written.values.map(spelt).join(', ')}]`
    : spelt(written.value);
}

/** Statements that change one column. */
import {
  type Column,
  columnDefault,
  columnSqlType,
  type FieldContext,
  type Model,
  type Provider,
  type Schema,
} from '../../pack-api/index.js';
import { sequenceName, serialSqlType } from '../shared/engine.js';
import { typeNamed } from '../shared/sql-reading.js';
import { type ColumnChange, isSameType, type NewType } from './changes.js';
import { conversionOf } from './conversions.js';
import { type OnColumn, onColumn, qualified, type Step } from './steps.js';

/** No database can convert a plain column to every kind of generated column, so the column is dropped and added again. */
export function regenerate(
  { field, type, generated }: ColumnChange,
  table: Model,
  schema: Schema,
): Step[] {
  if (!generated) return [];
  const on = onColumn(field, table, schema.provider);
  return [
    { kind: 'drop-column', ...on },
    {
      kind: 'add-generated-column',
      ...on,
      type: type?.sql.text ?? columnSqlType(field, schema),
      expression: generated.expression.text,
      isStored: generated.isStored,
      isRequired: field.isRequired && !field.isList,
    },
  ];
}

export function retype(change: ColumnChange, table: Model, schema: Schema): Step[] {
  const { field, type, generated } = change;
  if (generated) return [];
  const on = onColumn(field, table, schema.provider);
  if (schema.provider !== 'mysql')
    return [
      ...(type ? postgresType(type, on, schema) : []),
      ...postgresCounter(change, on, schema),
    ];
  if (!type) return [];
  return [
    {
      kind: 'modify-column',
      ...on,
      type: type.sql.text,
      isSerial: type.row.isSerial === true,
      isRequired: field.isRequired,
      default: columnDefault(field, schema),
      isCounted: defaultsTo('autoincrement', field),
    },
  ];
}

function postgresType({ sql, row }: NewType, on: OnColumn, schema: Schema): Step[] {
  const { source: field } = on;
  const column = field.column as Column;
  const to = row.isSerial && !field.isList ? serialSqlType(row, schema.provider) : sql;
  if (isSameType(to, column.declared.sql)) return [];
  const conversion = conversionOf(
    typeNamed(columnSqlType(field, schema), schema.provider),
    typeNamed(to.text, schema.provider),
  );
  const change: Step = { kind: 'set-type', ...on, type: to.text, conversion };
  const fallback = columnDefault(field, schema);
  return fallback === null
    ? [change]
    : [{ kind: 'drop-default', ...on }, change, { kind: 'set-default', ...on, default: fallback }];
}

/** The sequence of a serial or identity column. A new sequence continues after the existing rows. */
function postgresCounter(
  { field, type, identity }: ColumnChange,
  column: OnColumn,
  schema: Schema,
): Step[] {
  const { provider } = schema;
  const { model } = column;
  const on = {
    ...column,
    sequence: qualified(sequenceName(model.dbName, field.dbName), model, provider),
  };
  const catchUp: Step = { kind: 'advance-sequence', ...on };

  // On CockroachDB, `autoincrement()` is a default without a sequence, and `sequence()` is an identity.
  const isCounted = defaultsTo('autoincrement', field);
  const hasSequence = isCounted && provider === 'postgresql';
  const isIdentity = defaultsTo('sequence', field);
  if (identity && isIdentity) return [{ kind: 'set-identity', ...column, ...identity }];
  if (identity) {
    const steps: Step[] = [];
    if (hasSequence || columnDefault(field, schema) !== null)
      steps.push({ kind: 'drop-default', ...column });
    if (hasSequence) steps.push({ kind: 'drop-sequence', ...on });
    return [...steps, { kind: 'add-identity', ...column, ...identity }, catchUp];
  }
  if (!type || field.isList) return [];
  const { row } = type;
  const integer = (row.isSerial ? serialSqlType(row, provider) : type.sql).text;
  if (hasSequence && (row.isSerial || row.counter))
    return [{ kind: 'alter-sequence', ...on, type: integer }];
  if (isCounted || isIdentity || !row.isSerial) return [];
  return [
    { kind: 'create-sequence', ...on, type: integer },
    { kind: 'use-sequence', ...on },
    catchUp,
  ];
}

/** Checks the default in the database that Prisma Migrate creates, before any directive. */
export function defaultsTo(name: string, { default: written }: FieldContext): boolean {
  return written?.kind === 'function' && written.name === name;
}

/** The type that the database stores. On PostgreSQL, a serial is stored as its integer type. */
export function storedType({ sql, row }: NewType, field: FieldContext, provider: Provider): string {
  const isShorthand = row.isSerial && !field.isList && provider !== 'mysql';
  return (isShorthand ? serialSqlType(row, provider) : sql).text;
}

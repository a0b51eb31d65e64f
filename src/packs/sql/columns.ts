/** Statements that change one column. */
import {
  columnDefault,
  columnSqlType,
  type FieldContext,
  type Model,
  type Schema,
  sqlIdentifier,
  sqlString,
} from '../../pack-api/index.js';
import type { ColumnChange } from './changes.js';
import { alterTable, qualified } from './statements.js';

const SERIALS: Readonly<Record<string, string>> = {
  SMALLSERIAL: 'SMALLINT',
  SERIAL: 'INTEGER',
  BIGSERIAL: 'BIGINT',
};

/** PostgreSQL casts directly within each of these families. Any other change goes through text. */
const FAMILIES = [
  /^(?:SMALLINT|INTEGER|BIGINT|DECIMAL|REAL|DOUBLE)/i,
  /^(?:TIMESTAMP|DATE)/i,
  /^(?:TEXT|VARCHAR|CHAR)/i,
];

/** No database turns a plain column into every kind of generated one, so it is dropped and added again. */
export function regenerate(
  { field, type, generated }: ColumnChange,
  table: Model,
  schema: Schema,
): string[] {
  if (!generated) return [];
  const { provider } = schema;
  const column = sqlIdentifier(field.dbName, provider);
  // MariaDB refuses NOT NULL on a generated column, and skips this comment, which MySQL runs.
  const notNull =
    !field.isRequired || field.isList
      ? ''
      : provider === 'mysql'
        ? ' /*!80000 NOT NULL */'
        : ' NOT NULL';
  const definition = `${type ?? columnSqlType(field, schema)} GENERATED ALWAYS AS (${generated.expression}) ${generated.isStored ? 'STORED' : 'VIRTUAL'}`;
  return [`DROP COLUMN ${column}`, `ADD COLUMN ${column} ${definition}${notNull}`].map((action) =>
    alterTable(table, action, provider),
  );
}

export function retype(change: ColumnChange, table: Model, schema: Schema): string[] {
  const { field, type, generated } = change;
  if (generated) return [];
  if (schema.provider !== 'mysql')
    return [
      ...(type ? postgresType(field, type, table, schema) : []),
      ...postgresCounter(change, table, schema),
    ];
  if (!type) return [];
  const column = sqlIdentifier(field.dbName, 'mysql');
  return [alterTable(table, `MODIFY ${column} ${mysqlDefinition(field, type, schema)}`, 'mysql')];
}

/** `MODIFY` forgets whatever it is not told again. */
function mysqlDefinition(field: FieldContext, type: string, schema: Schema): string {
  // It stands for all the rest, and MariaDB takes nothing after it.
  if (type === 'SERIAL') return type;
  const fallback = columnDefault(field, schema);
  return [
    type,
    field.isRequired ? 'NOT NULL' : 'NULL',
    ...(fallback === null ? [] : [`DEFAULT ${fallback}`]),
    ...(isCounted(field) ? ['AUTO_INCREMENT'] : []),
  ].join(' ');
}

function postgresType(
  field: FieldContext,
  written: string,
  table: Model,
  schema: Schema,
): string[] {
  const { provider } = schema;
  const column = sqlIdentifier(field.dbName, provider);
  const [from, to] = [columnSqlType(field, schema), SERIALS[written] ?? written];
  if (from === to) return [];
  // Prisma's timestamps without a zone are in UTC.
  const changesZone =
    !field.isList &&
    [from, to].every((type) => type.startsWith('TIMESTAMP')) &&
    from.includes('TZ') !== to.includes('TZ');
  // Without USING, PostgreSQL refuses text that is too long, which a cast would cut.
  const isDirect = FAMILIES.some((family) => family.test(from) && family.test(to));
  const using = changesZone
    ? ` USING ${column} AT TIME ZONE 'UTC'`
    : isDirect
      ? ''
      : ` USING ${column}::TEXT${to === 'TEXT' ? '' : `::${to}`}`;
  const fallback = columnDefault(field, schema);
  const actions =
    fallback === null
      ? [`TYPE ${to}${using}`]
      : ['DROP DEFAULT', `TYPE ${to}${using}`, `SET DEFAULT ${fallback}`];
  return actions.map((action) => alterTable(table, `ALTER COLUMN ${column} ${action}`, provider));
}

/** The sequence of a serial or identity column. A new one goes on from the rows that are there. */
function postgresCounter(
  { field, type, identity }: ColumnChange,
  table: Model,
  schema: Schema,
): string[] {
  const { provider } = schema;
  const column = sqlIdentifier(field.dbName, provider);
  const owner = qualified(table.dbName, table, provider);
  const sequence = qualified(sequenceName(table.dbName, field.dbName), table, provider);
  const alter = (action: string): string =>
    alterTable(table, `ALTER COLUMN ${column} ${action}`, provider);
  const catchUp = `SELECT setval(${sqlString(sequence, provider)}, max(${column})) FROM ${owner};`;
  const integer = SERIALS[type ?? ''];

  // On CockroachDB, `autoincrement()` is a default without a sequence, and `sequence()` is an identity.
  const hasSequence = isCounted(field) && provider === 'postgresql';
  const isIdentity = field.default?.kind === 'function' && field.default.name === 'sequence';
  if (identity && isIdentity) return [alter(`SET GENERATED ${identity.replace(/ AS .*/, '')}`)];
  if (identity)
    return [
      ...(hasSequence || columnDefault(field, schema) !== null ? [alter('DROP DEFAULT')] : []),
      ...(hasSequence ? [`DROP SEQUENCE ${sequence};`] : []),
      alter(`ADD GENERATED ${identity}`),
      catchUp,
    ];
  if (isCounted(field) || isIdentity) {
    const kept = integer ?? Object.values(SERIALS).find((name) => name === type);
    return kept && hasSequence ? [`ALTER SEQUENCE ${sequence} AS ${kept};`] : [];
  }
  if (!integer) return [];
  return [
    `CREATE SEQUENCE ${sequence} AS ${integer} OWNED BY ${owner}.${column};`,
    alter(`SET DEFAULT nextval(${sqlString(sequence, provider)})`),
    catchUp,
  ];
}

export function isCounted({ default: written }: FieldContext): boolean {
  return written?.kind === 'function' && written.name === 'autoincrement';
}

/** PostgreSQL fits the name into 63 bytes by shortening whichever part is longer. */
function sequenceName(table: string, column: string): string {
  const [first, second] = [Array.from(table), Array.from(column)];
  const size = (letters: string[]): number => Buffer.byteLength(letters.join(''));
  while (size(first) + size(second) > 58) (size(first) > size(second) ? first : second).pop();
  return `${first.join('')}_${second.join('')}_seq`;
}

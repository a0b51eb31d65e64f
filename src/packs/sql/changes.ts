/** What the directives add to Prisma Migrate's database, as far as that can be read without running code. */
import {
  type Call,
  type Check,
  columnSqlType,
  type FieldContext,
  type Index,
  type Model,
  type Report,
  type Schema,
  type Span,
  staticValues,
  warning,
} from '../../pack/api.js';
import { builderType, settingsOf } from './builder-types.js';
import { sqlText } from './expressions.js';

export interface ColumnChange {
  readonly field: FieldContext;
  /** The new type, with `[]` on a list. Null if it stays. */
  readonly type: string | null;
  readonly generated: { readonly expression: string; readonly isStored: boolean } | null;
  /** What follows `GENERATED` on an identity column. */
  readonly identity: string | null;
}

export interface TableChanges {
  readonly table: Model;
  readonly columns: readonly ColumnChange[];
  readonly predicates: ReadonlyMap<Index, string>;
  readonly checks: readonly { readonly name: string; readonly expression: string }[];
}

/** The options of the `drizzle` pack that bear on what a directive means. */
interface DrizzleOptions {
  readonly isMetamorph: boolean;
  readonly modelPostfix: string;
}

interface Reader extends DrizzleOptions {
  readonly schema: Schema;
  readonly table: Model;
  /** Says that something is left to the user. */
  skip(at: Span, what: string, reason: string): null;
}

const NEEDS_CODE = 'it cannot be known without running code';
const UNKNOWN_SQL = 'this pack does not know its SQL';
const NOT_ON_SQLITE = 'SQLite can do that only by making the table anew';
const SEQUENCE_SETTINGS = {
  startWith: 'START WITH',
  increment: 'INCREMENT BY',
  minValue: 'MINVALUE',
  maxValue: 'MAXVALUE',
  cache: 'CACHE',
};

export function changesOf(
  schema: Schema,
  drizzle: DrizzleOptions,
  report: Report,
): { changes: TableChanges[]; notes: string[] } {
  const notes: string[] = [];
  const tables = [...schema.models.filter(({ kind }) => kind === 'model'), ...schema.joinTables];
  const changes = tables.map((table): TableChanges => {
    const skip: Reader['skip'] = (at, what, reason) => {
      notes.push(`${table.name}: ${what} is left out, since ${reason}.`.replace(/[\r\n]/g, ' '));
      report(
        warning(
          'not-in-sql',
          at,
          `extras.sql leaves out ${what}, since ${reason}.`,
          'Add the statement to your migration yourself.',
        ),
      );
      return null;
    };
    const reader = { ...drizzle, schema, table, skip };
    return {
      table,
      columns: table.fields
        .map((field) => columnChange(field, reader))
        .filter(({ type, generated, identity }) => type ?? generated ?? identity),
      predicates: new Map(table.indexes.flatMap((index) => predicateOf(index, reader))),
      checks: table.checks.flatMap((check) => checkOf(check, reader)),
    };
  });
  return { changes, notes };
}

function checkOf({ dbName, expression, at }: Check, reader: Reader): TableChanges['checks'] {
  const what = `the check \`${dbName}\``;
  const text =
    reader.schema.provider === 'sqlite'
      ? reader.skip(at, what, NOT_ON_SQLITE)
      : (sqlText(staticValues(expression)?.[0], reader) ?? reader.skip(at, what, NEEDS_CODE));
  return text === null ? [] : [{ name: dbName, expression: text }];
}

function columnChange(field: FieldContext, reader: Reader): ColumnChange {
  let generated: ColumnChange['generated'] = null;
  let identity: string | null = null;
  for (const call of field.methods) {
    if (call.name === 'generatedAlwaysAs') generated = generatedOf(call, field, reader);
    else if (call.name.endsWith('AsIdentity')) identity = identityOf(call, field, reader);
    // Methods that start with `$` act in Drizzle alone.
    else if (!call.name.startsWith('$'))
      reader.skip(call.at, `\`.${call.name}()\` on \`${field.name}\``, UNKNOWN_SQL);
  }
  return { field, type: newType(field, reader), generated, identity };
}

function newType(field: FieldContext, { schema, isMetamorph, skip }: Reader): string | null {
  const { columnType: call } = field;
  if (!call || (isMetamorph && field.type.kind === 'enum')) return null;
  const what = `the type of \`${field.name}\``;
  const element = builderType(call, schema.provider, isMetamorph);
  if (element === null) return skip(call.at, what, NEEDS_CODE);
  const type = `${element}${field.isList ? '[]' : ''}`;
  if (spelling(type) === spelling(columnSqlType(field, schema))) return null;
  return schema.provider === 'sqlite' ? skip(call.at, what, NOT_ON_SQLITE) : type;
}

/** The type of an `Unsupported` field is as its author typed it. */
function spelling(type: string): string {
  return type.toUpperCase().replace(/\s*([(,)])\s*/g, '$1');
}

function generatedOf(
  { args, at }: Call,
  field: FieldContext,
  reader: Reader,
): ColumnChange['generated'] {
  const { schema, table, skip } = reader;
  const { provider } = schema;
  const what = `the generated column \`${field.name}\``;
  const [value, settings] = (args && staticValues(args)) ?? [];
  const expression = typeof value === 'string' ? value : sqlText(value, reader);
  if (expression === null) return skip(at, what, NEEDS_CODE);
  const isStored =
    (provider !== 'mysql' && provider !== 'sqlite') ||
    settingsOf(settings ?? null)?.mode === 'stored';
  const isKey =
    field.isForeignKey || table.primaryKey?.fields.some(({ name }) => name === field.name);
  return provider === 'sqlite' && (isStored || isKey)
    ? skip(at, what, NOT_ON_SQLITE)
    : { expression, isStored };
}

function identityOf(
  { name, args, at }: Call,
  field: FieldContext,
  { skip }: Reader,
): string | null {
  const settings = args?.text ? settingsOf(staticValues(args)?.[0] ?? null) : {};
  if (!settings || 'name' in settings)
    return skip(at, `the identity column \`${field.name}\``, NEEDS_CODE);
  const options = Object.entries(SEQUENCE_SETTINGS).flatMap(([key, words]) =>
    settings[key] === undefined ? [] : `${words} ${settings[key]}`,
  );
  if (settings.cycle) options.push('CYCLE');
  return `${name.includes('Always') ? 'ALWAYS' : 'BY DEFAULT'} AS IDENTITY${options.length > 0 ? ` (${options.join(' ')})` : ''}`;
}

function predicateOf(index: Index, reader: Reader): [Index, string][] {
  return index.methods.flatMap((call): [Index, string][] => {
    const predicate = whereText(
      call,
      `\`.${call.name}()\` on the index \`${index.dbName}\``,
      reader,
    );
    return predicate === null ? [] : [[index, predicate]];
  });
}

function whereText({ name, args, at }: Call, what: string, reader: Reader): string | null {
  const { schema, skip } = reader;
  if (name !== 'where') return skip(at, what, UNKNOWN_SQL);
  if (schema.provider === 'mysql') return skip(at, what, 'MySQL has no partial indexes');
  return sqlText((args && staticValues(args))?.[0], reader) ?? skip(at, what, NEEDS_CODE);
}

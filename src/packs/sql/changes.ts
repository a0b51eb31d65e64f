/** What the directives add to the database that Prisma Migrate creates, as far as it is known without running code. */
import {
  type Call,
  type Check,
  type FieldContext,
  type Index,
  type Model,
  type Report,
  type Schema,
  type Span,
  staticValues,
  warning,
} from '../../pack-api/index.js';
import {
  type BuilderRow,
  type Builders,
  type Expression,
  expressionFrom,
  expressionOf,
  type SqlType,
  takesBuilder,
} from '../shared/engine.js';
import { plainEntries } from './plain-entries.js';
import {
  checkRefusal,
  generatedRefusal,
  identityRefusal,
  predicateRefusal,
  type Refusal,
} from './refusals.js';

export interface ColumnChange {
  readonly field: FieldContext;
  /** Null if the type does not change. */
  readonly type: NewType | null;
  readonly generated: { readonly expression: Expression; readonly isStored: boolean } | null;
  readonly identity: Identity | null;
}

export interface NewType {
  readonly sql: SqlType;
  /** The builder that sets the type. */
  readonly row: BuilderRow;
}

type SequenceSetting = string | number | boolean | null;

export interface Identity {
  /** The database rejects a given value. */
  readonly isAlways: boolean;
  readonly startWith: SequenceSetting;
  readonly increment: SequenceSetting;
  readonly minValue: SequenceSetting;
  readonly maxValue: SequenceSetting;
  readonly cache: SequenceSetting;
  readonly cycle: boolean;
}

export interface TableChanges {
  readonly table: Model;
  readonly columns: readonly ColumnChange[];
  readonly predicates: ReadonlyMap<Index, string>;
  readonly checks: readonly { readonly name: string; readonly expression: string }[];
}

/** How the options of the `drizzle` pack affect a directive. */
interface DirectiveMeaning {
  readonly builders: Builders;
  readonly modelPostfix: string;
}

interface Reader extends DirectiveMeaning {
  readonly schema: Schema;
  readonly table: Model;
  /** Reports that a statement is omitted, so that the user must write it. */
  skip(at: Span, what: string, reason: string, fix?: string): null;
  readonly report: Report;
  /** The table that has each check so far, by the check's name. */
  readonly checkOwners: Map<string, Model>;
}

const DO_IT_YOURSELF = 'Add the statement to your migration yourself.';
const NEEDS_CODE = 'it cannot be known without running code';
const UNKNOWN_SQL = 'this pack does not know its SQL';
const NOT_ON_SQLITE = 'SQLite can do that only by making the table anew';

export function changesOf(
  schema: Schema,
  meaning: DirectiveMeaning,
  fileName: string,
  report: Report,
): { changes: TableChanges[]; notes: string[] } {
  const notes: string[] = [];
  const checkOwners = new Map<string, Model>();
  const tables = [...schema.models.filter(({ kind }) => kind === 'model'), ...schema.joinTables];
  const changes = tables.map((table): TableChanges => {
    const skip: Reader['skip'] = (at, what, reason, fix = DO_IT_YOURSELF) => {
      notes.push(`${table.name}: ${what} is left out, since ${reason}.`.replace(/[\r\n]/g, ' '));
      report(warning('not-in-sql', at, `${fileName} leaves out ${what}, since ${reason}.`, fix));
      return null;
    };
    const reader = { ...meaning, schema, table, skip, report, checkOwners };
    return {
      table,
      columns: inOrder(
        table.fields
          .map((field) => columnChange(field, reader))
          .filter(({ type, generated, identity }) => type ?? generated ?? identity),
      ),
      predicates: new Map(table.indexes.flatMap((index) => predicateOf(index, reader))),
      checks: table.checks.flatMap((check) => checkOf(check, reader)),
    };
  });
  return { changes, notes };
}

/** Reports a refusal, and returns whether the statement should still be written. */
function passes(refusal: Refusal | null, at: Span, what: string, reader: Reader): boolean {
  if (!refusal) return true;
  const { reason, fix, only } = refusal;
  if (only)
    reader.report(warning('refused-sql', at, `${only} refuses ${what}, since ${reason}.`, fix));
  else reader.skip(at, what, `the database would refuse it: ${reason}`, fix);
  return only !== undefined;
}

/** A generated column cannot be recreated after another one uses it, so it must come first. */
function inOrder(changes: readonly ColumnChange[]): ColumnChange[] {
  const seen = new Set<ColumnChange>();
  const visit = (change: ColumnChange): ColumnChange[] => {
    if (seen.has(change)) return [];
    seen.add(change);
    const used = change.generated?.expression.fields ?? [];
    const before = changes.filter(({ field, generated }) => generated && used.includes(field));
    return [...before.flatMap(visit), change];
  };
  return changes.flatMap(visit);
}

/** In MySQL, the name of a check must be unique in the whole database. */
function nameRefusal(name: string, { schema, table, checkOwners }: Reader): Refusal | null {
  const id = schema.provider === 'mysql' ? name.toLowerCase() : name;
  const owner = checkOwners.get(id);
  checkOwners.set(id, table);
  const isShared = schema.provider === 'mysql' && owner !== undefined;
  if (!isShared && owner !== table) return null;
  return {
    reason: `\`${owner?.name}\` already has a check of that name`,
    fix: 'Give it another name.',
    ...(owner === table ? {} : { only: 'MySQL' }),
  };
}

function checkOf({ dbName, expression, at }: Check, reader: Reader): TableChanges['checks'] {
  const what = `the check \`${dbName}\``;
  const read =
    reader.schema.provider === 'sqlite'
      ? reader.skip(at, what, NOT_ON_SQLITE)
      : (expressionOf(staticValues(expression)?.[0], reader) ?? reader.skip(at, what, NEEDS_CODE));
  if (read === null) return [];
  const refusal = checkRefusal(dbName, read, reader) ?? nameRefusal(dbName, reader);
  return passes(refusal, at, what, reader) ? [{ name: dbName, expression: read.text }] : [];
}

function columnChange(field: FieldContext, reader: Reader): ColumnChange {
  const type = newType(field, reader);
  let generated: ColumnChange['generated'] = null;
  let identity: Identity | null = null;
  for (const call of field.methods) {
    if (call.name === 'generatedAlwaysAs') generated = generatedOf(call, field, reader);
    else if (call.name.endsWith('AsIdentity')) identity = identityOf(call, field, reader);
    // Methods that start with `$` have an effect only in Drizzle.
    else if (!call.name.startsWith('$'))
      reader.skip(call.at, `\`.${call.name}()\` on \`${field.name}\``, UNKNOWN_SQL);
  }
  return { field, type, generated, identity };
}

function newType(field: FieldContext, { schema, builders, skip }: Reader): NewType | null {
  const { columnType: call, column } = field;
  if (!call || !column || !takesBuilder(field.type, builders)) return null;
  const what = `the type of \`${field.name}\``;
  const { sql, builder, declared } = column;
  const row = builder && builders.rows[builder.name];
  if (!sql || !row) return skip(call.at, what, NEEDS_CODE);
  if (isSameType(sql, declared.sql)) return null;
  return schema.provider === 'sqlite' ? skip(call.at, what, NOT_ON_SQLITE) : { sql, row };
}

export function isSameType({ name, args }: SqlType, other: SqlType | null): boolean {
  return name === other?.name && args.join() === other.args.join();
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
  const expression =
    typeof value === 'string' ? expressionFrom([value], reader) : expressionOf(value, reader);
  if (expression === null) return skip(at, what, NEEDS_CODE);
  const isStored =
    (provider !== 'mysql' && provider !== 'sqlite') || plainEntries(settings)?.mode === 'stored';
  const isKey =
    field.isForeignKey || table.primaryKey?.fields.some(({ name }) => name === field.name);
  if (provider === 'sqlite' && (isStored || isKey)) return skip(at, what, NOT_ON_SQLITE);
  const generated = { expression, isStored };
  return passes(generatedRefusal(field, generated, reader), at, what, reader) ? generated : null;
}

function identityOf(
  { name, args, at }: Call,
  field: FieldContext,
  reader: Reader,
): Identity | null {
  const what = `the identity column \`${field.name}\``;
  if (!passes(identityRefusal(field, reader), at, what, reader)) return null;
  const settings = args?.text ? plainEntries(staticValues(args)?.[0]) : {};
  if (!settings || 'name' in settings) return reader.skip(at, what, NEEDS_CODE);
  const {
    startWith = null,
    increment = null,
    minValue = null,
    maxValue = null,
    cache = null,
  } = settings;
  const isAlways = name === 'generatedAlwaysAsIdentity';
  return {
    isAlways,
    startWith,
    increment,
    minValue,
    maxValue,
    cache,
    cycle: Boolean(settings.cycle),
  };
}

function predicateOf(index: Index, reader: Reader): [Index, string][] {
  return index.methods.flatMap((call): [Index, string][] => {
    const what = `\`.${call.name}()\` on the index \`${index.dbName}\``;
    const predicate = whereText(call, what, reader);
    if (predicate === null || !passes(predicateRefusal(index, reader), call.at, what, reader))
      return [];
    if (index.kind === 'unique' && index.where === null) warnOfUpsert(index, call.at, reader);
    return [[index, predicate]];
  });
}

/** Prisma Client does not know that the index is partial, and uses it in `ON CONFLICT` without its predicate. */
function warnOfUpsert({ fields }: Index, at: Span, { table, report }: Reader): void {
  if (table.isIgnored) return;
  const key = fields.map(({ name }) => `\`${name}\``).join(' and ');
  report(
    warning(
      'partial-unique',
      at,
      `Once this index is partial, Prisma Client's \`upsert\` of a \`${table.name}\` by ${key} fails, and its \`findUnique\` may match several rows.`,
      'Find the row with `findFirst` and the condition of the index. Then create the row, or update it by its id.',
    ),
  );
}

function whereText({ name, args, at }: Call, what: string, reader: Reader): string | null {
  const { schema, skip } = reader;
  if (name !== 'where') return skip(at, what, UNKNOWN_SQL);
  if (schema.provider === 'mysql') return skip(at, what, 'MySQL has no partial indexes');
  return (
    expressionOf((args && staticValues(args))?.[0], reader)?.text ?? skip(at, what, NEEDS_CODE)
  );
}

import {
  type Code,
  code,
  docComment,
  type Enum,
  globalName,
  key,
  literal,
  local,
  type Model,
} from '../../pack-api/index.js';
import { columnDefinition } from './columns.js';
import { type ConstraintsView, constraintsView, inlineKeyOf } from './constraints.js';
import type { Context } from './context.js';
import type { PlainType } from './helpers.js';
import { isRelation } from './names.js';
import type { Namesake } from './namesakes.js';
import type { Options } from './options.js';
import { OWN_COLUMNS, orm } from './references.js';
import { type TableRelationsView, tableRelationsViews } from './relations-v0.js';
import { type AllRelationsView, allRelationsView } from './relations-v1.js';
import { enumSymbol, schemaSymbol, tableKey, tableSymbol } from './symbols.js';

/** What templates/drizzle/schema.eta and its partials see. */
export interface SchemaView {
  readonly isV1: boolean;
  readonly options: Options;
  /** References, by name: to the dialect's module, to `drizzle-orm`, to a global, and to a private definition. */
  readonly core: Context['core'];
  readonly orm: typeof orm;
  readonly global: typeof globalName;
  readonly local: typeof local;
  /** The partials under `helpers/` that the columns need. */
  readonly helpers: readonly string[];
  /** On 0.4x, the types that tell apart the tables of one name in several database schemas. */
  readonly namesakes: readonly Namesake[];
  readonly plainTypes: readonly PlainType[];
  readonly schemas: readonly { readonly name: Code; readonly dbName: Code }[];
  readonly enums: readonly EnumView[];
  readonly tables: readonly TableView[];
  /** On 0.4x. */
  readonly tableRelations: readonly TableRelationsView[];
  /** On 1.0. */
  readonly allRelations: AllRelationsView | null;
}

interface Declared {
  readonly doc: Code | null;
  readonly name: Code;
  readonly dbName: Code;
}

export interface EnumView extends Declared {
  /** `pgEnum` or a schema's `.enum`. Null where the database has no enum types. */
  readonly create: Code | null;
  readonly values: readonly Code[];
  /** The list of values, if it fits on the line. */
  readonly inline: Code | null;
}

export interface TableView extends Declared, ConstraintsView {
  readonly model: Model;
  readonly create: Code;
  readonly isView: boolean;
  readonly columns: readonly {
    readonly doc: Code | null;
    readonly key: Code;
    readonly definition: Code;
  }[];
  /** The start of the callback that lists the constraints, up to its arrow. Null if there are none. */
  readonly signature: Code | null;
}

const NO_CONSTRAINTS: ConstraintsView = { notes: [], constraints: [], foreignKeys: [] };
const LONGEST_INLINE_ENUM = 70;

export function schemaView(context: Context): SchemaView {
  const { schema, options, names, namesakes, helpers, isV1, core } = context;
  const declared = new Set<string>();
  const tables = context.tables.map((table) => tableView(table, declared.add(table.name), context));
  return {
    isV1,
    options,
    core,
    orm,
    global: globalName,
    local,
    helpers: [...helpers.partials(), ...(namesakes.size > 0 ? ['namesakes'] : [])],
    namesakes: [...namesakes.values()],
    plainTypes: helpers.plainTypes(),
    schemas: schema.dbSchemas
      .filter((name) => name !== 'public')
      .map((name) => ({ name: schemaSymbol.declare(name, names.of(name)), dbName: literal(name) })),
    enums: schema.enums.map((item) => enumView(item, context)),
    tables,
    tableRelations: options.exportRelations && !isV1 ? tableRelationsViews(context) : [],
    allRelations: options.exportRelations && isV1 ? allRelationsView(context) : null,
  };
}

function enumView(item: Enum, context: Context): EnumView {
  const labels = item.values.map(({ dbName }) => dbName);
  const inline = literal(labels);
  return {
    doc: item.doc ? docComment(item.doc) : null,
    name: enumSymbol.declare(item.name, context.names.of(item)),
    dbName: literal(item.dbName),
    create: context.dialect.name === 'pg' ? creator('Enum', item.dbSchema, context) : null,
    values: labels.map((label) => literal(label)),
    inline:
      inline.text.length + item.name.length + item.dbName.length <= LONGEST_INLINE_ENUM
        ? inline
        : null,
  };
}

function tableView(table: Model, declared: ReadonlySet<string>, context: Context): TableView {
  const isView = table.kind === 'view';
  const namesake = context.namesakes.get(table);
  const inlineKey = inlineKeyOf(table, context);
  const constraints = isView ? NO_CONSTRAINTS : constraintsView(table, context);
  return {
    model: table,
    doc: table.doc ? docComment(table.doc) : null,
    name: tableSymbol.declare(tableKey(table), context.names.of(table)),
    dbName: namesake ? code`${namesake.dbName} as ${namesake.type}` : literal(table.dbName),
    create: creator(isView ? 'View' : 'Table', table.dbSchema, context),
    isView,
    columns: table.fields
      .filter((field) => !isRelation(field))
      .map((field) => ({
        doc: field.doc ? docComment(field.doc) : null,
        key: key(context.names.key(table, field.name)),
        definition: columnDefinition(field, table, field.name === inlineKey, context),
      })),
    ...constraints,
    signature: signatureOf(table, constraints, declared, context),
  };
}

function creator(
  kind: 'Table' | 'View' | 'Enum',
  dbSchema: string | null,
  { core, dialect }: Context,
): Code {
  return dbSchema && dbSchema !== 'public'
    ? code`${schemaSymbol.value(dbSchema)}.${kind.toLowerCase()}`
    : core(dialect.name + kind);
}

/** A cycle of tables has no inferred type. Every cycle has a key that points ahead, and directives may point anywhere. */
function signatureOf(
  table: Model,
  { constraints, foreignKeys }: ConstraintsView,
  declared: ReadonlySet<string>,
  { core, dialect }: Context,
): Code | null {
  if (constraints.length + foreignKeys.length === 0) return null;
  const usesColumns =
    foreignKeys.length > 0 || constraints.some(({ text }) => text.includes(OWN_COLUMNS.text));
  const mayCycle =
    table.foreignKeys.some(({ model }) => !declared.has(model)) ||
    table.checks.length > 0 ||
    table.indexes.some(({ methods }) => methods.length > 0);
  return code`(${usesColumns ? OWN_COLUMNS : ''})${mayCycle ? code`: ${core(`${dialect.typePrefix}TableExtraConfigValue`, 'type')}[]` : ''}`;
}

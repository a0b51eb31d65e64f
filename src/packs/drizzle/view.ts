import {
  type Code,
  code,
  docComment,
  type Enum,
  globalName,
  literal,
  local,
  type Model,
} from '../../pack-api/index.js';
import { namesOwnColumn } from './bindings.js';
import { type ColumnView, columnViewer } from './columns.js';
import { type ConstraintsView, constraintsView } from './constraints.js';
import type { DrizzleContext } from './context.js';
import { mayCycle } from './cycles.js';
import type { PlainType } from './helpers.js';
import type { Namesake } from './namesakes.js';
import type { DrizzleOptions } from './options.js';
import { OWN_COLUMNS, orm } from './references.js';
import { type TableRelationsView, tableRelationsViews } from './relations-v0.js';
import { type AllRelationsView, allRelationsView } from './relations-v1.js';
import { enumSymbol, schemaSymbol, tableKey, tableSymbol } from './symbols.js';

/** What templates/drizzle/schema.eta and its partials see. */
export interface SchemaView {
  readonly isV1: boolean;
  /** The template prints only the definitions that a user's file borrows. */
  readonly isPart: boolean;
  readonly options: DrizzleOptions;
  /** These functions return a reference by name: to the dialect's module, to `drizzle-orm`, to a global, and to a private definition. */
  readonly core: DrizzleContext['core'];
  readonly orm: typeof orm;
  readonly global: typeof globalName;
  readonly local: typeof local;
  /** The partials under `helpers/` whose names the file prints. */
  readonly helpers: readonly string[];
  /** Printing it imports the helpers and plain types from the helpers file. Null if this file must define them itself. */
  readonly importHelpers: Code | null;
  /** On 0.4x, the types that distinguish tables with the same name in different database schemas. */
  readonly namesakes: readonly Namesake[];
  readonly plainTypes: readonly PlainType[];
  readonly schemas: readonly {
    readonly source: string;
    readonly name: Code;
    readonly dbName: Code;
  }[];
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
  readonly source: Enum;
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
  readonly columns: readonly ColumnView[];
  readonly core: DrizzleContext['core'];
  /** The start of the callback that lists the constraints, up to its arrow. Null if there are none. */
  readonly signature: Code | null;
}

const NO_CONSTRAINTS: ConstraintsView = { notes: [], constraints: [], foreignKeys: [] };
const LONGEST_INLINE_ENUM = 70;

/** The view without its helpers, which are known only after the file is printed. */
export type PlannedView = Omit<SchemaView, 'helpers' | 'plainTypes'>;

export function schemaView(context: DrizzleContext): PlannedView {
  const { options, namesakes, isV1 } = context;
  const declared = new Set<string>();
  const columnsOf = columnViewer(context);
  return {
    ...preamble(context),
    namesakes: [...namesakes.values()],
    tables: context.tables.map((table) =>
      tableView(table, columnsOf(table), declared.add(table.name), context),
    ),
    tableRelations: options.exportRelations && !isV1 ? tableRelationsViews(context) : [],
    allRelations: options.exportRelations && isV1 ? allRelationsView(context) : null,
  };
}

/** The file without its tables. */
export function preamble(context: DrizzleContext): PlannedView {
  const { schema, options, names, isV1, core } = context;
  return {
    isV1,
    isPart: false,
    options,
    core,
    orm,
    global: globalName,
    local,
    importHelpers: null,
    namesakes: [],
    schemas: schema.dbSchemas
      .filter((name) => name !== 'public')
      .map((source) => ({
        source,
        name: schemaSymbol.declare(source, names.of(source)),
        dbName: literal(source),
      })),
    enums: schema.enums.map((item) => enumView(item, context)),
    tables: [],
    tableRelations: [],
    allRelations: null,
  };
}

function enumView(item: Enum, context: DrizzleContext): EnumView {
  const labels = item.values.map(({ dbName }) => dbName);
  const inline = literal(labels);
  return {
    source: item,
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

function tableView(
  table: Model,
  columns: readonly ColumnView[],
  declared: ReadonlySet<string>,
  context: DrizzleContext,
): TableView {
  const isView = table.kind === 'view';
  const namesake = context.namesakes.get(table);
  const constraints = isView ? NO_CONSTRAINTS : constraintsView(table, context);
  return {
    model: table,
    doc: table.doc ? docComment(table.doc) : null,
    name: tableSymbol.declare(tableKey(table), context.names.of(table)),
    dbName: namesake ? code`${namesake.dbName} as ${namesake.type}` : literal(table.dbName),
    create: creatorOf(table, context),
    isView,
    columns,
    core: context.core,
    ...constraints,
    signature: signatureOf(table, constraints, declared, context),
  };
}

export function creatorOf({ kind, dbSchema }: Model, context: DrizzleContext): Code {
  return creator(kind === 'view' ? 'View' : 'Table', dbSchema, context);
}

function creator(
  kind: 'Table' | 'View' | 'Enum',
  dbSchema: string | null,
  { core, dialect }: DrizzleContext,
): Code {
  return dbSchema && dbSchema !== 'public'
    ? code`${schemaSymbol.value(dbSchema)}.${kind.toLowerCase()}`
    : core(dialect.name + kind);
}

function signatureOf(
  table: Model,
  { constraints, foreignKeys }: ConstraintsView,
  declared: ReadonlySet<string>,
  context: DrizzleContext,
): Code | null {
  const { core, dialect } = context;
  if (constraints.length + foreignKeys.length === 0) return null;
  // Every key and every index uses at least one column.
  const usesColumns =
    constraints.length + foreignKeys.length > table.checks.length ||
    table.checks.some(({ expression }) => namesOwnColumn(expression, table, context));
  const parameters = code`(${usesColumns ? OWN_COLUMNS : ''})`;
  return mayCycle(table, declared, context)
    ? code`${parameters}: ${core(`${dialect.typePrefix}TableExtraConfigValue`, 'type')}[]`
    : parameters;
}

import {
  type Enum,
  type Index,
  type Key,
  type Model,
  type Node,
  type Relationship,
  relationships,
  type Schema,
} from '../../pack-api/index.js';
import { columnView } from './columns.js';
import type { DocsOptions } from './options.js';
import { proseOf, tagWords } from './tags.js';
import type {
  ColumnView,
  DatabaseView,
  EnumView,
  KeyPartView,
  LinkView,
  NamedView,
  TableView,
} from './views.js';

/** Tables point at each other, so these lists are filled once all tables are there. */
interface OpenTable extends TableView {
  readonly columns: ColumnView[];
  readonly links: LinkView[];
  readonly referencedBy: TableView[];
}

export function databaseView(schema: Schema, options: DocsOptions): DatabaseView {
  const open = (model: Model): OpenTable => openTable(model, schema, options);
  const tables = [...schema.models, ...(options.joinTables ? schema.joinTables : [])].map(open);
  const compositeTypes = schema.compositeTypes.map(open);
  const enums = schema.enums.map((item) => enumView(item, schema, options));

  const types = new Map<string, EnumView | TableView>([
    ...enums.map((item) => [item.source.name, item] as const),
    ...compositeTypes.map((type) => [type.model.name, type] as const),
  ]);
  for (const table of [...tables, ...compositeTypes])
    for (const field of table.model.fields)
      if (field.type.kind !== 'relation')
        table.columns.push(columnView(field, table, { schema, options, types }));

  const byModel = new Map(tables.map((table) => [table.model, table]));
  const all = relationships(schema);
  for (const [index, relationship] of all.entries()) {
    const parent = byModel.get(relationship.parent) as OpenTable;
    const child = byModel.get(relationship.child);
    const before = all[index - 1];
    // A join table that is left out has two relationships in a row, which become one link.
    if (child) connect(child, parent, linkOf(relationship, options));
    else if (before?.child === relationship.child)
      connect(
        byModel.get(before.parent) as OpenTable,
        parent,
        joinOf(before, relationship, options),
      );
  }
  return { tables, compositeTypes, enums: options.enums ? enums : [] };
}

type LinkFacts = Omit<LinkView, 'child' | 'parent'>;

function connect(child: OpenTable, parent: OpenTable, facts: LinkFacts): void {
  if (!child.links.some((link) => link.parent === parent)) parent.referencedBy.push(child);
  child.links.push({ ...facts, child, parent });
}

function linkOf(relationship: Relationship, options: DocsOptions): LinkFacts {
  const { fields, references, foreignKey, parents, children, backField } = relationship;
  const isNeverEmpty = Number(tagWords('minItems', backField, options)[0]) >= 1;
  return {
    columns: fields.map((field) => nameOf(field, options)),
    references: references.map((field) => nameOf(field, options)),
    foreignKey,
    isJoin: false,
    parents,
    children: isNeverEmpty && children === 'zeroOrMore' ? 'oneOrMore' : children,
  };
}

/** One line from side A to side B, in place of their join table. */
function joinOf(a: Relationship, b: Relationship, options: DocsOptions): LinkFacts {
  return {
    columns: [a.child.dbName],
    references: [],
    foreignKey: a.foreignKey,
    isJoin: true,
    parents: linkOf(a, options).children,
    children: linkOf(b, options).children,
  };
}

function nameOf({ name, dbName }: Node, { databaseNames }: DocsOptions): string {
  return databaseNames ? dbName : name;
}

function named(node: Model | Enum, { dbSchemas }: Schema, options: DocsOptions): NamedView {
  // A join table has no name but the database's.
  const own = 'kind' in node && node.kind === 'join' ? node.dbName : nameOf(node, options);
  const path = options.databaseNames && node.dbSchema !== null ? [node.dbSchema, own] : [own];
  const parts = path.map((part) => (part.includes('.') ? `"${part}"` : part));
  return { name: dbSchemas.length > 1 ? parts.join('.') : own, path, doc: proseOf(node, options) };
}

function enumView(source: Enum, schema: Schema, options: DocsOptions): EnumView {
  const values = source.values.map((value) => ({
    source: value,
    label: nameOf(value, options),
    doc: proseOf(value, options),
  }));
  return { ...named(source, schema, options), source, values };
}

function openTable(model: Model, schema: Schema, options: DocsOptions): OpenTable {
  const names = new Map(model.fields.map((field) => [field.name, nameOf(field, options)]));
  const partsOf = ({ fields }: Key): KeyPartView[] =>
    fields.map((part) => ({ ...part, column: names.get(part.name) ?? part.name }));
  // The keys of a view are only a promise to Prisma Client.
  const hasKeys = model.kind !== 'view';
  const keyName = model.primaryKey?.dbName;
  return {
    ...named(model, schema, options),
    model,
    columns: [],
    primaryKey: hasKeys && model.primaryKey ? partsOf(model.primaryKey) : [],
    primaryKeyName: keyName?.endsWith('_pkey') === false ? keyName : null,
    indexes: (hasKeys ? model.indexes : []).map((source) => ({
      source,
      parts: partsOf(source),
      where: whereOf(source),
    })),
    checks: model.checks
      .filter(({ field }) => field === null || names.has(field))
      .map((source) => ({ source, text: (source.sql ?? source.expression.text).trim() })),
    links: [],
    referencedBy: [],
  };
}

function whereOf({ predicate, methods }: Index): string | null {
  return predicate?.trim() ?? methods.findLast(({ name }) => name === 'where')?.args?.text ?? null;
}

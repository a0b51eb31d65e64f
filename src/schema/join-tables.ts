import { error } from '../diagnostics/diagnostic.js';
import type {
  FieldContext,
  ForeignKey,
  Index,
  IndexField,
  JoinTable,
  Model,
} from '../model/types.js';
import type { SchemaContext } from './context.js';
import { fitName } from './db-names.js';

interface Side {
  readonly model: Model;
  readonly field: FieldContext;
  readonly id: FieldContext;
}

/** The tables that Prisma Migrate adds for implicit many-to-many relations. */
export function joinTablesOf(models: readonly Model[], context: SchemaContext): JoinTable[] {
  if (context.provider === 'mongodb') return [];
  const lists = new Map<string, Side>();
  for (const model of models) {
    const id = model.fields.find(({ name }) => name === model.primaryKey?.fields[0]?.name);
    for (const field of model.fields) {
      if (id && field.isList && field.type.kind === 'relation')
        lists.set(`${model.name} ${field.name}`, { model, field, id });
    }
  }
  // `A` is the model whose name sorts first. In a self-relation, the names of the two fields decide.
  const tables = [...lists].flatMap(([place, a]) => {
    const { type } = a.field;
    if (type.kind !== 'relation') return [];
    const opposite = `${type.model} ${type.opposite}`;
    const b = lists.get(opposite);
    return b && place < opposite ? joinTable(type.relationName, a, b, context) : [];
  });
  reportSharedTables(tables, context);
  return tables;
}

/** Prisma accepts some relations whose join tables have the same name, but then creates the table for only one of them. */
function reportSharedTables(tables: readonly JoinTable[], { report }: SchemaContext): void {
  const owners = new Map<string, JoinTable>();
  for (const table of tables) {
    const id = JSON.stringify([table.dbSchema, table.dbName]);
    const first = owners.get(id)?.sides.A;
    if (!first) {
      owners.set(id, table);
      continue;
    }
    const message = `This relation and \`${first.model}.${first.field}\` would share the table \`${table.dbName}\`, but each relation needs its own table.`;
    report(
      error(
        'invalid-schema',
        table.at,
        message,
        'Rename one of the relations in `@relation`, on both of its fields.',
      ),
    );
  }
}

function joinTable(
  name: string,
  a: Side,
  b: Side,
  { provider, hasForeignKeys }: SchemaContext,
): JoinTable {
  const { at } = a.field;
  const named = (suffix: string): string => fitName(`_${name}`, suffix, provider);
  const part = (column: string): IndexField => ({
    name: column,
    isDescending: false,
    length: null,
    operatorClass: null,
  });
  const index = (kind: Index['kind'], suffix: string, columns: string[]): Index => ({
    kind,
    name: null,
    dbName: named(suffix),
    fields: columns.map(part),
    isOnField: false,
    method: null,
    where: null,
    predicate: null,
    methods: [],
    at,
  });
  const foreignKey = (column: string, { model, id }: Side): ForeignKey => ({
    dbName: named(`_${column}_fkey`),
    fields: [column],
    model: model.name,
    references: [id.name],
    ...(provider === 'sqlserver' && a.model === b.model
      ? { onDelete: 'NoAction', onUpdate: 'NoAction' }
      : { onDelete: 'Cascade', onUpdate: 'Cascade' }),
  });
  const hasPrimaryKey = provider === 'postgresql';

  return {
    kind: 'join',
    ...uncommented(name, named('')),
    at,
    dbSchema: a.model.dbSchema,
    isIgnored: a.model.isIgnored || b.model.isIgnored || a.field.isIgnored || b.field.isIgnored,
    fields: [joinColumn('A', a), joinColumn('B', b)],
    primaryKey: hasPrimaryKey
      ? { name: null, dbName: named('_AB_pkey'), fields: [part('A'), part('B')], at }
      : null,
    indexes: [
      ...(hasPrimaryKey ? [] : [index('unique', '_AB_unique', ['A', 'B'])]),
      index('index', '_B_index', ['B']),
    ],
    foreignKeys: hasForeignKeys ? [foreignKey('A', a), foreignKey('B', b)] : [],
    checks: [],
    sides: {
      A: { model: a.model.name, id: a.id.name, field: a.field.name },
      B: { model: b.model.name, id: b.id.name, field: b.field.name },
    },
  };
}

/** A join column has the type of the id that it references, including its `@type` and `@tsType`. */
function joinColumn(name: string, { id }: Side): FieldContext {
  const isSerial = /serial$/i.test(id.columnType?.name ?? '');
  return {
    ...id,
    ...uncommented(name, name),
    default: null,
    isId: false,
    isUnique: false,
    isUpdatedAt: false,
    isIgnored: false,
    isForeignKey: true,
    isGenerated: false,
    generatedSql: null,
    columnType: isSerial ? null : id.columnType,
    methods: [],
  };
}

function uncommented(
  name: string,
  dbName: string,
): Pick<Model, 'name' | 'dbName' | 'isMapped' | 'doc' | 'comment' | 'annotations' | 'attributes'> {
  return {
    name,
    dbName,
    isMapped: false,
    doc: null,
    comment: null,
    annotations: [],
    attributes: [],
  };
}

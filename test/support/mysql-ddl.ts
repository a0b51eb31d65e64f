// Prisma's WebAssembly engine has no MySQL connector. This writes MySQL's DDL by Prisma's documented
// rules, from Prisma's DMMF, and so shares nothing with the product's own reading of a schema.

const DEFAULT_TYPES = {
  String: 'VARCHAR(191)',
  Boolean: 'BOOLEAN',
  Int: 'INTEGER',
  BigInt: 'BIGINT',
  Float: 'DOUBLE',
  Decimal: 'DECIMAL(65, 30)',
  DateTime: 'DATETIME(3)',
  Json: 'JSON',
  Bytes: 'LONGBLOB',
};
const ACTIONS = {
  Cascade: 'CASCADE',
  Restrict: 'RESTRICT',
  NoAction: 'NO ACTION',
  SetNull: 'SET NULL',
  SetDefault: 'SET DEFAULT',
};
const INDEX_KINDS = { unique: 'UNIQUE INDEX', normal: 'INDEX', fulltext: 'FULLTEXT INDEX' };
const TABLE_OPTIONS = 'DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci';

/** A field that makes an ignored model valid once it is no longer ignored. */
const STAND_IN = 'standInKey';

const quote = (name) => `\`${name.replaceAll('`', '``')}\``;
const text = (value) => `'${value.replaceAll('\\', '\\\\').replaceAll("'", "''")}'`;
const dbName = (item) => item.dbName ?? item.name;
/** A name has at most 64 bytes. */
const fit = (stem, suffix) =>
  String(Buffer.from(stem).subarray(0, 64 - suffix.length)).replace(/\uFFFD$/, '') + suffix;

export function mysqlDdl(files, datamodelOf) {
  const source = files.map(([, content]) => content).join('\n');
  // The DMMF leaves out what is ignored, and the database does not.
  const datamodel = datamodelOf(
    files.map(([path, content]) => [
      path,
      content.replaceAll('@@ignore', `${STAND_IN} Int @unique`).replaceAll('@ignore', ''),
    ]),
  );
  const models = datamodel.models.filter(
    ({ name }) => !new RegExp(`^view ${name}\\b`, 'm').test(source),
  );
  const schema = { ...datamodel, models, source };
  const joins = joinsOf(schema);
  const keys = [
    ...models.flatMap((model) => foreignKeys(model, schema)),
    ...joins.flatMap(joinKeys),
  ];
  return [
    ...models.map((model) => createTable(model, schema)),
    ...joins.map((join) => createJoinTable(join, schema)),
    ...(/^\s*relationMode\s*=\s*"prisma"/m.test(source) ? [] : keys),
  ].join('\n');
}

function columnType(field, { enums }) {
  if (field.kind === 'enum')
    return `ENUM(${enums.find(({ name }) => name === field.type).values.map((value) => text(dbName(value)))})`;
  if (!field.nativeType) return DEFAULT_TYPES[field.type];
  const [name, args] = field.nativeType;
  if (field.type === 'Boolean' && name === 'TinyInt') return 'BOOLEAN';
  return `${name.replace('Unsigned', '')}${args.length > 0 ? `(${args})` : ''}${name.startsWith('Unsigned') ? ' UNSIGNED' : ''}`;
}

function columnDefault(field, schema) {
  const value = field.default;
  if (value === undefined) return '';
  if (value.name === 'autoincrement') return ' AUTO_INCREMENT';
  if (value.name === 'now')
    return ` DEFAULT CURRENT_TIMESTAMP(${field.nativeType ? (field.nativeType[1][0] ?? 0) : 3})`;
  if (value.name === 'dbgenerated') return value.args[0] ? ` DEFAULT ${value.args[0]}` : '';
  if (value.name || field.type === 'Json' || field.type === 'Bytes') return '';
  if (field.kind === 'enum') {
    return ` DEFAULT ${text(dbName(schema.enums.find(({ name }) => name === field.type).values.find(({ name }) => name === value)))}`;
  }
  if (field.type === 'DateTime')
    return ` DEFAULT ${text(new Date(value).toISOString().replace('T', ' ').replace('Z', ''))}`;
  return ` DEFAULT ${field.type === 'String' ? text(value) : value}`;
}

function createTable(model, schema) {
  const column = (name) => dbName(model.fields.find((field) => field.name === name));
  const columns = model.fields
    .filter(({ kind, name }) => kind !== 'object' && name !== STAND_IN)
    .map(
      (field) =>
        `${quote(dbName(field))} ${columnType(field, schema)} ${field.isRequired ? 'NOT NULL' : 'NULL'}${columnDefault(field, schema)}`,
    );
  const indexes = schema.indexes
    .filter((index) => index.model === model.name && index.fields[0].name !== STAND_IN)
    .map(({ type, dbName: mapped, fields }) => {
      const parts = fields.map(
        ({ name, length, sortOrder }) =>
          `${quote(column(name))}${length ? `(${length})` : ''}${sortOrder === 'desc' ? ' DESC' : ''}`,
      );
      if (type === 'id') return `PRIMARY KEY (${parts})`;
      const name =
        mapped ??
        fit(
          [dbName(model), ...fields.map((field) => column(field.name))].join('_'),
          type === 'unique' ? '_key' : '_idx',
        );
      return `${INDEX_KINDS[type]} ${quote(name)}(${parts})`;
    });
  return `CREATE TABLE ${quote(dbName(model))} (${[...columns, ...indexes].join(', ')}) ${TABLE_OPTIONS};`;
}

function foreignKeys(model, { models, source }) {
  const block = new RegExp(`^model ${model.name}\\s*\\{[\\s\\S]*?^\\}`, 'm').exec(source)[0];
  return model.fields.flatMap((field) => {
    const target = models.find(({ name }) => name === field.type);
    if (!target || !field.relationFromFields?.length) return [];
    const from = field.relationFromFields.map((name) =>
      model.fields.find((other) => other.name === name),
    );
    const to = field.relationToFields.map((name) =>
      target.fields.find((other) => other.name === name),
    );
    const mapped = new RegExp(`^\\s*${field.name}\\s.*@relation\\(.*map:\\s*"([^"]+)"`, 'm').exec(
      block,
    )?.[1];
    const name = mapped ?? fit([model, ...from].map(dbName).join('_'), '_fkey');
    const onDelete =
      field.relationOnDelete ??
      (from.some(({ isRequired }) => isRequired) ? 'Restrict' : 'SetNull');
    return addForeignKey(
      dbName(model),
      name,
      from.map(dbName),
      target,
      to,
      onDelete,
      field.relationOnUpdate ?? 'Cascade',
    );
  });
}

function addForeignKey(table, name, columns, target, references, onDelete, onUpdate) {
  const points = `(${columns.map(quote)}) REFERENCES ${quote(dbName(target))}(${references.map(dbName).map(quote)})`;
  return `ALTER TABLE ${quote(table)} ADD CONSTRAINT ${quote(name)} FOREIGN KEY ${points} ON DELETE ${ACTIONS[onDelete]} ON UPDATE ${ACTIONS[onUpdate]};`;
}

/** The implicit many-to-many relations, each with its two models in order. */
function joinsOf({ models }) {
  const sides = new Map();
  for (const model of models) {
    for (const { relationName, isList } of model.fields) {
      if (relationName && isList)
        sides.set(relationName, [...(sides.get(relationName) ?? []), model]);
    }
  }
  return [...sides]
    .filter(([, pair]) => pair.length === 2)
    .map(([name, pair]) => ({
      table: `_${name}`,
      pair: pair.sort((a, b) => (a.name < b.name ? -1 : 1)),
    }));
}

const idOf = (model) =>
  model.fields.find(({ isId, name }) => isId || name === model.primaryKey?.fields[0]);

function createJoinTable({ table, pair: [a, b] }, schema) {
  const columns = `\`A\` ${columnType(idOf(a), schema)} NOT NULL, \`B\` ${columnType(idOf(b), schema)} NOT NULL`;
  const indexes = `UNIQUE INDEX ${quote(fit(table, '_AB_unique'))}(\`A\`, \`B\`), INDEX ${quote(fit(table, '_B_index'))}(\`B\`)`;
  return `CREATE TABLE ${quote(fit(table, ''))} (${columns}, ${indexes}) ${TABLE_OPTIONS};`;
}

function joinKeys({ table, pair }) {
  return pair.map((model, index) =>
    addForeignKey(
      fit(table, ''),
      fit(table, `_${'AB'[index]}_fkey`),
      ['AB'[index]],
      model,
      [idOf(model)],
      'Cascade',
      'Cascade',
    ),
  );
}

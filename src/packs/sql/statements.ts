/** Statements on keys, indexes and checks, in the forms that Prisma Migrate uses. */
import {
  type ForeignKey,
  type Index,
  type IndexField,
  type Key,
  type Model,
  type Provider,
  sqlIdentifier,
} from '../../pack-api/index.js';

export function qualified(name: string, { dbSchema }: Model, provider: Provider): string {
  return [dbSchema ?? [], name]
    .flat()
    .map((part) => sqlIdentifier(part, provider))
    .join('.');
}

export function alterTable(table: Model, action: string, provider: Provider): string {
  return `ALTER TABLE ${qualified(table.dbName, table, provider)} ${action};`;
}

export function addCheck(
  name: string,
  expression: string,
  table: Model,
  provider: Provider,
): string {
  return alterTable(
    table,
    `ADD CONSTRAINT ${sqlIdentifier(name, provider)} CHECK (${expression})`,
    provider,
  );
}

export function dropIndex({ dbName }: Index, table: Model, provider: Provider): string {
  const owner = provider === 'mysql' ? ` ON ${qualified(table.dbName, table, provider)}` : '';
  return `DROP INDEX ${qualified(dbName, table, provider)}${owner};`;
}

export function createIndex(index: Index, table: Model, provider: Provider): string {
  const kind = index.kind === 'index' ? 'INDEX' : `${index.kind.toUpperCase()} INDEX`;
  const method = index.method ? ` USING ${index.method.toUpperCase()}` : '';
  const target = `${qualified(table.dbName, table, provider)}${method} (${partsOf(index.fields, table, provider)})`;
  return `CREATE ${kind} ${sqlIdentifier(index.dbName, provider)} ON ${target}${index.where === null ? '' : ` WHERE ${index.where}`};`;
}

export function dropPrimaryKey({ dbName }: Key, table: Model, provider: Provider): string {
  return alterTable(
    table,
    provider === 'mysql'
      ? 'DROP PRIMARY KEY'
      : `DROP CONSTRAINT ${sqlIdentifier(dbName, provider)}`,
    provider,
  );
}

export function addPrimaryKey({ dbName, fields }: Key, table: Model, provider: Provider): string {
  return alterTable(
    table,
    `ADD CONSTRAINT ${sqlIdentifier(dbName, provider)} PRIMARY KEY (${partsOf(fields, table, provider)})`,
    provider,
  );
}

export function dropForeignKey({ dbName }: ForeignKey, table: Model, provider: Provider): string {
  return alterTable(
    table,
    `DROP ${provider === 'mysql' ? 'FOREIGN KEY' : 'CONSTRAINT'} ${sqlIdentifier(dbName, provider)}`,
    provider,
  );
}

export function addForeignKey(
  key: ForeignKey,
  table: Model,
  target: Model,
  provider: Provider,
): string {
  const columns = (names: readonly string[], owner: Model): string =>
    names.map((name) => columnName(name, owner, provider)).join(', ');
  const words = (action: string): string => action.replace(/(?<=.)[A-Z]/, ' $&').toUpperCase();
  const points = `(${columns(key.fields, table)}) REFERENCES ${qualified(target.dbName, target, provider)} (${columns(key.references, target)})`;
  const actions = `ON DELETE ${words(key.onDelete)} ON UPDATE ${words(key.onUpdate)}`;
  return alterTable(
    table,
    `ADD CONSTRAINT ${sqlIdentifier(key.dbName, provider)} FOREIGN KEY ${points} ${actions}`,
    provider,
  );
}

function partsOf(parts: readonly IndexField[], table: Model, provider: Provider): string {
  const partOf = ({ name, length, operatorClass, isDescending }: IndexField): string =>
    [
      columnName(name, table, provider) + (length === null ? '' : `(${length})`),
      operatorClass ?? [],
      isDescending ? 'DESC' : [],
    ]
      .flat()
      .join(' ');
  return parts.map(partOf).join(', ');
}

function columnName(field: string, { fields }: Model, provider: Provider): string {
  return sqlIdentifier(fields.find(({ name }) => name === field)?.dbName ?? field, provider);
}

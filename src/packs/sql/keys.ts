/** Statements on keys, indexes and checks. */
import {
  type ForeignKey,
  type Index,
  type Key,
  type Model,
  type Provider,
  sqlIdentifier,
} from '../../pack-api/index.js';
import { type KeyParts, type OnTable, onTable, qualified, type Step } from './steps.js';

export function addCheck(name: string, expression: string, table: Model, provider: Provider): Step {
  return { kind: 'add-check', ...named(name, table, provider), expression };
}

export function dropIndex({ dbName }: Index, table: Model, provider: Provider): Step {
  return {
    kind: 'drop-index',
    ...onTable(table, provider),
    name: qualified(dbName, table, provider),
  };
}

export function createIndex(index: Index, table: Model, provider: Provider): Step {
  return {
    kind: 'create-index',
    ...named(index.dbName, table, provider),
    parts: partsOf(index, table, provider),
    isUnique: index.kind === 'unique',
    isFulltext: index.kind === 'fulltext',
    method: index.method,
    where: index.where,
  };
}

export function dropPrimaryKey({ dbName }: Key, table: Model, provider: Provider): Step {
  return { kind: 'drop-primary-key', ...named(dbName, table, provider) };
}

export function addPrimaryKey(key: Key, table: Model, provider: Provider): Step {
  const parts = partsOf(key, table, provider);
  return { kind: 'add-primary-key', ...named(key.dbName, table, provider), parts };
}

export function dropForeignKey({ dbName }: ForeignKey, table: Model, provider: Provider): Step {
  return { kind: 'drop-foreign-key', ...named(dbName, table, provider) };
}

export function addForeignKey(
  key: ForeignKey,
  table: Model,
  target: Model,
  provider: Provider,
): Step {
  return {
    kind: 'add-foreign-key',
    ...named(key.dbName, table, provider),
    columns: key.fields.map((name) => columnName(name, table, provider)),
    target: qualified(target.dbName, target, provider),
    references: key.references.map((name) => columnName(name, target, provider)),
    onDelete: key.onDelete,
    onUpdate: key.onUpdate,
  };
}

function named(name: string, table: Model, provider: Provider): OnTable & { name: string } {
  return { ...onTable(table, provider), name: sqlIdentifier(name, provider) };
}

function partsOf({ fields }: Key, table: Model, provider: Provider): KeyParts['parts'] {
  return fields.map((part) => ({ ...part, column: columnName(part.name, table, provider) }));
}

function columnName(field: string, { fields }: Model, provider: Provider): string {
  return sqlIdentifier(fields.find(({ name }) => name === field)?.dbName ?? field, provider);
}

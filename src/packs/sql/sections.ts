import type { Schema } from '../../pack-api/index.js';
import type { TableChanges } from './changes.js';
import { regenerate, retype } from './columns.js';
import { dependentsOf } from './dependents.js';
import {
  addCheck,
  addForeignKey,
  addPrimaryKey,
  createIndex,
  dropForeignKey,
  dropIndex,
  dropPrimaryKey,
} from './statements.js';

export interface Section {
  readonly title: string;
  readonly statements: readonly string[];
}

const EXTENSIONS: Readonly<Record<string, RegExp>> = {
  hstore: /^HSTORE/,
  postgis: /^GEOMETRY/,
  vector: /^(?:VECTOR|HALFVEC|SPARSEVEC)/,
};

/** The statements in an order that works: what depends on a changed column goes first, and comes back last. */
export function sectionsOf(changes: readonly TableChanges[], schema: Schema): Section[] {
  const { provider } = schema;
  const dependents = dependentsOf(changes, schema);
  const types = changes.flatMap(({ columns }) => columns.flatMap(({ type }) => type ?? []));
  const extensions = Object.entries(EXTENSIONS).filter(([, pattern]) =>
    types.some((type) => pattern.test(type)),
  );
  const sections: Record<string, string[]> = {
    Extensions: extensions.map(([name]) => `CREATE EXTENSION IF NOT EXISTS ${name};`),
    'Keys and indexes that are made again below': [
      ...dependents.flatMap(({ table, foreignKeys }) =>
        foreignKeys.map(({ key }) => dropForeignKey(key, table, provider)),
      ),
      ...dependents.flatMap(({ table, primaryKey }) =>
        primaryKey ? dropPrimaryKey(primaryKey, table, provider) : [],
      ),
      ...dependents.flatMap(({ table, indexes }) =>
        indexes.map((index) => dropIndex(index, table, provider)),
      ),
    ],
    'Column types': changes.flatMap(({ table, columns }) =>
      columns.flatMap((column) => retype(column, table, schema)),
    ),
    'Generated columns. What they held before is lost.': changes.flatMap(({ table, columns }) =>
      columns.flatMap((column) => regenerate(column, table, schema)),
    ),
    'Keys and indexes': [
      ...dependents.flatMap(({ table, primaryKey }) =>
        primaryKey ? addPrimaryKey(primaryKey, table, provider) : [],
      ),
      ...dependents.flatMap(({ table, indexes }) =>
        indexes.map((index) => createIndex(index, table, provider)),
      ),
      ...dependents.flatMap(({ table, foreignKeys }) =>
        foreignKeys.map(({ key, target }) => addForeignKey(key, table, target, provider)),
      ),
    ],
    Checks: changes.flatMap(({ table, checks }) =>
      checks.map(({ name, expression }) => addCheck(name, expression, table, provider)),
    ),
  };
  return Object.entries(sections).flatMap(([title, statements]) =>
    statements.length > 0 ? { title, statements } : [],
  );
}

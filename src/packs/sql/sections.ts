import type { ForeignKey, Key, Model, Schema } from '../../pack/api.js';
import type { TableChanges } from './changes.js';
import { regenerate, retype } from './columns.js';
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
  const all = (statements: (change: TableChanges) => string[]): string[] =>
    changes.flatMap(statements);
  const isRemade = (key: Key, { columns }: TableChanges): boolean =>
    columns.some(
      ({ field, generated }) => generated && key.fields.some(({ name }) => name === field.name),
    );
  const indexesOf = (change: TableChanges): Model['indexes'] =>
    change.table.indexes.filter((index) => change.predicates.has(index) || isRemade(index, change));
  const primaryKeyOf = (change: TableChanges): Key[] =>
    change.table.primaryKey && isRemade(change.table.primaryKey, change)
      ? [change.table.primaryKey]
      : [];

  /** Whether a foreign key on these columns stands in the way: one of them changes, or an index that it relies on. */
  const isDisturbed = (fields: readonly string[], change: TableChanges): boolean =>
    change.columns.some(
      ({ field, type, generated }) => (type ?? generated) && fields.includes(field.name),
    ) ||
    (provider === 'mysql' &&
      [...indexesOf(change), ...primaryKeyOf(change)].some(
        (key) => key.fields[0]?.name === fields[0],
      ));
  const byModel = new Map(
    changes
      .filter(({ table }) => table.kind === 'model')
      .map((change) => [change.table.name, change]),
  );
  const targetOf = (key: ForeignKey): TableChanges => byModel.get(key.model) as TableChanges;
  const foreignKeysOf = (change: TableChanges): ForeignKey[] =>
    provider === 'sqlite'
      ? []
      : change.table.foreignKeys.filter(
          (key) => isDisturbed(key.fields, change) || isDisturbed(key.references, targetOf(key)),
        );

  const types = changes.flatMap(({ columns }) => columns.flatMap(({ type }) => type ?? []));
  const extensions = Object.entries(EXTENSIONS).filter(([, pattern]) =>
    types.some((type) => pattern.test(type)),
  );
  const sections: Record<string, string[]> = {
    Extensions: extensions.map(([name]) => `CREATE EXTENSION IF NOT EXISTS ${name};`),
    'Keys and indexes that are made again below': [
      ...all((change) =>
        foreignKeysOf(change).map((key) => dropForeignKey(key, change.table, provider)),
      ),
      ...all((change) =>
        primaryKeyOf(change).map((key) => dropPrimaryKey(key, change.table, provider)),
      ),
      ...all((change) =>
        indexesOf(change).map((index) => dropIndex(index, change.table, provider)),
      ),
    ],
    'Column types': all(({ table, columns }) =>
      columns.flatMap((column) => retype(column, table, schema)),
    ),
    'Generated columns. What they held before is lost.': all(({ table, columns }) =>
      columns.flatMap((column) => regenerate(column, table, schema)),
    ),
    'Keys and indexes': [
      ...all((change) =>
        primaryKeyOf(change).map((key) => addPrimaryKey(key, change.table, provider)),
      ),
      ...all((change) =>
        indexesOf(change).map((index) =>
          createIndex(index, change.predicates.get(index) ?? index.where, change.table, provider),
        ),
      ),
      ...all((change) =>
        foreignKeysOf(change).map((key) =>
          addForeignKey(key, change.table, targetOf(key).table, provider),
        ),
      ),
    ],
    Checks: all(({ table, checks }) =>
      checks.map(({ name, expression }) => addCheck(name, expression, table, provider)),
    ),
  };
  return Object.entries(sections).flatMap(([title, statements]) =>
    statements.length > 0 ? { title, statements } : [],
  );
}

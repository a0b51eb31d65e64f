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
} from './keys.js';
import type { Step } from './steps.js';

export interface Section {
  readonly title: string;
  readonly steps: readonly Step[];
  /** The steps as their partials print them. */
  readonly statements: readonly string[];
}

/** Orders the statements: everything that depends on a changed column is dropped first and recreated last. */
export function sectionsOf(
  changes: readonly TableChanges[],
  schema: Schema,
  print: (step: Step) => string,
): Section[] {
  const { provider } = schema;
  const dependents = dependentsOf(changes, schema);
  const extensions = changes.flatMap(({ columns }) =>
    columns.flatMap(({ type }) => type?.row.extension ?? []),
  );
  const sections: Record<string, Step[]> = {
    Extensions: [...new Set(extensions)].sort().map((name) => ({ kind: 'create-extension', name })),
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
  return Object.entries(sections)
    .filter(([, steps]) => steps.length > 0)
    .map(([title, steps]) => ({
      title,
      steps,
      get statements() {
        return steps.map(print);
      },
    }));
}

/** The keys and indexes that block a change, and so are dropped and recreated. */
import type { FieldContext, ForeignKey, Index, Key, Model, Schema } from '../../pack-api/index.js';
import type { TableChanges } from './changes.js';

export interface Dependents {
  readonly table: Model;
  readonly primaryKey: Key | null;
  /** Each index with its new predicate. */
  readonly indexes: readonly Index[];
  readonly foreignKeys: readonly { readonly key: ForeignKey; readonly target: Model }[];
}

export function dependentsOf(changes: readonly TableChanges[], { provider }: Schema): Dependents[] {
  const byModel = new Map(
    changes
      .filter(({ table }) => table.kind === 'model')
      .map((change) => [change.table.name, change]),
  );
  /** Whether one of the columns changes or, on MySQL, an index that a foreign key on these columns needs. */
  const isDisturbed = (fields: readonly string[], change: TableChanges): boolean =>
    retypedOrRemade(change).some(({ name }) => fields.includes(name)) ||
    (provider === 'mysql' &&
      [...indexesOf(change), primaryKeyOf(change)].some(
        (key) => key?.fields[0]?.name === fields[0],
      ));

  return changes.map((change) => ({
    table: change.table,
    primaryKey: primaryKeyOf(change),
    indexes: indexesOf(change),
    // SQLite cannot alter a foreign key, and does not need to.
    foreignKeys: (provider === 'sqlite' ? [] : change.table.foreignKeys).flatMap((key) => {
      const target = byModel.get(key.model) as TableChanges;
      return isDisturbed(key.fields, change) || isDisturbed(key.references, target)
        ? { key, target: target.table }
        : [];
    }),
  }));
}

function primaryKeyOf(change: TableChanges): Key | null {
  const { primaryKey } = change.table;
  return primaryKey && losesColumn(primaryKey, change) ? primaryKey : null;
}

function indexesOf(change: TableChanges): Index[] {
  return change.table.indexes.flatMap((index) => {
    const where = change.predicates.get(index);
    if (where !== undefined) return { ...index, where };
    return losesColumn(index, change) || testsChangedColumn(index, change) ? index : [];
  });
}

/** A column that becomes generated is dropped first. */
function losesColumn({ fields }: Key, { columns }: TableChanges): boolean {
  return columns.some(
    ({ field, generated }) => generated && fields.some(({ name }) => name === field.name),
  );
}

/** PostgreSQL silently drops an index when a column in its predicate is dropped. A false match only recreates an index unnecessarily. */
function testsChangedColumn({ where }: Index, change: TableChanges): boolean {
  const unquoted = (sql: string): string => sql.replaceAll('"', '').toLowerCase();
  return (
    where !== null &&
    retypedOrRemade(change).some(({ dbName }) => unquoted(where).includes(unquoted(dbName)))
  );
}

function retypedOrRemade({ columns }: TableChanges): FieldContext[] {
  return columns.filter(({ type, generated }) => type ?? generated).map(({ field }) => field);
}

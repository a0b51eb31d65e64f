/** The keys and indexes that stand in the way of a change, and so are dropped and made again. */
import type { FieldContext, ForeignKey, Index, Key, Model, Schema } from '../../pack-api/index.js';
import type { TableChanges } from './changes.js';

export interface Dependents {
  readonly table: Model;
  readonly primaryKey: Key | null;
  /** Each with the predicate that it is to have. */
  readonly indexes: readonly Index[];
  readonly foreignKeys: readonly { readonly key: ForeignKey; readonly target: Model }[];
}

export function dependentsOf(changes: readonly TableChanges[], { provider }: Schema): Dependents[] {
  const byModel = new Map(
    changes
      .filter(({ table }) => table.kind === 'model')
      .map((change) => [change.table.name, change]),
  );
  /** One of the columns changes, or on MySQL an index that a foreign key on them relies on. */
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
    // SQLite cannot alter a foreign key, and has no need to.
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

/** PostgreSQL silently drops an index with a column of its predicate. A false match only makes an index once more. */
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

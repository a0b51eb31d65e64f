/** What a statement changes and relies on. Two statements whose footprints do not clash can run in either order. */
import { type Catalog, mentions, type Statement } from '../../shared/migrations.js';

/** Each entry is a `place`. */
export interface Footprint {
  readonly changes: Set<string>;
  readonly reads: Set<string>;
  /** The columns of a key or an index. A foreign key relies on the other keys that have its columns. */
  readonly keyed: Set<string>;
}

/** A table, or a column, check or index of it. */
export function place(table: string, name = ''): string {
  return JSON.stringify([table, name]).toLowerCase();
}

export function emptyFootprint(): Footprint {
  return { changes: new Set(), reads: new Set(), keyed: new Set() };
}

/** Adds to `footprint`. The catalog is as it is before the statement runs. */
export function trace(statement: Statement, catalog: Catalog, footprint: Footprint): Footprint {
  const { changes, reads, keyed } = footprint;
  for (const { actions, tokens } of statement.clauses)
    for (const action of actions) {
      if (action.kind === 'unknown') for (const name of action.names) changes.add(place(name));
      if (!('table' in action)) continue;
      const table = catalog.subjectOf(action);
      const owner = table?.name ?? action.table?.name ?? '';
      const own = 'column' in action ? action.column : 'name' in action ? action.name : '';
      const isLight = action.kind === 'set-default' || action.kind === 'set-required';
      reads.add(place(owner));
      (isLight && !statement.mark ? reads : changes).add(place(owner, own));
      if ('to' in action)
        changes.add(
          typeof action.to === 'string' ? place(owner, action.to) : place(action.to.name),
        );
      const member =
        action.kind === 'add-member'
          ? action.definition
          : 'name' in action
            ? table?.member(own, action.isIndex)
            : undefined;
      const sql = [
        ...tokens,
        ...(member ? [...member.body, ...(member.condition ?? [])] : []),
        ...(table?.column(own)?.generated?.expression ?? []),
      ];
      for (const { name } of table?.columns ?? [])
        if (mentions(sql, name, catalog.provider)) reads.add(place(owner, name));
      const { target, columns = [] } = member ?? {};
      if (target) reads.add(place(target.name));
      for (const key of [
        ...columns.map((name) => place(owner, name)),
        ...(target?.columns.map((name) => place(target.name, name)) ?? []),
      ])
        for (const set of [reads, keyed]) set.add(key);
    }
  return footprint;
}

export function clash(a: Footprint, b: Footprint): boolean {
  const meet = (some: Set<string>, others: Set<string>): boolean =>
    [...some].some((entry) => others.has(entry));
  return (
    meet(a.changes, b.changes) ||
    meet(a.changes, b.reads) ||
    meet(b.changes, a.reads) ||
    meet(a.keyed, b.keyed)
  );
}

/** Where the command's statements go among the user's. Without any of those, they go at the start and the end of the file. */

import {
  type Catalog,
  type Clause,
  Cursor,
  type Diagnostic,
  type Erased,
  type Script,
  type Statement,
  textOf,
} from '../../shared/migrations.js';
import { clash, emptyFootprint, trace } from './footprint.js';
import { bearingOn, isOnRows, isUsers, names, usesColumn } from './user-statements.js';
import type { Written } from './writer.js';

export interface Placing {
  /** The migration without the command's statements. */
  readonly script: Script;
  /** The database as it is before that script. It is used up. */
  readonly catalog: Catalog;
  readonly removed: ReadonlyMap<Clause, unknown>;
  /** What an earlier run wrote. */
  readonly erased: readonly Erased[];
  readonly before: readonly Written[];
  readonly after: readonly Written[];
}

/** A statement of the user's that may be on the wrong side of one of the command's. */
export interface Doubt extends Pick<Diagnostic, 'message' | 'fix'> {
  readonly statement: Statement;
}

export interface Placement {
  /** For each statement of the command's, how many of the script's come before it. */
  readonly places: ReadonlyMap<Written, number>;
  readonly doubts: readonly Doubt[];
}

export function placeAll({ script, catalog, removed, erased, before, after }: Placing): Placement {
  const { statements } = script;
  const { provider } = catalog;
  const end = statements.length;
  const all = [...before, ...after];
  const places = new Map(all.map((item, at) => [item, at < before.length ? 0 : end]));
  const users = [...statements.entries()].filter(([, each]) => isUsers(each, provider));
  const doubts: Doubt[] = [];
  if (users.length === 0) return { places, doubts };
  const doubt = (statement: Statement, message: string, fix: string): void => {
    if (doubts.some((each) => each.statement === statement)) return;
    doubts.push({ statement, message, fix });
  };

  const footprints = statements.map((statement) => {
    const footprint = trace(statement, catalog, emptyFootprint());
    catalog.run(
      statement,
      statement.clauses.filter((clause) => !removed.has(clause)),
    );
    return footprint;
  });
  const obstaclesOf = (item: Written): number[] =>
    footprints.flatMap((footprint, at) =>
      clash(footprint, item.footprint) || prepares(statements[at] as Statement, item, catalog)
        ? at
        : [],
    );
  const follows = (later: Written, earlier: Written): boolean =>
    earlier.kind === 'create-extension' || clash(later.footprint, earlier.footprint);
  const placesOf = (items: readonly Written[]): number[] =>
    items.map((each) => places.get(each) ?? 0);
  const earlierOf = (item: Written): Written[] =>
    all.slice(0, all.indexOf(item)).filter((other) => follows(item, other));
  const olds = oldPlaces(all, erased, statements);

  // First the earliest place that each can have, and the one that it should have.
  const floors = new Map<Written, number>();
  for (const item of all) {
    const old = olds.get(item)?.[0];
    const obstacles = obstaclesOf(item);
    if (before.includes(item)) {
      const isMoved = old !== undefined && users.some(([at]) => at < old);
      const rest = before.slice(before.indexOf(item));
      floors.set(item, isMoved ? Math.min(old, ...rest.flatMap(obstaclesOf)) : 0);
      places.set(item, floors.get(item) ?? 0);
      continue;
    }
    // The user's statements get to read the values that a new statement loses.
    const readers = users.filter(
      ([, each]) =>
        item.loss &&
        old === undefined &&
        isOnRows(each) &&
        names(each, item.table) &&
        usesColumn(each, item.column),
    );
    const floor = Math.max(
      ...[-1, ...obstacles, ...readers.map(([at]) => at)].map((at) => at + 1),
      ...earlierOf(item).map((other) => floors.get(other) ?? 0),
    );
    floors.set(item, floor);
    const needy = users.find(
      ([at, each]) => at >= floor && bearingOn(item, each, provider) === 'needs',
    );
    const kept = old !== undefined && users.some(([at]) => at >= old) ? old : end;
    places.set(item, old === undefined ? (needy?.[0] ?? end) : kept);
  }
  // A statement takes along those that it builds on, as far as they can go.
  for (const item of after.toReversed()) {
    const later = after.slice(after.indexOf(item) + 1).filter((other) => follows(other, item));
    places.set(item, Math.min(...placesOf([item, ...later])));
  }
  for (const item of all)
    places.set(item, Math.max(floors.get(item) ?? 0, ...placesOf([item, ...earlierOf(item)])));

  for (const item of all) {
    const now = places.get(item) ?? 0;
    const sql = `\`${item.lines[0]?.replace(/;$/, '')}\``;
    const old = olds.get(item);
    const dropped = earlierOf(item).find(
      ({ kind, column }) => kind === 'drop-column' && column === item.column,
    );
    const [first = -1] = obstaclesOf(item);
    for (const [at, each] of users.filter(([, other]) => names(other, item.table))) {
      const side = at < now ? 'before' : 'after';
      const bearing = old || before.includes(item) ? null : bearingOn(item, each, provider);
      const isOpen =
        bearing === 'either'
          ? !item.loss
          : bearing && dropped?.wasGenerated && isOnRows(each) && usesColumn(each, item.column);
      if (old?.some((place) => at < place !== at < now))
        doubt(each, `This statement now runs ${side} ${sql}, which had to move.`, CHECK_ORDER);
      else if (isOpen && at > first)
        doubt(
          each,
          `This statement runs ${side} ${sql}, and prisma-emit cannot tell whether you want that.`,
          CHECK_ORDER,
        );
      else if (bearing === 'needs' && at > first && at < now && !dropped?.loss)
        doubt(
          each,
          `This statement seems to need ${sql}, which can only run further down.`,
          'Move your statement below that one.',
        );
    }
  }
  return { places, doubts };
}

const CHECK_ORDER =
  'If that is the wrong order, move your statement in the file. Later runs keep your order.';

/** It makes a function or a type that ours names, or drops a view or the like that may be in the way. */
function prepares({ tokens, clauses }: Statement, item: Written, { provider }: Catalog): boolean {
  const cursor = new Cursor(tokens, provider);
  if (cursor.sees('CREATE EXTENSION') || clauses[0]?.actions[0]?.kind === 'rename-type')
    return true;
  if (cursor.take('DROP'))
    return (
      clauses[0]?.actions.length === 0 &&
      ['drop-column', 'copy-column', 'set-type'].includes(item.kind)
    );
  if (!cursor.take('CREATE OR REPLACE', 'CREATE', 'ALTER')) return false;
  if (!cursor.take('FUNCTION', 'TYPE', 'DOMAIN', 'COLLATION', 'SEQUENCE')) return false;
  const { name } = cursor.qualifiedName();
  return item.statements.some((statement) => names(statement, name));
}

/** The same for a statement and for the one that replaces it when its directive is edited. */
export function purposeOf({ tokens, clauses }: Statement): string {
  const action = clauses[0]?.actions[0];
  if (!action || !('table' in action)) return textOf(tokens);
  const name = 'column' in action ? action.column : 'name' in action ? action.name : '';
  return JSON.stringify([action.kind, action.table?.name, name]);
}

/** Where an earlier run, or the user after it, put the statements of each step. */
function oldPlaces(
  items: readonly Written[],
  erased: readonly Erased[],
  statements: readonly Statement[],
): Map<Written, number[]> {
  const left = erased.map(({ statement, offset }) => ({ purpose: purposeOf(statement), offset }));
  const places = new Map<Written, number[]>();
  for (const item of items) {
    const found = item.statements.map(purposeOf).flatMap((wanted) => {
      const at = left.findIndex(({ purpose }) => purpose === wanted);
      return at < 0 ? [] : left.splice(at, 1);
    });
    if (found.length > 0)
      places.set(
        item,
        found.map(({ offset }) => statements.filter(({ start }) => start < offset).length),
      );
  }
  return places;
}

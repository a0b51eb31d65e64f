/** Drops the checks, keys and indexes that the migrations have, and makes them again. */
import { type Model, sqlIdentifier } from '../../../pack-api/index.js';
import {
  type Catalog,
  type ColumnState,
  type MemberState,
  type TableState,
  textOf,
} from '../../shared/migrations.js';
import { addForeignKey, addPrimaryKey, createIndex } from '../keys.js';
import { onTable, qualified, type Step } from '../steps.js';
import type { TableGoal } from './goals.js';
import { asNamedIn, type Writer } from './writer.js';

/** A key, an index or a check that is to come back as it was. */
export interface Owed {
  readonly table: TableState;
  readonly member: MemberState;
}

/** The order in which they can be made. They are dropped in the opposite one. */
const ORDER: readonly MemberState['kind'][] = ['primary', 'other', 'index', 'foreign', 'check'];

export const NOUNS = {
  check: 'check',
  index: 'index',
  primary: 'primary key',
  foreign: 'foreign key',
  other: 'constraint',
} as const;

export function inCreationOrder<Item extends Owed>(items: readonly Item[]): Item[] {
  return ORDER.flatMap((kind) => items.filter(({ member }) => member.kind === kind));
}

export function dropMember({ table, member }: Owed, owner: Model): Step {
  const { provider } = table;
  const model = asNamedIn(table, owner);
  const on = { ...onTable(model, provider), name: sqlIdentifier(member.name, provider) };
  if (member.kind === 'index')
    return { ...on, kind: 'drop-index', name: qualified(member.name, model, provider) };
  if (member.kind === 'primary') return { ...on, kind: 'drop-primary-key' };
  return { ...on, kind: member.kind === 'foreign' ? 'drop-foreign-key' : 'drop-constraint' };
}

/** The foreign keys, of any table, that have this column on either side. */
export function foreignKeysAt(table: TableState, column: string, catalog: Catalog): Owed[] {
  const isIn = (names: readonly string[]): boolean =>
    names.some((name) => table.isSame(name, column));
  const primary = table.members.find(({ kind }) => kind === 'primary')?.columns ?? [];
  return catalog.tables.flatMap((other) =>
    other.members
      .filter(({ target, columns }) => {
        if (!target) return false;
        const pointsHere =
          catalog.table(target) === table &&
          isIn(target.columns.length > 0 ? target.columns : primary);
        return pointsHere || (other === table && isIn(columns));
      })
      .map((member) => ({ table: other, member })),
  );
}

/** All that the database would drop with this column, or that keeps it from being dropped. */
export function dependentsOf(table: TableState, { name }: ColumnState, catalog: Catalog): Owed[] {
  const own = table.members.filter(
    (member) => member.kind !== 'foreign' && table.uses(member, name),
  );
  // SQLite cannot alter a foreign key, and has no need to. MySQL's need an index that starts with their column.
  if (table.provider === 'sqlite')
    return own.filter(({ kind }) => kind === 'index').map((member) => ({ table, member }));
  const leading =
    table.provider === 'mysql' ? own.flatMap(({ columns }) => columns.slice(0, 1)) : [];
  return [
    ...own.map((member) => ({ table, member })),
    ...[name, ...leading].flatMap((column) => foreignKeysAt(table, column, catalog)),
  ];
}

/** What the schema has under that name is printed from the schema, and anything else as the migrations wrote it. */
export function restoreMember(
  owed: Owed,
  goal: TableGoal | undefined,
  owner: Model,
  models: readonly Model[],
  writer: Writer,
): void {
  const { table, member } = owed;
  if (table.member(member.name, member.kind === 'index')) return;
  const step = (goal && fromSchema(member, goal, models)) ?? asWritten(owed, owner);
  writer.restore(`the ${NOUNS[member.kind]} ${member.name}`, [step]);
  // Messages point at the statement that first made it.
  Object.assign(table.member(member.name, member.kind === 'index') ?? {}, { at: member.at });
}

function asWritten({ table, member }: Owed, owner: Model): Step {
  const { provider } = table;
  const { kind, name, prefix, body, condition } = member;
  const on = {
    ...onTable(asNamedIn(table, owner), provider),
    name: sqlIdentifier(name, provider),
    definition: textOf(body),
  };
  if (kind !== 'index') return { ...on, kind: 'restore-constraint' };
  return { ...on, kind: 'restore-index', prefix, where: condition && textOf(condition) };
}

function fromSchema(member: MemberState, goal: TableGoal, models: readonly Model[]): Step | null {
  const { model, state } = goal;
  const { provider } = state;
  const { primaryKey } = model;
  if (
    member.kind === 'primary' &&
    primaryKey &&
    goal.areColumns(
      primaryKey.fields.map(({ name }) => name),
      member.columns,
    )
  )
    return addPrimaryKey(
      provider === 'mysql' ? primaryKey : { ...primaryKey, dbName: member.name },
      model,
      provider,
    );
  const index = member.kind === 'index' && goal.index(member.name);
  // A predicate that the user added by hand must stay.
  if (
    index &&
    goal.hasShapeOf(index, member) &&
    (index.where === null) === (member.condition === null)
  )
    return createIndex(index, model, provider);
  const key =
    member.kind === 'foreign' &&
    model.foreignKeys.find(
      ({ dbName, fields }) =>
        state.isSame(dbName, member.name) && goal.areColumns(fields, member.columns),
    );
  const target = key && models.find(({ name }) => name === key.model);
  const isPlain = !/\bDEFERRABLE\b|\bNOT VALID\b/i.test(textOf(member.body));
  return key && target && isPlain ? addForeignKey(key, model, target, provider) : null;
}

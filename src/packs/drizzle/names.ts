import {
  assignNames,
  drizzleKeys,
  type Enum,
  type FieldContext,
  type JoinTable,
  type Model,
  type PlanInput,
  RESERVED_WORDS,
  toIdentifier,
  type WantedName,
} from '../../pack-api/index.js';

import type { DrizzleOptions } from './options.js';

export interface Names {
  /** The export name of a table, a view or an enum. For a database schema, pass its name. */
  of(item: Model | Enum | string): string;
  /** On Drizzle 0.4x, the export of a table's relations. */
  relationsOf(table: Model): string;
  /** The key of a column or a relation, by its field's name. */
  key(table: Model, field: string): string;
  /** The key of the relation from a join table to one of its sides. */
  joinRelation(table: JoinTable, side: 'A' | 'B'): string;
}

/** In the relations code, the tables share a scope with these names. */
const RESERVED_EXPORTS: ReadonlySet<string> = new Set([
  ...RESERVED_WORDS,
  'relations',
  'one',
  'many',
]);

interface Wanted<Id> extends WantedName {
  readonly id: Id;
}

export function nameAll(
  { schema, options, report }: PlanInput<DrizzleOptions>,
  isV1: boolean,
): Names {
  const assign = <Id>(
    wanted: readonly Wanted<Id>[],
    reserved: ReadonlySet<string>,
  ): Map<Id, string> =>
    new Map(Array.from(assignNames(wanted, reserved, report), ([{ id }, name]) => [id, name]));
  const tables = [...schema.models, ...schema.joinTables];
  const postfixed = (item: Model | Enum, postfix: string): Wanted<Model | Enum | string> => ({
    id: item,
    name: item.name + postfix,
    at: item.at,
  });

  const exports = assign(
    [
      ...schema.models.map((model) => postfixed(model, options.modelPostfix)),
      ...schema.enums.map((item) => postfixed(item, options.enumPostfix)),
      ...schema.joinTables.map((table) => ({
        ...postfixed(table, ''),
        name: toIdentifier(table.name + options.modelPostfix),
      })),
      ...schema.dbSchemas.map((name) => ({
        id: name,
        name: toIdentifier(`${name}Schema`),
        at: schema.at,
      })),
    ],
    RESERVED_EXPORTS,
  );
  const related =
    isV1 || !options.exportRelations
      ? []
      : tables.filter(({ kind, fields }) => kind === 'join' || fields.some(isRelation));
  const relations = assign<Model | null>(
    [
      ...Array.from(exports.values(), (name) => ({ id: null, name, at: schema.at })),
      ...related.map((table) => ({
        id: table,
        name: `${exports.get(table)}Relations`,
        at: table.at,
      })),
    ],
    RESERVED_EXPORTS,
  );
  const keys = new Map(
    tables.map((table) => {
      const wanted = isJoin(table)
        ? joinKeys(table, options)
        : table.fields.map(({ name, at }) => ({ id: name, name, at }));
      return [
        table,
        new Map(Array.from(drizzleKeys(wanted, report), ([{ id }, key]) => [id, key])),
      ];
    }),
  );

  return {
    of: (item) => exports.get(item) as string,
    relationsOf: (table) => relations.get(table) as string,
    key: (table, field) => keys.get(table)?.get(field) as string,
    joinRelation: (table, side) => keys.get(table)?.get(`to ${side}`) as string,
  };
}

export function isJoin(table: Model): table is JoinTable {
  return table.kind === 'join';
}

export function isRelation({ type }: FieldContext): boolean {
  return type.kind === 'relation';
}

/** Uses the field names if the model names would collide with each other or with the columns. */
function joinKeys({ sides: { A, B }, at }: JoinTable, options: DrizzleOptions): Wanted<string>[] {
  const isSelf = A.model === B.model;
  const isLettered = [A.model, B.model].some((name) => name === 'A' || name === 'B');
  const [toA, toB] = isSelf || isLettered ? [B.field, A.field] : [A.model, B.model];
  const [columnA, columnB] = options.joinKeys === 'models' ? [`${toA}Id`, `${toB}Id`] : ['A', 'B'];
  return Object.entries({ A: columnA, B: columnB, 'to A': toA, 'to B': toB }).map(([id, name]) => ({
    id,
    name,
    at,
  }));
}

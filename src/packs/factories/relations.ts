/** The rows that a row points at. */
import {
  type Code,
  type FieldContext,
  key,
  type Model,
  type Schema,
} from '../../pack-api/index.js';
import { fieldsNamed, isHiddenFromClient } from '../shared/engine.js';
import { nullsCollide, uniqueKeys } from '../shared/value-limits.js';
import { ownColumns } from './own-columns.js';

interface RelationView {
  readonly source: FieldContext;
  readonly property: Code;
  /** The other model's key in Prisma Client. */
  readonly target: string;
}

export interface ParentView extends RelationView {
  readonly from: readonly string[];
  readonly to: readonly string[];
  /** The columns of a compound foreign key that name the parent, such as `authorId` but not `tenantId`. */
  readonly own: readonly string[];
  /**
   * Null if it is required. A `wanted` parent is optional, but leaving it out would break a key.
   * A `later` one is optional, and its foreign key holds the row's own key, so the row comes first.
   */
  readonly when: 'optional' | 'wanted' | 'later' | null;
}

export interface LinkView extends RelationView {
  /** The field by which the other row is connected. */
  readonly id: string;
}

/** The models that Prisma Client has, by name, and the foreign keys that point at each field. */
export interface Graph {
  readonly schema: Schema;
  readonly models: ReadonlyMap<string, Model>;
  readonly pointers: ReadonlyMap<FieldContext, readonly FieldContext[]>;
}

export function clientKey(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

export function graphOf(schema: Schema): Graph {
  const shown = schema.models.filter(({ isIgnored }) => !isIgnored);
  const models = new Map(shown.map((model) => [model.name, model]));
  const pointers = new Map<FieldContext, FieldContext[]>();
  for (const model of shown)
    for (const { type } of model.fields) {
      const target = type.kind === 'relation' && models.get(type.model);
      if (!target) continue;
      const from = fieldsNamed(model, type.from);
      for (const [index, field] of fieldsNamed(target, type.to).entries())
        pointers.set(field, [...(pointers.get(field) ?? []), ...from.slice(index, index + 1)]);
    }
  return { schema, models, pointers };
}

/** Required ones come first, and of those the ones with the fewest columns, which the others may share. */
export function parentsOf(model: Model, { models, schema }: Graph): ParentView[] {
  const parents = model.fields.flatMap((source): ParentView[] => {
    const { type } = source;
    const target = type.kind === 'relation' && models.get(type.model);
    if (!target || type.from.length === 0 || source.isList) return [];
    const { from, to } = type;
    const columns = fieldsNamed(model, from);
    const all = [...columns, ...fieldsNamed(target, to)];
    if (all.some(isHiddenFromClient) || columns.some(({ isGenerated }) => isGenerated)) return [];
    const optional = target.kind === 'view' ? 'optional' : whenOptional(model, columns, schema);
    const when = source.isRequired ? null : optional;
    const own = ownColumns(model, source, models);
    const property = key(source.name);
    return [{ source, property, target: clientKey(target.name), from, to, own, when }];
  });
  const rank = ({ when }: ParentView): number => Number(when !== null);
  return parents.sort((a, b) => rank(a) - rank(b) || a.from.length - b.from.length);
}

/** The foreign key of an optional relation holds whenever none of its columns is null. */
function whenOptional(
  model: Model,
  columns: readonly FieldContext[],
  { provider }: Schema,
): ParentView['when'] {
  if (columns.every(({ isRequired }) => isRequired)) return null;
  const keys = uniqueKeys(model).map(({ fields }) =>
    fieldsNamed(
      model,
      fields.map(({ name }) => name),
    ),
  );
  if (keys.some((key) => key.every((field) => field.isRequired && columns.includes(field))))
    return 'later';
  const isNeverNull = columns.every((field) => field.isRequired || field.default !== null);
  const collides = nullsCollide(provider) && columns.every((field) => keys.flat().includes(field));
  return isNeverNull || collides ? 'wanted' : 'optional';
}

/** Implicit many-to-many relations, and MongoDB's, which keep lists of ids. */
export function linksOf(
  model: Model,
  { models }: Graph,
  canCreate: (model: Model) => boolean,
): LinkView[] {
  return model.fields.flatMap((source) => {
    const { type } = source;
    const target = type.kind === 'relation' && models.get(type.model);
    if (!target || !source.isList || source.isIgnored || !canCreate(target)) return [];
    const [opposite] = fieldsNamed(target, [type.opposite]);
    const id = type.to[0] ?? target.fields.find(({ isId }) => isId)?.name;
    if (!opposite?.isList || id === undefined) return [];
    return { source, property: key(source.name), target: clientKey(target.name), id };
  });
}

/** The fields that a factory may have to fill, and the keys that it keeps unique. */
import {
  type Code,
  defaultValue,
  type FieldContext,
  key,
  literal,
  type Model,
} from '../../pack-api/index.js';
import { fieldsNamed, isHiddenFromClient } from '../shared/engine.js';
import type { Part } from '../shared/parts.js';
import { nullsCollide, uniqueKeys } from '../shared/value-limits.js';
import { call, isUnknowable, unknowable } from './helpers.js';
import { listMaker, valueMaker } from './makers.js';
import { type Presence, presenceOf } from './presence.js';
import type { Graph, ParentView } from './relations.js';
import type { Subject } from './subject.js';
import { objectMaker } from './typed.js';

export interface FieldView {
  readonly source: FieldContext;
  readonly model: Model;
  readonly property: Code;
  /** The call that makes its values. */
  readonly maker: Part;
}

/** Below this many composite types, only required ones are filled. */
const DEEPEST_OPTIONAL = 2;

/** A partial index may leave a few values to many rows, so it counts only if it has a field with more. */
export function keysOf(model: Model): string[][] {
  const isFew = ({ column, isForeignKey }: FieldContext): boolean =>
    isForeignKey || column?.domain.kind === 'boolean' || column?.domain.kind === 'enum';
  return uniqueKeys(model).flatMap(({ fields, isPartial }) => {
    const names = fields.map(({ name }) => name);
    const sources = fieldsNamed(model, names);
    return sources.some(isHiddenFromClient) || (isPartial && sources.every(isFew)) ? [] : [names];
  });
}

export function fieldViews(
  model: Model,
  parents: readonly ParentView[],
  graph: Graph,
): FieldView[] {
  const keyed = new Set(keysOf(model).flat());
  const parts = uniqueKeys(model).flatMap(({ fields }) => fields);
  return model.fields.flatMap((field) => {
    if (field.type.kind === 'relation' || isHiddenFromClient(field)) return [];
    const prefixes = parts.flatMap(({ name, length }) => (name === field.name && length) || []);
    const subject: Subject = {
      schema: graph.schema,
      owner: model.name,
      name: field.name,
      field,
      holders: holdersOf(field, graph),
      isInKey: keyed.has(field.name),
      prefix: Math.min(...prefixes),
    };
    const maker = field.isForeignKey
      ? foreignKeyMaker(subject, parents, graph)
      : ownMaker(subject, graph);
    return maker ? { source: field, model, property: key(field.name), maker } : [];
  });
}

function holdersOf(field: FieldContext, { pointers }: Graph): FieldContext[] {
  const all = new Set([field]);
  for (const each of all) for (const pointer of pointers.get(each) ?? []) all.add(pointer);
  return [...all];
}

/** A parent gives the value. A required column of an optional parent needs one of its own too. */
function foreignKeyMaker(
  subject: Subject,
  parents: readonly ParentView[],
  graph: Graph,
): Part | null {
  const { field } = subject;
  const own = parents.filter(({ from }) => from.includes(field.name));
  if (!field.isRequired || field.isList || !field.column || own.some(({ when }) => !when))
    return null;
  if (own.length > 0) return ownMaker(subject, graph);
  return field.column.fill.isOmittable ? null : unknowable('points at a model that has no factory');
}

function ownMaker(subject: Subject, { pointers }: Graph): Part | null {
  const { field, isInKey, schema } = subject;
  const isPointedAt = pointers.has(field);
  let presence = presenceOf(field);
  if (presence === 'optional' && isInKey && nullsCollide(schema.provider)) presence = 'always';
  if ((presence === 'default' && !isInKey) || (presence === 'database' && !isPointedAt))
    return null;
  const maker = makerOf(subject, 0);
  if (presence === 'optional' && isUnknowable(maker) && !isPointedAt) return null;
  return withPresence(maker, presence, field);
}

function withPresence(maker: Part, presence: Presence, field: FieldContext): Part {
  if (presence === 'always') return maker;
  if (presence === 'default') return call('defaulted', literal(defaultValue(field)), maker);
  return call(presence === 'database' ? 'byDatabase' : 'optional', maker);
}

function makerOf(subject: Subject, depth: number): Part {
  const { field, schema } = subject;
  if (field.column) return listMaker(subject, valueMaker(subject, field.column));
  const type = schema.compositeTypes.find(
    ({ name }) => field.type.kind === 'composite' && name === field.type.name,
  );
  const members = (type?.fields ?? []).flatMap((member) => {
    const presence = presenceOf(member);
    const isTooDeep = !member.column && depth >= DEEPEST_OPTIONAL;
    if (
      isHiddenFromClient(member) ||
      presence === 'default' ||
      (presence === 'optional' && isTooDeep)
    )
      return [];
    const named = { owner: type?.name ?? '', name: member.name };
    const maker = makerOf({ ...subject, ...named, field: member, holders: [member] }, depth + 1);
    if (presence === 'optional' && isUnknowable(maker)) return [];
    return [[member.name, withPresence(maker, presence, member)] as const];
  });
  return listMaker(subject, objectMaker(members));
}

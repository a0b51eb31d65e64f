/** What `@Emit.hidden`, `readOnly` and `writeOnly` keep from an API, by any way round. */
import type { Exposure, FieldContext, Model, Schema } from '../../pack-api/index.js';
import { EMIT } from './engine.js';

type Place = Exposure['hiddenIn'][number];

const WRITES: readonly Place[] = ['creates', 'updates'];

/** No option, and no annotation of a pack, opens such a field again. */
export function isClosedIn(field: FieldContext | null | undefined, place: Place): boolean {
  return closingOf(field, place) !== undefined;
}

/**
 * A link between two rows can be set through its key, through the relation that holds the key, and from the other side.
 * This is the schema in which all three are read-only if one of the first two is.
 */
export function withClosedLinks(schema: Schema): Schema {
  const closed = new Map<FieldContext, Exposure>();
  for (const model of schema.models) closeLinks(model, schema, closed);
  if (closed.size === 0) return schema;
  const changed = (field: FieldContext): FieldContext => {
    const cause = closed.get(field);
    if (!cause || isClosedIn(field, 'creates')) return field;
    return { ...field, exposure: [...field.exposure, { ...cause, hiddenIn: WRITES }] };
  };
  const models = schema.models.map((model) => ({ ...model, fields: model.fields.map(changed) }));
  return { ...schema, models };
}

/** The field at the other end of a relation. */
export function oppositeOf({ type }: FieldContext, { models }: Schema): FieldContext | undefined {
  if (type.kind !== 'relation') return undefined;
  const target = models.find(({ name }) => name === type.model);
  return target?.fields.find(({ name }) => name === type.opposite);
}

function closeLinks({ fields }: Model, schema: Schema, closed: Map<FieldContext, Exposure>): void {
  if (!fields.some((field) => isClosedIn(field, 'creates'))) return;
  const keysOf = ({ type }: FieldContext): FieldContext[] =>
    type.kind === 'relation' ? fields.filter(({ name }) => type.from.includes(name)) : [];

  for (const field of fields) {
    const cause = closingOf(field, 'creates');
    if (cause) for (const each of [field, ...keysOf(field)]) closed.set(each, cause);
  }
  for (const field of fields) {
    const opposite = oppositeOf(field, schema);
    // Neither side of a join table holds a key, so either speaks for the link.
    const isJoin = field.isList && opposite?.isList;
    const cause = isJoin
      ? closingOf(field, 'creates')
      : keysOf(field)
          .map((key) => closed.get(key))
          .find(Boolean);
    if (cause) for (const each of opposite ? [field, opposite] : [field]) closed.set(each, cause);
  }
}

function closingOf(field: FieldContext | null | undefined, place: Place): Exposure | undefined {
  return field?.exposure.find(
    ({ spelling, hiddenIn }) => spelling === EMIT && hiddenIn.includes(place),
  );
}

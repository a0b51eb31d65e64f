/** Makes sure that an API cannot reach a field indirectly if `@Emit.hidden`, `readOnly` or `writeOnly` hides it. */
import type { Exposure, FieldContext, Model, Schema } from '../../pack-api/index.js';
import { EMIT } from './engine.js';

type Place = Exposure['hiddenIn'][number];

const WRITES: readonly Place[] = ['creates', 'updates'];

/** No option and no pack annotation can expose such a field again. */
export function isClosedIn(field: FieldContext | null | undefined, place: Place): boolean {
  return closingOf(field, place) !== undefined;
}

/**
 * A link between two rows can be set through the foreign key, through its relation field, or through the back relation.
 * The field context already hides the key of a hidden relation. In the returned schema, a hidden key also hides both relation fields.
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
  for (const field of fields) {
    const { type, isList } = field;
    const opposite = oppositeOf(field, schema);
    if (type.kind !== 'relation' || !opposite) continue;
    // Neither side of a many-to-many relation has a foreign key, so hiding either side hides the link.
    const holders =
      isList && opposite.isList ? [field] : fields.filter(({ name }) => type.from.includes(name));
    const cause = holders.map((holder) => closingOf(holder, 'creates')).find(Boolean);
    if (cause) closed.set(field, cause).set(opposite, cause);
  }
}

function closingOf(field: FieldContext | null | undefined, place: Place): Exposure | undefined {
  return field?.exposure.find(
    ({ spelling, hiddenIn }) => spelling === EMIT && hiddenIn.includes(place),
  );
}

/** Builds object types from Prisma's output types. It builds only those that an included model can reach. */
import { isValueOf, type OutputType, type OutputValue } from '../../shared/client.js';
import type { GraphqlContext } from '../context.js';
import type { EnumOf } from './enums.js';
import { newProperty, newShape, type Property, type Shape } from './shapes.js';
import { isLeftOut, stemOf } from './stems.js';

export class Outputs {
  readonly #made = new Map<OutputType, Shape>();

  constructor(
    private readonly enumOf: EnumOf,
    private readonly context: GraphqlContext,
  ) {}

  /** `finish` adds the properties later. Returns `undefined` for a model that is left out. */
  shapeOf(type: OutputType): Shape | undefined {
    if (isLeftOut(type)) return undefined;
    if (!this.#made.has(type)) {
      const model = type.model?.source ?? null;
      const name = classNameOf(type, this.context);
      const shape =
        type.purpose === 'row'
          ? newShape('model', name, model, { node: model })
          : newShape('output', name, model);
      this.#made.set(type, shape);
    }
    return this.#made.get(type);
  }

  finish(): Shape[] {
    for (const [type, shape] of this.#made) this.#fill(shape, type);
    return [...this.#made.values()];
  }

  #fill(shape: Shape, type: OutputType): void {
    const { returnedRelations, omitModelsCount } = this.context.settings;
    const isModel = shape.kind === 'model';
    const isComputed = type.purpose === 'count' || type.purpose === 'avg';
    for (const { name, field: known, value, isNullable } of type.members()) {
      const field = known?.source;
      if (field === null) continue;
      if (value.kind === 'output' && known?.isRelation && !isModel && !returnedRelations) continue;
      const held = this.#typeOf(value);
      if (!held || (isModel && !field && omitModelsCount)) continue;
      shape.properties.push(
        newProperty(name, field ?? null, held, {
          isList: value.isList,
          isRequired: isModel && field ? field.isRequired : !isNullable,
          isOwnType: field !== undefined && !isComputed && isValueOf(field, value),
        }),
      );
    }
  }

  #typeOf(value: OutputValue): Property['type'] | undefined {
    if (value.kind === 'scalar') return value.scalar;
    return value.kind === 'enum' ? this.enumOf(value.type) : this.shapeOf(value.type);
  }
}

function classNameOf(type: OutputType, context: GraphqlContext): string {
  if (type.purpose === 'affectedRows') return context.flavour.affectedRows;
  const stem = stemOf(type, context);
  if (type.purpose === 'createdRow') return `CreateManyAndReturn${stem}`;
  if (type.purpose === 'aggregate') return `Aggregate${stem}`;
  return stem + type.ending.replace(/OutputType$/, '');
}

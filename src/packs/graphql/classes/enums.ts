/** The schema's enums, and Prisma's own. */
import type { Enum } from '../../../pack-api/index.js';
import type { EnumType } from '../../shared/client.js';
import type { GraphqlContext } from '../context.js';
import { newShape, type Shape } from './shapes.js';
import { isLeftOut, stemOf } from './stems.js';

export type EnumOf = (type: EnumType) => Shape | undefined;

export function enumsOf(
  types: readonly EnumType[],
  context: GraphqlContext,
): { all: Shape[]; enumOf: EnumOf } {
  const shapes = new Map<Enum | EnumType, Shape>();
  for (const node of context.schema.enums) {
    const values = node.values.map((value) => ({
      name: value.name,
      node: value,
      field: null,
      isHidden: false,
    }));
    shapes.set(node, newShape('enum', node.name, null, { node, values }));
  }
  for (const type of types) {
    if (type.purpose === 'schema' || isLeftOut(type)) continue;
    const values = type.values.flatMap(({ name, field }) =>
      field?.source === null
        ? []
        : { name, node: null, field: field?.source ?? null, isHidden: false },
    );
    const name = stemOf(type, context) + type.ending;
    const purpose = type.purpose === 'relevanceFields' ? 'orderBy' : null;
    shapes.set(type, newShape('enum', name, type.model?.source ?? null, { values, purpose }));
  }
  return { all: [...shapes.values()], enumOf: (type) => shapes.get(type.source ?? type) };
}

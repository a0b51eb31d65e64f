/** The information about a property that the callbacks of a config file get. */

import { join } from '../../../pack-api/index.js';
import type { GraphqlContext } from '../context.js';
import type { FieldInfo } from '../options/rule-options.js';
import { typeScriptScalar } from './scalars.js';
import { isInput, type Property, type Shape } from './shapes.js';

export function infoOf(shape: Shape, { name, type }: Property, context: GraphqlContext): FieldInfo {
  const isScalar = typeof type === 'string';
  const objects = isInput(shape) ? 'inputObjectTypes' : 'outputObjectTypes';
  return {
    objectName: shape.name,
    propertyName: name,
    propertyType: isScalar
      ? join(typeScriptScalar(type, isInput(shape), context), ' | ').toJSON()
      : type.name,
    typeName: isScalar ? (type === 'True' ? 'Boolean' : type) : type.name,
    location: isScalar ? 'scalar' : type.kind === 'enum' ? 'enumTypes' : objects,
  };
}

/** What a pack that makes values must know of a field. */
export {
  listLimits,
  type NumberLimits,
  numberLimits,
  scaleLimit,
  type TextLimits,
  textLimits,
} from '../../columns/limits.js';
export {
  blockingField,
  isHiddenFromClient,
  nullsCollide,
} from '../../columns/writing.js';
export { uniqueKeys } from '../../model/unique-keys.js';
export { passes } from '../../schema/emit-checks.js';
export { readTypeShape, type TypeShape } from '../../syntax/type-shape.js';

/** The limits of a field, for packs that generate values. */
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
  nullsCollide,
} from '../../columns/writing.js';
export { uniqueKeys } from '../../model/unique-keys.js';
export { passes } from '../../schema/emit-checks.js';
export { readTypeShape, type TypeShape } from '../../syntax/type-shape.js';

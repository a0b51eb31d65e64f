import { defineSymbol } from '../../pack-api/index.js';

/** By `tableKey`, which for a model is its name. */
export const tableSymbol = defineSymbol('drizzle.table');
export const enumSymbol = defineSymbol('drizzle.enum');
export const relationsSymbol = defineSymbol('drizzle.relations');
export const schemaSymbol = defineSymbol('drizzle.schema');
export const helperSymbol = defineSymbol('drizzle.helper');

export { modelId as tableKey } from '../shared/lending.js';

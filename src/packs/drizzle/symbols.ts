import { defineSymbol } from '../../pack/api.js';

/** By model name; a join table goes by its name in the database. */
export const tableSymbol = defineSymbol('drizzle.table');
export const enumSymbol = defineSymbol('drizzle.enum');
export const relationsSymbol = defineSymbol('drizzle.relations');
export const schemaSymbol = defineSymbol('drizzle.schema');

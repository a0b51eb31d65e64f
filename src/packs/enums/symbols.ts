import { defineSymbol } from '../../pack/api.js';

/** By the enum's name in the schema. */
export const enumSymbol = defineSymbol('enums.enum');

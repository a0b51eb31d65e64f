import { defineSymbol } from '../../pack-api/index.js';

/** By the enum's name in the schema. */
export const enumSymbol = defineSymbol('enums.enum');

import type { Code } from '../pack-api/index.js';
import * as drizzle from './drizzle/symbols.js';
import * as enums from './enums/symbols.js';
import * as kysely from './kysely/symbols.js';
import * as zod from './zod/symbols.js';

const VARIANTS: readonly string[] = [
  'row',
  'create',
  'update',
  'relations',
] satisfies zod.Variant[];

/** No compiler checks a template's arguments. */
function zodKey(name: string, variant: zod.Variant): string {
  if (typeof name !== 'string') throw new TypeError('A symbol takes a name, such as `model.name`.');
  if (!VARIANTS.includes(variant))
    throw new TypeError(`A variant of the zod pack is one of: ${VARIANTS.join(', ')}.`);
  return zod.exportKey(name, variant);
}

/** The exports of the shipped packs, by the names in the schema. Printing one imports it from wherever it is written. */
export const symbols = {
  drizzle: {
    table: (model: string): Code => drizzle.tableSymbol.value(model),
    enum: (name: string): Code => drizzle.enumSymbol.value(name),
  },
  kysely: {
    table: (model: string): Code => kysely.tableSymbol.type(model),
    enum: (name: string): Code => kysely.enumSymbol.value(name),
    database: (): Code => kysely.databaseSymbol.type(''),
  },
  zod: {
    schema: (name: string, variant: zod.Variant = 'row'): Code =>
      zod.schemaSymbol.value(zodKey(name, variant)),
    type: (name: string, variant: zod.Variant = 'row'): Code =>
      zod.typeSymbol.type(zodKey(name, variant)),
  },
  enums: {
    enum: (name: string): Code => enums.enumSymbol.value(name),
  },
};

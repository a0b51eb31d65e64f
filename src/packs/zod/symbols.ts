import { code, defineSymbol, imported } from '../../pack-api/index.js';

/** A bundler can drop the unused parts of a namespace import, and not those of `import { z }`. */
export const z = imported('*', { from: 'zod', alias: 'z' });
export const ARRAY = code`${z}.array`;
export const PREPROCESS = code`${z}.preprocess`;

/** What an export describes. An enum has only `row`. */
export type Variant = 'row' | 'create' | 'update' | 'relations';

export function isInput(variant: Variant): boolean {
  return variant === 'create' || variant === 'update';
}

/** The key of both symbols is `exportKey`. */
export const schemaSymbol = defineSymbol('zod.schema');
export const typeSymbol = defineSymbol('zod.type');

/** A name that `@zod.import` imports. Declaring it stops the linker from using the name for anything else. */
export const userSymbol = defineSymbol('zod.import');

/** The object of an export before its refinements, and the input type of an export. */
export const fieldsSymbol = defineSymbol('zod.fields');
export const inputSymbol = defineSymbol('zod.input');

/** The Kysely pack's `DB`. Its key is empty. */
export const databaseSymbol = defineSymbol('kysely.database');

/** The Drizzle pack's tables, by model name. */
export const tableSymbol = defineSymbol('drizzle.table');

export function exportKey(owner: string, variant: Variant): string {
  return `${owner} ${variant}`;
}

import { type Code, defineSymbol, imported } from '../../pack-api/index.js';

/** By the enum's name in the schema. */
export const enumSymbol = defineSymbol('kysely.enum');
/** By model name. A join table uses its name in the database. */
export const tableSymbol = defineSymbol('kysely.table');
/** The type of the whole database. Its key is empty. */
export const databaseSymbol = defineSymbol('kysely.database');
/** Every other export, by its name. */
export const exportSymbol = defineSymbol('kysely.export');

/** The key of a database schema's namespace or module, among `exportSymbol`. */
export function schemaKey(name: string): string {
  return `${name}.*`;
}

/** What the main file exports, whatever the schema and the options. */
export const FIXED_EXPORTS: ReadonlySet<string> = new Set(['Generated', 'Timestamp']);

export const GENERATED = exportSymbol.type('Generated');
export const TIMESTAMP = exportSymbol.type('Timestamp');

export function kyselyType(name: string): Code {
  return imported(name, { from: 'kysely', as: 'type' });
}

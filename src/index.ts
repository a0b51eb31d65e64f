/** The package's exports. test/library/exports.test.ts pins them: each is a promise. */
export { z } from 'zod';
export { type ParsedLine, pluginLoader } from './attributes/loader.js';
export type { Diagnostic } from './diagnostics/diagnostic.js';
export { type Config, defineConfig } from './library/config.js';
export { type GenerateInput, type GenerateResult, generate } from './library/generate.js';

export * from './pack-api/index.js';
export { symbols } from './packs/symbols.js';

import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Config } from './config.js';

export interface GenerateInput {
  /** The text of a schema. Without it, `schemaPath` is read. */
  readonly schema?: string;
  /** A schema file or folder, by default `prisma/schema.prisma` or else `schema.prisma`. Paths in the block start there, even with `schema`. */
  readonly schemaPath?: string | URL;
  readonly cwd?: string | URL;
  /** Wins over each block and its config file. A schema with no prisma-emit block is run with this alone. */
  readonly config?: Config | Readonly<Record<string, unknown>>;
}

export interface GenerateResult {
  /** With absolute paths. A block that has an error gives none. */
  readonly files: readonly { readonly path: string; readonly text: string }[];
  readonly diagnostics: readonly Diagnostic[];
  /** The diagnostics as the command prints them. */
  readonly messages: string;
}

/** Runs every prisma-emit block of a schema, and writes nothing. Bad input is a diagnostic, never a throw. */
export async function generate(input: GenerateInput = {}): Promise<GenerateResult> {
  // Every pack and config file imports this module, and few of them call this.
  const { generateInMemory } = await import('../host/run/in-memory.js');
  return generateInMemory(input);
}

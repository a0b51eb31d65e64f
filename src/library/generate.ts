import type { InMemoryInput, InMemoryResult } from '../host/run/in-memory.js';
import type { Config } from './config.js';

export interface GenerateInput extends InMemoryInput {
  readonly config?: Config | Readonly<Record<string, unknown>>;
}

export interface GenerateResult extends InMemoryResult {}

/** Runs every prisma-emit block of a schema, and writes nothing. Bad input is a diagnostic, never a throw. */
export async function generate(input: GenerateInput = {}): Promise<GenerateResult> {
  // Loaded on demand: every pack and config file imports this module, and few of them call `generate`.
  const { generateInMemory } = await import('../host/run/in-memory.js');
  return generateInMemory(input);
}

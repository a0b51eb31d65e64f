import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { LongestFirst } from './test/support/sequencer.js';
import { testFiles } from './test/support/test-files.js';
import { GO_VARIABLES, NODE_FLAGS } from './test/support/tuning.js';

/**
 * Loading the source anew for each file would take as long as many of the tests, so files share a process. One gets its own if it
 * replaces a module, sets a variable for good, or fills the heap with real schemas.
 */
const ALONE = /\bvi\.(?:mock|doMock|spyOn)\(|\bprocess\.env\.\w+ = |corpus\.js/;

/** The config for the test files whose text passes `isTaken`. */
export function configOf(isTaken, variables = {}) {
  const files = testFiles()
    .map((name) => ({ name, text: readFileSync(name, 'utf8') }))
    .filter(({ text }) => isTaken(text));
  const isShuffled = process.argv.some((argument) => argument.startsWith('--sequence.shuffle'));
  const project = (isolate) => ({
    name: isolate ? 'alone' : 'together',
    isolate,
    include: files.filter(({ text }) => ALONE.test(text) === isolate).map(({ name }) => name),
    testTimeout: 240_000,
    hookTimeout: 240_000,
    execArgv: NODE_FLAGS,
    // Prisma downloads no engine whose variable names an existing file, and generating needs none.
    env: {
      CHECKPOINT_DISABLE: '1',
      PRISMA_HIDE_UPDATE_MESSAGE: '1',
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
      PRISMA_QUERY_ENGINE_BINARY: process.execPath,
      ...GO_VARIABLES,
      ...variables,
    },
  });
  return defineConfig({
    test: {
      globalSetup: 'test/support/setup.ts',
      maxWorkers: '100%',
      sequence: isShuffled ? {} : { sequencer: LongestFirst },
      projects: [{ test: project(true) }, { test: project(false) }],
    },
  });
}

export default configOf(() => true);

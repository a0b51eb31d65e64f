// `npm run test:quick`: the tests that need no database and no compiler.
import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { testFiles } from './test/support/test-files.js';
import whole from './vitest.config.js';

/** A file that mentions one of these is left out whole. In the others, a test is skipped once it starts a program. */
const SLOW =
  /databases\.js|connect\.js|corpus\.js|\bpeers\b|child_process|\bbeforeAll\(|side-by-side|nestProject|\/setups\.js|released\/|pglite/i;

/** Loading the source for each file would take as long as the tests. Only files that replace a module need a process of their own. */
const MOCKS = /\bvi\.(?:mock|doMock|spyOn)\(/;

const files = testFiles()
  .map((name) => ({ name, text: readFileSync(name, 'utf8') }))
  .filter(({ text }) => !SLOW.test(text));
const { globalSetup, include: _, ...settings } = whole.test ?? {};

export default defineConfig({
  test: {
    globalSetup,
    projects: [true, false].map((isolate) => ({
      test: {
        ...settings,
        name: isolate ? 'alone' : 'together',
        isolate,
        include: files.filter(({ text }) => MOCKS.test(text) === isolate).map(({ name }) => name),
        env: { ...settings.env, TEST_QUICK: '1' },
      },
    })),
  },
});

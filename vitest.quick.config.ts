// `npm run test:quick`: the tests that need no database and no compiler.
import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { testFiles } from './test/support/test-files.js';
import whole from './vitest.config.js';

/** A file that mentions one of these is left out whole. In the others, a test is skipped once it starts a program. */
const SLOW =
  /databases\.js|connect\.js|corpus\.js|\bpeers\b|child_process|\bbeforeAll\(|side-by-side|nestProject|\/setups\.js|released\/|pglite/i;

export default defineConfig({
  test: {
    ...whole.test,
    include: testFiles().filter((name) => !SLOW.test(readFileSync(name, 'utf8'))),
    env: { ...whole.test?.env, TEST_QUICK: '1' },
  },
});

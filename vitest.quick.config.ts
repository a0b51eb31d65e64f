// `npm run test:quick`: the tests that need no database and no compiler.
import { configOf } from './vitest.config.js';

/** A file that mentions one of these is left out whole. In the others, a test is skipped once it starts a program. */
const SLOW =
  /databases\.js|history\.js|connect\.js|corpus\.js|\bpeers\b|child_process|\bbeforeAll\(|side-by-side|nestProject|\/setups\.js|released\/|pglite/i;

export default configOf((text) => !SLOW.test(text), { TEST_QUICK: '1' });

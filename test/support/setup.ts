import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CORPUS, hasCorpus, ROOT, SERVERS } from './places.js';

/** Says what will be skipped, and gives this run folders of its own for test projects. */
export default function setup() {
  if (!hasCorpus) console.warn(`Skipping the tests on real schemas: there is no ${CORPUS}.`);
  if (!process.env.TEST_INSTALL)
    console.warn('Skipping the tests that install the package: TEST_INSTALL is not set.');
  for (const [name, { variable, url }] of Object.entries(SERVERS)) {
    if (!url) console.warn(`Skipping the tests on a ${name} server: ${variable} is not set.`);
  }
  mkdirSync(join(ROOT, 'test/.tmp'), { recursive: true });
  const run = basename(mkdtempSync(join(ROOT, 'test/.tmp/run-')));
  process.env.TEST_RUN = run;
  return () => {
    if (process.env.KEEP_TEST_PROJECTS) return;
    const peers = readdirSync(join(ROOT, 'test/peers')).map((name) => `test/peers/${name}`);
    for (const home of ['test', 'test/drizzle-v1', 'test/older', 'test/frameworks', ...peers])
      rmSync(join(ROOT, home, '.tmp', run), { recursive: true, force: true });
  };
}

// For `runIf`. Each says whether something is at hand, and if it is not, why tests are skipped.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CORPUS, hasCorpus, MOVES, ROOT, SERVERS } from './places.js';

function unless(isMet, reason) {
  if (!isMet) console.warn(`Skipping some tests: ${reason}.`);
  return isMet;
}

export const needs = {
  /** An embedded engine is always at hand. */
  engine: (name) =>
    unless(!SERVERS[name] || Boolean(SERVERS[name].url), `${SERVERS[name]?.variable} is not set`),
  corpus: () => unless(hasCorpus, `there is no ${CORPUS}`),
  moves: () => unless(existsSync(MOVES), `there is no ${MOVES}`),
  peers: (folder) =>
    unless(
      existsSync(join(ROOT, 'test/peers', folder, 'node_modules')),
      `\`npm ci\` has not been run in test/peers/${folder}`,
    ),
  variable: (name) => unless(Boolean(process.env[name]), `${name} is not set`),
  posix: () => unless(process.platform !== 'win32', 'they need a POSIX system'),
};

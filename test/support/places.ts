import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The root's TypeScript, which is much faster than the 5.9 under `test/older` and `test/frameworks`. */
export const TSC = join(ROOT, 'node_modules/.bin/tsc');

/** Schemas of real applications. They are other people's work, so they stay outside the repository. */
export const CORPUS = process.env.TEST_CORPUS ?? join(ROOT, '../shared/corpus');
export const hasCorpus = existsSync(CORPUS);

/** The generator blocks and the imports of some of those applications. */
export const MOVES = join(CORPUS, '../moves');

const server = (variable) => ({ variable, url: process.env[variable] });

/** Servers on which tests may create and drop databases. */
export const SERVERS = {
  postgres: server('TEST_POSTGRES_URL'),
  mariadb: server('TEST_MARIADB_URL'),
  mysql: server('TEST_MYSQL_URL'),
};

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/places.js';

/** The drivers are kept from the other tests' projects, since the pack looks for one of them. */
export const PEERS = join(ROOT, 'test/peers/drizzle/node_modules');
export const hasPeers = existsSync(PEERS);
export const NO_PEERS = 'run `npm ci` in test/peers/drizzle';

export const BUN = join(ROOT, 'test/peers/runtimes/node_modules/@oven/bun-linux-x64/bin/bun');
export const hasBun = existsSync(BUN);
export const NO_BUN = 'run `npm ci` in test/peers/runtimes';

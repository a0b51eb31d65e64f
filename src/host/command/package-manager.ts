import { nearestWith } from '../disk/packages.js';

/** The commands of a package manager. */
export interface PackageManager {
  readonly add: string;
  readonly remove: string;
  /** Starts an installed program. */
  readonly run: string;
}

const NPM = { add: 'npm install', remove: 'npm uninstall', run: 'npx' };
const BUN = { add: 'bun add', remove: 'bun remove', run: 'bunx' };

const BY_LOCK_FILE: Readonly<Record<string, PackageManager>> = {
  'package-lock.json': NPM,
  'pnpm-lock.yaml': { add: 'pnpm add', remove: 'pnpm remove', run: 'pnpm exec' },
  'yarn.lock': { add: 'yarn add', remove: 'yarn remove', run: 'yarn' },
  'bun.lock': BUN,
  'bun.lockb': BUN,
};

/** Detects the package manager from the nearest lock file. */
export function packageManagerAt(root: string): PackageManager {
  const folder = nearestWith(Object.keys(BY_LOCK_FILE), root);
  const found = Object.entries(BY_LOCK_FILE).find(([name]) => nearestWith([name], root) === folder);
  return found?.[1] ?? NPM;
}

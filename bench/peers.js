import { execSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OFFLINE, ROOT } from './processes.js';

const FOLDER = join(ROOT, 'bench/peers');

/** prisma-zod-generator at its cheapest: plain models, and nothing else. */
const PURE_MODELS = {
  mode: 'custom',
  pureModels: true,
  emit: {
    enums: true,
    pureModels: true,
    objects: false,
    crud: false,
    results: false,
    variants: false,
  },
  variants: { pure: { enabled: false }, input: { enabled: false }, result: { enabled: false } },
};

export function installPeers() {
  if (existsSync(join(FOLDER, 'node_modules'))) return;
  execSync('npm ci --ignore-scripts --legacy-peer-deps', {
    cwd: FOLDER,
    env: { ...process.env, ...OFFLINE },
    stdio: 'inherit',
  });
}

export function versionOf(name, folder = FOLDER) {
  return JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8'))
    .version;
}

/** Runs the peer whose command has this name. */
export function peer(subject, name) {
  const config = join(subject.folder, 'pure-models.json');
  writeFileSync(config, JSON.stringify(PURE_MODELS));
  const script = realpathSync(join(FOLDER, 'node_modules/.bin', name));
  return subject.generator(script, name === 'prisma-zod-generator' ? { config } : {});
}

import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { PRESETS } from '../../options/presets/index.js';
import type { EmittedFile } from '../../pipeline/setup.js';
import { hasPackageAt, nearestWith, packageFolder } from '../disk/packages.js';
import type { Run } from '../run/run.js';
import { projectRoot } from './init-block.js';

const INSTALLERS: Readonly<Record<string, string>> = {
  'package-lock.json': 'npm install',
  'pnpm-lock.yaml': 'pnpm add',
  'yarn.lock': 'yarn add',
  'bun.lock': 'bun add',
  'bun.lockb': 'bun add',
};

const IMPORTED_PACKAGE = /(?<=^(?:import\b.*|\}) from ')(?:@[\w.-]+\/)?\w[\w.-]*(?=['/])/gm;

/** What is left to do after `init`: packages to install, and tools that a preset can replace. */
export async function adviceFor(run: Run): Promise<string[]> {
  const { cwd } = run.environment;
  const root = projectRoot(dirname(run.blocks[0]?.source.path ?? cwd), cwd);
  const missing = new Set<string>();
  for (const block of run.blocks) {
    const { settings, files } = await run.render(block);
    const has = hasPackageAt(settings?.outputFolder ?? root);
    for (const name of packagesOf(files)) if (!has(name)) missing.add(name);
  }

  const install = installerOf(root);
  const advice: string[] = [];
  if (missing.size > 0)
    advice.push(`The generated code needs: ${install} ${[...missing].join(' ')}`);
  if (!packageFolder('prisma-emit', root, cwd))
    advice.push(`For \`prisma generate\` to run the block: ${install} -D prisma-emit`);
  for (const block of run.generators) {
    const tool = block.provider?.text ?? '';
    if (!Object.hasOwn(PRESETS, tool)) continue;
    advice.push(
      `prisma-emit can also replace \`${tool}\`: in the block \`${block.name}\`, set provider = "prisma-emit" and preset = "${tool}".`,
    );
  }
  return advice;
}

/** The packages that these files import. `pg` brings no types of its own. */
function packagesOf(files: readonly EmittedFile[]): string[] {
  const names = new Set(files.flatMap(({ text }) => text.match(IMPORTED_PACKAGE) ?? []));
  return [...names]
    .filter((name) => !isBuiltin(name))
    .sort()
    .flatMap((name) => (name === 'pg' ? [name, '@types/pg'] : name));
}

/** By the nearest lock file. */
function installerOf(root: string): string {
  const folder = nearestWith(Object.keys(INSTALLERS), root);
  const found = Object.entries(INSTALLERS).find(([name]) => nearestWith([name], root) === folder);
  return found?.[1] ?? 'npm install';
}

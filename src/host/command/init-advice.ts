import { dirname } from 'node:path';
import { PRESETS } from '../../options/presets/index.js';
import { generatorsOf, settingOf } from '../generators.js';
import { nearestWith, packageFolder } from '../packages.js';
import type { Run } from '../run.js';
import { LIBRARIES, projectRoot } from './init-block.js';

const INSTALLERS: Readonly<Record<string, string>> = {
  'package-lock.json': 'npm install',
  'pnpm-lock.yaml': 'pnpm add',
  'yarn.lock': 'yarn add',
  'bun.lock': 'bun add',
  'bun.lockb': 'bun add',
};

/** What is left to do after `init`: packages to install, and tools that a preset can replace. */
export async function adviceFor(run: Run): Promise<string[]> {
  const { cwd, variables } = run.environment;
  const root = projectRoot(dirname(run.blocks[0]?.source.path ?? cwd), cwd);
  const missing = new Set<string>();
  for (const block of run.blocks) {
    const { settings, files } = await run.render(block);
    const driver = files.find(({ path }) => path.endsWith('kysely-driver.ts'))?.text ?? '';
    const drivers = driver.includes("from 'pg'") ? ['pg', '@types/pg'] : driver ? ['mysql2'] : [];
    for (const library of [
      ...(settings?.packs.map((pack) => LIBRARIES[String(pack)]) ?? []),
      ...drivers,
    ]) {
      if (typeof library === 'string' && !packageFolder(library, settings?.outputFolder ?? root))
        missing.add(library);
    }
  }

  const install = installerOf(root);
  const advice: string[] = [];
  if (missing.size > 0)
    advice.push(`The generated code needs: ${install} ${[...missing].join(' ')}`);
  if (!packageFolder('prisma-emit', root, cwd))
    advice.push(`For \`prisma generate\` to run the block: ${install} -D prisma-emit`);
  for (const block of generatorsOf(run.files)) {
    const tool = settingOf(block, 'provider', variables) ?? '';
    if (!Object.hasOwn(PRESETS, tool)) continue;
    advice.push(
      `prisma-emit can also replace \`${tool}\`: in the block \`${block.name.text}\`, set provider = "prisma-emit" and preset = "${tool}".`,
    );
  }
  return advice;
}

/** By the nearest lock file. */
function installerOf(root: string): string {
  const folder = nearestWith(Object.keys(INSTALLERS), root);
  const found = Object.entries(INSTALLERS).find(([name]) => nearestWith([name], root) === folder);
  return found?.[1] ?? 'npm install';
}

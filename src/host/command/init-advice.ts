import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { clientFolders } from '../../options/generators.js';
import type { EmittedFile } from '../../pipeline/setup.js';
import { hasPackageAt, packageFolder } from '../disk/packages.js';
import { namesIn } from '../disk/paths.js';
import type { Run } from '../run/run.js';
import { sortBlocks } from './adopt-blocks.js';
import { projectRoot } from './init-block.js';
import { packageManagerAt } from './package-manager.js';

const IMPORTED_PACKAGE = /(?<=^(?:import\b.*|\}) from ')(?:@[\w.-]+\/)?\w[\w.-]*(?=['/])/gm;

/** What is left to do after `init`: packages to install, and tools that a preset can replace. */
export async function adviceFor(run: Run): Promise<string[]> {
  return [...(await installAdvice(run)), ...clientAdvice(run), ...adoptAdvice(run)];
}

/** Some packs import Prisma Client, which only Prisma can generate. */
function clientAdvice({ generators }: Run): string[] {
  const isMissing = clientFolders(generators).some((folder) => namesIn(folder).length === 0);
  return isMissing ? ['Prisma Client is not generated yet: run `prisma generate`.'] : [];
}

export function adoptAdvice(run: Run): string[] {
  return sortBlocks(run).movable.map(
    ({ block, tool }) =>
      `prisma-emit can also replace \`${tool}\`, in the block \`${block.name}\`: run \`prisma-emit adopt\`.`,
  );
}

/** Returns the commands that install the packages that the blocks need and the project does not have. */
export async function installAdvice(run: Run): Promise<string[]> {
  const { cwd } = run.environment;
  const root = projectRoot(dirname(run.blocks[0]?.source.path ?? cwd), cwd);
  const missing = new Set<string>();
  let lacksPrettier = false;
  for (const block of run.blocks) {
    const { settings, files } = await run.render(block);
    const has = hasPackageAt(settings?.outputFolder ?? root);
    for (const name of packagesOf(files)) if (!has(name)) missing.add(name);
    // Prettier may be only a dependency of an old tool. Then it is removed when that tool is uninstalled.
    lacksPrettier ||= settings?.format === 'prettier' && !has('prettier');
  }

  const install = packageManagerAt(root).add;
  const advice: string[] = [];
  if (missing.size > 0)
    advice.push(`The generated code needs: ${install} ${[...missing].join(' ')}`);
  if (lacksPrettier) advice.push(`To format the generated code: ${install} -D prettier`);
  if (!packageFolder('prisma-emit', root, cwd))
    advice.push(`For \`prisma generate\` to run the block: ${install} -D prisma-emit`);
  return advice;
}

/** The packages that these files import. `pg` has no types of its own, so it also needs `@types/pg`. */
function packagesOf(files: readonly EmittedFile[]): string[] {
  const names = new Set(files.flatMap(({ text }) => text.match(IMPORTED_PACKAGE) ?? []));
  return [...names]
    .filter((name) => !isBuiltin(name))
    .sort()
    .flatMap((name) => (name === 'pg' ? [name, '@types/pg'] : name));
}

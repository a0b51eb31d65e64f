/** The report of `adopt`. Each function returns paragraphs. */
import { dirname, resolve } from 'node:path';
import type { Span } from '../../diagnostics/diagnostic.js';
import { counted } from '../../diagnostics/words.js';
import { isOurs, optionText } from '../../options/generators.js';
import { binOf } from '../../options/presets/providers.js';
import { portablePath } from '../disk/paths.js';
import { REPLACED_MODULES } from '../user-code/modules.js';
import type { Left } from './adopt-blocks.js';
import { type Comparison, compareExports, type Loss } from './adopt-exports.js';
import type { Moved, Trial } from './adopt-trial.js';
import { installAdvice } from './init-advice.js';
import { projectRoot } from './init-block.js';
import { packageManagerAt } from './package-manager.js';

const IMPORTED = /(?<=\b(?:from|import|require)\s{0,20}\(?\s{0,20}['"])[^'"\n]+/g;

export function leftBlocks(left: readonly Left[]): string[] {
  const lines = left.map(({ block, reason }) => `\`${block.name}\`: ${reason}.`);
  return listed('Blocks that were not moved:', lines);
}

export async function movedBlocks(trial: Trial, verb: string): Promise<string[]> {
  const { cwd } = trial.run.environment;
  const paragraphs: string[] = [];
  for (const move of trial.moved) {
    const { block, tool, kept } = move;
    const heading = `${verb} \`${block.name}\` in ${portablePath(cwd, block.source.path)} to the preset \`${tool}\`.`;
    const options = kept.map(
      ({ name, reason }) => `The block gets \`${name} = false\`, because ${reason}.`,
    );
    paragraphs.push(
      [heading, ...indented([...options, ...(await exportsOf(move, trial))])].join('\n'),
    );
  }
  return paragraphs;
}

async function exportsOf({ block, job }: Moved, { run }: Trial): Promise<string[]> {
  const own = run.blocks.find(({ name }) => name === block.name);
  if (!own || !job || job.files.length === 0)
    return ['The block changes the types of Prisma Client at the next `prisma generate`.'];
  const others: string[] = [];
  for (const other of run.generators.filter((each) => each !== own)) {
    const output = optionText(other, 'output');
    if (output !== null) others.push(resolve(dirname(other.source.path), output));
    if (isOurs(other)) for (const { path } of (await run.render(other)).files) others.push(path);
  }
  const { settings } = await run.render(own);
  return linesOf(compareExports(job, !settings?.outputFile, others), run.environment.cwd);
}

function linesOf(
  { isOnlyDocuments, replaced, lost, unread, unwritten }: Comparison,
  cwd: string,
): string[] {
  const section = (heading: string, losses: readonly Loss[]): string[] => {
    const lines = losses.map(
      ({ path, names }) => `${portablePath(cwd, path)}: ${names.join(', ')}`,
    );
    return lines.length > 0 ? [heading, ...indented(lines)] : [];
  };
  const lines = section('These exports will be lost:', lost);
  if (unread[0]) {
    const more = unread.length > 1 ? ` and ${counted(unread.length - 1, 'more file')}` : '';
    lines.push(
      `The exports of ${portablePath(cwd, unread[0])}${more} cannot be read, so they were not compared.`,
    );
  }
  if (isOnlyDocuments) lines.push('The block writes no code, so there are no exports to compare.');
  else if (replaced === 0)
    lines.push(
      'No old files were found at the output paths of this block, so no exports were compared.',
    );
  else if (lines.length === 0)
    lines.push(
      `The block keeps every export of the ${replaced === 1 ? 'file' : `${replaced} files`} that it replaces.`,
    );
  const stale =
    'The block does not write these files. They are kept, but those from the old generator will no longer be updated:';
  return [...lines, ...section(stale, unwritten)];
}

/** The steps that the user must still take, in order. The blocks in `left` may still need an old tool. */
export async function nextSteps(
  trial: Trial,
  left: readonly Left[],
  heading: string,
): Promise<string[]> {
  const { run, moved } = trial;
  const { cwd } = run.environment;
  const root = projectRoot(dirname(moved[0]?.block.source.path ?? cwd), cwd);
  const packages = new Map<string, Set<string>>();
  for (const { tool, dependency } of moved) {
    if (left.some(({ block }) => block.provider?.text.includes(binOf(tool)))) continue;
    const folder = dependency?.folder ?? root;
    packages.set(folder, (packages.get(folder) ?? new Set<string>()).add(dependency?.name ?? tool));
  }
  const removals = [...packages].map(([folder, names]) => {
    const place = folder === cwd ? '' : `, in ${portablePath(cwd, folder)}`;
    return `Uninstall the old generators${place}: ${packageManagerAt(folder).remove} ${[...names].join(' ')}`;
  });
  const steps = [
    ...(await installAdvice(run)),
    ...importsToChange(trial),
    `Generate, and then run your compiler and your tests: ${packageManagerAt(root).run} prisma generate`,
    ...removals,
  ];
  return listed(
    heading,
    steps.map((step, index) => `${index + 1}. ${step}`),
  );
}

/** Lists the imports of old tools in the config files and plugins that the blocks have loaded. */
function importsToChange({ run, moved }: Trial): string[] {
  const { cwd } = run.environment;
  const place = ({ file, line, column }: Span): string =>
    `${portablePath(cwd, file)}:${line}:${column}`;
  const isOld = (name: string): boolean =>
    moved.some(({ tool }) => `${name}/`.startsWith(`${tool}/`));
  return run.environment
    .sources()
    .filter(({ path }) => /\.[cm]?[jt]sx?$/.test(path) && !/[\\/]node_modules[\\/]/.test(path))
    .flatMap(({ text, span }) =>
      [...text.matchAll(IMPORTED)]
        .filter(([name]) => isOld(name))
        .map(({ 0: name, index }) =>
          REPLACED_MODULES.includes(name)
            ? `In ${place(span(index, index))}, import from 'prisma-emit/dto' in place of '${name}'.`
            : `In ${place(span(index, index))}, remove the import of '${name}'. To type a config file, use \`defineConfig\` from 'prisma-emit'.`,
        ),
    );
}

function listed(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [[heading, ...indented(lines)].join('\n')] : [];
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

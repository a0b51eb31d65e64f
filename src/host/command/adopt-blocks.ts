/** Which generator blocks `adopt` moves, and why it leaves the others. */
import { dirname, join } from 'node:path';
import type { GeneratorBlock } from '../../options/generator-block.js';
import { isClient, isOurs } from '../../options/generators.js';
import { PRESETS } from '../../options/presets/index.js';
import { binOf, type Program, programOf, toolsFor } from '../../options/presets/providers.js';
import { manifestIn, packageFolder } from '../disk/packages.js';
import { bytesOf, entryOf, realPath, upFrom } from '../disk/paths.js';
import type { Run } from '../run/run.js';

/** A dependency in a package.json. */
export interface Dependency {
  /** Its key in package.json, which may be an alias. */
  readonly name: string;
  readonly range: string;
  readonly folder: string;
}

export interface Movable {
  readonly block: GeneratorBlock;
  /** The npm name of the tool, which is also that of its preset. */
  readonly tool: string;
  readonly dependency: Dependency | null;
  readonly major: number | null;
}

export interface Left {
  readonly block: GeneratorBlock;
  readonly reason: string;
}

export interface SortedBlocks {
  readonly movable: readonly Movable[];
  readonly left: readonly Left[];
}

const ALIAS = /^npm:(@?[^@]+)@?(.*)/;

/** prisma-emit blocks are in neither list. */
export function sortBlocks({ generators, environment }: Run): SortedBlocks {
  const all = generators
    .filter((block) => !isOurs(block))
    .map((block) => judge(block, [dirname(block.source.path), environment.cwd]));
  return {
    movable: all.filter((found) => 'tool' in found),
    left: all.filter((found) => 'reason' in found),
  };
}

function judge(block: GeneratorBlock, folders: readonly string[]): Movable | Left {
  const leave = (reason: string): Left => ({ block, reason });
  if (isClient(block)) return leave('it is Prisma Client');
  if (!block.provider) return leave('its `provider` names a variable that is not set');
  const command = block.provider.text;
  const program = programOf(command);
  if (!program) {
    const named = Object.keys(PRESETS).some((tool) => command.includes(binOf(tool)));
    const hint = named
      ? '. If the command only starts a tool that has a preset, set `provider` to that tool'
      : '';
    return leave(`\`${command}\` is a custom command${hint}`);
  }

  const dependencies = dependenciesAt(folders);
  const tools = toolsOf(program, dependencies, folders);
  const [tool] = tools;
  if (!tool) return leave(`\`${program.name}\` has no preset`);
  if (tools.length > 1)
    return leave(
      `\`${program.name}\` may be ${tools.join(' or ')}. Set \`provider\` to the one that you use, and run \`adopt\` again`,
    );
  const dependency = dependencies.find((each) => packageOf(each) === tool) ?? null;
  const installed = packageFolder(dependency?.name ?? tool, ...folders);
  const version = (installed && manifestIn(installed).version) || dependency?.range;
  const major = /^(?:npm:.+@)?[\^~=v]?(\d+)/.exec(String(version))?.[1];
  return { block, tool, dependency, major: major === undefined ? null : Number(major) };
}

/**
 * If several tools have the same program name, prefers the tool that the shell would start, and then the tool that the
 * project depends on.
 */
function toolsOf(
  program: Program,
  dependencies: readonly Dependency[],
  folders: readonly string[],
): string[] {
  const alias = dependencies.find(({ name }) => name === program.name);
  const aliased = alias && packageOf(alias) !== alias.name ? packageOf(alias) : null;
  const tools = toolsFor(aliased ? { kind: 'package', name: aliased } : program);
  if (tools.length < 2) return tools;
  const launcher = launcherOf(program.name, folders);
  const tests: ((tool: string) => boolean)[] = [
    (tool) => launcher.includes(`node_modules/${tool}/`) || launcher.includes(`../${tool}/`),
    (tool) => dependencies.some((each) => packageOf(each) === tool),
    (tool) => packageFolder(tool, ...folders) !== null,
    (tool) => tool === program.name,
  ];
  return tests.reduce((kept, test) => (kept.some(test) ? kept.filter(test) : kept), tools);
}

/**
 * Returns the target of the link in `.bin`. pnpm and Windows use a script instead, so this returns its text, which
 * contains the target.
 */
function launcherOf(bin: string, folders: readonly string[]): string {
  const places = folders.flatMap(upFrom).map((folder) => join(folder, 'node_modules/.bin', bin));
  const path = places.find((place) => entryOf(place));
  if (!path) return '';
  const text = entryOf(path)?.isSymbolicLink() ? realPath(path) : String(bytesOf(path));
  return text.replaceAll('\\', '/');
}

/** Nearest first. */
function dependenciesAt(folders: readonly string[]): Dependency[] {
  return [...new Set(folders.flatMap(upFrom))].flatMap((folder) => {
    const { dependencies, devDependencies, optionalDependencies } = manifestIn(folder);
    return Object.entries({ ...dependencies, ...devDependencies, ...optionalDependencies }).map(
      ([name, range]) => ({ name, range: String(range), folder }),
    );
  });
}

function packageOf({ name, range }: Dependency): string {
  return ALIAS.exec(range)?.[1] ?? name;
}

/** The block that `init` adds: its packs, its folder and its name. */
import { dirname, join, resolve } from 'node:path';
import { type Report, reporting } from '../../diagnostics/diagnostic.js';
import type { Provider } from '../../model/types.js';
import { clientFolders } from '../../options/generators.js';
import { readDatasource } from '../../schema/build.js';
import { manifestIn, nearestWith, packageFolder } from '../disk/packages.js';
import { isWithin, namesIn, portablePath, statOf } from '../disk/paths.js';
import { RECORD_NAME } from '../files/record.js';
import type { Run } from '../run/run.js';

export interface InitChoices {
  readonly packs?: string;
  readonly output?: string;
}

export interface Addition {
  /** The file that contains the datasource, and its text with the new block at the end. */
  readonly path: string;
  readonly text: string;
  readonly appended: string;
  readonly block: string;
}

/** The library that each pack's output imports. */
const LIBRARIES: Readonly<Record<string, string>> = {
  drizzle: 'drizzle-orm',
  kysely: 'kysely',
  zod: 'zod',
};

/** The packs that `init` may choose for a database that not every pack supports. The first is the default. */
const PACKS_BY_PROVIDER: Partial<Record<Provider, readonly string[]>> = {
  mongodb: ['zod'],
  sqlserver: ['kysely', 'zod'],
};

/**
 * For these packs, a new project gets the layout with one file for each model. It is faster than the default, which
 * older projects rely on.
 */
const GRAPHQL_PACKS = ['graphql', 'typegraphql'];

export function withNewBlock(run: Run, choices: InitChoices, report: Report): Addition | null {
  const datasource = reporting(report, () => readDatasource(run.files));
  const source = run.files.find((file) => file.source.path === datasource?.at.file)?.source;
  if (!datasource || !source) return null;

  const { cwd } = run.environment;
  const folder = dirname(source.path);
  const root = projectRoot(folder, cwd);
  const packs =
    choices.packs?.split(/[\s,]+/).filter(Boolean) ?? packsFor(datasource.provider, root);
  const output = choices.output ? resolve(cwd, choices.output) : freeFolder(root, run);
  const taken = new Set(run.generators.map(({ name }) => name));
  let name = 'emit';
  for (let number = 2; taken.has(name); number++) name = `emit${number}`;

  const options: [string, string][] = [
    ['provider', '"prisma-emit"'],
    ['output', JSON.stringify(portablePath(folder, output).replace(/^(?!\.\.?(?:\/|$))/, './'))],
    ['packs', `[${packs.map((pack) => JSON.stringify(pack)).join(', ')}]`],
    ...GRAPHQL_PACKS.filter((pack) => packs.includes(pack)).map((pack): [string, string] => [
      `${pack}_layout`,
      '"model"',
    ]),
  ];
  const width = Math.max(...options.map(([key]) => key.length));
  const lines = options.map(([key, value]) => `  ${key.padEnd(width)} = ${value}`);
  const block = [`generator ${name} {`, ...lines, '}'].join('\n');
  const gap = /\n\r?\n$/.test(source.text) ? '' : source.text.endsWith('\n') ? '\n' : '\n\n';
  const appended = `${gap}${block}\n`.replaceAll(
    '\n',
    source.text.includes('\r\n') ? '\r\n' : '\n',
  );
  return { path: source.path, text: source.text + appended, appended, block };
}

/** The folder of the package that contains the schema. */
export function projectRoot(folder: string, cwd: string): string {
  return nearestWith(['package.json'], folder) ?? (isWithin(cwd, folder) ? cwd : folder);
}

/** Prefers the dependencies in package.json, because many installed packages are only indirect dependencies. */
function packsFor(provider: Provider, root: string): string[] {
  const usable = PACKS_BY_PROVIDER[provider] ?? Object.keys(LIBRARIES);
  const { dependencies, devDependencies } = manifestIn(root);
  const declared = { ...dependencies, ...devDependencies };
  const isUsed = (library = ''): boolean =>
    Object.keys(declared).length > 0 ? library in declared : packageFolder(library, root) !== null;
  const found = usable.filter((pack) => isUsed(LIBRARIES[pack]));
  return found.length > 0 ? found : usable.slice(0, 1);
}

/** Finds a folder that contains none of the user's files, and that Prisma Client will not empty. */
function freeFolder(root: string, { generators }: Run): string {
  const base = statOf(join(root, 'src'))?.isDirectory() ? join(root, 'src') : root;
  const clients = clientFolders(generators);
  const isFree = (folder: string): boolean => {
    const names = namesIn(folder);
    const isClients = clients.some((client) => isWithin(client, folder));
    return !isClients && (names.length === 0 || names.includes(RECORD_NAME));
  };
  const usual = join(base, 'generated/db');
  return [usual, join(base, 'generated/emit'), join(base, 'generated-db')].find(isFree) ?? usual;
}

/** Finds what Prisma has generated, and hands it to the `client` pack. */
import { dirname, join, resolve } from 'node:path';
import { relativePath } from '../code/module-path.js';
import {
  error,
  InputError,
  type Report,
  reporting,
  reportingAsync,
} from '../diagnostics/diagnostic.js';
import type { GeneratorBlock } from '../options/generator-block.js';
import { isClient, optionText } from '../options/generators.js';
import { isJsonTypesTool } from '../options/typed-json.js';
import type { GeneratedClient } from '../packs/shared/retyping.js';
import type { LoadedPack } from './load-packs.js';
import type { PackInput } from './plan.js';
import type { ClientFile, Setup } from './setup.js';

const TYPES_FILE = 'emitTypes';
const DEFAULT_FOLDER = 'node_modules/.prisma/client';

export async function retypeClients(
  { retype, at }: LoadedPack,
  input: PackInput,
  setup: Setup,
): Promise<ClientFile[]> {
  const { report } = input;
  const clients = clientBlocks(setup, report).flatMap(
    (block) => reporting(report, () => clientOf(block, setup)) ?? [],
  );
  const distinct = [...new Map(clients.map((client) => [client.folder, client])).values()];
  const files = await reportingAsync(report, async () =>
    retype?.(input as never, distinct, setup.environment.dmmfText),
  );
  return (files ?? []).map((file) => ({ ...file, at }));
}

/** Returns the blocks of Prisma Client, or none if the schema's blocks do not allow changing its types. */
function clientBlocks({ generators, settings }: Setup, report: Report): GeneratorBlock[] {
  const blocks = generators.filter(isClient);
  const own = generators.findIndex(({ at }) => at === settings.at);
  const late = own < 0 ? undefined : generators.slice(own).find(isClient);
  const rival = generators.find(isJsonTypesTool);
  if (blocks.length === 0) {
    const message =
      'The `client` pack changes the types of Prisma Client, but the schema has no generator block for the client.';
    const fix = 'Add a block with `provider = "prisma-client"` above this one.';
    report(error('no-client', settings.at, message, fix));
  }
  if (late) {
    const message = `Prisma runs this block before \`${late.name}\`, which then writes the client again without your types.`;
    const fix =
      late.at.file === settings.at.file
        ? `Move this block below \`${late.name}\`.`
        : `Move this block into the file of \`${late.name}\`, below it.`;
    report(error('client-order', settings.at, message, fix));
  }
  if (rival) {
    const message = `The block \`${rival.name}\` also changes the types of Prisma Client.`;
    const fix = 'Remove that block. The `client` pack reads the same comments.';
    report(error('client-rival', rival.at, message, fix));
  }
  return late || rival ? [] : blocks;
}

function clientOf(block: GeneratorBlock, setup: Setup): GeneratedClient {
  const { environment, settings } = setup;
  const output = optionText(block, 'output');
  const [fault] = block.faults;
  if (output === null && fault) throw new InputError(fault);
  const named = output === null ? null : resolve(dirname(block.source.path), output);
  const isBuilt = block.provider?.text === 'prisma-client-js';
  const extension = isBuilt ? 'ts' : (optionText(block, 'generatedFileExtension') ?? 'ts');
  const entry = isBuilt ? 'index.d.ts' : `client.${extension}`;

  const folders = isBuilt ? builtFolders(named, block, setup) : named === null ? [] : [named];
  // Reading records each path, so that `--watch` runs again after Prisma has generated the client.
  const found = folders.find((folder) => environment.read(join(folder, entry)));
  if (found === undefined) {
    const place = folders[0] && ` in \`${relativePath(environment.cwd, folders[0]) || '.'}\``;
    const message = `Prisma Client has not been generated${place ?? ''}, so its types cannot be changed.`;
    throw new InputError(error('no-client', block.at, message, 'Run `prisma generate`.'));
  }
  // The compiler follows symbolic links in node_modules, and resolves imports from the real folder.
  const folder = /[\\/]node_modules[\\/]/.test(found) ? environment.realPath(found) : found;
  const names = isBuilt
    ? [entry]
    : [
        `commonInputTypes.${extension}`,
        ...environment
          .namesIn(join(folder, 'models'))
          .filter((name) => name.endsWith(`.${extension}`))
          .sort()
          .map((name) => join('models', name)),
      ];
  // `prisma-client-js` makes its folder CommonJS, from which `module: "node16"` cannot import an ES module.
  const isModule = isBuilt && environment.isModuleFolder(settings.folder);
  const path = join(folder, `${TYPES_FILE}.${isModule ? 'mts' : extension}`);
  return {
    folder,
    at: block.at,
    sources: names.flatMap((name) => environment.read(join(folder, name)) ?? []),
    entry: join(folder, entry),
    typesFile: { path, text: environment.read(path)?.text ?? null },
    userModule: settings.imports,
  };
}

/**
 * The folders that `prisma-client-js` may have written to. Without `output`, it writes next to the real folder of
 * `@prisma/client`.
 */
function builtFolders(named: string | null, { source }: GeneratorBlock, setup: Setup): string[] {
  const { environment, settings } = setup;
  const given = settings.typedJson?.clientOutput;
  const stated = given ? [given.endsWith('.ts') ? dirname(given) : given] : [];
  const installed = named ?? environment.packageFolder('@prisma/client', dirname(source.path));
  if (installed === null) return [...stated, join(environment.cwd, DEFAULT_FOLDER)];
  const packages = [environment.realPath(installed), installed].filter((folder) =>
    /[\\/]node_modules[\\/]@prisma[\\/]client$/.test(folder),
  );
  const beside = packages.map((folder) => resolve(folder, '../../..', DEFAULT_FOLDER));
  // A client that is written into the package itself has the schema beside it.
  const isInNamed =
    named !== null && (beside.length === 0 || environment.exists(join(named, 'schema.prisma')));
  return [...stated, ...(isInNamed ? [named] : beside)];
}

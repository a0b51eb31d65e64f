/** Runs the `BaseGenerator` plugins around the pack's own files. */
import { posix } from 'node:path';
import { blame, error, type FilePlan, verbatim } from '../../../pack/api.js';
import type { Catalog } from '../catalog.js';
import { enumsFile, manifestFiles } from '../root-files.js';
import { HELPERS_FILE, type Helper } from '../scope.js';
import { KINDS, type Kind } from '../shapes/shape.js';
import type { BaseGenerator } from './base-generator.js';
import { PackHost } from './host.js';
import { loadGenerators } from './load.js';
import { pluginModels } from './models.js';
import { type File, HOST, type HostedOptions } from './types.js';

const BUILT_INS: ReadonlyMap<string, Kind> = new Map([
  ['CreateDtoGenerator', 'create'],
  ['UpdateDtoGenerator', 'update'],
  ['EntityGenerator', 'entity'],
  ['EntityDtoGenerator', 'entity'],
]);
const THE_PACK = 'the pack itself';

export async function runGenerators(
  original: Catalog,
  helpers: Set<Helper>,
): Promise<{ catalog: Catalog; files: FilePlan[] }> {
  const { context } = original;
  const { options, project, report } = context;
  const at = project.optionAt('extraGenerators');
  const classes = await loadGenerators(context);
  const dmmf = await project.dmmf();
  const host = new PackHost(original, pluginModels(dmmf, original), helpers);
  const raw = { ...(await project.generatorOptions()), [HOST]: host } satisfies HostedOptions;

  const attempt = async <Result>(name: string, work: () => Result): Promise<Awaited<Result>> => {
    try {
      return await work();
    } catch (thrown) {
      throw blame(thrown, `The plugin \`${name}\``, at.file);
    }
  };
  const plugins: { name: string; plugin: BaseGenerator }[] = [];
  // One that replaces a built-in takes its turn too.
  const ordered = [...classes].sort(
    (a, b) => Number(BUILT_INS.has(b.name)) - Number(BUILT_INS.has(a.name)),
  );
  for (const { name, Class } of ordered)
    plugins.push({ name, plugin: await attempt(name, () => new Class(raw)) });

  const files: File[] = [];
  const owners = new Map<string, string>();
  if (options.convertValues || options.serialization)
    owners.set(host.relative(HELPERS_FILE).toLowerCase(), THE_PACK);
  const add = (given: unknown, owner: string): void => {
    const fail = (message: string, fix: string): void =>
      report(error('dto-plugin', at, message, fix));
    if (!Array.isArray(given) || !given.every(isFile)) {
      fail(`The plugin ${owner} does not return a list of files.`, 'Return `[{ path, content }]`.');
      return;
    }
    for (const file of given.filter((each) => !seen.has(each))) {
      const path = host.relative(file.path);
      const rival = owners.get(path.toLowerCase());
      owners.set(path.toLowerCase(), rival ?? owner);
      seen.add(file);
      if (rival)
        fail(
          `The plugin ${owner} writes \`${path}\`, and so does ${rival}.`,
          'Give it a `filePrefix` or a `fileSuffix` of its own.',
        );
      else if (/^(?:\.\.(?:\/|$)|$)/.test(path) || posix.isAbsolute(path))
        fail(
          `The plugin ${owner} writes \`${path}\`, which is not inside \`output\`.`,
          'Take the path from `getPath`, or start it at `config.output`.',
        );
      else files.push(file);
    }
  };
  const seen = new Set<File>();

  const replaced = Object.fromEntries(
    plugins.flatMap(({ name, plugin }) =>
      BUILT_INS.has(name) ? [[BUILT_INS.get(name), plugin]] : [],
    ),
  );
  for (const { name, plugin } of plugins) await attempt(name, () => plugin.beforeAll(host.models));
  await attempt(plugins.map(({ name }) => name).join('` or `'), () => host.settle(replaced));

  const { catalog } = host;
  const atRoot = [...enumsFile(catalog), ...manifestFiles(catalog)];
  add(host.filesOf(KINDS.filter((kind) => !(kind in replaced))), THE_PACK);
  add(
    atRoot.map((plan) => ({ path: host.absolute(plan.path), content: project.render(plan) })),
    THE_PACK,
  );
  for (const { name, plugin } of plugins)
    add(await attempt(name, () => plugin.generate()), `\`${name}\``);
  for (const { name, plugin } of plugins)
    add((await attempt(name, () => plugin.afterAll([...files]))) ?? [], `\`${name}\``);

  return {
    catalog,
    files: files.map(({ path, content }) => ({
      path: host.relative(path),
      template: 'plugin-file',
      view: { text: verbatim(content) },
    })),
  };
}

function isFile(file: Partial<File> | null): file is File {
  return typeof file?.path === 'string' && typeof file.content === 'string';
}

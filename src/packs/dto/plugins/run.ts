/** Runs the `BaseGenerator` plugins around the pack's own files. */
import { blame, type FilePlan, verbatim } from '../../../pack-api/index.js';
import type { Catalog } from '../catalog.js';
import { enumsFile } from '../root-files/enums.js';
import { helperFiles } from '../root-files/helpers.js';
import { manifestFiles } from '../root-files/manifest.js';
import { KINDS, type Kind } from '../shapes/shape.js';
import type { BaseGenerator } from './base-generator.js';
import { PackHost } from './host.js';
import { loadGenerators } from './load.js';
import { pluginModels } from './models.js';
import { Output, THE_PACK } from './output.js';
import { HOST, type HostedOptions } from './types.js';

const BUILT_INS: ReadonlyMap<string, Kind> = new Map([
  ['CreateDtoGenerator', 'create'],
  ['UpdateDtoGenerator', 'update'],
  ['EntityGenerator', 'entity'],
  ['EntityDtoGenerator', 'entity'],
]);

export async function runGenerators(
  original: Catalog,
): Promise<{ files: FilePlan[]; helpers: FilePlan[] }> {
  const { context } = original;
  const { project } = context;
  const at = project.optionAt('extraGenerators');
  const classes = await loadGenerators(context);
  const dmmf = await project.dmmf();
  const host = new PackHost(original, pluginModels(dmmf, original));
  const raw = { ...(await project.generatorOptions()), [HOST]: host } satisfies HostedOptions;

  const attempt = async <Result>(name: string, work: () => Result): Promise<Awaited<Result>> => {
    try {
      return await work();
    } catch (thrown) {
      throw blame(thrown, `The plugin \`${name}\``, at.file);
    }
  };
  const plugins: { name: string; plugin: BaseGenerator }[] = [];
  // The built-in generators run first, so the plugins that replace them run first too.
  const ordered = [...classes].sort(
    (a, b) => Number(BUILT_INS.has(b.name)) - Number(BUILT_INS.has(a.name)),
  );
  for (const { name, Class } of ordered)
    plugins.push({ name, plugin: await attempt(name, () => new Class(raw)) });

  const output = new Output(host, context);
  const replaced = Object.fromEntries(
    plugins.flatMap(({ name, plugin }) =>
      BUILT_INS.has(name) ? [[BUILT_INS.get(name), plugin]] : [],
    ),
  );
  for (const { name, plugin } of plugins) await attempt(name, () => plugin.beforeAll(host.models));
  await attempt(plugins.map(({ name }) => name).join('` or `'), () => host.settle(replaced));

  const { catalog } = host;
  const atRoot = [...enumsFile(catalog), ...manifestFiles(catalog)];
  output.add(host.filesOf(KINDS.filter((kind) => !(kind in replaced))), THE_PACK);
  output.add(
    atRoot.map((plan) => ({ path: host.absolute(plan.path), content: project.render(plan) })),
    THE_PACK,
  );
  for (const { name, plugin } of plugins)
    output.add(await attempt(name, () => plugin.generate()), `\`${name}\``);
  for (const { name, plugin } of plugins)
    output.add(
      (await attempt(name, () => plugin.afterAll([...output.files]))) ?? [],
      `\`${name}\``,
    );

  return {
    helpers: helperFiles(catalog, host.printed),
    files: output.files.map(({ path, content }) => ({
      path: host.relative(path),
      template: 'plugin-file',
      view: { text: verbatim(content) },
    })),
  };
}

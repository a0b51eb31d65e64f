import { basename, resolve } from 'node:path';
import type { DecoratorSite } from '../attributes/plugin.js';
import { type Code, join } from '../code/code.js';
import { blame, blaming } from '../diagnostics/blame.js';
import { error, InputError, type Report, reportingAsync } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { CheckedFile } from '../numbered/numbered.js';
import type { NumberedFile } from '../numbered/slots.js';
import { readPackOptions } from '../options/pack-options.js';
import { folderOf, type Settings } from '../options/settings.js';
import { isFilePlans } from '../pack/check-pack.js';
import type { FilePlan, PlanInput, Project } from '../pack/pack.js';
import type { Template } from '../render/template-set.js';
import type { Schema } from '../schema/types.js';
import type { Environment } from './environment.js';
import type { LoadedPack, Plugins } from './load.js';
import type { PlannedPath } from './paths.js';
import { looseTemplates, packTemplates } from './templates.js';

/** What a block has asked for, loaded and ready. */
export interface Setup {
  readonly settings: Settings;
  readonly packs: readonly LoadedPack[];
  readonly plugins: Plugins;
  readonly environment: Environment;
}

/** A file that an Eta template lays out. */
export interface PlannedFile extends PlannedPath {
  readonly template: Template;
  readonly view: object;
  readonly banner: string;
}

/** A file that numbered options spell out. */
export interface PlannedText extends PlannedPath {
  readonly checked: CheckedFile;
}

export async function planPacks(
  schema: Schema,
  setup: Setup,
  report: Report,
): Promise<PlannedFile[]> {
  const { settings, packs, plugins, environment } = setup;
  const configured = new Map(
    packs.map((pack) => [pack.name, readPackOptions(pack, settings, schema.provider, report)]),
  );
  const planned: PlannedFile[][] = [];
  for (const pack of packs) {
    const { values: options, written } = configured.get(pack.name) ?? {};
    if (!options || !written) continue;
    const project: Project = {
      outputFile: settings.outputFile,
      typedJson: settings.typedJson,
      installedVersion: (name) => environment.installedVersion(name, settings.outputFolder),
      optionsOf: (name) => configured.get(name)?.values ?? null,
      isSet: (name) => written.has(name),
      optionAt: (name) => written.get(name)?.at ?? settings.at,
      decorators: (site) => decoratorsAt({ ...site, pack: pack.name }, plugins),
    };
    const files = await reportingAsync(report, async () =>
      placed(await plansOf(pack, { schema, options, report, project }, settings), pack, setup),
    );
    planned.push(files ?? []);
  }
  return planned.flat();
}

async function plansOf(
  pack: LoadedPack,
  input: PlanInput<Record<string, unknown>>,
  { hooks }: Settings,
): Promise<readonly FilePlan[]> {
  let plans: readonly FilePlan[];
  try {
    plans = await pack.plan(input);
  } catch (thrown) {
    if (pack.origin) throw blame(thrown, `The pack \`${pack.name}\``, pack.origin);
    if (!hooks.beforeAll || thrown instanceof InputError) throw thrown;
    const message = `The pack \`${pack.name}\` cannot use the schema that this hook returns: ${(thrown as Error).message}`;
    const fix = 'Keep its parts in step: a key, an index or a relation must not name what is gone.';
    throw new InputError(error('bad-config', hooks.beforeAll.at, message, fix));
  }
  if (isFilePlans(plans)) return plans;
  const message = `The \`plan\` of the pack \`${pack.name}\` does not return a list of files.`;
  throw new InputError(error('bad-pack', pack.at, message, 'Return `[{ path, template, view }]`.'));
}

function placed(
  plans: readonly FilePlan[],
  pack: LoadedPack,
  { settings, environment }: Setup,
): PlannedFile[] {
  const templates = packTemplates(pack, settings, environment);
  const at = pack.origin ? pack.at : (settings.written.get('output')?.at ?? settings.at);
  return plans.map(({ path, template: name, view = {}, banner = '' }) => {
    const template = templates.find(`${name}.eta`) ?? templates.find(name);
    if (template)
      return {
        path: resolve(settings.outputFolder, path),
        pack: pack.name,
        at,
        template,
        view,
        banner,
      };
    const names = environment.templatesIn(pack.folder).map((file) => file.replace(/\.eta$/, ''));
    const fix =
      names.length > 0
        ? didYouMean(name, names)
        : 'Its `templates` folder holds none. Correct that URL.';
    throw new InputError(
      error(
        'missing-template',
        pack.at,
        `The pack \`${pack.name}\` has no template \`${name}\`.`,
        fix,
      ),
    );
  });
}

function decoratorsAt(site: DecoratorSite, { namespaces, origins }: Plugins): Code[] {
  return (site.field ?? site.model).attributes.flatMap(({ namespace, name, args, at }) => {
    const plugin = namespaces.get(namespace);
    return blaming(`The plugin \`${namespace}\``, origins.get(plugin) ?? at.file, () =>
      [plugin?.methods[name]?.decorators?.(args as never, site) ?? []]
        .flat()
        .map((decorator) => join([decorator])),
    );
  });
}

/** A `templateN` that names an `.eta` file sees the whole schema model. */
export function planEtaFile(
  { path, at, template: { text: name } }: NumberedFile,
  schema: Schema,
  { packs, environment }: Setup,
  report: Report,
): PlannedFile[] {
  const file = resolve(folderOf(name), name.text);
  const template = looseTemplates(file, packs, environment).find(basename(file));
  if (template) return [{ path, pack: null, at, template, view: schema, banner: '' }];
  const fix = 'Create it, or correct the path. It starts at the folder of this file.';
  report(error('missing-template', name.at, `There is no template file \`${name.text}\`.`, fix));
  return [];
}

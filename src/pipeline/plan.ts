import { basename, resolve } from 'node:path';
import { link, type Modules } from '../code/link.js';
import { blame, checkedDiagnostic } from '../diagnostics/blame.js';
import { error, InputError, type Report, reportingAsync } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { copyOf } from '../model/copy.js';
import type { Schema } from '../model/types.js';
import type { CheckedFile } from '../numbered/numbered.js';
import type { NumberedFile } from '../numbered/slots.js';
import { type BlockSettings, folderOf } from '../options/settings.js';
import { isFilePlans } from '../pack-api/check-pack.js';
import type { FilePlan, PlanInput, Project } from '../pack-api/pack.js';
import { type FileHelpers, renderWithHelpers } from '../render/helpers.js';
import { createRenderer } from '../render/renderer.js';
import type { Template, TemplateSet } from '../render/template-set.js';
import type { LoadedPack } from './load-packs.js';
import type { PlannedPath } from './paths.js';
import { projectFor } from './project.js';
import type { Setup } from './setup.js';
import { looseTemplates, packTemplates } from './templates.js';

export type PackInput = PlanInput<Record<string, unknown>>;

/** A file that an Eta template lays out. */
export interface PlannedFile extends PlannedPath {
  readonly template: Template;
  readonly view: object;
  readonly helpers?: FileHelpers | undefined;
  readonly banner: string;
  readonly once?: boolean;
}

/** A file that numbered options spell out. */
export interface PlannedText extends PlannedPath {
  readonly checked: CheckedFile;
}

/** What each pack that can run is given. */
export function packInputs(
  schema: Schema,
  setup: Setup,
  modules: Modules,
  report: Report,
): Map<LoadedPack, PackInput> {
  return new Map(
    setup.packs.flatMap((pack): [LoadedPack, PackInput][] => {
      const configured = setup.options.get(pack.name);
      if (!configured) return [];
      return [
        [
          pack,
          {
            // What one pack does to the model must not reach the next.
            schema: pack.origin ? copyOf(schema) : schema,
            options: configured.values,
            report: pack.origin ? (given) => report(checkedDiagnostic(given)) : report,
            project: {
              ...projectFor(pack.name, configured, setup, report),
              importPath: modules.specifier,
              render: rendererFor(pack, setup, modules),
            },
          },
        ],
      ];
    }),
  );
}

function rendererFor(pack: LoadedPack, setup: Setup, modules: Modules): Project['render'] {
  let render: ReturnType<typeof createRenderer> | undefined;
  let templates: TemplateSet | undefined;
  return (plan) => {
    render ??= createRenderer();
    templates ??= packTemplates(pack, setup);
    const [file] = placed([plan], pack, setup, templates) as [PlannedFile];
    const text = renderWithHelpers(file, [], render) ?? '';
    return link([{ path: file.path, at: file.at, text }], modules).files[0]?.text ?? '';
  };
}

export async function planPacks(
  inputs: ReadonlyMap<LoadedPack, PackInput>,
  setup: Setup,
): Promise<PlannedFile[]> {
  const planned: PlannedFile[][] = [];
  for (const [pack, input] of inputs) {
    const files = await reportingAsync(input.report, async () =>
      placed(await plansOf(pack, input, setup.settings), pack, setup),
    );
    planned.push(files ?? []);
  }
  return planned.flat();
}

async function plansOf(
  pack: LoadedPack,
  input: PackInput,
  { hooks }: BlockSettings,
): Promise<readonly FilePlan[]> {
  let plans: readonly FilePlan[];
  try {
    plans = await pack.plan(input);
  } catch (thrown) {
    if (pack.origin) throw blame(thrown, `The pack \`${pack.name}\``, pack.origin);
    if (!hooks.beforeAll || thrown instanceof InputError) throw thrown;
    const message = `The pack \`${pack.name}\` cannot use the schema that this hook returns: ${(thrown as Error).message}`;
    const fix = 'Keep its parts in step. For example, keep each enum that a field has.';
    throw new InputError(error('bad-config', hooks.beforeAll.at, message, fix));
  }
  if (isFilePlans(plans)) return plans;
  const message = `The \`plan\` of the pack \`${pack.name}\` does not return a list of files.`;
  throw new InputError(error('bad-pack', pack.at, message, 'Return `[{ path, template, view }]`.'));
}

function placed(
  plans: readonly FilePlan[],
  pack: LoadedPack,
  setup: Setup,
  templates = packTemplates(pack, setup),
): PlannedFile[] {
  const { settings, environment } = setup;
  const at = pack.origin ? pack.at : (settings.written.get('output')?.at ?? settings.at);
  return plans.map(({ path, template: name, view = {}, helpers, banner = '', once = false }) => {
    const template = templates.find(`${name}.eta`) ?? templates.find(name);
    if (template)
      return {
        path: resolve(settings.outputFolder, path),
        pack: pack.name,
        isUsers: pack.origin !== null,
        at,
        template,
        view,
        helpers,
        banner,
        once,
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

/** A `templateN` that names an `.eta` file sees the whole schema model. */
export function planEtaFile(
  { path, at, template: { text: name } }: NumberedFile,
  schema: Schema,
  setup: Setup,
  report: Report,
): PlannedFile[] {
  const file = resolve(folderOf(name), name.text);
  const template = looseTemplates(file, setup).find(basename(file));
  if (template) return [{ path, pack: null, at, template, view: schema, banner: '' }];
  const fix = 'Create it, or correct the path. It starts at the folder of this file.';
  report(error('missing-template', name.at, `There is no template file \`${name.text}\`.`, fix));
  return [];
}

import { basename, resolve } from 'node:path';
import { blame } from '../diagnostics/blame.js';
import { error, InputError, type Report, reportingAsync } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Schema } from '../model/types.js';
import type { Numbered, Target } from '../numbered/numbered.js';
import { type BlockSettings, folderOf } from '../options/settings.js';
import { isFilePlans } from '../pack-api/check-pack.js';
import type { FilePlan, PlanInput } from '../pack-api/pack.js';
import type { FileHelpers } from '../render/helpers.js';
import type { Template } from '../render/template-set.js';
import type { LoadedPack } from './load-packs.js';
import type { PlannedPath } from './paths.js';
import type { PrintSetup } from './setup.js';
import { looseTemplates, packTemplates } from './templates.js';

export type PackInput = PlanInput<Record<string, unknown>>;

/** A file that an Eta template renders. */
export interface PlannedFile extends PlannedPath {
  readonly template: Template;
  readonly view: object;
  readonly helpers?: FileHelpers | undefined;
  readonly banner: string;
  readonly once?: boolean;
  /** Whether to check the syntax of the output. It is true if the file comes from a template alone, with no pack code. */
  readonly isChecked: boolean;
}

/** A file whose template is written in numbered options. */
export interface PlannedText extends PlannedPath {
  readonly numbered: Numbered;
  readonly row: Target['row'];
}

export async function planPacks(
  inputs: ReadonlyMap<LoadedPack, PackInput>,
  setup: PrintSetup,
): Promise<PlannedFile[]> {
  const planned: PlannedFile[][] = [];
  for (const [pack, input] of inputs) {
    setup.environment.showStep(`running the ${pack.name} pack`);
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
    const fix = 'Return a consistent schema. For example, keep each enum that a field uses.';
    throw new InputError(error('bad-config', hooks.beforeAll.at, message, fix));
  }
  if (isFilePlans(plans)) return plans;
  const message = `The \`plan\` of the pack \`${pack.name}\` does not return a list of files.`;
  throw new InputError(error('bad-pack', pack.at, message, 'Return `[{ path, template, view }]`.'));
}

export function placed(
  plans: readonly FilePlan[],
  pack: LoadedPack,
  setup: PrintSetup,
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
        isChecked: pack.isFolder === true,
      };
    const names = environment.templatesIn(pack.folder).map((file) => file.replace(/\.eta$/, ''));
    const fix =
      names.length > 0
        ? didYouMean(name, names)
        : 'The folder has no templates. Correct the `templates` URL of the pack.';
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
export function planNumbered(
  numbered: Numbered,
  schema: Schema,
  setup: PrintSetup,
  report: Report,
): (PlannedFile | PlannedText)[] {
  const {
    at,
    template: { text: name },
  } = numbered.file;
  const targets = numbered.targets();
  if (!numbered.isEta)
    return targets.map(({ path, row }) => ({ path, pack: null, at, numbered, row }));

  const file = resolve(folderOf(name), name.text);
  const template = looseTemplates(file, setup).find(basename(file));
  if (!template) {
    const fix =
      'Create the file, or correct the path. The path is relative to the folder of this file.';
    report(error('missing-template', name.at, `There is no template file \`${name.text}\`.`, fix));
    return [];
  }
  const models = new Map(schema.models.map((model) => [model.name, model]));
  return targets.map(({ path, row }) => {
    const view = {
      ...schema,
      ...(row.model && { model: models.get(row.model.name) }),
      ...(row.enum && { enum: row.enum }),
    };
    return { path, pack: null, at, template, view, banner: '', isChecked: true };
  });
}

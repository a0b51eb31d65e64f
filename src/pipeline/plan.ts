import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { error, type Report, reporting } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { CheckedFile } from '../numbered/numbered.js';
import type { NumberedFile } from '../numbered/slots.js';
import { readPackOptions } from '../options/pack-options.js';
import type { Settings } from '../options/settings.js';
import type { Pack, Project } from '../pack/pack.js';
import { SHIPPED_PACKS } from '../packs/index.js';
import type { Schema } from '../schema/types.js';
import type { Environment } from './environment.js';
import type { PlannedPath } from './paths.js';

/** A file that an Eta template lays out. */
export interface PlannedFile extends PlannedPath {
  readonly template: Source;
  readonly view: object;
  readonly banner: string;
}

/** A file that numbered options spell out. */
export interface PlannedText extends PlannedPath {
  readonly checked: CheckedFile;
}

export async function loadPacks({ packs, written, at }: Settings, report: Report): Promise<Pack[]> {
  const loading = packs.flatMap((name) => {
    const load = Object.hasOwn(SHIPPED_PACKS, name) ? SHIPPED_PACKS[name] : undefined;
    if (load) return load();
    const place = written.get('packs')?.items.find(({ text }) => text === name)?.at ?? at;
    report(
      error(
        'unknown-pack',
        place,
        `There is no pack \`${name}\`.`,
        didYouMean(name, Object.keys(SHIPPED_PACKS)),
      ),
    );
    return [];
  });
  return (await Promise.all(loading)).map((module) => module.default);
}

export function planPacks(
  packs: readonly Pack[],
  schema: Schema,
  settings: Settings,
  environment: Environment,
  report: Report,
): PlannedFile[] {
  const configured = packs.map((pack) => ({
    pack,
    ...readPackOptions(pack, settings, schema.provider, report),
  }));
  const at = settings.written.get('output')?.at ?? settings.at;
  return configured.flatMap(({ pack, values, written }) => {
    const project: Project = {
      outputFile: settings.outputFile,
      typedJson: settings.typedJson,
      installedVersion: (name) => environment.installedVersion(name, settings.outputFolder),
      optionsOf: (name) => configured.find((other) => other.pack.name === name)?.values ?? null,
      isSet: (name) => written.has(name),
      optionAt: (name) => written.get(name)?.at ?? settings.at,
    };
    const plans =
      reporting(report, () => pack.plan({ schema, options: values, report, project })) ?? [];
    return plans.map(({ path, template: name, view, banner = '' }) => {
      const template = environment.read(join(fileURLToPath(pack.templates), `${name}.eta`));
      if (!template) throw new Error(`The pack ${pack.name} has no template ${name}.`);
      return {
        path: resolve(settings.outputFolder, path),
        pack: pack.name,
        at,
        template,
        view,
        banner,
      };
    });
  });
}

/** A `templateN` that names an `.eta` file sees the whole schema model. */
export function planEtaFile(
  { path, at, template: slot }: NumberedFile,
  schema: Schema,
  { folder }: Settings,
  environment: Environment,
  report: Report,
): PlannedFile[] {
  const template = environment.read(resolve(folder, slot.text.text));
  if (template) return [{ path, pack: null, at, template, view: schema, banner: '' }];
  const fix = 'Create it, or correct the path. It starts at the folder of this file.';
  report(
    error(
      'missing-template',
      slot.text.at,
      `There is no template file \`${slot.text.text}\`.`,
      fix,
    ),
  );
  return [];
}

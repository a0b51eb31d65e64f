/** From the schema model to the text of each file. */

import type { Declarations } from '../code/file-scope.js';
import { declarationsOf } from '../code/link.js';
import { type Diagnostic, hasErrors, type Report, reporting } from '../diagnostics/diagnostic.js';
import { counted } from '../diagnostics/words.js';
import type { Schema } from '../model/types.js';
import type { NumberedBlock } from '../numbered/block.js';
import type { Numbered } from '../numbered/numbered.js';
import { numberedFiles } from '../numbered/slots.js';
import type { RendererOptions } from '../render/renderer.js';
import { type Draft, expand, renderAll, usesImports, withBorrowing } from './drafts.js';
import { finish } from './hooks.js';
import { linkDrafts } from './link-drafts.js';
import { isTooLong, tooMuchOutput } from './output-size.js';
import { settlePaths } from './paths.js';
import { planNumbered, planPacks } from './plan.js';
import { Printing } from './printing.js';
import type { ClientFile, EmittedFile, Setup } from './setup.js';
import { configFilters, filtersOf } from './template-helpers.js';

/** Callbacks for `prisma-emit inspect`. They are called again each time the block restarts. */
export interface Observer {
  readonly onStart?: () => void;
  readonly onView?: RendererOptions['onView'];
  readonly onRendered?: (block: NumberedBlock, files: readonly Numbered[]) => void;
}

export interface Emission {
  readonly diagnostics: Diagnostic[];
  /**
   * Errors for directives that use `imports` while the option is not set. They are reported only if a source file
   * prints such a directive.
   */
  readonly ifImportsUsed: readonly Diagnostic[];
  readonly observer: Observer;
  /** `emit` adds the files that the `client` pack writes to Prisma Client's folder. */
  readonly clientFiles: ClientFile[];
}

/** The files have no header yet. */
export async function emit(
  schema: Schema,
  given: Setup,
  emission: Emission,
): Promise<EmittedFile[]> {
  const { diagnostics, ifImportsUsed, observer } = emission;
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  observer.onStart?.();
  const printing = new Printing(schema, given, report, observer.onView);
  const { setup, modules, loans } = printing;
  const { settings, packs, plugins, environment } = setup;
  const inputs = printing.inputs();
  const ofPacks = await planPacks(inputs, setup);
  for (const [pack, input] of inputs) {
    if (!pack.retype) continue;
    environment.showStep("changing Prisma Client's types");
    const { retypeClients } = await import('./clients.js');
    for (const file of await retypeClients(pack, input, setup)) emission.clientFiles.push(file);
  }

  let drafts: Draft[] = [];
  let declarations: Declarations | undefined;
  const block: NumberedBlock = {
    schema,
    settings,
    modules,
    report,
    code: setup.fieldCode,
    languageOf: setup.languageOf,
    extras: {
      namespaces: plugins.namespaces,
      packFilters: filtersOf(packs),
      configFilters: configFilters(settings),
    },
    nameOf(id) {
      if (drafts.length > 0) declarations ??= declarationsOf(drafts);
      return declarations?.get(id)?.name ?? loans.drizzleName(id);
    },
    drizzleFile: () => ofPacks.find(({ pack }) => pack === 'drizzle')?.path ?? null,
  };
  const numbered = await readNumbered(block);
  const planned = settlePaths(
    [
      ...ofPacks,
      ...numbered.flatMap(
        (file) => reporting(report, () => planNumbered(file, schema, setup, report)) ?? [],
      ),
    ],
    report,
  );

  environment.showStep(`rendering ${counted(planned.length, 'file')}`);
  drafts = renderAll(
    planned.filter((file) => 'template' in file),
    setup,
    printing.render,
    report,
  );
  observer.onRendered?.(block, numbered);
  const texts = hasErrors(diagnostics) ? [] : planned.filter((file) => 'numbered' in file);
  const expanded = texts.flatMap((file) => reporting(report, () => expand(file)) ?? []);
  if (isTooLong([...drafts, ...expanded])) {
    report(tooMuchOutput(settings.at));
    return [];
  }
  const all = [...drafts, ...expanded.map(withBorrowing)];
  if (ifImportsUsed.length > 0 && all.some(usesImports)) diagnostics.push(...ifImportsUsed);
  if (hasErrors(diagnostics) || setup.missing.size > 0) return [];

  environment.showStep('adding imports');
  const linked = linkDrafts(all, loans.all, modules, report);
  if (hasErrors(diagnostics)) return [];
  const emitted = planned.flatMap((file) => {
    const { path, at, pack } = file;
    const text = linked.get(path);
    if (text === undefined) return [];
    return 'template' in file
      ? {
          path,
          at,
          pack,
          text: `${file.banner && `${file.banner}\n`}${text}`,
          once: file.once === true,
        }
      : { path, at, pack, text: file.numbered.withUserImport(path, text), once: false };
  });
  environment.showStep('finishing the files');
  return finish(emitted, inputs, settings.outputFolder, report);
}

/** Most blocks have no numbered files, so the code for them is loaded only when it is needed. */
async function readNumbered(block: NumberedBlock): Promise<Numbered[]> {
  const files = numberedFiles(block.settings, block.report);
  if (files.length === 0) return [];
  const { Numbered } = await import('../numbered/numbered.js');
  return files.map((file) => new Numbered(file, block));
}

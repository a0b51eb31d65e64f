/** From the schema model to the text of each file. */

import type { Declarations } from '../code/file-scope.js';
import { declarationsOf } from '../code/link.js';
import { isSourceFile } from '../code/module-path.js';
import { USER_MODULE, USER_MODULE_AS_TEXT } from '../code/references.js';
import { type Diagnostic, hasErrors, type Report, reporting } from '../diagnostics/diagnostic.js';
import type { Schema } from '../model/types.js';
import type { NumberedBlock } from '../numbered/block.js';
import { Numbered } from '../numbered/numbered.js';
import { numberedFiles } from '../numbered/slots.js';
import { renderWithHelpers } from '../render/helpers.js';
import { createRenderer, type RendererOptions } from '../render/renderer.js';
import { type Draft, linkDrafts, type UsersTemplate } from './drafts.js';
import { finish } from './hooks.js';
import { BORROWED } from './loan.js';
import { settlePaths } from './paths.js';
import { type PlannedFile, type PlannedText, planNumbered, planPacks } from './plan.js';
import { Printing } from './printing.js';
import type { EmittedFile, Setup } from './setup.js';
import { configFilters, filtersOf } from './template-helpers.js';

/** `prisma-emit inspect` looks on. It is told again each time that the block starts again. */
export interface Observer {
  readonly onStart?: () => void;
  readonly onView?: RendererOptions['onView'];
  readonly onRendered?: (block: NumberedBlock, files: readonly Numbered[]) => void;
}

export interface Emission {
  readonly diagnostics: Diagnostic[];
  /** Where directives name `imports` and the option is not set. They are errors only if a source file prints one. */
  readonly ifImportsUsed: readonly Diagnostic[];
  readonly observer: Observer;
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
  const { settings, packs, plugins } = setup;
  const inputs = printing.inputs();
  const ofPacks = await planPacks(inputs, setup);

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
  const numbered = numberedFiles(settings, report).map((file) => new Numbered(file, block));
  const planned = settlePaths(
    [
      ...ofPacks,
      ...numbered.flatMap(
        (file) => reporting(report, () => planNumbered(file, schema, setup, report)) ?? [],
      ),
    ],
    report,
  );

  drafts = renderAll(
    planned.filter((file) => 'template' in file),
    printing,
    report,
  );
  observer.onRendered?.(block, numbered);
  const texts = hasErrors(diagnostics) ? [] : planned.filter((file) => 'numbered' in file);
  const all = [...drafts, ...texts.flatMap((file) => reporting(report, () => expand(file)) ?? [])];
  if (ifImportsUsed.length > 0 && all.some(usesImports)) diagnostics.push(...ifImportsUsed);
  if (hasErrors(diagnostics) || setup.missing.size > 0) return [];

  const linked = linkDrafts(all, () => loans.all, modules, report);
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
  return finish(emitted, inputs, settings.outputFolder, report);
}

/** A file of shared helpers comes after the files that use them, and is left out if they use none. */
function renderAll(files: readonly PlannedFile[], printing: Printing, report: Report): Draft[] {
  const texts = new Map<PlannedFile, string | null>();
  const isShared = (file: PlannedFile): boolean => file.helpers?.isShared === true;
  for (const file of [...files.filter((each) => !isShared(each)), ...files.filter(isShared)]) {
    const users = isShared(file) ? [...texts.values()].map((text) => text ?? '') : [];
    texts.set(
      file,
      reporting(report, () => renderWithHelpers(file, users, printing.render)),
    );
  }
  return files.flatMap((file) => {
    const text = texts.get(file) ?? null;
    return text === null
      ? []
      : { path: file.path, at: file.at, text, users: usersTemplate(file, printing) };
  });
}

function usersTemplate(
  file: PlannedFile,
  { setup: { languageOf, settings } }: Printing,
): UsersTemplate | undefined {
  const { template, isChecked } = file;
  // Where templates are ejected, any partial may be the user's.
  if (template.isShipped && !settings.templates) return undefined;
  return {
    id: template,
    at: template.isShipped ? file.at : template.source.span(0, 1),
    isChecked,
    retrace: (trace) => renderWithHelpers(file, [], createRenderer({ languageOf, trace })),
  };
}

function expand({ path, at, numbered, row }: PlannedText): Draft | [] {
  const text = numbered.render({ path, row });
  if (text === null) return [];
  const users = {
    id: numbered,
    at: numbered.file.template.text.at,
    isChecked: true,
    retrace: (trace) => numbered.retrace({ path, row }, trace),
  } satisfies UsersTemplate;
  // Whatever a reference in it imports must keep clear of the names in the options' own text.
  return { path, at, users, text: text.includes('\x01') ? text + BORROWED : text };
}

function usesImports({ path, text, users }: Draft): boolean {
  return (
    isSourceFile(path) &&
    (text.includes(USER_MODULE) || (users !== undefined && USER_MODULE_AS_TEXT.test(text)))
  );
}

/** From the schema model to the text of each file. */

import { link, type TextFile } from '../code/link.js';
import { type Diagnostic, hasErrors, type Report, reporting } from '../diagnostics/diagnostic.js';
import type { Schema } from '../model/types.js';
import { checkFile, isEtaFile, renderFile } from '../numbered/numbered.js';
import { numberedFiles } from '../numbered/slots.js';
import { renderWithHelpers } from '../render/helpers.js';
import { createRenderer } from '../render/renderer.js';
import { finish } from './hooks.js';
import { modulesOf } from './import-paths.js';
import { settlePaths } from './paths.js';
import { type PlannedFile, type PlannedText, packInputs, planEtaFile, planPacks } from './plan.js';
import type { EmittedFile, Setup } from './setup.js';
import { filtersOf } from './templates.js';

/** The files have no header yet. */
export async function emit(
  schema: Schema,
  setup: Setup,
  diagnostics: Diagnostic[],
): Promise<EmittedFile[]> {
  const { settings, packs, plugins } = setup;
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const extras = { namespaces: plugins.namespaces, filters: filtersOf(packs) };
  const modules = modulesOf(setup, report);
  const inputs = packInputs(schema, setup, modules, report);
  const planned = settlePaths(
    [
      ...(await planPacks(inputs, setup)),
      ...numberedFiles(settings, report).flatMap<PlannedFile | PlannedText>((file) =>
        isEtaFile(file)
          ? planEtaFile(file, schema, setup, report)
          : {
              path: file.path,
              pack: null,
              at: file.at,
              checked: checkFile(file, settings, extras, report),
            },
      ),
    ],
    report,
  );

  const rendered = renderAll(
    planned.filter((file) => 'template' in file),
    report,
  );
  if (hasErrors(diagnostics)) return [];

  const { files, declarations } = link(rendered, modules);
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  const linked = {
    ...modules,
    declarations,
    drizzleFile: planned.find(({ pack }) => pack === 'drizzle')?.path ?? null,
  };

  const kept = planned.filter((file) => !('template' in file) || texts.has(file.path));
  const emitted = kept.map((file) => {
    const { path, at, pack } = file;
    const text =
      'template' in file
        ? `${file.banner && `${file.banner}\n`}${texts.get(path)}`
        : renderFile(
            { ...file.checked, file: { ...file.checked.file, path } },
            schema,
            settings,
            linked,
            report,
          );
    return { path, at, pack, text, once: 'template' in file && file.once === true };
  });
  return finish(emitted, inputs, settings.outputFolder, report);
}

/** A file of shared helpers comes after the files that use them, and is left out if they use none. */
function renderAll(files: readonly PlannedFile[], report: Report): TextFile[] {
  const render = createRenderer();
  const texts = new Map<PlannedFile, string | null>();
  const isShared = (file: PlannedFile): boolean => file.helpers?.isShared === true;
  for (const file of [...files.filter((each) => !isShared(each)), ...files.filter(isShared)]) {
    const users = isShared(file) ? [...texts.values()].map((text) => text ?? '') : [];
    texts.set(
      file,
      reporting(report, () => renderWithHelpers(file, users, render)),
    );
  }
  return files.flatMap((file) => {
    const text = texts.get(file) ?? null;
    return text === null ? [] : { path: file.path, at: file.at, text };
  });
}

import { withHeader } from '../code/header.js';
import { link, type Modules } from '../code/link.js';
import { relativeSpecifier } from '../code/module-path.js';
import {
  type Diagnostic,
  hasErrors,
  type Report,
  reporting,
  type Span,
} from '../diagnostics/diagnostic.js';
import { checkFile, isEtaFile, renderFile } from '../numbered/numbered.js';
import { numberedFiles } from '../numbered/slots.js';
import { checkOptionNames } from '../options/pack-options.js';
import { applySelection } from '../options/selection.js';
import { readSettings, type Settings } from '../options/settings.js';
import type { Pack } from '../pack/pack.js';
import { SHIPPED_PACKS } from '../packs/index.js';
import { createRenderer } from '../render/renderer.js';
import { buildSchema, readDatasource } from '../schema/build.js';
import type { Schema } from '../schema/types.js';
import type { Block, SchemaFile } from '../syntax/schema-tree.js';
import type { Environment } from './environment.js';
import { settlePaths } from './paths.js';
import { loadPacks, type PlannedFile, type PlannedText, planEtaFile, planPacks } from './plan.js';

export interface EmittedFile {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
  /** The option that asks for it. */
  readonly at: Span;
}

export interface Generated {
  readonly settings: Settings;
  /** Null if the schema cannot be read. */
  readonly schema: Schema | null;
  /** None if there is an error. */
  readonly files: readonly EmittedFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Runs one generator block. It goes on after an error as far as it can, so that all errors show together. */
export async function generateBlock(
  block: Block,
  files: readonly SchemaFile[],
  environment: Environment,
): Promise<Generated> {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const settings = readSettings(block, files, environment, report);
  const packs = await loadPacks(settings, report);
  checkOptionNames(settings, packs, Object.keys(SHIPPED_PACKS), report);

  const whole = reporting(report, () =>
    buildSchema(files, readDatasource(files), {
      annotations: new Map(packs.flatMap((pack) => Object.entries(pack.annotations ?? {}))),
      looseDirectives: settings.habits.looseDirectives,
      hasImports: settings.imports !== null,
      typedJson: settings.typedJson,
      report,
    }),
  );
  const schema = whole && (await applySelection(whole, settings, report));
  const emitted = schema ? await emit(schema, packs, settings, environment, diagnostics) : [];
  return { settings, schema, files: hasErrors(diagnostics) ? [] : emitted, diagnostics };
}

async function emit(
  schema: Schema,
  packs: readonly Pack[],
  settings: Settings,
  environment: Environment,
  diagnostics: Diagnostic[],
): Promise<EmittedFile[]> {
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const planned = settlePaths(
    [
      ...planPacks(packs, schema, settings, environment, report),
      ...numberedFiles(settings, report).flatMap<PlannedFile | PlannedText>((file) =>
        isEtaFile(file)
          ? planEtaFile(file, schema, settings, environment, report)
          : {
              path: file.path,
              pack: null,
              at: file.at,
              checked: checkFile(file, settings, report),
            },
      ),
    ],
    report,
  );

  const render = createRenderer(environment.read);
  const templated = planned.filter((file) => 'template' in file);
  const rendered = templated.map(({ path, template, view }) => ({
    path,
    text: reporting(report, () => render(template, view, path)) ?? '',
  }));
  if (hasErrors(diagnostics)) return [];

  const extension =
    settings.importExtension ?? (await environment.importExtension(settings.outputFolder));
  const modules: Modules = {
    userModule: settings.imports,
    specifier: (importer, target) => relativeSpecifier(importer, target, extension),
  };
  const { files, declarations } = link(rendered, modules);
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  const linked = {
    ...modules,
    declarations,
    drizzleFile: planned.find(({ pack }) => pack === 'drizzle')?.path ?? null,
  };

  return planned.map((file) => {
    const { path, at } = file;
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
    return { path, at, text: withHeader(path, text) };
  });
}

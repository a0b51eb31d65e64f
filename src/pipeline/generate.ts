import { withHeader } from '../code/header.js';
import { blaming } from '../diagnostics/blame.js';
import {
  type Diagnostic,
  hasErrors,
  quietly,
  type Report,
  reportingAsync,
} from '../diagnostics/diagnostic.js';
import { copyOf } from '../model/copy.js';
import type { Schema } from '../model/types.js';
import { type Configured, readConfig } from '../options/config.js';
import type { GeneratorBlock } from '../options/generator-block.js';
import { isOurs } from '../options/generators.js';
import { checkOptionNames } from '../options/option-names.js';
import { readPackOptions } from '../options/pack-options.js';
import { applySelection } from '../options/selection.js';
import { type BlockSettings, readSettings } from '../options/settings.js';
import type { AnnotationRules } from '../pack-api/pack.js';
import { SHIPPED_PACKS } from '../packs/index.js';
import { buildSchema, readDatasource } from '../schema/build.js';
import { withLastingCheckNames } from './check-names.js';
import { configFileOption, loadConfigFile } from './config-file.js';
import { type Emission, emit, type Observer } from './emit.js';
import type { Environment } from './environment.js';
import { checkFilterNames } from './fixed-helpers.js';
import {
  type Api,
  apisOf,
  exposedFields,
  hidesByItself,
  isApiPack,
  listening,
} from './hidden-fields.js';
import { afterAll, beforeAll } from './hooks.js';
import { loadLenders, loadPacks } from './load-packs.js';
import { loadPlugins } from './load-plugins.js';
import { lendersNamed } from './loans.js';
import { withMeaning } from './meaning.js';
import { checkOverrides } from './overrides.js';
import { planPacks } from './plan.js';
import { Printing } from './printing.js';
import { commentRules } from './project.js';
import type { ClientFile, EmittedFile, OpenSchema, Setup } from './setup.js';

export interface Generated {
  /** Null if the config file cannot be run. */
  readonly settings: BlockSettings | null;
  /** Null if the schema cannot be read. */
  readonly schema: Schema | null;
  /** Empty if there is an error. */
  readonly files: readonly EmittedFile[];
  /** The files of the `client` pack. */
  readonly clientFiles?: readonly ClientFile[];
  readonly diagnostics: readonly Diagnostic[];
}

type Sibling = (block: GeneratorBlock) => Promise<Api[]>;

/** Runs one generator block. It continues after an error as far as possible, so that all errors are shown together. */
export async function generateBlock(
  block: GeneratorBlock,
  opened: OpenSchema,
  environment: Environment,
  config: object = {},
  observer: Observer = {},
): Promise<Generated> {
  // A pack's annotations are read with the schema. So if a template turns out to borrow from a pack, the block runs again.
  for (const lenders: string[] = []; ; ) {
    const diagnostics: Diagnostic[] = [];
    const report: Report = (diagnostic) => diagnostics.push(diagnostic);
    environment.showStep(`loading the block ${block.name}`);
    const setup = await reportingAsync(report, () =>
      setUp(block, opened, environment, report, config, lenders),
    );
    if (!setup) return { settings: null, schema: null, files: [], diagnostics };
    const sibling: Sibling = (other) => apisIn(other, opened, environment, config);
    const generated = await generateFrom(block.name, setup, diagnostics, observer, sibling);
    if (setup.missing.size === 0) return generated;
    lenders.push(...setup.missing);
  }
}

async function generateFrom(
  name: string,
  setup: Setup,
  diagnostics: Diagnostic[],
  observer: Observer,
  sibling: Sibling,
): Promise<Generated> {
  const { settings, packs, environment } = setup;
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  checkOverrides(packs, settings, environment, report);
  const ifImportsUsed: Diagnostic[] = [];
  // Each block reads every directive, so the message must say which block lacks the option.
  const hasSiblings = setup.generators.filter(isOurs).length > 1;
  const reportOfSchema: Report = (found) => {
    if (found.code !== 'no-imports') report(found);
    else
      ifImportsUsed.push(
        hasSiblings
          ? {
              ...found,
              message: `${found.message} The block \`${name}\` writes this code to its output.`,
            }
          : found,
      );
  };
  const schema = await reportingAsync(report, () => schemaOf(setup, diagnostics, reportOfSchema));
  const apis = schema ? apisOf(name, schema, setup) : [];
  const isCompared = (apis.length > 1 || hasSiblings) && apis.some(hidesByItself);
  const clientFiles: ClientFile[] = [];
  const emission = { diagnostics, ifImportsUsed, observer, clientFiles };
  const emitted =
    schema &&
    (await reportingAsync(report, () =>
      filesOf(schema, isCompared ? listening(setup, apis) : setup, emission),
    ));
  if (isCompared && setup.missing.size === 0 && !hasErrors(diagnostics)) {
    const all: Api[] = [];
    for (const block of setup.generators.filter((each) => each.name === name || isOurs(each)))
      all.push(...(block.name === name ? apis : await sibling(block)));
    exposedFields(name, all.length > 0 ? all : apis).forEach(report);
  }
  return {
    settings,
    schema,
    files: emitted && !hasErrors(diagnostics) ? emitted : [],
    clientFiles: hasErrors(diagnostics) ? [] : clientFiles,
    diagnostics,
  };
}

/** Reads a block's options and loads the modules that they name. The precedence is `config`, then the config file, then the block. */
export async function setUp(
  block: GeneratorBlock,
  { files, generators }: OpenSchema,
  environment: Environment,
  report: Report,
  config: object = {},
  lenders: readonly string[] = [],
): Promise<Setup | null> {
  const { options: inBlock, faults } = block;
  faults.forEach(report);
  const named = configFileOption(inBlock, environment);
  const inFile: Configured | null = named
    ? await reportingAsync(report, () => loadConfigFile(named, environment, report))
    : { options: [], hooks: {}, filters: {} };
  if (!inFile) return null;
  const given = readConfig(config, block.source, report);
  const configured = {
    options: [...inBlock, ...inFile.options, ...given.options],
    hooks: { ...inFile.hooks, ...given.hooks },
    filters: { ...inFile.filters, ...given.filters },
  };

  const settings = readSettings(block, configured, generators, environment, report);
  const packs = await loadPacks(settings, environment, report);
  const borrowed = await loadLenders(
    [...lenders, ...lendersNamed(settings.written)],
    packs,
    settings,
  );
  const all = [...packs, ...borrowed];
  checkFilterNames(settings.filters, report);
  // A schema without a datasource is reported when its model is built.
  const provider = quietly(() => readDatasource(files).provider) ?? 'postgresql';
  const options = new Map(
    all.map((pack) => [pack, readPackOptions(pack, settings, provider, report)]),
  );
  const annotations = new Map(
    all.flatMap((pack) => {
      const { name, annotations: rules = {}, origin } = pack;
      if (typeof rules !== 'function') return Object.entries(rules);
      const values = options.get(pack)?.values;
      const read = (): AnnotationRules => (values ? rules(values) : {});
      return Object.entries(origin ? blaming(`The pack \`${name}\``, origin, read) : read());
    }),
  );
  const plugins = await loadPlugins(packs, annotations, settings, environment, report);
  checkOptionNames(settings, packs, borrowed, Object.keys(SHIPPED_PACKS), report);
  const [wished = null] = packs.flatMap((pack) => {
    const values = options.get(pack)?.values;
    return (values && pack.formatter?.(values)) ?? [];
  });
  const format = settings.written.has('format') ? settings.format : (settings.format ?? wished);
  return {
    settings: { ...settings, format },
    packs,
    borrowed,
    missing: new Set(),
    provider,
    options,
    annotations,
    plugins,
    files,
    generators,
    environment,
  };
}

/** Plans the API packs of another block, and renders nothing. That block reports its own problems when it runs. */
async function apisIn(
  block: GeneratorBlock,
  opened: OpenSchema,
  environment: Environment,
  config: object,
): Promise<Api[]> {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (found) => found.code !== 'no-imports' && diagnostics.push(found);
  const apis = await reportingAsync(report, async () => {
    const setup = await setUp(block, opened, environment, report, config);
    if (!setup?.packs.some(isApiPack)) return [];
    const schema = await schemaOf(setup, diagnostics, report);
    const found = apisOf(block.name, schema, setup);
    const printing = new Printing(schema, listening(setup, found), report);
    const inputs = [...printing.inputs()].filter(([pack]) => isApiPack(pack));
    await planPacks(new Map(inputs), printing.setup);
    return found;
  });
  return apis && !hasErrors(diagnostics) ? apis : [];
}

export async function schemaOf(
  setup: Setup,
  diagnostics: Diagnostic[],
  report: Report,
): Promise<Schema> {
  const { settings, files, environment } = setup;
  environment.showStep('reading the models');
  const whole = buildSchema(files, readDatasource(files), commentRules(setup, report));
  const named = await withLastingCheckNames(withMeaning(whole, setup, report), setup, report);
  const schema = await applySelection(named, settings, report);
  const hook = settings.hooks.beforeAll;
  if (!hook || hasErrors(diagnostics)) return schema;
  return beforeAll(hook, schema, (changed) => withMeaning(copyOf(changed), setup, report));
}

async function filesOf(schema: Schema, setup: Setup, emission: Emission): Promise<EmittedFile[]> {
  const { diagnostics } = emission;
  const { hooks, outputFolder } = setup.settings;
  let files = await emit(schema, setup, emission);
  if (hooks.afterAll && setup.missing.size === 0 && !hasErrors(diagnostics))
    files = await afterAll(hooks.afterAll, files, outputFolder, (diagnostic) =>
      diagnostics.push(diagnostic),
    );
  return files.map(({ path, at, text, once }) =>
    once ? { path, at, text, once } : { path, at, text: withHeader(path, text) },
  );
}

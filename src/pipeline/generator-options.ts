import type { GeneratorOptions } from '@prisma/generator-helper';
import { readDatasource } from '../schema/build.js';
import type { Setup } from './setup.js';

/**
 * The options that Prisma passes to a generator. They are built from the schema's text, so that our own command passes
 * the same options.
 */
export async function generatorOptions({
  settings,
  files,
  generators,
  environment,
}: Setup): Promise<GeneratorOptions> {
  const { at, written, outputFolder } = settings;
  const blocks = files.flatMap((file) => file.blocks);
  const own = generators.find((block) => block.at === at);
  const { provider } = readDatasource(files);
  const config = [...written.values()]
    .filter(({ name, value }) => name !== 'output' && value === undefined)
    .map(({ name, isList, items }) => [
      name,
      isList ? items.map(({ text }) => text) : items[0]?.text,
    ]);
  return {
    generator: {
      name: own?.name ?? 'emit',
      provider: { value: 'prisma-emit', fromEnvVar: null },
      output: { value: outputFolder, fromEnvVar: null },
      config: Object.fromEntries(config),
      binaryTargets: [],
      previewFeatures: [],
      sourceFilePath: at.file,
    },
    otherGenerators: [],
    datasources: blocks
      .filter(({ keyword }) => keyword === 'datasource')
      .map(({ name, source }) => ({
        name: name.text,
        provider,
        activeProvider: provider,
        schemas: [],
        sourceFilePath: source.path,
      })),
    schemaPath: at.file,
    datamodel: files.map(({ source }) => source.text).join('\n'),
    dmmf: await environment.dmmf(files),
    version: '',
  };
}

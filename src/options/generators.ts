/** Which of a schema's generator blocks are ours, and which are Prisma Client's. */
import { dirname, join, resolve } from 'node:path';
import type { GeneratorBlock } from './generator-block.js';
import { JSON_TYPES_TOOL } from './presets/json-types.js';

/** `provider` is a shell command: `prisma-emit`, `npx prisma-emit@1`, `node …/prisma-emit.js`. */
const OUR_PROVIDER = /(?:^|[\s/\\"'])prisma-emit(?:@[^\s/]+|\.js|\.cmd)?["']?\s*$/;
const CLIENT_PACKAGE = '@prisma/client';
const CLIENT_PROVIDER = /^prisma-client(?:-js|-ts)?$/;

export function isOurs({ provider }: GeneratorBlock): boolean {
  return OUR_PROVIDER.test(provider?.text ?? '');
}

/**
 * Whether a block may enable the `client` pack. A block with a config file always may, because that file has not been
 * run yet.
 */
export function mayRetype({ options }: GeneratorBlock): boolean {
  return options.some(
    ({ name, items }) =>
      name === 'configFile' ||
      name === 'fileConfig' ||
      items.some(({ text }) => text === 'client' || text === JSON_TYPES_TOOL),
  );
}

/** The output folders of Prisma Client. */
export function clientFolders(generators: readonly GeneratorBlock[]): string[] {
  return generators.filter(isClient).flatMap((block) => {
    const output = optionText(block, 'output');
    return output === null ? [] : resolve(dirname(block.source.path), output);
  });
}

/**
 * The module that exports `Prisma`: an absolute path, or a package. It is read from the schema's text, since
 * `--generator` hides other blocks from us.
 */
export function clientModule(generators: readonly GeneratorBlock[]): string {
  const block = generators.find(isClient);
  if (!block) return CLIENT_PACKAGE;
  const output = optionText(block, 'output');
  if (output === null || /node_modules[\\/][.@]prisma/.test(output)) return CLIENT_PACKAGE;
  const extension = optionText(block, 'generatedFileExtension') ?? 'ts';
  const entry = block.provider?.text === 'prisma-client-js' ? 'index.js' : `client.${extension}`;
  return join(resolve(dirname(block.source.path), output), entry);
}

export function isClient({ provider }: GeneratorBlock): boolean {
  return CLIENT_PROVIDER.test(provider?.text ?? '');
}

export function optionText({ options }: GeneratorBlock, wanted: string): string | null {
  return options.find(({ name }) => name === wanted)?.items[0]?.text ?? null;
}

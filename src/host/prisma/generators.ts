import { dirname, join, resolve } from 'node:path';
import type { Variables } from '../../options/written.js';
import { type Block, type SchemaFile, textOf } from '../../syntax/schema-tree.js';

/** `provider` is a shell command: `prisma-emit`, `npx prisma-emit@1`, `node …/prisma-emit.js`. */
const OUR_PROVIDER = /(?:^|[\s/\\"'])prisma-emit(?:@[^\s/]+|\.js|\.cmd)?["']?\s*$/;
const CLIENT_PACKAGE = '@prisma/client';
const CLIENT_PROVIDER = /^prisma-client(?:-js|-ts)?$/;

export function generatorsOf(files: readonly SchemaFile[]): Block[] {
  return files.flatMap(({ blocks }) => blocks).filter(({ keyword }) => keyword === 'generator');
}

export function ourBlocks(files: readonly SchemaFile[], variables: Variables): Block[] {
  return generatorsOf(files).filter((block) =>
    OUR_PROVIDER.test(settingOf(block, 'provider', variables) ?? ''),
  );
}

/** The text of one line of any generator block, with `env("…")` looked up. */
export function settingOf(block: Block, name: string, variables: Variables): string | null {
  const value = block.properties.find((property) => property.name.text === name)?.value;
  if (value?.kind !== 'call') return textOf(value);
  const variable = textOf(value.args[0]?.value) ?? '';
  return Object.hasOwn(variables, variable) ? (variables[variable] ?? null) : null;
}

/** The folders that the schema gives to Prisma Client. */
export function clientFolders(files: readonly SchemaFile[], variables: Variables): string[] {
  return clientBlocks(files, variables).flatMap((block) => {
    const output = settingOf(block, 'output', variables);
    return output === null ? [] : resolve(dirname(block.source.path), output);
  });
}

/** Where Prisma Client's types are imported from. It is read from the text, since `--generator` hides other blocks from us. */
export function clientModule(files: readonly SchemaFile[], variables: Variables): string {
  const [block] = clientBlocks(files, variables);
  if (!block) return CLIENT_PACKAGE;
  const output = settingOf(block, 'output', variables);
  if (output === null || /node_modules[\\/][.@]prisma/.test(output)) return CLIENT_PACKAGE;
  const extension = settingOf(block, 'generatedFileExtension', variables) ?? 'ts';
  const isJavaScript = settingOf(block, 'provider', variables) === 'prisma-client-js';
  const entry = isJavaScript ? 'index.js' : `client.${extension}`;
  return join(resolve(dirname(block.source.path), output), entry);
}

function clientBlocks(files: readonly SchemaFile[], variables: Variables): Block[] {
  return generatorsOf(files).filter((block) =>
    CLIENT_PROVIDER.test(settingOf(block, 'provider', variables) ?? ''),
  );
}

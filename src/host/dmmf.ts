import { dirname } from 'node:path';
import type { DMMF } from '@prisma/generator-helper';
import { error, InputError } from '../diagnostics/diagnostic.js';
import type { SchemaFile } from '../syntax/schema-tree.js';
import { olderDmmf } from './older-prisma.js';
import { tuneForLargeDmmf } from './tuning.js';
import { loadValidator, unloadValidator, withoutOlderParts } from './validator.js';

const VIEW = /^[ \t]*view\s[^{]*\{[\s\S]*?^[ \t]*\}/gm;

/** Prisma's own description of the client, from the WebAssembly module that its CLI uses. */
export function dmmfOf(files: readonly SchemaFile[]): DMMF.Document {
  const sources = files.map(({ source }) => source);
  const written = sources.map(({ path, text }) => [path, text]);
  const older = olderDmmf(dirname(sources[0]?.path ?? '.'), requestFor(written));
  if (older) return JSON.parse(older);

  const texts = withoutOlderParts(sources, files).map(([path, text]) => [
    path,
    text.replace(VIEW, withoutKeys),
  ]);
  try {
    const text = loadValidator().get_dmmf(requestFor(texts));
    // The module has by then taken hundreds of megabytes.
    if (tuneForLargeDmmf(text.length)) unloadValidator();
    return JSON.parse(text);
  } catch (thrown) {
    const { message } = thrown as Error;
    const said: string = message.startsWith('{') ? JSON.parse(message).message : message;
    const cause = `Prisma cannot describe the client of this schema: ${said.trim().split('\n')[0]}`;
    throw new InputError(error('invalid-schema', null, cause, 'Run `prisma validate`.'));
  }
}

function requestFor(prismaSchema: readonly (readonly string[])[]): string {
  return JSON.stringify({ prismaSchema, noColor: true });
}

/** Before Prisma 7 a view could have a primary key and indexes. A unique key gives it the same arguments. */
function withoutKeys(view: string): string {
  return view.replace(/(?<=\s@@?)id\b/g, 'unique').replace(/^[ \t]*@@index\b.*/gm, '');
}

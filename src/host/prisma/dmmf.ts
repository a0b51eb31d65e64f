import { dirname } from 'node:path';
import type { DMMF } from '@prisma/generator-helper';
import { error, InputError } from '../../diagnostics/diagnostic.js';
import type { SchemaFile } from '../../syntax/schema-tree.js';
import { olderDmmf } from './older-prisma.js';
import { tuneForLargeDmmf } from './tuning.js';
import { loadValidator, unloadValidator, withoutOlderParts } from './validator.js';

const VIEW = /^[ \t]*view\s[^{]*\{[\s\S]*?^[ \t]*\}/gm;
const FEW_RELATIONS = 20;
const MOST_PAIRS = 250_000;

/** Prisma's own description of the client, from the WebAssembly module that its CLI uses. */
export function dmmfOf(files: readonly SchemaFile[]): DMMF.Document {
  refuseHubs(files);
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
    // After a large DMMF, the module occupies hundreds of megabytes.
    if (tuneForLargeDmmf(text.length)) unloadValidator();
    return JSON.parse(text);
  } catch (thrown) {
    const { message } = thrown as Error;
    const said: string = message.startsWith('{') ? JSON.parse(message).message : message;
    const cause = `Prisma cannot describe the client of this schema: ${said.trim().split('\n')[0]}`;
    throw new InputError(error('invalid-schema', null, cause, 'Run `prisma validate`.'));
  }
}

/**
 * Rejects a schema whose DMMF would be too large. The DMMF repeats each field of a model for each of its relations,
 * even if a block excludes the model.
 */
function refuseHubs(files: readonly SchemaFile[]): void {
  const models = files
    .flatMap(({ blocks }) => blocks)
    .filter(({ keyword }) => keyword === 'model' || keyword === 'view');
  const names = new Set(models.map(({ name }) => name.text));
  let pairs = 0;
  for (const { source, name, fields } of models) {
    const relations = fields.filter(({ type }) => names.has(type.text)).length;
    if (relations > FEW_RELATIONS) pairs += relations * fields.length;
    if (pairs <= MOST_PAIRS) continue;
    const cause = `The schema exceeds a size limit at \`${name.text}\`: in the models with over ${FEW_RELATIONS} relations, fields times relations add up to over ${MOST_PAIRS}. Prisma would need gigabytes to describe the client.`;
    const fix = 'Generate this block from a schema with fewer models.';
    throw new InputError(error('limit', source.span(name.start, name.end), cause, fix));
  }
}

function requestFor(prismaSchema: readonly (readonly string[])[]): string {
  return JSON.stringify({ prismaSchema, noColor: true });
}

/** Before Prisma 7 a view could have a primary key and indexes. A unique key gives it the same arguments. */
function withoutKeys(view: string): string {
  return view.replace(/(?<=\s@@?)id\b/g, 'unique').replace(/^[ \t]*@@index\b.*/gm, '');
}

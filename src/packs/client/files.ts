/** Builds one client's files from Prisma's original text and the marks. The edits of an earlier run do not affect the result. */
import { basename } from 'node:path';
import { error, type PlanInput } from '../../pack-api/index.js';
import {
  type GeneratedClient,
  hasHeader,
  InputError,
  type RetypedFile,
  Source,
} from '../shared/retyping.js';
import { applyEdits, type Edit, withoutEdits } from './edits.js';
import { isJson, type Mark, type Marks } from './marks.js';
import { Narrowing } from './narrowing.js';
import { nullMarkerEdits } from './null-markers.js';
import type { ClientOptions } from './options.js';
import { ClientReader, unknownShape } from './reader.js';
import type { Target } from './targets.js';
import { checkedType, inlineType, typesFile, typesImport } from './user-types.js';

/** The file with the user's types comes first, so that it exists before another file imports it. */
export function retypedFiles(
  client: GeneratedClient,
  marks: Marks,
  targets: readonly Target[],
  { options, project }: PlanInput<ClientOptions>,
): RetypedFile[] {
  const { folder, sources } = client;
  if (sources.length === 0)
    throw unknownShape(
      client.at,
      'Prisma Client has no folder `models`. Prisma 6.7 and later write that folder.',
    );
  const originals = sources.map(originalOf);
  const narrowing = new Narrowing(new ClientReader(originals, client.at), options);
  const isChecked = ({ isWritten }: Mark): boolean => isWritten && options.checkTypes;
  const importers = new Set<Source>();
  const inlined = new Map<Mark, { source: Source; text: string }>();
  const typeIn = (mark: Mark, source: Source): string => {
    if (isChecked(mark)) {
      importers.add(source);
      return checkedType(mark);
    }
    const last = inlined.get(mark);
    const text = last?.source === source ? last.text : inlineType(mark, source, client);
    inlined.set(mark, { source, text });
    return text;
  };
  for (const target of targets) narrowing.narrow(target, (source) => typeIn(target.mark, source));

  const checked = [...marks.values()].filter(isChecked);
  const own = ownFile(client, checked.length > 0 ? typesFile(checked, client, project) : null);
  const guardsJson =
    options.strictInputs && targets.some(({ mark }) => mark.isWritten && isJson(mark.field));
  const changed = originals.flatMap((original, index): RetypedFile | [] => {
    const edits = narrowing.edits.get(original) ?? [];
    if (guardsJson) edits.push(...nullMarkerEdits(original));
    if (importers.has(original)) edits.push(importEdit(original, client));
    const { path, text: before } = sources[index] as Source;
    if (edits.length === 0 && before === original.text) return [];
    return { path, folder, before, text: applyEdits(original.text, edits) };
  });
  return [...own, ...changed];
}

function originalOf(source: Source): Source {
  const text = withoutEdits(source.text);
  if (text !== null) return new Source(source.path, text);
  const message =
    'This file of Prisma Client has been edited or formatted since its types were changed.';
  const fix = "Run `prisma generate`, and keep formatters out of the client's folder.";
  throw new InputError(error('client-changed', source.span(0, 1), message, fix));
}

/** The import goes at the end of the file, because comments such as `@ts-nocheck` work only at the top. */
function importEdit(source: Source, client: GeneratedClient): Edit {
  const { length } = source.text;
  return { start: length, end: length, text: `\n${typesImport(source, client)}\n` };
}

function ownFile({ typesFile, folder, at }: GeneratedClient, text: string | null): RetypedFile[] {
  const { path, text: before } = typesFile;
  const isOurs = before !== null && hasHeader(before);
  if (text === null && !isOurs) return [];
  if (before === null || isOurs) return [{ path, folder, before, text }];
  const message = `The client's folder has a file \`${basename(path)}\` that prisma-emit did not write.`;
  throw new InputError(error('foreign-file', at, message, 'Move or delete it.'));
}

/** Finds where `@HideField` and `@TypeGraphQL.omit` hide a field. A `match` depends on class names, so it is only in the notes. */
import type { Exposure, FieldContext } from '../../../pack-api/index.js';
import type { Purpose } from './attributes.js';
import { readerOf, readNotes } from './notes.js';
import type { Hide, NotesReader } from './notes-types.js';

export type Place = Exposure['hiddenIn'][number];

export const PLACES: Readonly<Record<Purpose, Place>> = {
  create: 'creates',
  update: 'updates',
  where: 'filters',
  orderBy: 'orderings',
};
const EVERY_INPUT: readonly Place[] = [...Object.values(PLACES), 'selections'];

/** It reports nothing, since the pack reads the comment again when it plans. */
export function readExposure(
  field: FieldContext,
  spelling: string,
  habits: Pick<NotesReader, 'isStrict' | 'omitsOutput'>,
): { exposure: Exposure[] } | null {
  if (field.annotations.length + field.attributes.length === 0) return null;
  const mayHide =
    field.annotations.some(({ name }) => name === 'HideField') ||
    field.attributes.some(({ namespace }) => namespace === 'TypeGraphQL');
  if (!mayHide) return null;
  const { hides } = readNotes(field, readerOf({ ...habits, namespaces: new Map(), report() {} }));
  const exposure = hides.map((hide) => ({ spelling, at: hide.at, hiddenIn: placesOf(hide) }));
  return { exposure: exposure.filter(({ hiddenIn }) => hiddenIn.length > 0) };
}

function placesOf({ output, input = false }: Hide): Place[] {
  const inputs = input === true ? EVERY_INPUT : (input || []).map((purpose) => PLACES[purpose]);
  return output ? ['reads', ...inputs] : [...inputs];
}

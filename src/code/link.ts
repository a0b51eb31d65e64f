import {
  type Declaration,
  type Declarations,
  declarationOf,
  FileScope,
  type Modules,
  type TextFile,
} from './file-scope.js';
import { importLines } from './import-lines.js';
import {
  declarationsIn,
  decodeMarker,
  plainText,
  type Reference,
  splitAtMarkers,
  withOlderLineBreaks,
} from './markers.js';
import { isSourceFile } from './module-path.js';

export type { Declarations, Modules, TextFile };

/**
 * Precedence when two references want the same name. Declarations keep their names. Globals come late, because
 * `globalThis` can still reach them.
 */
const RANKS = {
  declaration: 0,
  adoption: 1,
  local: 2,
  namespace: 3,
  symbol: 4,
  module: 5,
  named: 6,
  global: 7,
  note: 8,
};

/** There is one slot for each distinct marker. `name` is the name of the marker in `file`, the most recently linked file. */
interface Slot {
  readonly reference: Reference;
  readonly rank: number;
  file: TextFile | null;
  name: string;
}

export function declarationsOf(files: readonly TextFile[]): Map<string, Declaration> {
  const declarations = new Map<string, Declaration>();
  for (const { path, text } of files) {
    for (const { name, origin } of declarationsIn(text)) declarations.set(origin, { name, path });
  }
  return declarations;
}

/** Replaces the references in rendered files by names, and gives each file the imports that it needs. */
export function link(
  files: readonly TextFile[],
  modules: Modules,
  declarations: Declarations = declarationsOf(files),
): { files: TextFile[]; declarations: Declarations } {
  // Split only one file at a time, because there may be tens of thousands.
  const slots = new Map<string, Slot>();
  const linked = files.map((file) => ({
    path: file.path,
    text: isSourceFile(file.path)
      ? linkFile(file, slots, declarations, modules)
      : plainText(file.text, (id) => declarationOf(id, file, declarations).name),
  }));
  return { files: linked, declarations };
}

function slotOf(body: string, slots: Map<string, Slot>): Slot {
  const known = slots.get(body);
  if (known) return known;
  const reference = decodeMarker(body);
  const slot = { reference, rank: RANKS[reference.kind], file: null, name: '' };
  slots.set(body, slot);
  return slot;
}

function linkFile(
  file: TextFile,
  slots: Map<string, Slot>,
  declarations: Declarations,
  modules: Modules,
): string {
  const pieces = splitAtMarkers(file.text);
  const places: Slot[] = [];
  const used: Slot[] = [];
  for (let index = 1; index < pieces.length; index += 2) {
    const slot = slotOf(pieces[index] as string, slots);
    if (slot.file !== file) used.push(slot);
    slot.file = file;
    places.push(slot);
  }

  const scope = new FileScope(file, declarations, modules);
  for (const slot of used.sort((a, b) => a.rank - b.rank)) slot.name = scope.nameOf(slot.reference);
  for (let index = 0; index < places.length; index++)
    pieces[2 * index + 1] = (places[index] as Slot).name;
  return withImports(
    withOlderLineBreaks(pieces.join('')),
    importLines(scope.imports),
    file.own !== undefined,
  );
}

const PROLOGUE = /^(?:#!.*\n)?(?:(['"])use \w+\1;?\n+)?/;
/** A JSDoc comment belongs to what follows it. */
const WITH_COMMENTS = /^(?:(?:#!.*|\/\/.*|\/\*(?!\*)(?:[^*]|\*(?!\/))*\*\/|(['"])use \w+\1;?)\n+)*/;

/** Returns the text that must stay above the imports: a `#!` line, `'use client'`, and comments such as `// eslint-disable`. */
export function prologueOf(text: string, keepsComments: boolean): string {
  return (keepsComments ? WITH_COMMENTS : PROLOGUE).exec(text)?.[0] ?? '';
}

/** Imports go first, but after the prologue. */
export function withImports(text: string, lines: readonly string[], keepsComments = false): string {
  if (lines.length === 0) return text;
  const prologue = prologueOf(text, keepsComments);
  const body = text.slice(prologue.length).replace(/^\n+/, '');
  return `${prologue}${lines.join('\n')}\n${body.startsWith('import ') ? '' : '\n'}${body}`;
}

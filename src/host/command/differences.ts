import { counted } from '../../diagnostics/words.js';
import { type Colour, paint, type Stream } from './terminal.js';

/** A file that is out of date. Null means that the file does not exist. */
export interface Difference {
  readonly name: string;
  readonly before: string | null;
  readonly after: string | null;
}

const MOST_FILES = 50;
const MOST_LINES = 200;
/** The time for a diff grows with the square of its edits. */
const MOST_EDITS = 2000;
const COLOURS: Readonly<Record<string, Colour>> = { '+': 'green', '-': 'red', '@': 'cyan' };

/** Prints a unified diff of each changed file, and names those that are missing or left over. */
export async function printDifferences(stale: readonly Difference[], out: Stream): Promise<void> {
  const { structuredPatch } = await import('diff');
  for (const { name, before, after } of stale.slice(0, MOST_FILES)) {
    if (before === null || after === null) {
      const state = before === null ? 'is missing' : 'is no longer generated';
      out.write(`${paint(out, 'bold', name)} ${state}.\n`);
      continue;
    }
    const options = { context: 3, maxEditLength: MOST_EDITS };
    const patch = structuredPatch(name, name, before, after, undefined, undefined, options);
    if (!patch) {
      out.write(`${paint(out, 'bold', name)} differs in more than ${MOST_EDITS} lines.\n`);
      continue;
    }
    const lines = patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ]);
    const shown = lines.slice(0, MOST_LINES).map((line) => {
      const colour = COLOURS[line.charAt(0)];
      const text = line.replace(/[\x00-\x08\x0b-\x1f\x7f]/g, '\uFFFD');
      return colour ? paint(out, colour, text) : text;
    });
    if (lines.length > MOST_LINES)
      shown.push(`… and ${counted(lines.length - MOST_LINES, 'more line')}`);
    out.write(`${paint(out, 'bold', `--- ${name}\n+++ ${name}`)}\n${shown.join('\n')}\n`);
  }
  if (stale.length > MOST_FILES)
    out.write(`… and ${counted(stale.length - MOST_FILES, 'more file')}\n`);
}

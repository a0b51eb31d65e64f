import { relative } from 'node:path';
import type { Diagnostic, Span } from './diagnostic.js';
import type { Source } from './source.js';

/** A longer source line is cut down to this many characters around the fault. */
const FRAME_WIDTH = 110;

/** Diagnostics as text for a terminal, in file order, with paths from `cwd`. */
export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  sources: readonly Source[],
  cwd: string,
): string {
  const byPath = new Map(sources.map((source) => [source.path, source]));
  const texts = diagnostics.toSorted(byPosition).map(({ severity, code, at, message, fix }) => {
    const place = at ? `${relative(cwd, at.file)}:${at.line}:${at.column}: ` : '';
    const source = at && byPath.get(at.file);
    const lines = [
      `${place}${severity}: ${message} [${code}]`,
      ...(source ? frame(source, at) : []),
      `  fix: ${fix}`,
    ];
    return lines.map(printable).join('\n');
  });
  return [...new Set(texts)].join('\n\n');
}

function byPosition({ at: a }: Diagnostic, { at: b }: Diagnostic): number {
  if (!a || !b) return Number(!a) - Number(!b);
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

function frame(source: Source, at: Span): string[] {
  const line = source.line(at.line).replaceAll('\t', ' ');
  const from = Math.max(0, Math.min(at.column - 1 - FRAME_WIDTH / 2, line.length - FRAME_WIDTH));
  const to = from + FRAME_WIDTH;
  const shown = `${from > 0 ? '…' : ''}${line.slice(from, to)}${to < line.length ? '…' : ''}`;
  const indent = at.column - 1 - from + (from > 0 ? 1 : 0);
  const carets = '^'.repeat(Math.max(1, Math.min(at.length, shown.length - indent)));
  const gutter = ' '.repeat(String(at.line).length);
  return [`  ${at.line} | ${shown}`, `  ${gutter} | ${' '.repeat(indent)}${carets}`];
}

/** Schema text must not be able to drive the terminal, or to break a message's line. */
function printable(text: string): string {
  return text.replaceAll('\n', '\\n').replace(/[\x00-\x1f\x7f]/g, '\uFFFD');
}

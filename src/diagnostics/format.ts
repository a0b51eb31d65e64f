import { relative } from 'node:path';
import type { Diagnostic, Span } from './diagnostic.js';
import type { Source } from './source.js';

/** A longer source line is cut down to this many characters around the fault. */
const FRAME_WIDTH = 110;

/** The maximum number of messages that are shown for each code. */
const MOST_SHOWN = { error: 200, warning: 20 };

/** Diagnostics as text for a terminal, in file order, with paths from `cwd`. */
export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  sources: readonly Source[],
  cwd: string,
): string {
  const byPath = new Map(sources.map((source) => [source.path, source]));
  const texts = shown(diagnostics).map(({ severity, code, at, message, fix }) => {
    const place = at ? `${relative(cwd, at.file)}:${at.line}:${at.column}: ` : '';
    const source = at && byPath.get(at.file);
    const lines = [
      `${place}${severity}: ${message} [${code}]`,
      ...(source ? frame(source, at) : []),
      `  fix: ${fix}`,
    ];
    return lines.map(printable).join('\n');
  });
  return texts.join('\n\n');
}

/** Sorts the diagnostics and removes duplicates. Those over the limit are replaced by a message with their count. */
function shown(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const kinds = new Map<string, Map<string, Diagnostic>>();
  for (const diagnostic of diagnostics.toSorted(byPosition)) {
    const { severity, code, at, message, fix } = diagnostic;
    const kind = kinds.get(severity + code) ?? new Map<string, Diagnostic>();
    kind.set(JSON.stringify([at, message, fix]), diagnostic);
    kinds.set(severity + code, kind);
  }
  const kept = new Set<Diagnostic>();
  const counts: Diagnostic[] = [];
  for (const kind of kinds.values()) {
    const all = [...kind.values()];
    const [first] = all as [Diagnostic];
    const most = MOST_SHOWN[first.severity];
    for (const diagnostic of all.slice(0, most)) kept.add(diagnostic);
    if (all.length <= most) continue;
    const message = `Only the first ${most} of ${all.length} ${first.severity}s of this kind are shown.`;
    counts.push({ ...first, at: null, message, fix: 'Correct those above to see the rest.' });
  }
  return [
    ...diagnostics.filter((diagnostic) => kept.delete(diagnostic)).sort(byPosition),
    ...counts,
  ];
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
  const text = `${from > 0 ? '…' : ''}${line.slice(from, to)}${to < line.length ? '…' : ''}`;
  const indent = at.column - 1 - from + (from > 0 ? 1 : 0);
  const carets = '^'.repeat(Math.max(1, Math.min(at.length, text.length - indent)));
  const gutter = ' '.repeat(String(at.line).length);
  return [`  ${at.line} | ${text}`, `  ${gutter} | ${' '.repeat(indent)}${carets}`];
}

/** Schema text must not send control codes to the terminal, or add a line break to a message. */
function printable(text: string): string {
  return text.replaceAll('\n', '\\n').replace(/[\x00-\x1f\x7f]/g, '\uFFFD');
}

/** Faults that show only in a file's text. Each is traced back to the place in the template that printed it. */
import { basename } from 'node:path';
import { type Declarations, declarationOf } from '../code/file-scope.js';
import { marker, referencesIn } from '../code/markers.js';
import { readable } from '../code/readable.js';
import { error, quietly, type Report, reporting, warning } from '../diagnostics/diagnostic.js';
import { Trace } from '../render/trace.js';
import { readModule } from '../syntax/module.js';
import type { Draft, UsersTemplate } from './drafts.js';

export function warnOfSyntax(
  path: string,
  users: UsersTemplate,
  reason: string,
  report: Report,
): void {
  const trace = new Trace();
  const traced = quietly(() => users.retrace(trace)) ?? '';
  const plain = readable(traced);
  const fault = readModule(plain.text, path);
  const offset = fault && 'reason' in fault ? fault.offset : null;
  const origin = offset === null ? null : trace.originAt(traced, plain.offsetOf(offset));
  const line = offset === null ? '' : lineAround(plain.text, offset);
  const message = `\`${basename(path)}\` does not parse${line && ` at \`${line}\``}: ${reason}.`;
  const fix = origin?.empty
    ? `\`${origin.empty}\` is empty there. Print ${origin.empty.includes('tsType') ? '`{{valueType}}`' : 'another variable'}, or leave the row out with \`skipIf(…)\`.`
    : offset !== null && offset >= plain.text.trimEnd().length
      ? 'The file ends here. Close the bracket or the statement that is still open.'
      : 'Correct the template here, or just before.';
  report(warning('output-syntax', origin?.at ?? users.at, message, fix));
}

function lineAround(text: string, offset: number): string {
  const at = Math.min(offset, text.trimEnd().length);
  const before = /[^\n]*$/.exec(text.slice(Math.max(0, at - 50), at))?.[0];
  return `${before}${/^[^\n]*/.exec(text.slice(at, at + 30))?.[0]}`.trim();
}

/** Says whether the file uses a symbol that no file declares. The linker would know only the file, and not the template's line. */
export function reportUndeclared(
  file: Draft,
  users: UsersTemplate,
  declarations: Declarations,
  report: Report,
): boolean {
  const lost = referencesIn(file.text).find(
    ({ kind, origin }) => (kind === 'symbol' || kind === 'module') && !declarations.has(origin),
  );
  if (!lost) return false;
  const trace = new Trace();
  const traced = quietly(() => users.retrace(trace)) ?? '';
  const offset = traced.indexOf(marker(lost));
  const at = (offset >= 0 && trace.originAt(traced, offset)?.at) || users.at;
  if (lost.name === '') {
    reporting(report, () => declarationOf(lost.origin, { ...file, at }, declarations));
  } else {
    const message = `A directive names \`${lost.name}\`, which \`${basename(file.path)}\` does not declare.`;
    const fix =
      'Export each table under the name that `{{modelName}}` gives, or add "drizzle" to `packs`.';
    report(error('unknown-symbol', at, message, fix));
  }
  return true;
}

/** Says whether a finished JavaScript file does not parse, as when it has borrowed a helper with types. */
export function reportNotJavaScript(
  path: string,
  text: string,
  users: UsersTemplate,
  report: Report,
): boolean {
  const fault = readModule(text, path);
  if (!fault || !('reason' in fault)) return false;
  const message = `\`${basename(path)}\` is not JavaScript at \`${lineAround(text, fault.offset)}\`: ${fault.reason}.`;
  const fix = "The packs' code and its imports are TypeScript. Write it to a `.ts` file.";
  report(warning('output-syntax', users.at, message, fix));
  return true;
}

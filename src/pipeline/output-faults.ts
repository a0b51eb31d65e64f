/** Problems that appear only in the generated text. Each is traced back to the position in the template that printed it. */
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
    ? `\`${origin.empty}\` is empty there. Print ${origin.empty.includes('tsType') ? '`{{valueType}}`' : 'another variable'}, or skip the row with \`skipIf(…)\`.`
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

/**
 * Reports a symbol that no file declares, and returns whether there is one. The linker could report only the file, not
 * the template's line.
 */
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

/**
 * Reports a JavaScript file that does not parse, for example because a borrowed helper has types. Returns whether it
 * reported one.
 */
export function reportNotJavaScript(
  path: string,
  text: string,
  users: UsersTemplate,
  report: Report,
): boolean {
  const fault = readModule(text, path);
  if (!fault || !('reason' in fault)) return false;
  const message = `\`${basename(path)}\` is not JavaScript at \`${lineAround(text, fault.offset)}\`: ${fault.reason}.`;
  const fix =
    'Code from the built-in packs is TypeScript, and so are its imports. Use a `.ts` file.';
  report(warning('output-syntax', users.at, message, fix));
  return true;
}

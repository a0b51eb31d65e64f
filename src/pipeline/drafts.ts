/** The files between rendering and linking. Those of the user's templates are checked, and gain what they have borrowed. */
import { basename } from 'node:path';
import { type Declaration, declarationOf, type TextFile } from '../code/file-scope.js';
import { declarationsOf, link, type Modules } from '../code/link.js';
import { marker, markerChanger, referencesIn } from '../code/markers.js';
import { isSourceFile } from '../code/module-path.js';
import { readable } from '../code/readable.js';
import {
  error,
  quietly,
  type Report,
  reporting,
  type Span,
  warning,
} from '../diagnostics/diagnostic.js';
import { Trace } from '../render/trace.js';
import { type ModuleOutline, readModule } from '../syntax/module.js';
import { BORROWED, type Loan } from './loan.js';

export interface Draft extends TextFile {
  readonly at: Span;
  /** Absent for a shipped pack's. */
  readonly users?: UsersTemplate | undefined;
}

export interface UsersTemplate {
  /** The same for all the files of one template. */
  readonly id: object;
  /** Where to point if no better place is found. */
  readonly at: Span;
  /** No compiler has seen the code that makes it: it is a numbered template, or one in a folder of templates. */
  readonly isChecked: boolean;
  /** The file once more, with the place of each of its pieces. */
  retrace(trace: Trace): string | null;
}

/** A longer file is not parsed only to check it. */
const LONGEST_CHECKED = 8 * 2 ** 20;

/** The text of each, by its path. None if there is an error. */
export function linkDrafts(
  drafts: readonly Draft[],
  loans: () => readonly Loan[],
  modules: Modules,
  report: Report,
): Map<string, string> {
  const declarations = declarationsOf(drafts);
  const warned = new Set<object>();
  const files = drafts.map((draft) => {
    const { path, text, users } = draft;
    const borrows = users !== undefined && text.includes(BORROWED);
    if (!isSourceFile(path))
      return borrows ? { ...draft, text: withPlainNames(text, () => true) } : draft;
    if (!borrows && !(users?.isChecked && text.length <= LONGEST_CHECKED && !warned.has(users.id)))
      return draft;
    const plain = readable(text);
    const outline = readModule(plain.text, path);
    if (
      outline &&
      'reason' in outline &&
      users?.isChecked &&
      warned.size < warned.add(users.id).size
    )
      warnOfSyntax(path, users, outline.reason, report);
    if (!borrows) return draft;
    const own = outline && 'names' in outline ? outline : null;
    if (own) declareExpected(path, own, loans(), declarations);
    const definitions = loans()
      .map((loan) => loan.definitionsFor(path, text))
      .join('');
    const whole = withDefinitions(text, own ? plain.offsetOf(own.bodyStart) : 0, definitions);
    const isOwn = (id: string, name: string): boolean =>
      own?.names.has(name) === true && loans().some(({ expected }) => expected.has(id));
    return { ...draft, text: withPlainNames(whole, isOwn), own: own ?? undefined };
  });
  const told = new Set<object>();
  for (const file of files)
    if (
      file.users &&
      !told.has(file.users.id) &&
      reportUndeclared(file, file.users, declarations, report)
    )
      told.add(file.users.id);
  if (told.size > 0) return new Map();
  return new Map(link(files, modules, declarations).files.map(({ path, text }) => [path, text]));
}

/** They go below the imports with which the file opens, and above all that may use them. */
function withDefinitions(text: string, offset: number, definitions: string): string {
  if (definitions === '') return text;
  const head = text.slice(0, offset);
  return `${head}${head && '\n\n'}${definitions.trim()}\n\n${text.slice(offset).trimStart()}`;
}

/** A borrowed symbol carries its name, which stands in for it where `isPlain` says so. */
function withPlainNames(text: string, isPlain: (id: string, name: string) => boolean): string {
  return markerChanger((reference) => {
    const { kind, name, origin } = reference;
    return kind === 'symbol' && name !== '' && isPlain(origin, name) ? name : marker(reference);
  })(text);
}

/** A table that this file exports serves the other files too, unless the pack writes one. */
function declareExpected(
  path: string,
  { exported }: ModuleOutline,
  loans: readonly Loan[],
  declarations: Map<string, Declaration>,
): void {
  for (const loan of loans)
    for (const name of exported) {
      const id = loan.expectedAs(name);
      if (id !== undefined && !declarations.has(id)) declarations.set(id, { name, path });
    }
}

function warnOfSyntax(path: string, users: UsersTemplate, reason: string, report: Report): void {
  const trace = new Trace();
  const traced = quietly(() => users.retrace(trace)) ?? '';
  const plain = readable(traced);
  const fault = readModule(plain.text, path);
  const offset = fault && 'reason' in fault ? fault.offset : null;
  const origin = offset === null ? null : trace.originAt(traced, plain.offsetOf(offset, 'after'));
  const line = offset === null ? '' : lineAround(plain.text, offset);
  const message = `\`${basename(path)}\` does not parse${line && ` at \`${line}\``}: ${reason}.`;
  const fix = origin?.empty
    ? `\`${origin.empty}\` is empty there. Print another variable, or leave the row out with \`skipIf(…)\`.`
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
function reportUndeclared(
  file: Draft,
  users: UsersTemplate,
  declarations: ReadonlyMap<string, Declaration>,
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

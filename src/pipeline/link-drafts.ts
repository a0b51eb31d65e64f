/** Links the files. Files from the user's templates are parsed first, and get the definitions that their borrowed code needs. */
import type { Declaration } from '../code/file-scope.js';
import { declarationsOf, link, type Modules, prologueOf } from '../code/link.js';
import { marker, markerChanger } from '../code/markers.js';
import { isSourceFile } from '../code/module-path.js';
import { readable } from '../code/readable.js';
import type { Report } from '../diagnostics/diagnostic.js';
import { type ModuleOutline, readModule } from '../syntax/module.js';
import type { Draft } from './drafts.js';
import { BORROWED, type Loan } from './loan.js';
import { reportNotJavaScript, reportUndeclared, warnOfSyntax } from './output-faults.js';

/** A longer file is not parsed only to check it. */
const LONGEST_CHECKED = 8 * 2 ** 20;

/**
 * Returns the text of each file by its path, or nothing if there is an error. A problem in a template is reported once,
 * even if it writes many files.
 */
export function linkDrafts(
  drafts: readonly Draft[],
  loans: readonly Loan[],
  modules: Modules,
  report: Report,
): Map<string, string> {
  const declarations = declarationsOf(drafts);
  const warned = new Set<object>();
  const files = drafts.map((draft) => {
    const { path, text, users } = draft;
    if (!users) return draft;
    const borrows = text.includes(BORROWED);
    if (!isSourceFile(path))
      return borrows ? { ...draft, text: withPlainNames(text, () => true) } : draft;
    const isChecked = users.isChecked && !warned.has(users.id);
    if (!borrows && !(isChecked && text.length <= LONGEST_CHECKED)) return draft;

    const plain = readable(text);
    const read = readModule(plain.text, path);
    if (isChecked && read && 'reason' in read && !(borrows && isJavaScript(path))) {
      warnOfSyntax(path, users, read.reason, report);
      warned.add(users.id);
    }
    if (!borrows) return draft;
    const own = read && 'names' in read ? read : undefined;
    if (own) declareTables(path, own, loans, declarations);
    return {
      ...draft,
      own,
      text: withLoans(
        draft,
        own,
        Math.max(plain.offsetOf(own?.bodyStart ?? 0), prologueOf(text, true).trimEnd().length),
        loans,
      ),
    };
  });

  const failed = new Set<object>();
  for (const file of files) {
    const { users } = file;
    if (users && !failed.has(users.id) && reportUndeclared(file, users, declarations, report))
      failed.add(users.id);
  }
  const linked = failed.size > 0 ? [] : link(files, modules, declarations).files;
  for (const [index, { path, text }] of linked.entries()) {
    const { users, text: drafted } = files[index] as Draft;
    if (
      users &&
      isJavaScript(path) &&
      drafted.includes(BORROWED) &&
      !failed.has(users.id) &&
      reportNotJavaScript(path, text, users, report)
    )
      failed.add(users.id);
  }
  return new Map(linked.map(({ path, text }) => [path, text]));
}

function isJavaScript(path: string): boolean {
  return /\.[cm]?jsx?$/.test(path);
}

/** Inserts the definitions below the first imports of the file, so that they come before any code that uses them. */
function withLoans(
  { path, text }: Draft,
  own: ModuleOutline | undefined,
  bodyStart: number,
  loans: readonly Loan[],
): string {
  const definitions = loans
    .map((loan) => loan.definitionsFor(path, text))
    .join('')
    .trim();
  const parts = [text.slice(0, bodyStart), definitions, text.slice(bodyStart).trimStart()];
  // A file that does not parse already has a warning. Assume that it declares every table.
  const isOwn = (id: string, name: string): boolean =>
    (own?.variables.has(name) ?? true) && loans.some(({ expected }) => expected.has(id));
  return withPlainNames(definitions ? parts.filter(Boolean).join('\n\n') : text, isOwn);
}

/** Replaces a borrowed symbol with its plain name if `isPlain` returns true. */
function withPlainNames(text: string, isPlain: (id: string, name: string) => boolean): string {
  return markerChanger((reference) => {
    const { kind, name, origin } = reference;
    return kind === 'symbol' && name !== '' && isPlain(origin, name) ? name : marker(reference);
  })(text);
}

/** Other files can import a table that this file exports, unless the pack generates that table too. */
function declareTables(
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

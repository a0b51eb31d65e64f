/** The files as their templates print them, before they are linked. */
import type { TextFile } from '../code/file-scope.js';
import { isSourceFile } from '../code/module-path.js';
import { USER_MODULE, USER_MODULE_AS_TEXT } from '../code/references.js';
import { type Report, reporting, type Span } from '../diagnostics/diagnostic.js';
import { renderWithHelpers } from '../render/helpers.js';
import { createRenderer, type Render } from '../render/renderer.js';
import type { Trace } from '../render/trace.js';
import { BORROWED } from './loan.js';
import type { PlannedFile, PlannedText } from './plan.js';
import type { PrintSetup } from './setup.js';

export interface Draft extends TextFile {
  readonly at: Span;
  /** Absent if the template belongs to a built-in pack. */
  readonly users?: UsersTemplate | undefined;
}

export interface UsersTemplate {
  /** The same for all the files of one template. */
  readonly id: object;
  /** The position to report if no better one is found. */
  readonly at: Span;
  /** Whether to check the syntax of the output. It is true for a numbered template, and for one in a folder of templates. */
  readonly isChecked: boolean;
  /** Renders the file again, and records the template position of each piece. */
  retrace(trace: Trace): string | null;
}

/** A file of shared helpers is rendered after the files that use them, and is omitted if no helper is used. */
export function renderAll(
  files: readonly PlannedFile[],
  setup: PrintSetup,
  render: Render,
  report: Report,
): Draft[] {
  const texts = new Map<PlannedFile, string | null>();
  const isShared = (file: PlannedFile): boolean => file.helpers?.isShared === true;
  for (const file of [...files.filter((each) => !isShared(each)), ...files.filter(isShared)]) {
    const users = isShared(file) ? [...texts.values()].map((text) => text ?? '') : [];
    texts.set(
      file,
      reporting(report, () => renderWithHelpers(file, users, render)),
    );
  }
  return files.flatMap((file) => {
    const text = texts.get(file) ?? null;
    return text === null
      ? []
      : { path: file.path, at: file.at, text, users: usersTemplate(file, setup) };
  });
}

function usersTemplate(
  file: PlannedFile,
  { languageOf, settings }: PrintSetup,
): UsersTemplate | undefined {
  const { template, isChecked } = file;
  // Where templates are ejected, any partial may be the user's.
  if (template.isShipped && !settings.templates) return undefined;
  return {
    id: template,
    at: template.isShipped ? file.at : template.source.span(0, 1),
    isChecked,
    retrace: (trace) => renderWithHelpers(file, [], createRenderer({ languageOf, trace })),
  };
}

export function expand({ path, at, numbered, row }: PlannedText): Draft | [] {
  const text = numbered.render({ path, row });
  if (text === null) return [];
  const users = {
    id: numbered,
    at: numbered.file.template.text.at,
    isChecked: true,
    retrace: (trace) => numbered.retrace({ path, row }, trace),
  } satisfies UsersTemplate;
  return { path, at, users, text };
}

/** Marks a numbered file that contains references, so that their imports avoid the names in the template's own text. */
export function withBorrowing(draft: Draft): Draft {
  return draft.text.includes('\x01') ? { ...draft, text: draft.text + BORROWED } : draft;
}

export function usesImports({ path, text, users }: Draft): boolean {
  return (
    isSourceFile(path) &&
    (text.includes(USER_MODULE) || (users !== undefined && USER_MODULE_AS_TEXT.test(text)))
  );
}

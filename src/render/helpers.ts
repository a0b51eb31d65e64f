/** Printing a reference to a helper brings in its definition, as printing a symbol imports it. */
import type { Code } from '../code/code.js';
import type { KeptPartials, Render } from './renderer.js';
import type { Template } from './template-set.js';

export interface FileHelpers<View extends object = object> {
  /** What stands for each helper, by its name and in the order of the file: a `local`, or the ends of a symbol. */
  readonly references: Readonly<Record<string, Code | readonly Code[]>>;
  /** The other files use them too. */
  readonly isShared?: boolean;
  /** What the file's template sees when these helpers are used. Null means that there is no file. */
  view(used: readonly string[]): View | null;
}

interface FileToRender {
  readonly path: string;
  readonly template: Template;
  readonly view: object;
  readonly helpers?: FileHelpers | undefined;
}

/**
 * A helper may print others, so the file is rendered until it prints no new one. A partial that is given the very
 * same view is not run again. `users` are the texts of other files whose references count.
 */
export function renderWithHelpers(
  { path, template, view, helpers }: FileToRender,
  users: readonly string[],
  render: Render,
): string | null {
  if (!helpers) return render(template, view, path);
  const names = Object.keys(helpers.references);
  const used = new Set<string>();
  const takeFrom = (texts: readonly string[]): boolean => {
    const before = used.size;
    for (const name of printedIn(texts, helpers.references)) used.add(name);
    return used.size > before;
  };

  takeFrom(users);
  const kept: KeptPartials = new Map();
  for (;;) {
    const seen = helpers.view(names.filter((name) => used.has(name)));
    const text = seen && render(template, seen, path, kept);
    if (text === null || !takeFrom([text])) return text;
  }
}

/** Each of a thousand files may borrow from the same helpers. */
const searches = new WeakMap<object, { owners: ReadonlyMap<string, string>; pattern: RegExp }>();

function printedIn(texts: readonly string[], references: FileHelpers['references']): string[] {
  let search = searches.get(references);
  if (!search) {
    const owners = new Map(
      Object.entries(references).flatMap(([name, codes]) =>
        [codes].flat().map(({ text }) => [text, name]),
      ),
    );
    const escaped = Array.from(owners.keys(), (text) =>
      text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'),
    );
    search = { owners, pattern: new RegExp(escaped.join('|') || '(?!)', 'g') };
    searches.set(references, search);
  }
  const { owners, pattern } = search;
  return texts.flatMap((text) =>
    Array.from(new Set(text.match(pattern)), (found) => owners.get(found) as string),
  );
}

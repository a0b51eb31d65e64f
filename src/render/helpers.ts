/** Printing a reference to a helper brings in its definition, as printing a symbol imports it. */
import type { Code } from '../code/code.js';
import type { KeptPartials, Render } from './renderer.js';
import type { Template } from './template-set.js';

export interface FileHelpers<View extends object = object> {
  /** The reference for each helper (a `local` or a symbol), by name and in the order of the file. */
  readonly references: Readonly<Record<string, Code | readonly Code[]>>;
  /** Whether references in other files count too. */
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
  const { owners, ranks, pattern } = searchFor(helpers.references);
  const used = new Set<string>();
  const takeFrom = (texts: readonly string[]): boolean => {
    const before = used.size;
    for (const text of texts)
      for (const found of new Set(text.match(pattern))) used.add(owners.get(found) as string);
    return used.size > before;
  };

  takeFrom(users);
  const kept: KeptPartials = new Map();
  for (;;) {
    const seen = helpers.view([...used].sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0)));
    const text = seen && render(template, seen, path, kept);
    if (text === null || !takeFrom([text])) return text;
  }
}

interface Search {
  /** The helper that each reference stands for. */
  readonly owners: ReadonlyMap<string, string>;
  /** The place of each helper in the file. */
  readonly ranks: ReadonlyMap<string, number>;
  readonly pattern: RegExp;
}

/** Each of a thousand files may borrow from the same helpers. */
const searches = new WeakMap<object, Search>();

function searchFor(references: FileHelpers['references']): Search {
  const known = searches.get(references);
  if (known) return known;
  const owners = new Map(
    Object.entries(references).flatMap(([name, codes]) =>
      [codes].flat().map(({ text }) => [text, name]),
    ),
  );
  const escaped = Array.from(owners.keys(), (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const ranks = new Map(Object.keys(references).map((name, index) => [name, index]));
  const search = { owners, ranks, pattern: new RegExp(escaped.join('|') || '(?!)', 'g') };
  searches.set(references, search);
  return search;
}

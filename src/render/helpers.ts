/** Printing a reference to a helper brings in its definition, as printing a symbol imports it. */
import type { Code } from '../code/code.js';
import type { KeptPartials, Render } from './renderer.js';
import type { Template } from './template-set.js';

export interface FileHelpers {
  /** What stands for each helper, by its name and in the order of the file: a `local`, or the ends of a symbol. */
  readonly references: Readonly<Record<string, Code | readonly Code[]>>;
  /** The other files use them too. */
  readonly isShared?: boolean;
  /** What the file's template sees when these helpers are used. Null means that there is no file. */
  view(used: readonly string[]): object | null;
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
    const wanted = names.filter((name) => !used.has(name));
    const found = printedIn(texts, wanted, helpers.references);
    for (const name of found) used.add(name);
    return found.size > 0;
  };

  takeFrom(users);
  const kept: KeptPartials = new Map();
  for (;;) {
    const seen = helpers.view(names.filter((name) => used.has(name)));
    const text = seen && render(template, seen, path, kept);
    if (text === null || !takeFrom([text])) return text;
  }
}

function printedIn(
  texts: readonly string[],
  wanted: readonly string[],
  references: FileHelpers['references'],
): Set<string> {
  const owners = new Map(
    wanted.flatMap((name) => [references[name] ?? []].flat().map(({ text }) => [text, name])),
  );
  const found = new Set<string>();
  if (owners.size === 0) return found;
  const escaped = Array.from(owners.keys(), (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const pattern = new RegExp(escaped.join('|'), 'g');
  for (const text of texts)
    for (const reference of new Set(text.match(pattern)))
      found.add(owners.get(reference) as string);
  return found;
}

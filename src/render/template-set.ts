import { join, posix } from 'node:path';
import type { Source } from '../diagnostics/source.js';
import type { Language } from '../languages/language.js';

/** A template file by its absolute path, or null if there is none. */
export type ReadTemplate = (path: string) => Source | null;

export interface Template {
  readonly source: Source;
  /** Its path within its set, with `/` and `.eta`. */
  readonly name: string;
  /** The compiler checks built-in templates against their views. Other templates are checked while they run. */
  readonly isShipped: boolean;
  readonly set: TemplateSet;
}

export interface TemplateFolder {
  readonly path: string;
  readonly isShipped: boolean;
}

/** The templates of one pack. Each comes from the first folder that has it. */
export class TemplateSet {
  readonly #found = new Map<string, Template | null>();

  constructor(
    /** Null for the templates beside one that a `templateN` names. */
    readonly pack: string | null,
    private readonly folders: readonly TemplateFolder[],
    /** What its templates find on `it` besides their views, in a file of this language. */
    readonly helpersIn: (language: Language) => object,
    private readonly read: ReadTemplate,
  ) {}

  find(name: string): Template | null {
    if (!this.#found.has(name)) this.#found.set(name, this.#look(name));
    return this.#found.get(name) ?? null;
  }

  /** The pack's original template, even if the user has ejected it. Its partials may still be replaced. */
  original(name: string): Template | null {
    return this.#look(name, this.folders.slice(-1));
  }

  /** `it.partial('name')` is `_name.eta` or `name.eta`, beside the template that asks. */
  partial(name: string, parent: Template): Template | null {
    const plain = posix.join(posix.dirname(parent.name), name.replace(/(\.eta)?$/, '.eta'));
    return this.find(plain.replace(/[^/]+$/, '_$&')) ?? this.find(plain);
  }

  #look(name: string, folders = this.folders): Template | null {
    for (const { path, isShipped } of folders) {
      const source = this.read(join(path, name));
      if (source) return { source, name, isShipped, set: this };
    }
    return null;
  }
}

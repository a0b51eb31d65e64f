import { dirname, join } from 'node:path';
import { Eta, type TemplateFunction } from 'eta';
import { Code } from '../code/code.js';
import { isSourceFile } from '../code/module-path.js';
import { docComment, key, literal } from '../code/quote.js';
import type { Source } from '../diagnostics/source.js';
import { CASE_FILTERS } from './filters.js';
import { PrintError, printCode, printText } from './guard.js';
import { layoutPlugin } from './layout.js';
import { runTimeError, syntaxError } from './template-errors.js';

/** A template file by its absolute path, or null if there is none. */
export type ReadTemplate = (path: string) => Source | null;

const HELPERS = { literal, key, comment: docComment, ...CASE_FILTERS };

/** Renders Eta templates for one kind of file, source or text, compiling each once. */
class Engine {
  readonly #eta: Eta;
  readonly #compiled = new Map<string, TemplateFunction>();
  readonly #partials = new Map<string, Source>();

  constructor(
    print: (value: unknown) => string,
    private readonly read: ReadTemplate,
  ) {
    this.#eta = new Eta({
      autoTrim: false,
      debug: true,
      escapeFunction: print,
      plugins: [layoutPlugin],
    });
    this.#eta.RuntimeErr = (thrown, _text, line, path): never => {
      throw runTimeError(thrown, this.read(path) as Source, line);
    };
  }

  render(template: Source, view: object): string {
    const partial = (name: string, partialView: object = view): Code =>
      new Code(this.render(this.#partial(name, template), partialView).replace(/\n$/, ''));
    return this.#compile(template).call(
      this.#eta,
      { ...HELPERS, partial, ...view },
      { filepath: template.path },
    );
  }

  /** `it.partial('name')` is `_name.eta` or `name.eta`, beside the template that asks. */
  #partial(name: string, parent: Source): Source {
    const id = `${parent.path}\0${name}`;
    const known = this.#partials.get(id);
    if (known) return known;
    const plain = join(dirname(parent.path), name.replace(/(\.eta)?$/, '.eta'));
    const found = this.read(plain.replace(/[^\\/]+$/, '_$&')) ?? this.read(plain);
    if (!found)
      throw new PrintError(
        `There is no partial \`${name}\`.`,
        `Create \`_${name}.eta\` beside this template.`,
      );
    this.#partials.set(id, found);
    return found;
  }

  #compile(template: Source): TemplateFunction {
    const known = this.#compiled.get(template.path);
    if (known) return known;
    try {
      const compiled = this.#eta.compile(template.text);
      this.#compiled.set(template.path, compiled);
      return compiled;
    } catch (thrown) {
      throw syntaxError(thrown as Error, template, () => this.#eta.compileToString(template.text));
    }
  }
}

/** Renders `template` over `view` as the text of the file at `path`. A fault in a template is an InputError. */
export type Render = (template: Source, view: object, path: string) => string;

export function createRenderer(read: ReadTemplate): Render {
  const forSource = new Engine(printCode, read);
  const forText = new Engine(printText, read);
  return (template, view, path) =>
    (isSourceFile(path) ? forSource : forText).render(template, view);
}

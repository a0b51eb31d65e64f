import { Eta, type TemplateFunction } from 'eta';
import { Code } from '../code/code.js';
import { isSourceFile } from '../code/module-path.js';
import { type LanguageOf, TYPESCRIPT } from '../languages/index.js';
import type { Language } from '../languages/language.js';
import { printCode, printText, TemplateFault } from './guard.js';
import { layoutPlugin } from './layout.js';
import { withoutQuotesInComments } from './line-comments.js';
import { original, strictViews } from './strict-view.js';
import { checkHabits, runTimeError, syntaxError } from './template-errors.js';
import type { Template } from './template-set.js';
import type { Trace } from './trace.js';

interface Compiled {
  readonly run: TemplateFunction;
  readonly wrap: (it: object) => object;
  readonly partials: Map<string, Template>;
}

/** The partials that a template printed, by their views. They are reused when the file is rendered again. */
export type KeptPartials = Map<object, { readonly template: Template; readonly code: Code }>;

/** One file while it is rendered. */
interface Rendering {
  readonly language: Language;
  isSkipped: boolean;
}

export interface RendererOptions {
  readonly languageOf?: LanguageOf;
  readonly trace?: Trace;
  /** Is called with each template and its view, before the template runs. */
  readonly onView?: ((template: Template, view: object) => void) | undefined;
}

/** Renders Eta templates for one kind of file, source or text, compiling each once. */
class Engine {
  readonly #eta: Eta;
  readonly #compiled = new Map<Template, Compiled>();
  readonly #byPath = new Map<string, Template>();

  constructor(
    print: (value: unknown) => string,
    private readonly options: RendererOptions,
  ) {
    this.#eta = new Eta({
      autoTrim: false,
      debug: true,
      escapeFunction: print,
      plugins: [layoutPlugin],
    });
    this.#eta.RuntimeErr = (thrown, _text, line, path): never => {
      throw runTimeError(thrown, (this.#byPath.get(path) as Template).source, line);
    };
  }

  render(template: Template, view: object, file: Rendering, kept?: KeptPartials): string {
    this.options.onView?.(template, view);
    const { run, wrap, partials } = this.#compile(template);
    const partial = (name: string, partialView: object = view): Code => {
      const found = partials.get(name) ?? findPartial(name, template);
      partials.set(name, found);
      const own = original(partialView);
      const known = kept?.get(own);
      if (known?.template === found) return known.code;
      const text = this.render(found, own, file);
      const code = new Code(text.endsWith('\n') ? text.slice(0, -1) : text);
      kept?.set(own, { template: found, code });
      return code;
    };
    const helpers = template.set.helpersIn(file.language);
    // A view may spread another template's `it`. That template's `partial` must not be used here.
    const it = Object.assign(
      template.isShipped ? Object.create(helpers) : { skip: () => skip(file), ...helpers },
      view,
      { partial },
    );
    return run.call(this.#eta, wrap(it), { filepath: template.source.path });
  }

  #compile(template: Template): Compiled {
    const known = this.#compiled.get(template);
    if (known) return known;
    const { source, isShipped } = template;
    checkHabits(source);
    const text = this.options.trace?.marked(source) ?? source.text;
    try {
      const run = this.#compileText(text);
      const wrap = isShipped ? (it: object): object => it : strictViews(source.text);
      const compiled = { run, wrap, partials: new Map() };
      this.#compiled.set(template, compiled);
      this.#byPath.set(source.path, template);
      return compiled;
    } catch (thrown) {
      throw syntaxError(thrown as Error, source, () =>
        this.#eta.compileToString(withoutQuotesInComments(source.text)),
      );
    }
  }

  /** What looks like a comment may be a line of a longer string, so a template that compiles is left as it is. */
  #compileText(text: string): TemplateFunction {
    try {
      return this.#eta.compile(text);
    } catch {
      return this.#eta.compile(withoutQuotesInComments(text));
    }
  }
}

/** Stops the template, because its later lines may need the missing partial. */
function skip(file: Rendering): never {
  file.isSkipped = true;
  throw new Error('The file is skipped.');
}

function findPartial(name: string, parent: Template): Template {
  const found = parent.set.partial(name, parent);
  if (found) return found;
  const fromRoot = '../'.repeat(parent.name.split('/').length - 1) + name;
  const fix = parent.set.partial(fromRoot, parent)
    ? `The path of a partial is relative to this template's folder. Write \`${fromRoot}\`.`
    : `Create \`${name.replace(/[^/]+$/, '_$&')}.eta\` beside this template.`;
  throw new TemplateFault('missing-template', `There is no partial \`${name}\`.`, fix);
}

/**
 * Renders `template` over `view` as the text of the file at `path`, or null if the template skips the file.
 * A fault in a template is an InputError.
 */
export type Render = (
  template: Template,
  view: object,
  path: string,
  kept?: KeptPartials,
) => string | null;

export function createRenderer(options: RendererOptions = {}): Render {
  const { languageOf = () => TYPESCRIPT } = options;
  const forSource = new Engine(printCode, options);
  const forText = new Engine(printText, options);
  return (template, view, path, kept) => {
    const file = { language: languageOf(path), isSkipped: false };
    try {
      const text = (isSourceFile(path) ? forSource : forText).render(template, view, file, kept);
      return file.isSkipped ? null : text;
    } catch (thrown) {
      if (file.isSkipped) return null;
      throw thrown;
    }
  };
}

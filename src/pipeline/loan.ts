/** A built-in pack whose code other templates borrow. Its local names never clash with those of the file or of other packs. */
import { Code } from '../code/code.js';
import { declarationsIn, marker, markerChanger, note } from '../code/markers.js';
import type { Lending } from '../packs/shared/lending.js';
import { type FileHelpers, renderWithHelpers } from '../render/helpers.js';
import type { Render } from '../render/renderer.js';
import type { Template, TemplateSet } from '../render/template-set.js';

/** Marks a file that contains borrowed code. */
export const BORROWED = note('borrowed');

export function borrowed(code: Code): Code {
  return new Code(BORROWED + code.text);
}

export class Loan {
  /** By the id of each symbol. */
  readonly #exports: ReadonlyMap<string, string>;
  readonly expected: ReadonlyMap<string, string>;
  readonly #expectedByName: ReadonlyMap<string, string>;
  readonly #pieces = new Map<Code, Code>();
  readonly #helpers: FileHelpers;
  /** Always the original template, because an ejected copy would also print whatever the user has added to it. */
  readonly #layout: Template;

  constructor(
    private readonly pack: string,
    readonly lending: Lending,
    private readonly isOn: boolean,
    private readonly templates: TemplateSet,
    private readonly render: Render,
  ) {
    const namesOf = (declarations: readonly Code[]): Map<string, string> =>
      new Map(
        declarations
          .flatMap(({ text }) => declarationsIn(text))
          .map(({ origin, name }) => [origin, name]),
      );
    this.#exports = namesOf(lending.exports);
    this.expected = namesOf(lending.expected ?? []);
    this.#expectedByName = new Map(Array.from(this.expected, ([id, name]) => [name, id]));
    this.#layout = templates.original(`${lending.definitions.template}.eta`) as Template;
    const { references, view } = lending.definitions.helpers;
    this.#helpers = {
      references: Object.fromEntries(
        Object.entries(references).map(([name, codes]) => [
          name,
          [codes].flat().map(({ text }) => new Code(this.#scoped(text))),
        ]),
      ),
      view: (used) => (used.length > 0 ? view(used) : null),
    };
  }

  nameOf(id: string): string | undefined {
    return this.expected.get(id) ?? this.#exports.get(id);
  }

  /** The id of the symbol that a file of the user's defines by exporting this name. */
  expectedAs(name: string): string | undefined {
    return this.#expectedByName.get(name);
  }

  piece(code: Code | undefined): Code | null {
    if (!code) return null;
    // Many fields share one piece.
    const piece = this.#pieces.get(code) ?? new Code(BORROWED + this.#scoped(code.text));
    this.#pieces.set(code, piece);
    return piece;
  }

  driver(): Code | null {
    const plan = this.lending.driver?.();
    const text = plan && this.render(this.#template(plan.template), plan.view ?? {}, plan.path);
    return text ? this.piece(new Code(text.trimEnd())) : null;
  }

  /** The helpers and the enums that the pieces in a file's text need. */
  definitionsFor(path: string, text: string): string {
    const template = this.#layout;
    const render: Render = (...args) => this.#scoped(this.render(...args) ?? '');
    return (
      renderWithHelpers({ path, template, view: {}, helpers: this.#helpers }, [text], render) ?? ''
    );
  }

  #template(name: string): Template {
    return this.templates.find(`${name}.eta`) as Template;
  }

  /** An export that no file declares becomes a local name. Every other symbol gets its name added, for filters and messages. */
  readonly #scoped = markerChanger((reference) => {
    const { kind, origin } = reference;
    if (kind === 'local') return marker({ ...reference, origin: this.pack });
    const name = kind === 'symbol' || kind === 'declaration' ? this.nameOf(origin) : undefined;
    if (name === undefined) return marker(reference);
    const isBrought = !this.isOn && this.#exports.has(origin);
    return marker(
      isBrought ? { kind: 'local', use: 'value', name, origin } : { ...reference, name },
    );
  });
}

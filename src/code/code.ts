import { plainText } from './markers.js';

const BRAND: unique symbol = Symbol.for('prisma-emit.Code');

/** Text that is safe to print into a source file. It may contain references, which `link` resolves. */
export class Code {
  constructor(readonly text: string) {}

  get [BRAND](): true {
    return true;
  }

  /** Checks the brand instead of the class, because a pack from npm may have its own copy of this package. */
  static [Symbol.hasInstance](value: unknown): value is Code {
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  toString(): string {
    return this.text;
  }

  toJSON(): string {
    return plainText(this.text);
  }
}

/** A value that is allowed in `code` or in `<%= %>`. A string must consist of identifier characters. */
export type Printable = Code | string | number | boolean;

const ASCII_NAME = /^[\w$]*$/;
const IDENTIFIER_CHARACTERS = /^[\p{ID_Continue}$]*$/u;

/** Like `instanceof Code`, but faster: the usual case does not call `Symbol.hasInstance`. */
export function isCode(value: unknown): value is Code {
  return value?.constructor === Code || value instanceof Code;
}

export function isPrintable(value: unknown): value is Printable {
  if (typeof value === 'string') return ASCII_NAME.test(value) || IDENTIFIER_CHARACTERS.test(value);
  return value instanceof Code || typeof value === 'number' || typeof value === 'boolean';
}

/** A template tag for one expression, type or decorator. Other text goes through `literal` or `key` first. */
export function code(strings: TemplateStringsArray, ...values: readonly Printable[]): Code {
  let text = strings[0] ?? '';
  for (let index = 0; index < values.length; index++)
    text += print(values[index] as Printable) + strings[index + 1];
  return new Code(text);
}

export function join(items: readonly Printable[], separator = ', '): Code {
  if (items.length === 1 && isCode(items[0])) return items[0];
  return new Code(items.map(print).join(separator));
}

/**
 * Marks text as code, without any check or quoting. Use it for a constant of a pack, or for code that the user wrote in
 * an option.
 */
export function verbatim(text: string): Code {
  return new Code(text);
}

function print(value: Printable): string {
  if (isCode(value)) return value.text;
  if (!isPrintable(value)) {
    throw new TypeError(
      `${JSON.stringify(typeof value === 'string' ? plainText(value) : value)} is not code. Quote it with literal(), key() or docComment().`,
    );
  }
  return String(value);
}

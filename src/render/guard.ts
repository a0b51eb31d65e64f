import { Code, isCode, isPrintable } from '../code/code.js';
import { plainText } from '../code/markers.js';
import { Placed } from '../code/placed.js';

/** A mistake that is found while a template runs. The renderer adds the template's file and line. */
export class TemplateFault extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly fix: string,
    /** The name that caused the fault. It is used to find the column. */
    readonly word: string | null = null,
  ) {
    super(message);
  }
}

/** `<%= %>` in a source file: accepts Code, or text that has only identifier characters. */
export function printCode(value: unknown, indent: string | null = ''): string {
  if (indent === null) return value as string;
  if (isCode(value)) return indented(value.text, indent);
  if (isPrintable(value)) return String(value);
  if (typeof value !== 'string') throw unprintable(value);
  const text = plainText(value, () => '…').slice(0, 60);
  throw new TemplateFault(
    'template-print',
    `This prints the text ${JSON.stringify(text)} into a source file unquoted.`,
    /^'|\x01/.test(value)
      ? 'Put pieces of code together with `it.join(list, separator)` or it.code`…`.'
      : 'Wrap it in `it.literal(…)`, `it.key(…)` or `it.comment(…)`, or use `<%~ %>` if it is code.',
  );
}

/** `<%= %>` in any other file: takes any text, and prints nothing for null. With no `indent` it is `<%~ %>`, as in `printCode`. */
export function printText(value: unknown, indent: string | null = '', before = ''): string {
  if (value instanceof Code) return indented(Placed.textAfter(value, before), indent ?? '');
  if (indent === null) return value as string;
  if (typeof value === 'string' || isPrintable(value)) return String(value);
  if (value === null) return '';
  throw unprintable(value);
}

function indented(text: string, indent: string): string {
  return indent && text.includes('\n') ? text.replace(/\n(?!\n|$)/g, `\n${indent}`) : text;
}

function unprintable(value: unknown): TemplateFault {
  if (value === undefined)
    return new TemplateFault(
      'template-print',
      'This prints `undefined`.',
      'Check the spelling of the property.',
    );
  if (value === null)
    return new TemplateFault(
      'template-print',
      'This prints `null`.',
      'Test the value with `if` first.',
    );
  const what = Array.isArray(value)
    ? 'a list'
    : typeof value === 'function'
      ? 'a function'
      : 'an object';
  return new TemplateFault(
    'template-print',
    `This prints ${what}.`,
    'Print one of its properties, or loop over it.',
  );
}

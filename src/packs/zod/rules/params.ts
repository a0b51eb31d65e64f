import { type Code, code, didYouMean, itemsOf, type Snippet } from '../../../pack/api.js';
import type { Context } from '../context.js';
import type { Print } from './print.js';
import type { Subject } from './subject.js';

const KEYS = ['required_error', 'invalid_type_error', 'description'] as const;

/** The parameters of `@zod.string({ … })` and `@zod.error({ … })`. */
export type Params = Readonly<Partial<Record<(typeof KEYS)[number], Snippet>>>;

export function readParams(args: Snippet, subject: Subject): Params {
  if (args.text === '') return {};
  if (!/^\{[\s\S]*\}$/.test(args.text)) {
    const fix = 'For example: { required_error: "Say who you are" }';
    subject.fail(
      'zod-arguments',
      args.at,
      `The parameters of ${subject.label} must be an object.`,
      fix,
    );
    return {};
  }
  const entries = itemsOf(slice(args, 1, args.text.length - 1)).flatMap((entry) => {
    const [head = '', , key = entry.text] = /^(['"]?)(\w+)\1\s*:\s*(?=\S)/.exec(entry.text) ?? [];
    if (head && KEYS.some((known) => known === key)) return [[key, slice(entry, head.length)]];
    subject.fail(
      'zod-arguments',
      slice(args, args.text.indexOf(entry.text), args.text.indexOf(entry.text) + key.length).at,
      `\`${key}\` is not a parameter that ${subject.label} takes.`,
      didYouMean(key, KEYS),
    );
    return [];
  });
  return Object.fromEntries(entries);
}

/** The messages as the argument of a schema function, or null if there are none. */
export function messagesOf(params: Params, print: Print, { major }: Context): Code | null {
  const missing = params.required_error && print.snippet(params.required_error);
  const invalid = params.invalid_type_error && print.snippet(params.invalid_type_error);
  if (!missing && !invalid) return null;
  if (major === 3) {
    const first = missing ? code`required_error: ${missing}` : '';
    const second = invalid ? code`invalid_type_error: ${invalid}` : '';
    return missing && invalid ? code`{ ${first}, ${second} }` : code`{ ${first}${second} }`;
  }
  const isInvalid = code`issue.code === 'invalid_type'`;
  if (!missing)
    return code`{ error: (issue) => (${isInvalid} && issue.input !== undefined ? ${invalid ?? ''} : undefined) }`;
  const otherwise = invalid ? code`${isInvalid} ? ${invalid} : undefined` : 'undefined';
  return code`{ error: (issue) => (issue.input === undefined ? ${missing} : ${otherwise}) }`;
}

export function descriptionOf({ description }: Params, print: Print): Code[] {
  return description ? [code`.describe(${print.snippet(description)})`] : [];
}

function slice({ text, names, at }: Snippet, start: number, end = text.length): Snippet {
  const kept = names.filter(({ offset }) => offset >= start && offset < end);
  return {
    text: text.slice(start, end),
    names: kept.map((name) => ({ ...name, offset: name.offset - start })),
    at: text.includes('\n') ? at : { ...at, column: at.column + start, length: end - start },
  };
}

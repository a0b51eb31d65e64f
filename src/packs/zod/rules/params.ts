import {
  type Code,
  code,
  didYouMean,
  itemsOf,
  join,
  type Snippet,
  type Span,
  staticValues,
  warning,
} from '../../../pack-api/index.js';
import { methodCall } from '../../shared/parts.js';
import { type ZodCall, zodCall } from '../chain.js';
import type { ZodContext } from '../context.js';
import type { Print } from './print.js';
import type { Subject } from './subject.js';

const KEYS = ['error', 'required_error', 'invalid_type_error', 'description'] as const;

/** The parameters of `@zod.string({ … })` and `@zod.error({ … })`. */
export type Params = Readonly<Partial<Record<(typeof KEYS)[number], Snippet>>>;

interface Entry {
  readonly key: string;
  /** Null for what is not written as `key: value`. */
  readonly value: Snippet | null;
  readonly at: Span;
}

/** The properties of an object literal, or null for any other code. */
export function entriesOf(args: Snippet): Entry[] | null {
  if (!/^\{[\s\S]*\}$/.test(args.text)) return null;
  return itemsOf(slice(args, 1, args.text.length - 1)).map((entry) => {
    const [head = '', , key = entry.text] = /^(['"]?)(\w+)\1\s*:\s*(?=\S)/.exec(entry.text) ?? [];
    const start = args.text.indexOf(entry.text);
    const { at } = slice(args, start, start + key.length);
    return { key, value: head ? slice(entry, head.length) : null, at };
  });
}

function isParam({ key, value }: Entry): boolean {
  return value !== null && KEYS.some((known) => known === key);
}

export function areParams(args: Snippet): boolean {
  const entries = entriesOf(args) ?? [];
  return entries.length > 0 && entries.every(isParam);
}

export function readParams(args: Snippet, subject: Subject): Params {
  if (args.text === '') return {};
  const entries = entriesOf(args);
  if (!entries) {
    const message = `The parameters of ${subject.label} must be an object.`;
    subject.fail('zod-arguments', args.at, message, 'For example: { error: "Say who you are" }');
    return {};
  }
  for (const { key, at } of entries.filter((entry) => !isParam(entry))) {
    const message = `\`${key}\` is not a parameter that ${subject.label} takes.`;
    subject.fail('zod-arguments', at, message, didYouMean(key, KEYS));
  }
  const params: Params = Object.fromEntries(
    entries.filter(isParam).map(({ key, value }) => [key, value]),
  );
  return params.error && !isText(params.error)
    ? withErrorFunction(params, params.error, subject)
    : params;
}

function isText(snippet: Snippet): boolean {
  return typeof staticValues(snippet)?.[0] === 'string';
}

/** Zod 3 cannot use an `error` that is not a string. In Zod 4, such an `error` replaces the other messages. */
function withErrorFunction(params: Params, { at }: Snippet, subject: Subject): Params {
  const { error, description, ...older } = params;
  const warn = (message: string, fix: string): void =>
    subject.context.report(warning('zod-no-effect', at, message, fix));
  if (subject.context.major === 3) {
    warn(
      `In Zod 3, the \`error\` of ${subject.label} must be a string.`,
      'Upgrade Zod, or use a string in quotes.',
    );
    return { ...older, description };
  }
  if (Object.keys(older).length > 0)
    warn(
      `This \`error\` replaces the other messages of ${subject.label}.`,
      'Move the other messages into `error`.',
    );
  return { error, description };
}

/** The messages as the argument of a schema function, or null if there are none. */
export function messagesOf(params: Params, print: Print, { major }: ZodContext): Code | null {
  const [general, missing, invalid] = [
    params.error,
    params.required_error,
    params.invalid_type_error,
  ].map((message) => message && print.snippet(message));
  if (major === 3) {
    const entries = Object.entries({
      required_error: missing ?? general,
      invalid_type_error: invalid ?? general,
    }).flatMap(([name, message]) => (message ? code`${name}: ${message}` : []));
    return entries.length > 0 ? code`{ ${join(entries)} }` : null;
  }
  if (!missing && !invalid) return general ? code`{ error: ${general} }` : null;
  const isInvalid = code`issue.code === 'invalid_type'`;
  const rest = general ?? 'undefined';
  if (!missing)
    return code`{ error: (issue) => (${isInvalid} && issue.input !== undefined ? ${invalid ?? ''} : ${rest}) }`;
  const otherwise = invalid ? code`${isInvalid} ? ${invalid} : ${rest}` : rest;
  return code`{ error: (issue) => (issue.input === undefined ? ${missing} : ${otherwise}) }`;
}

export function descriptionOf({ description }: Params, print: Print): ZodCall[] {
  return description
    ? [zodCall(methodCall('describe', print.snippet(description)), 'comment')]
    : [];
}

function slice({ text, names, at }: Snippet, start: number, end = text.length): Snippet {
  const kept = names.filter(({ offset }) => offset >= start && offset < end);
  return {
    text: text.slice(start, end),
    names: kept.map((name) => ({ ...name, offset: name.offset - start })),
    at: text.includes('\n') ? at : { ...at, column: at.column + start, length: end - start },
  };
}

import {
  type Call,
  type Code,
  code,
  type FieldContext,
  itemsOf,
  join,
  key,
  literal,
  type Snippet,
  type StaticValue,
  staticValues,
} from '../../../pack-api/index.js';
import { isPlain, type Kind } from '../column-schema.js';
import { z } from '../symbols.js';
import { checkFunctions } from './check-chain.js';
import { isLocal } from './local-names.js';
import type { Class } from './methods.js';
import type { Print } from './print.js';
import type { Subject } from './subject.js';

/** A schema that replaces the default schema of the field's type. */
export interface Replacement {
  /** `json` is the pack's own schema for any JSON value. */
  schema(print: Print): Code | 'json';
  /** The part of the schema that the user wrote. */
  readonly source: Snippet | null;
  readonly class: Class;
  /** True if its text shows that it is the schema of a whole list. */
  readonly isArray: boolean;
  /** True if it may return a value for a missing input. */
  readonly mayFillIn: boolean;
  /** Its type may hold `null` or `undefined`. */
  readonly mayBeAbsent: boolean;
}

/** What each call takes, and an example. */
const USAGE: Readonly<Record<string, readonly [string, string]>> = {
  use: ['a schema', '@zod.custom.use(z.string().trim())'],
  custom: [
    'a schema or a JSON sample',
    '@zod.custom(z.string().trim()) or @zod.custom({ "kg": 1 })',
  ],
  enum: ['a list of strings', '@zod.enum(["wet", "dry"])'],
  array: ['a schema', '@zod.array(z.string())'],
  record: ['the schema of its values', '@zod.record(z.number())'],
  object: ['an object of schemas', '@zod.object({ kg: z.number() })'],
  json: ['no arguments', '@zod.json()'],
};

function known(
  of: Class,
  schema: Replacement['schema'],
  source: Snippet | null = null,
): Replacement {
  return {
    schema,
    source,
    class: of,
    isArray: of === 'array',
    mayFillIn: false,
    mayBeAbsent: false,
  };
}

/** Reads one of the calls in `USAGE`. */
export function readReplacement(call: Call, subject: Subject): Replacement | null {
  const { name, args, at } = call;
  const found = args?.text ? withArguments(name, args, subject) : withoutArguments(name, subject);
  if (found) return found;
  const [what, example] = USAGE[name] ?? [];
  const message = `\`.${name}\` on ${subject.label} takes ${what}.`;
  subject.fail('zod-arguments', at, message, `For example: ${example}`);
  return null;
}

function withoutArguments(name: string, subject: Subject): Replacement | null {
  if (name === 'json') return known('json', () => 'json');
  return name === 'record' || name === 'object' ? known('other', () => anyObject(subject)) : null;
}

function withArguments(name: string, args: Snippet, subject: Subject): Replacement | null {
  const [value, ...others] = staticValues(args) ?? [];
  const called = (of: Class, method: string, first: Code | '' = ''): Replacement =>
    known(of, (print) => code`${z}.${method}(${first}${print.snippet(args)})`, args);
  if (name === 'enum' && isTextList(value))
    return others.length > 0
      ? called('enum', 'enum')
      : known('enum', () => code`${z}.enum(${literal(value)})`);
  // A sample may also be a string that contains JSON.
  const [sample] =
    (typeof value === 'string' ? staticValues({ ...args, text: value }) : [value]) ?? [];
  if (name === 'custom' && typeof sample === 'object' && sample !== null)
    return known(Array.isArray(sample) ? 'array' : 'object', () => sampleSchema(sample, subject));
  if (value !== undefined || name === 'json') return null;

  checkFunctions(args, subject);
  if (name === 'enum' || name === 'array' || name === 'object') return called(name, name);
  if (name === 'record')
    return called('other', name, itemsOf(args).length === 1 ? code`${z}.string(), ` : '');
  if (name === 'custom' && args.text.startsWith('{')) return called('object', 'object');
  return /^[[{]/.test(args.text) ? null : ownSchema(args);
}

function ownSchema(args: Snippet): Replacement {
  const { text, names } = args;
  const isChain =
    /^[\w$]+(?:\.[\w$]+)*(?:[(<][\s\S]*\))?$/.test(text) &&
    !/\)\s*(?:as\b|satisfies\b|\?|\|\|)/.test(text);
  return {
    schema: (print) => (isChain ? print.snippet(args) : code`(${print.snippet(args)})`),
    source: args,
    class: 'unknown',
    isArray: /^z\.(?:array|tuple)\(|\.array\(\)(?:\.\w+\([^()]*\))*$/.test(text),
    mayFillIn:
      !text.startsWith('z.') ||
      /\.(?:default|prefault|catch|lazy|preprocess)\(|\bimports\b/.test(text),
    mayBeAbsent:
      names.some(({ name }) => name !== 'z' && !isLocal(name, args)) ||
      /\.(?:null|nullable|nullish|optional|undefined|json|unknown)\(/.test(text),
  };
}

/** Reads `.coerce()`, which converts any input to the field's kind of value. */
export function readCoercion(
  { at }: Call,
  { type }: FieldContext,
  kind: Kind,
  subject: Subject,
): Replacement | null {
  const isWhole = kind === 'number' && type.kind === 'scalar' && type.name !== 'Float';
  if (isPlain(kind))
    return known(kind, () => code`${z}.coerce.${kind}()${isWhole ? code`.int()` : ''}`);
  const message = `Zod cannot coerce a value for ${subject.label}.`;
  subject.fail('zod-kind', at, message, 'Convert it yourself: `@zod.custom.use(z.preprocess(…))`.');
  return null;
}

function anyObject({ context }: Subject): Code {
  return code`${z}.record(${z}.string(), ${context.helper.json})`;
}

function isTextList(value: StaticValue | undefined): value is string[] {
  return (
    Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === 'string')
  );
}

/** The schema of all values that have the shape of a sample. */
function sampleSchema(sample: StaticValue, subject: Subject): Code {
  if (typeof sample === 'string') return code`${z}.string()`;
  if (typeof sample === 'boolean') return code`${z}.boolean()`;
  if (typeof sample === 'number')
    return Number.isInteger(sample) ? code`${z}.number().int()` : code`${z}.number()`;
  const anyJson = subject.context.helper.json;
  if (Array.isArray(sample)) {
    const shapes = new Map(
      sample.map((item) => sampleSchema(item, subject)).map((shape) => [shape.text, shape]),
    );
    const [only = anyJson] = shapes.values();
    return code`${z}.array(${shapes.size > 1 ? code`${z}.union([${join([...shapes.values()])}])` : only})`;
  }
  // A null in a sample does not show which type is meant.
  if (sample === null || sample.kind === 'sql') return anyJson;
  const entries = [...sample.entries].map(
    ([name, value]) => code`${key(name)}: ${sampleSchema(value, subject)}`,
  );
  return entries.length > 0 ? code`${z}.object({ ${join(entries)} })` : anyObject(subject);
}

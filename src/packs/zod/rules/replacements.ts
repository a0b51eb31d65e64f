import {
  type Call,
  type Code,
  code,
  join,
  key,
  literal,
  type StaticValue,
  staticValues,
} from '../../../pack/api.js';
import { z } from '../symbols.js';
import { checkFunctions } from './check-chain.js';
import type { Class } from './methods.js';
import type { Print } from './print.js';
import type { Subject } from './subject.js';

/** A schema that stands in for the one that the field's type gives. */
export interface Replacement {
  /** `json` is the pack's own schema for any JSON value. */
  schema(print: Print): Code | 'json';
  readonly class: Class;
  /** It is visibly the schema of a whole list. */
  readonly isArray: boolean;
  /** It may turn a missing value into one. */
  readonly mayFillIn: boolean;
}

const EXAMPLES: Readonly<Record<string, string>> = {
  use: '@zod.custom.use(z.string().trim())',
  custom: '@zod.custom(z.string().trim()) or @zod.custom({ "kg": 1 })',
  enum: '@zod.enum(["wet", "dry"])',
};

/** Reads `.use(…)`, `.custom(…)`, `.enum(…)` or `.json()`. */
export function readReplacement({ name, args, at }: Call, subject: Subject): Replacement | null {
  const known = (of: Class, schema: Code | 'json', isArray = false): Replacement => ({
    schema: () => schema,
    class: of,
    isArray,
    mayFillIn: false,
  });
  if (name === 'json') return known('json', 'json');
  const [value] = (args && staticValues(args)) ?? [];
  if (name === 'enum' && isTextList(value))
    return known('enum', code`${z}.enum(${literal(value)})`);
  if (name === 'custom' && typeof value === 'object' && value !== null)
    return known(
      Array.isArray(value) ? 'array' : 'object',
      sampleSchema(value, subject),
      Array.isArray(value),
    );
  const isLiteral = value !== undefined || (name !== 'enum' && /^[[{]/.test(args?.text ?? ''));
  if (!args?.text || isLiteral) {
    const what =
      name === 'enum'
        ? 'a list of strings'
        : name === 'use'
          ? 'a schema'
          : 'a schema or a JSON sample';
    subject.fail(
      'zod-arguments',
      at,
      `\`.${name}\` on ${subject.label} takes ${what}.`,
      `For example: ${EXAMPLES[name]}`,
    );
    return null;
  }
  checkFunctions(args, subject);
  if (name === 'enum')
    return { ...known('enum', z), schema: (print) => code`${z}.enum(${print.snippet(args)})` };
  const isChain =
    /^[\w$]+(?:\.[\w$]+)*(?:[(<][\s\S]*\))?$/.test(args.text) &&
    !/\)\s*(?:as\b|satisfies\b|\?|\|\|)/.test(args.text);
  return {
    schema: (print) => (isChain ? print.snippet(args) : code`(${print.snippet(args)})`),
    class: 'unknown',
    isArray: /^z\.(?:array|tuple)\(|\.array\(\)(?:\.\w+\([^()]*\))*$/.test(args.text),
    mayFillIn:
      !args.text.startsWith('z.') ||
      /\.(?:default|prefault|catch|lazy|preprocess)\(|\bimports\b/.test(args.text),
  };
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
  const anyJson = subject.context.helper('json');
  if (Array.isArray(sample)) {
    const shapes = new Map(
      sample.map((item) => sampleSchema(item, subject)).map((shape) => [shape.text, shape]),
    );
    const [only = anyJson] = shapes.values();
    return code`${z}.array(${shapes.size > 1 ? code`${z}.union([${join([...shapes.values()])}])` : only})`;
  }
  // A null says nothing of the values that may stand in its place.
  if (sample === null || sample.kind === 'sql') return anyJson;
  const entries = [...sample.entries].map(
    ([name, value]) => code`${key(name)}: ${sampleSchema(value, subject)}`,
  );
  return entries.length > 0
    ? code`${z}.object({ ${join(entries)} })`
    : code`${z}.record(${z}.string(), ${anyJson})`;
}

/** The values that the schema gives to Swagger: those of keywords, and defaults. */
import {
  type Annotation,
  type Code,
  code,
  type FieldContext,
  join,
  literal,
  type Node,
  object,
  type Rule,
} from '../../pack-api/index.js';
import { KEYWORD_SPELLING, KEYWORDS } from './vocabulary.js';

/** A rule that comes from a line such as `@minimum 3`. */
export type KeywordRule = Rule & { readonly written: Annotation };

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const BOUNDS = [
  ['exclusiveMinimum', 'minimum', 1],
  ['exclusiveMaximum', 'maximum', -1],
] as const;

export function descriptionOf({ annotations }: Node): string | null {
  const lines = annotations.flatMap(({ name, args }) =>
    name === 'description' && args?.text ? unquoted(args.text) : [],
  );
  return lines.join('\n') || null;
}

/** The entries that a field's keywords add to `@ApiProperty`. If a keyword is repeated, the first one is used. */
export function keywordEntries(field: FieldContext, asText: boolean): Record<string, Code | null> {
  const entries: Record<string, Code | null> = {};
  const numbers: Record<string, number | null> = {};
  for (const rule of field.rules) {
    if (rule.spelling !== KEYWORD_SPELLING) continue;
    const { written } = rule as KeywordRule;
    if (entries[written.name]) continue;
    entries[written.name] = keywordValue(written, field, asText);
    numbers[written.name] = numberIn(written.args?.text ?? '');
  }
  // In OpenAPI 3.0, an exclusive bound is a boolean next to `minimum` or `maximum`, and not a number.
  for (const [flag, bound, side] of BOUNDS) {
    const limit = numbers[flag] ?? null;
    if (limit === null) continue;
    const isLooser = ((numbers[bound] ?? limit) - limit) * side > 0;
    if (!isLooser) entries[bound] = literal(limit);
    entries[flag] = isLooser ? null : literal(true);
  }
  return entries;
}

/** The boolean value of `@exclusiveMinimum` or `@exclusiveMaximum`. Null if the value is not a boolean. */
export function flagIn({ args }: Annotation): boolean | null {
  const text = args?.text ?? '';
  return /^(?:true|false|)$/.test(text) ? text !== 'false' : null;
}

/** The value of a keyword. Null if the line has no valid value for it. */
export function keywordValue(
  annotation: Annotation,
  field: FieldContext,
  asText = false,
): Code | null {
  const { name, args } = annotation;
  const kind = KEYWORDS.get(name);
  const text = args?.text ?? '';
  const flag = kind === 'bound' ? flagIn(annotation) : null;
  if (flag !== null) return literal(flag);
  if (text === '') return null;
  if (kind === 'text') return literal(descriptionOf(field));
  if (kind !== 'value') return numberOf(text);

  const { type, isList } = field;
  const isStructured =
    isList || (type.kind === 'scalar' ? type.name === 'Json' : type.kind !== 'enum');
  if (isStructured) return jsonOf(text) ?? literal(unquoted(text));
  return scalarOf(unquoted(text), field, asText);
}

/** A literal default, as a JSON body would contain it. */
export function defaultOf(field: FieldContext, asText: boolean): Code | null {
  const value = field.default;
  if (value?.kind === 'literal') return scalarOf(value.value, field, asText);
  if (value?.kind !== 'list') return null;
  return code`[${join(value.values.map((item) => scalarOf(item, field, asText)))}]`;
}

/** `asText` is true if the API sends this field's numbers as strings. */
function scalarOf(text: string, { type }: FieldContext, asText: boolean): Code {
  const name = type.kind === 'scalar' ? type.name : 'String';
  if (name === 'Boolean' && /^(?:true|false)$/.test(text)) return literal(text === 'true');
  if (name === 'Json') return jsonOf(text) ?? literal(text);
  const isNumeric = ['Int', 'Float', 'BigInt', 'Decimal'].includes(name) && !asText;
  const isExact = name !== 'BigInt' || Number.isSafeInteger(Number(text));
  return (isNumeric && isExact && numberOf(text)) || literal(text);
}

function numberOf(text: string): Code | null {
  const value = numberIn(text);
  return value === null ? null : literal(value);
}

function numberIn(text: string): number | null {
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : null;
}

function jsonOf(text: string): Code | null {
  const print = (value: unknown): Code => {
    if (Array.isArray(value)) return code`[${join(value.map(print))}]`;
    if (typeof value !== 'object' || value === null) return literal(value as string | null);
    return object(
      Object.fromEntries(Object.entries(value).map(([key, item]) => [key, print(item)])),
    );
  };
  try {
    return print(JSON.parse(text));
  } catch {
    return null;
  }
}

export function unquoted(text: string): string {
  return /^(?:'[^']*'|"[^"]*")$/.test(text) ? text.slice(1, -1) : text;
}

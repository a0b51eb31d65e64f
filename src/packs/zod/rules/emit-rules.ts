/** Zod's calls for the rules of `@Emit`, and for a bound on a decimal in any spelling. */
import {
  type Code,
  code,
  type FieldContext,
  join,
  literal,
  type Printable,
  type Rule,
  verbatim,
} from '../../../pack-api/index.js';
import { EMIT } from '../../shared/engine.js';
import { methodCall } from '../../shared/parts.js';
import { chain, printed, type ZodCall, zodCall } from '../chain.js';
import { type ColumnSchema, columnSchema, isPlain } from '../column-schema.js';
import { keywords } from '../columns/checks.js';
import type { ZodContext } from '../context.js';
import { z } from '../symbols.js';

type Bound = Rule & { kind: 'bound' };

const NONE: readonly Rule[] = [];

export function emitRulesOf({ rules }: FieldContext): readonly Rule[] {
  return rules.length > 0 ? rules.filter(({ spelling }) => spelling === EMIT) : NONE;
}

/** Adds the rules to the schema of a column. */
export function withRules(
  column: ColumnSchema,
  rules: readonly Rule[],
  context: ZodContext,
): ColumnSchema {
  if (rules.length === 0) return column;
  const { kind, isSealed, implied } = column;
  const isForText = rules.some((rule) => rule.kind !== 'bound' || rule.of === 'length');
  // In the json shape, an issue must not contain a `bigint`.
  const hasBounds = kind === 'number' || (kind === 'bigint' && context.shape !== 'json');
  if (isForText ? kind !== 'string' : !hasBounds)
    return {
      ...column,
      checks: [...column.checks, ...onAnyValue(rules, context)],
      holds: undefined,
    };

  const bounds = rules.filter((rule): rule is Bound => rule.kind === 'bound');
  const isStock = !isForText || context.countsCodePoints;
  const patterns = rules.flatMap((rule) =>
    rule.kind === 'pattern'
      ? call('regex', rule, code`/${verbatim(rule.source)}/${verbatim(rule.flags)}`)
      : [],
  );
  const format = rules.find((rule) => rule.kind === 'format');
  const formatSchema = format && code`${z}.${format.format}(${messageOf(format)[0] ?? ''})`;
  // JSON Schema shows a format only if no pattern follows it.
  const formats = format
    ? [
        context.major === 4
          ? call('check', null, formatSchema as Code)
          : call(format.format, format),
      ]
    : [];
  const limits = bounds.map((bound) =>
    isStock ? call(bound.side, bound, numberOf(bound, kind)) : lengthCheck(bound),
  );
  const kept = column.checks.filter((check) => !bounds.some((bound) => outdoes(bound, check)));
  const said = isStock || bounds.length === 0 ? [] : keywords(keywordsOf(bounds), context);
  // Zod 3 allows its built-in checks only before the first refinement.
  const [early, late] = isStock ? [limits, []] : [[], limits];
  const rest = [...early, ...(isSealed ? implied : []), ...kept, ...late, ...said];

  if (formatSchema && context.major === 4 && column.isText && patterns.length === 0) {
    // Of the three formats, only a URL may hold a character that cannot be stored.
    const checks = [...rest, ...(format.format === 'url' ? implied : [])];
    return columnSchema(kind, formatSchema, { implied: formats, checks });
  }
  const start = isSealed && isPlain(kind) ? code`${z}.${kind}()` : column.start;
  return {
    ...column,
    start,
    implied: isSealed ? [] : implied,
    isSealed: false,
    checks: [...patterns, ...formats, ...rest],
    holds: undefined,
  };
}

/** For a schema that lacks Zod's own checks, such as the user's. */
export function onAnyValue(rules: readonly Rule[], context: ZodContext): ZodCall[] {
  const [first] = rules;
  if (!first) return [];
  if (first.kind === 'bound' && first.of === 'value')
    return (rules as readonly Bound[]).map((bound) => decimalCheck(bound, context));
  const { start, checks } = withRules(columnSchema('string', code`${z}.string()`), rules, context);
  const fits = code`${context.helper.fitsColumn}(${printed(chain(start, checks))}, 'string')`;
  return [
    zodCall(methodCall('superRefine', fits), 'comment', 'fitsColumn'),
    ...keywords(keywordsOf(rules), context),
  ];
}

/** Compares the digits exactly, because a `number` would round. */
export function decimalCheck(bound: Bound, { helper }: ZodContext): ZodCall {
  const { side, limit, isInclusive, message } = bound;
  const sign = `${side === 'min' ? '>' : '<'}${isInclusive ? '=' : ''}`;
  const args = [sign, limit, ...(message === null ? [] : [message])].map(literal);
  const check = methodCall('superRefine', code`${helper.decimalBound}(${join(args)})`);
  return zodCall(check, 'comment', 'decimalBound');
}

function call(name: string, rule: Rule | null, ...args: Printable[]): ZodCall {
  return zodCall(methodCall(name, ...args, ...(rule ? messageOf(rule) : [])), 'comment');
}

function messageOf({ message }: Rule): Code[] {
  return message === null ? [] : [literal(message)];
}

function numberOf({ limit }: Bound, kind: ColumnSchema['kind']): Code {
  if (kind !== 'bigint') return verbatim(limit);
  return code`BigInt(${Number.isSafeInteger(+limit) ? verbatim(limit) : literal(limit)})`;
}

/** Before Zod 4.5, `.min()` and `.max()` count an emoji twice. */
function lengthCheck({ side, limit, message }: Bound): ZodCall {
  const [sign, words] = side === 'min' ? ['>=', 'at least'] : ['<=', 'at most'];
  const test = code`(value) => Array.from(value).length ${verbatim(sign)} ${verbatim(limit)}`;
  return call('refine', null, test, literal(message ?? `Must have ${words} ${limit} characters`));
}

/** Whether a rule is at least as strict as a limit of the column, so that the limit is not needed. */
function outdoes({ side, limit }: Bound, { name, args: [given] }: ZodCall): boolean {
  const own = name === side ? Number(given?.text) : Number.NaN;
  return side === 'min' ? +limit >= own : +limit <= own;
}

function keywordsOf(rules: readonly Rule[]): Record<string, Printable> {
  return Object.fromEntries(
    rules.flatMap((rule): [string, Printable][] => {
      if (rule.kind === 'bound') return [[`${rule.side}Length`, verbatim(rule.limit)]];
      if (rule.kind === 'pattern') return [['pattern', literal(rule.source)]];
      if (rule.kind !== 'format') return [];
      return [['format', literal(rule.format === 'url' ? 'uri' : rule.format)]];
    }),
  );
}

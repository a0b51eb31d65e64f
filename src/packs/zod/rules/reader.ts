/** Reads the `@zod` calls of a field into rules and exposure, which any pack or template can use. */
import {
  type Call,
  chainOf,
  type FieldContext,
  type Rule,
  type Span,
} from '../../../pack-api/index.js';
import { EMIT, type ValueKind } from '../../shared/engine.js';
import { FOREIGN, rule } from '../../shared/rules.js';
import type { Kind } from '../column-schema.js';
import { demandsOf, messageOf } from './demands.js';
import { dialectOf } from './dialect.js';
import { ownMethods } from './methods.js';
import { splitAtCustom } from './spellings.js';

type Reading = { -readonly [Key in 'rules' | 'exposure']: FieldContext[Key][number][] };
type Hidden = Reading['exposure'][number]['hiddenIn'];

export interface PlacedCall extends Call {
  readonly appliesTo: Rule['appliesTo'];
}

const SPELLING = 'zod';

const OMITTED: ReadonlyMap<string, Hidden> = new Map([
  ['model', ['reads']],
  ['input', ['creates', 'updates']],
]);

const KINDS: Readonly<Partial<Record<ValueKind, Kind>>> = {
  string: 'string',
  number: 'number',
  bigint: 'bigint',
  date: 'date',
  enumName: 'enum',
};

/** After one of these, a check is no longer about the field's value. */
const RESHAPERS: readonly string[] = ['transform', 'pipe', 'array'];

/**
 * Each call becomes a rule. The rule's position is that of the annotation or the `.array(…)` that contains the call. The pack
 * reports mistakes later, because it knows the version of Zod.
 */
export function readZodComments(field: FieldContext): Reading | null {
  if (field.annotations.length === 0) return null;
  const reading: Reading = { rules: [], exposure: [] };
  for (const { name, chain, at } of field.annotations) {
    if (name === SPELLING)
      for (const calls of splitAtCustom(chain)) readChain(calls, at, field, reading);
  }
  return reading;
}

/** The calls of the field's rules, grouped by the annotation or `.array(…)` that contains them. */
export function writtenCalls({ rules }: FieldContext): Map<Span, PlacedCall[]> {
  const holders = new Map<Span, PlacedCall[]>();
  const own = rules.filter(({ spelling }) => spelling === SPELLING);
  for (const [index, { call, appliesTo, at }] of own.entries()) {
    // One call may give two rules.
    if (call && call !== own[index - 1]?.call)
      holders.set(at, [...(holders.get(at) ?? []), { ...call, appliesTo }]);
  }
  return holders;
}

/** `@Emit` hides a field only from an API, and not from a schema that describes a row. */
export function isHidden(
  { exposure }: FieldContext,
  place: Hidden[number],
  isApi: boolean,
): boolean {
  return exposure.some(
    ({ spelling, hiddenIn }) =>
      (spelling === SPELLING || (isApi && spelling === EMIT)) && hiddenIn.includes(place),
  );
}

export function isOmit({ name, args }: Call, head: Call | null): boolean {
  return head?.name === 'custom' && name === 'omit' && !args?.text.startsWith('{');
}

/** The places that each word of an `.omit(…)` hides. Null for an unknown word. */
export function omittedBy({ args }: Call): (Hidden | null)[] {
  return (args?.text.match(/[^\s,'"[\]]+/g) ?? ['']).map((word) => OMITTED.get(word) ?? null);
}

function readChain(
  chain: readonly Call[],
  at: Span,
  field: FieldContext,
  { rules, exposure }: Reading,
): void {
  const { head, calls } = dialectOf(
    chain.filter(({ name }) => name !== 'import'),
    field,
  );
  const omits = calls.filter((call) => isOmit(call, head));
  const hidden = omits.flatMap(omittedBy);
  if (omits.length > 0)
    exposure.push({ spelling: SPELLING, at, hiddenIn: hidden.flatMap((places) => places ?? []) });
  if (
    omits.length === chain.length - 1 &&
    omits.length > 0 &&
    !head?.args &&
    !hidden.includes(null)
  )
    return;

  const add = (call: Call, appliesTo: Rule['appliesTo'], holder: Span): void => {
    const isReshaped = rules.some(
      (earlier) => earlier.appliesTo === appliesTo && earlier.call && reshapes(earlier.call, field),
    );
    const demands = call === head || isReshaped ? [FOREIGN] : demandsOf(call, appliesTo, field);
    for (const demand of demands) {
      const message = demand === FOREIGN ? null : messageOf(call);
      rules.push(rule(demand, SPELLING, holder, { call, appliesTo, message }));
    }
  };
  let target: Rule['appliesTo'] = field.isList && !head ? 'list' : 'value';
  let hasListChecks = false;
  for (const call of chain) {
    if (call.name === 'array' && field.isList) {
      target = 'list';
      hasListChecks = Boolean(call.args?.text);
      add(call, target, at);
      const inner = (call.args?.text && chainOf(call.args)) || [];
      for (const check of inner) add(check, target, call.at);
    } else {
      // The checks in the parentheses of `.array(…)` apply to the list, at any position in a typed chain.
      add(call, hasListChecks && head && isOwnCheck(call, field) ? 'value' : target, at);
    }
  }
}

function reshapes({ name }: Call, { isList }: FieldContext): boolean {
  return RESHAPERS.includes(name) && !(isList && name === 'array');
}

/** Whether the schema of one element has this method, in either version of Zod. */
function isOwnCheck({ name }: Call, { column }: FieldContext): boolean {
  const kind = (column && KINDS[column.values.prisma]) ?? 'other';
  return ownMethods(kind, 4).has(name) || ownMethods(kind, 3).has(name);
}

/** Reads the `@Emit.*` attributes of a field into its rules and its exposure. */

import { emitPlugin } from '../attributes/emit.js';
import { error, type Report } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { EMIT } from '../model/rule.js';
import type { Attribute, Exposure, FieldContext, Node, Rule, Schema } from '../model/types.js';
import { checkDefault, checkRange, refuseSlip } from './emit-checks.js';

type Refuse = (cause: string, fix: string) => [];

const UNREAD = ['reads', 'filters', 'orderings', 'selections'] as const;
const UNWRITTEN = ['creates', 'updates'] as const;

const HIDDEN_IN: Readonly<Record<string, Exposure['hiddenIn']>> = {
  hidden: [...UNREAD, ...UNWRITTEN, 'docs'],
  readOnly: UNWRITTEN,
  writeOnly: UNREAD,
};

const FORMATS = ['email', 'url', 'uuid'] as const;
const NUMBERS: readonly string[] = ['Int', 'BigInt', 'Float', 'Decimal'];

export function readEmit(
  field: FieldContext,
  report: Report,
): Pick<FieldContext, 'rules' | 'exposure'> | null {
  refuseSlip(field, report);
  if (field.attributes.length === 0) return null;
  const attributes = emitAttributes(field);
  const rules = attributes.flatMap((attribute) =>
    attribute.name in HIDDEN_IN ? [] : ruleOf(attribute, field, report),
  );
  checkRange(rules, field, report);
  checkDefault(rules, field, report);
  const hiding = attributes.filter(({ name }) => name in HIDDEN_IN);
  const [first, second] = hiding;
  if (first && second) {
    const message = `\`@Emit.${second.name}\` contradicts \`@Emit.${first.name}\`.`;
    const fix = 'Keep one of them. `@Emit.hidden` hides a field from requests and responses.';
    report(error('bad-rule', second.at, message, fix));
  }
  const exposure = hiding.map(({ name, at }) => ({
    spelling: EMIT,
    at,
    hiddenIn: HIDDEN_IN[name] ?? [],
  }));
  return { rules, exposure };
}

/** Enum values accept field attributes, but no output hides or validates an enum value. */
export function refuseEmitOnEnums({ enums }: Schema, report: Report): void {
  for (const { name, at } of enums.flatMap(({ values }) => values.flatMap(emitAttributes))) {
    const message = `\`@Emit.${name}\` does nothing on the value of an enum.`;
    report(error('misplaced-attribute', at, message, 'Move it above a field, or remove it.'));
  }
}

function emitAttributes({ attributes }: Node): Attribute[] {
  return attributes.filter(({ namespace }) => namespace === emitPlugin.namespace);
}

function ruleOf({ name, args, at }: Attribute, field: FieldContext, report: Report): Rule | [] {
  const refuse: Refuse = (cause, fix) => {
    report(error('bad-rule', at, `\`@Emit.${name}\` ${cause}.`, fix));
    return [];
  };
  const message = typeof args.message === 'string' ? args.message : null;
  const common = { appliesTo: 'value', message, call: null, spelling: EMIT, at } as const;
  const scalar = field.type.kind === 'scalar' ? field.type.name : '';
  const given = typeof args._ === 'string' ? args._ : null;

  if (name === 'min' || name === 'max') {
    const of = scalar === 'String' ? 'length' : NUMBERS.includes(scalar) && 'value';
    if (!of) return refuse(`needs a number or a String, and ${whatIs(field)}`, 'Remove it.');
    const limit = limitOf(given, scalar, refuse);
    return typeof limit === 'string'
      ? { kind: 'bound', side: name, of, limit, isInclusive: true, ...common }
      : [];
  }
  if (scalar !== 'String') return refuse(`needs a String, and ${whatIs(field)}`, 'Remove it.');
  if (name === 'format') {
    const format = FORMATS.find((each) => each === given);
    return format
      ? { kind: 'format', format, ...common }
      : refuse(`has no format \`${given}\``, didYouMean(given ?? '', FORMATS));
  }
  if (!given)
    return refuse(
      'needs a regular expression without flags',
      'Write it in quotes, as in `@Emit.pattern("^[A-Za-z]+$")`. JSON Schema has no flags.',
    );
  if (/^\/\^.*\/[a-z]*$/.test(given))
    return refuse('has both quotes and slashes around its pattern', 'Remove the slashes.');
  try {
    // JSON Schema reads a pattern in Unicode mode, so all outputs do the same.
    return { kind: 'pattern', source: new RegExp(given, 'u').source, flags: 'u', ...common };
  } catch (thrown) {
    return refuse(
      `has a regular expression that is not valid: ${(thrown as Error).message.split(': ').at(-1)}`,
      'Correct the pattern. It uses the flag `u`, so put a literal `-` last in `[…]`, and escape only special characters.',
    );
  }
}

function whatIs({ name, type }: FieldContext): string {
  const kinds = { enum: 'an enum', composite: 'a composite type', relation: 'a relation' };
  if (type.kind === 'scalar') return `\`${name}\` is a ${type.name}`;
  return `\`${name}\` is ${type.kind === 'unsupported' ? '`Unsupported`' : kinds[type.kind]}`;
}

/** Removes unnecessary zeros, so that the limit can be printed as a number. */
function limitOf(given: string | null, scalar: string, refuse: Refuse): string | [] {
  const [, sign, whole, decimals = ''] = /^(-?)0*(\d+)(?:\.(\d+))?$/.exec(given ?? '') ?? [];
  if (whole === undefined)
    return refuse('needs a number', 'Write it in digits, as in `10` or `-0.5`.');
  const fraction = decimals.slice(0, decimals.search(/[1-9]0*$/) + 1);
  const limit = `${sign}${whole}${fraction && `.${fraction}`}`.replace(/^-0$/, '0');
  if (scalar === 'String' && !/^\d{1,9}$/.test(limit))
    return refuse(`cannot have ${limit} as a length`, 'Write a whole number of characters.');
  if (fraction && scalar.endsWith('Int'))
    return refuse(`has a fraction, and the field is ${scalar}`, 'Write a whole number.');
  return limit;
}

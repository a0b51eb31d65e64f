/** Converts the ways in which other generators write a call to Zod's own calls. */
import {
  type Call,
  type FieldContext,
  itemsOf,
  type Rule,
  type Snippet,
  warning,
} from '../../../pack-api/index.js';
import {
  type Class,
  commonMethods,
  isFormat,
  keepsClass,
  needsArgument,
  ownMethods,
} from './methods.js';
import { entriesOf } from './params.js';
import type { NumberChecks } from './print.js';
import type { Subject } from './subject.js';

const ISO_FORMATS: ReadonlyMap<string, string> = new Map([
  ['isoDate', 'date'],
  ['isoTime', 'time'],
  ['isoDatetime', 'datetime'],
  ['isoDuration', 'duration'],
]);

const COERCED: readonly string[] = ['string', 'number', 'bigint', 'boolean', 'date'];
const WHOLE_NUMBER = /^-?\d[\d_]*(?=\s*(?:,|$))/;

/** Splits a chain before each `.custom`, because `.custom.use(…)` and `.custom.omit(…)` may follow other calls. */
export function splitAtCustom<Each extends Call>(chain: readonly Each[]): Each[][] {
  const chains: Each[][] = [];
  for (const call of chain) {
    const last = chains.at(-1);
    if (last && (call.name !== 'custom' || call.args)) last.push(call);
    else chains.push([call]);
  }
  return chains;
}

/** The calls under Zod's names, each with its parentheses. */
export function respelled<Each extends Call>(calls: readonly Each[], subject: Subject): Each[] {
  return calls.flatMap((written, index): Each[] => {
    const { name, at } = written;
    const withText = (text: string): Snippet => ({ text, names: [], at });
    if (name === 'iso' && !written.args && isFormat(calls[index + 1]?.name ?? '')) return [];
    if (calls[index - 1]?.name === 'coerce' && COERCED.includes(name) && !written.args?.text)
      return [];
    const call = written.args || needsArgument(name) ? written : { ...written, args: withText('') };
    if (name === 'meta' && subject.context.major === 3) return asDescription(call, subject);
    if (name === 'int32') {
      const message = call.args?.text ? `, ${call.args.text}` : '';
      return [
        { ...call, name: 'int' },
        { ...call, name: 'min', args: withText(`-2_147_483_648${message}`) },
        { ...call, name: 'max', args: withText(`2_147_483_647${message}`) },
      ];
    }
    return [{ ...call, name: ISO_FORMATS.get(name) ?? name }];
  });
}

/** Of the metadata of Zod 4, Zod 3 has only the description. */
function asDescription<Each extends Call>(call: Each, subject: Subject): Each[] {
  const entries = call.args && entriesOf(call.args);
  if (!entries) return [call];
  const description = entries.find(({ key }) => key === 'description')?.value;
  if (entries.length > (description ? 1 : 0)) {
    const message = `Zod 3 keeps only the \`description\` of \`.meta()\` on ${subject.label}.`;
    subject.context.report(
      warning('zod-no-effect', call.at, message, 'Upgrade Zod, or remove the other keys.'),
    );
  }
  return description ? [{ ...call, name: 'describe', args: description }] : [];
}

/** The calls on one value, in the form that a schema of its class takes them. */
export function fittedTo(
  of: Class,
  calls: readonly Call[],
  field: FieldContext,
  subject: Subject,
): Call[] {
  if (of === 'decimal') return withNumberChecks(calls, field, subject);
  if (of === 'string') return withFormatInReach(calls, subject);
  if (of !== 'bigint') return [...calls];
  // In the json shape, an issue must not contain a `bigint`.
  const isJson = subject.context.shape === 'json';
  return withBigints(
    isJson ? calls.map((call) => asExactBound(call, field) ?? call) : calls,
    subject,
  );
}

function withBigints(calls: readonly Call[], { context: { major } }: Subject): Call[] {
  const end = calls.findIndex(({ name }) => name === 'array');
  return calls.map((call, index) => {
    const { name, args } = call;
    const takesValue = ownMethods('bigint', major).has(name) || name === 'default';
    if (!args || !takesValue || (end >= 0 && index > end) || !WHOLE_NUMBER.test(args.text))
      return call;
    const names = args.names.map((each) => ({ ...each, offset: each.offset + 1 }));
    return { ...call, args: { ...args, text: args.text.replace(WHOLE_NUMBER, '$&n'), names } };
  });
}

/** A bound that is written in digits is exact. Any other check sees the nearest number. */
function withNumberChecks(
  calls: readonly Call[],
  field: FieldContext,
  { context: { major } }: Subject,
): Call[] {
  const fitted: (Call | NumberChecks)[] = [];
  for (const call of calls) {
    const last = fitted.at(-1);
    const exact = asExactBound(call, field);
    if (!ownMethods('number', major).has(call.name)) fitted.push(call);
    else if (exact) fitted.push(exact);
    else if (last && 'checks' in last && !last.bound) last.checks.push(call);
    else fitted.push({ ...call, name: 'superRefine', checks: [call] });
  }
  return fitted;
}

function asExactBound(call: Call, { rules }: FieldContext): NumberChecks | null {
  const bound = rules.find(
    (rule): rule is Rule & { kind: 'bound' } =>
      rule.kind === 'bound' &&
      rule.of === 'value' &&
      rule.call?.at === call.at &&
      hasPlainMessage(rule),
  );
  return bound ? { ...call, name: 'superRefine', checks: [call], bound } : null;
}

/** Whether the rule captures all arguments of its call. It does not if the message is code. */
function hasPlainMessage({ call, message }: Rule): boolean {
  const given = call?.args?.text ? itemsOf(call.args).length : 0;
  return message !== null || given === (needsArgument(call?.name ?? '') ? 1 : 0);
}

/** Moves format checks forward, so that they work at any position: `.default("a@b.org").email()`. */
function withFormatInReach(calls: readonly Call[], { context: { major } }: Subject): Call[] {
  const end = calls.findIndex(
    ({ name }) => commonMethods(major).has(name) && !keepsClass(name, major),
  );
  if (end < 0) return [...calls];
  const rest = calls.slice(end);
  return [
    ...calls.slice(0, end),
    ...rest.filter(({ name }) => isFormat(name)),
    ...rest.filter(({ name }) => !isFormat(name)),
  ];
}

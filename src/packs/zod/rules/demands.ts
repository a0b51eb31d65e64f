/** Describes what a Zod call requires of a value, in a form that does not depend on any library. */
import {
  type Call,
  type FieldContext,
  itemsOf,
  type Rule,
  staticValues,
} from '../../../pack-api/index.js';
import { bound, type Demand, FOREIGN, pattern } from '../../shared/rules.js';

/** The side, whether the limit is inclusive, and the fixed limit of a call that has no argument. */
type Comparison = readonly [side: 'min' | 'max', isInclusive: boolean, limit?: string];

const OF_VALUE: ReadonlyMap<string, readonly Comparison[]> = new Map([
  ['min', [['min', true]]],
  ['max', [['max', true]]],
  ['gte', [['min', true]]],
  ['lte', [['max', true]]],
  ['gt', [['min', false]]],
  ['lt', [['max', false]]],
  ['positive', [['min', false, '0']]],
  ['negative', [['max', false, '0']]],
  ['nonnegative', [['min', true, '0']]],
  ['nonpositive', [['max', true, '0']]],
]);

const OF_LENGTH: ReadonlyMap<string, readonly Comparison[]> = new Map([
  ['min', [['min', true]]],
  ['max', [['max', true]]],
  [
    'length',
    [
      ['min', true],
      ['max', true],
    ],
  ],
  ['nonempty', [['min', true, '1']]],
]);

const NUMBERS: readonly string[] = ['Int', 'BigInt', 'Float', 'Decimal'];

/** Only `.length(n)` gives two demands. */
export function demandsOf(
  { name, args }: Call,
  appliesTo: Rule['appliesTo'],
  { type }: FieldContext,
): Demand[] {
  const scalar = appliesTo === 'value' && type.kind === 'scalar' ? type.name : '';
  const isText = scalar === 'String';
  if (isText && (name === 'email' || name === 'url' || name === 'uuid'))
    return [{ kind: 'format', format: name }];
  if (isText && name === 'regex') return [pattern(args ? itemsOf(args)[0] : undefined)];
  const of = isText || appliesTo === 'list' ? 'length' : NUMBERS.includes(scalar) && 'value';
  const comparisons = of && (of === 'length' ? OF_LENGTH : OF_VALUE).get(name);
  if (!comparisons) return [FOREIGN];
  const [first] = args?.text ? itemsOf(args) : [];
  const demands = comparisons.map(([side, isInclusive, limit = first?.text]) =>
    bound(side, of, limit, isInclusive),
  );
  return demands.includes(FOREIGN) ? [FOREIGN] : demands;
}

/** The call's message: its last argument if that is a string, or else the `message` or `error` string of that argument. */
export function messageOf({ args }: Call): string | null {
  const last = args && /['"`]/.test(args.text) ? itemsOf(args).at(-1) : undefined;
  const [value] = (last && staticValues(last)) ?? [];
  const isObject =
    typeof value === 'object' && value !== null && 'entries' in value && !Array.isArray(value);
  const message = isObject ? (value.entries.get('error') ?? value.entries.get('message')) : value;
  return typeof message === 'string' ? message : null;
}

import {
  type Code,
  code,
  globalName,
  literal,
  type NativeType,
  type Provider,
} from '../../../pack-api/index.js';
import type { Context, Side } from '../context.js';
import { z } from '../symbols.js';
import { type Column, column } from './column.js';

type Range = readonly [first: string, last: string];

const LAST_INSTANT = '9999-12-31T23:59:59.999Z';

/** Prisma Client has a time of day as a Date on this day. */
const EPOCH_DAY: Range = ['1970-01-01T00:00:00Z', '1970-01-01T23:59:59.999Z'];

const NARROW_RANGES: Readonly<Partial<Record<`${Provider} ${string}`, Range>>> = {
  'mysql Timestamp': ['1970-01-01T00:00:01Z', '2038-01-19T03:14:07.999Z'],
  'sqlserver DateTime': ['1753-01-01T00:00:00Z', '9999-12-31T23:59:59.997Z'],
  'sqlserver SmallDateTime': ['1900-01-01T00:00:00Z', '2079-06-06T23:59:00Z'],
};

/** What SQL Server's two older types round to. */
const SQLSERVER_STEPS: Readonly<Record<string, Code>> = {
  DateTime: code`.refine((date) => [0, 3, 7].includes(date.getUTCMilliseconds() % 10), 'Must end in 0, 3 or 7 milliseconds')`,
  SmallDateTime: code`.refine((date) => date.getTime() % 60_000 === 0, 'Must be a whole minute')`,
};

export function dateColumn(native: NativeType, side: Side, context: Context): Column {
  const coercion = context.helper('fromIsoDate');
  const plain = code`${z}.date()`;
  if (side === 'read' || context.provider === 'mongodb') return column('date', plain, { coercion });
  const range = isTime(native) ? EPOCH_DAY : NARROW_RANGES[`${context.provider} ${native.name}`];
  const steps = stepChecks(native, context);
  return range
    ? column('date', plain, { checks: [within(range), ...steps], coercion })
    : column('date', context.helper('dateTime'), {
        implied: [within([firstInstant(context.provider), LAST_INSTANT])],
        checks: steps,
        coercion,
      });
}

/** From MySQL, Prisma Client reads the year 0050 as 1950. */
export function firstInstant(provider: Provider): string {
  return `${provider === 'mysql' ? '0100' : '0001'}-01-01T00:00:00Z`;
}

export function isTime({ name }: NativeType): boolean {
  return name === 'Time' || name === 'Timetz';
}

/** How many digits of a second the column keeps. */
export function secondDigits({ args: [digits] }: NativeType, provider: Provider): number {
  return Number(digits ?? (provider === 'mysql' ? 0 : provider === 'sqlite' ? 3 : 6));
}

function within([first, last]: Range): Code {
  const date = globalName('Date');
  return code`.min(new ${date}(${literal(first)})).max(new ${date}(${literal(last)}))`;
}

function stepChecks(native: NativeType, { helper, provider }: Context): Code[] {
  if (native.name === 'Date') return [code`.superRefine(${helper('checkMidnight')})`];
  const step = provider === 'sqlserver' && SQLSERVER_STEPS[native.name];
  if (step) return [step];
  const digits = secondDigits(native, provider);
  return digits < 3 ? [code`.superRefine(${helper('maxSecondDigits')}(${digits}))`] : [];
}

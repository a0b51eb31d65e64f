import {
  type Code,
  defineSymbol,
  globalName,
  literal,
  local,
  verbatim,
} from '../../pack-api/index.js';
import { firstInstant } from './columns/dates.js';
import type { Context } from './context.js';
import { z } from './symbols.js';

/** Each has a template in `helpers/`, and stands below the helpers that it needs. */
const NEEDS = {
  isText: [],
  checkText: ['isText'],
  text: ['checkText'],
  maxCharacters: [],
  exactCharacters: [],
  maxCodeUnits: [],
  maxTextBytes: [],
  checkInet: [],
  int32: [],
  int64: [],
  anyFloat: [],
  checkFloat32: [],
  checkDouble: [],
  double: ['checkDouble'],
  DecimalLike: [],
  anyDecimal: ['DecimalLike'],
  decimalText: ['DecimalLike'],
  decimal: ['anyDecimal', 'decimalText'],
  floatDecimal: ['anyDecimal', 'decimalText'],
  dateTime: [],
  checkMidnight: [],
  maxSecondDigits: [],
  isDay: [],
  isTime: [],
  checkDayText: ['isDay'],
  checkTimeText: ['isTime'],
  checkDateTimeText: ['isDay', 'isTime'],
  bytes: [],
  byteLength: [],
  JsonValue: [],
  isJson: [],
  json: ['JsonValue', 'isJson'],
  jsonInput: ['JsonValue', 'isJson', 'isText'],
  storedJson: ['isJson', 'isText'],
  fromIsoDate: ['isDay'],
  fromDigits: [],
  numberFromDigits: [],
  typed: [],
  fitsColumn: [],
  nonNull: [],
  asNumber: [],
  withoutDefault: [],
  exactOptional: [],
  notInherited: [],
  whenGiven: [],
} as const;

export type HelperName = keyof typeof NEEDS;

const NAMES = Object.keys(NEEDS) as readonly HelperName[];
const GLOBALS = ['Date', 'NonNullable', 'Partial', 'Uint8Array'] as const;
const helperSymbol = defineSymbol('zod.helper');

/** Helpers are private to the one file, or else exported by a file that the others share. */
export function helperReference(name: HelperName, isShared: boolean): Code {
  if (!isShared) return local(name);
  return /^[A-Z]/.test(name) ? helperSymbol.type(name) : helperSymbol.value(name);
}

export interface HelperView {
  readonly template: `helpers/${HelperName}`;
  readonly name: Code;
  readonly z: Code;
  /** `export `, where other files use the helper. */
  readonly export: Code;
  readonly helper: Readonly<Record<HelperName, Code>>;
  readonly global: Readonly<Record<(typeof GLOBALS)[number], Code>>;
  readonly firstInstant: Code;
  readonly jsonDepth: number;
  readonly isZod3: boolean;
  readonly isPostgres: boolean;
  readonly isMysql: boolean;
  readonly isDrizzle: boolean;
}

/** The template of each helper that this text refers to, and what it sees. */
export function helperViews(printed: string, context: Context): HelperView[] {
  const { options, provider, major, helper } = context;
  const used = new Set(NAMES.filter((name) => printed.includes(helper(name).text)));
  for (const name of used) for (const needed of NEEDS[name]) used.add(needed);

  const shared = {
    z,
    export: verbatim(options.splitFiles ? 'export ' : ''),
    helper: Object.fromEntries(NAMES.map((name) => [name, helper(name)])) as HelperView['helper'],
    global: Object.fromEntries(
      GLOBALS.map((name) => [name, globalName(name)]),
    ) as HelperView['global'],
    isZod3: major === 3,
    firstInstant: literal(firstInstant(provider)),
    // MariaDB refuses JSON that is nested more deeply.
    jsonDepth: provider === 'mysql' ? 31 : 100,
    isPostgres: provider === 'postgresql' || provider === 'cockroachdb',
    isMysql: provider === 'mysql',
    isDrizzle: context.drizzle !== null,
  };
  return NAMES.filter((name) => used.has(name)).map((name) => ({
    ...shared,
    template: `helpers/${name}`,
    name: options.splitFiles ? helperSymbol.declare(name, name) : local(name),
  }));
}

/** All the code in a view, without its comments and keys. */
export function printedText(view: unknown): string {
  const texts = new Set<unknown>();
  const visit = (part: unknown): void => {
    if (typeof part !== 'object' || part === null) return;
    if ('text' in part) texts.add(part.text);
    else
      for (const name in part)
        if (name !== 'doc' && name !== 'key') visit(part[name as keyof object]);
  };
  visit(view);
  return [...texts].join('\n');
}

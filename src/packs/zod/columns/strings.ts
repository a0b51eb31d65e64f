import { type Code, code, literal, type NativeType, verbatim } from '../../../pack-api/index.js';
import type { Context, Side } from '../context.js';
import { z } from '../symbols.js';
import { type Column, column } from './column.js';

const MYSQL_TEXT_BYTES: Readonly<Record<string, number>> = {
  TinyText: 255,
  Text: 65_535,
  MediumText: 16_777_215,
};

export function stringColumn(native: NativeType, side: Side, context: Context): Column {
  const [length = null] = native.args.map(Number).filter(Number.isInteger);
  const { helper } = context;
  // The database gives these back in lower case.
  const lowered = side === 'write' ? [code`.toLowerCase()`] : [];
  switch (native.name) {
    case 'Uuid':
    case 'UniqueIdentifier':
      return column(
        'string',
        context.major === 4 ? code`${z}.guid()` : code`${z}.string().uuid()`,
        {
          implied: [context.major === 4 ? code`.check(${z}.guid())` : code`.uuid()`],
          checks: lowered,
        },
      );
    case 'ObjectId':
      return plainString([pattern('^[0-9a-fA-F]{24}$', 'Must be an ObjectId'), ...lowered]);
    case 'Inet':
      return plainString([code`.superRefine(${helper('checkInet')})`]);
    case 'Bit':
      return plainString([pattern(`^[01]{${length ?? 1}}$`, `Must be ${length ?? 1} of 0 and 1`)]);
    case 'VarBit':
      return plainString([
        pattern('^[01]*$', 'Must consist of 0 and 1'),
        ...(length === null ? [] : [code`.max(${length})`]),
      ]);
    case 'CatalogSingleChar':
      return plainString([pattern('^[\\x01-\\x7f]?$', 'Must be one ASCII character')]);
    default:
      return textColumn(native.name, length, side, context);
  }
}

export function plainString(checks: readonly Code[] = []): Column {
  return column('string', code`${z}.string()`, { checks });
}

function pattern(source: string, message: string): Code {
  return code`.regex(/${verbatim(source)}/, ${literal(message)})`;
}

function textColumn(name: string, written: number | null, side: Side, context: Context): Column {
  const { helper, provider } = context;
  const isFixed = name === 'Char' || name === 'NChar';
  const length = written ?? (isFixed ? 1 : null);
  const bytes = provider === 'mysql' ? MYSQL_TEXT_BYTES[name] : undefined;
  const checks = length === null ? [] : lengthChecks(length, isFixed && side === 'write', context);
  if (side === 'read') return plainString(checks);
  return column('string', helper('text'), {
    implied: [code`.superRefine(${helper('checkText')})`],
    checks: bytes ? [code`.superRefine(${helper('maxTextBytes')}(${bytes}))`] : checks,
    isSealed: context.major === 3,
    isText: true,
    holds: (value) =>
      !isFixed && /^[ -~]*$/.test(`${value}`) && `${value}`.length <= (length ?? bytes ?? Infinity),
  });
}

/** A short value in a fixed-width column comes back padded, except from MySQL, which strips all padding. */
function lengthChecks(length: number, isFixed: boolean, context: Context): Code[] {
  const { helper, provider, countsCodePoints } = context;
  if (provider === 'sqlserver') {
    return isFixed
      ? [
          code`.refine((value) => value.length === ${length}, ${literal(`Must have ${length} characters`)})`,
        ]
      : [code`.superRefine(${helper('maxCodeUnits')}(${length}))`];
  }
  if (isFixed && provider !== 'mysql') {
    return [
      countsCodePoints
        ? code`.length(${length})`
        : code`.superRefine(${helper('exactCharacters')}(${length}))`,
    ];
  }
  return [
    countsCodePoints
      ? code`.max(${length})`
      : code`.superRefine(${helper('maxCharacters')}(${length}))`,
    ...(isFixed
      ? [code`.refine((value) => !value.endsWith(' '), 'Must not end with a space')`]
      : []),
  ];
}

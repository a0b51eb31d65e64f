import { code, literal, verbatim } from '../../../pack-api/index.js';
import type { Domain } from '../../shared/engine.js';
import { limit, type ZodCall } from '../chain.js';
import { type ColumnSchema, columnSchema } from '../column-schema.js';
import type { Side, ZodContext } from '../context.js';
import { z } from '../symbols.js';
import { helperCheck, keywords, refinement } from './checks.js';

type TextDomain = Domain & { kind: 'text' };

export function stringSchema(domain: TextDomain, side: Side, context: ZodContext): ColumnSchema {
  const { format, length } = domain;
  // The database gives these back in lower case.
  const lowered = side === 'write' ? [limit('toLowerCase')] : [];
  switch (format) {
    case 'uuid': {
      const guid = code`${z}.guid()`;
      return context.major === 4
        ? columnSchema('string', guid, { implied: [limit('check', guid)], checks: lowered })
        : columnSchema('string', code`${z}.string().uuid()`, {
            implied: [limit('uuid')],
            checks: lowered,
          });
    }
    case 'objectId':
      return plainString([pattern('^[0-9a-fA-F]{24}$', 'Must be an ObjectId'), ...lowered]);
    case 'inet':
      return plainString([helperCheck(context, 'checkInet')]);
    case 'bits':
      if (length?.isFixed)
        return plainString([pattern(`^[01]{${length.max}}$`, `Must be ${length.max} of 0 and 1`)]);
      return plainString([
        pattern('^[01]*$', 'Must consist of 0 and 1'),
        ...(length ? [limit('max', length.max)] : []),
      ]);
    case 'ascii':
      return plainString([pattern('^[\\x01-\\x7f]?$', 'Must be one ASCII character')]);
    default:
      return freeText(domain, side, context);
  }
}

export function plainString(checks: readonly ZodCall[] = []): ColumnSchema {
  return columnSchema('string', code`${z}.string()`, { checks });
}

function pattern(source: string, message: string): ZodCall {
  return limit('regex', code`/${verbatim(source)}/`, literal(message));
}

function freeText(domain: TextDomain, side: Side, context: ZodContext): ColumnSchema {
  const { length, isTrimmed } = domain;
  const checks = lengthChecks(domain, side, context);
  if (side === 'read') return { ...plainString(checks), isText: true };
  // Zod 3 does not allow `.regex()` after a refinement.
  if (isTrimmed && context.major === 3)
    checks.push(refinement(code`(value) => !value.endsWith(' ')`, 'Must not end with a space'));
  // A JSON Schema validator adds the `u` flag, with which Node 26 does not match the shorter `[^ ]$` to an emoji.
  else if (isTrimmed) checks.push(pattern('^(?:[\\s\\S]*[^ ])?$', 'Must not end with a space'));
  return columnSchema('string', context.helper.text, {
    implied: [helperCheck(context, 'checkText')],
    checks,
    isSealed: context.major === 3,
    isText: true,
    holds: (value) =>
      !length?.isFixed &&
      !isTrimmed &&
      /^[ -~]*$/.test(`${value}`) &&
      `${value}`.length <= (length?.max ?? Infinity),
  });
}

function lengthChecks({ length }: TextDomain, side: Side, context: ZodContext): ZodCall[] {
  if (!length) return [];
  const { max, unit } = length;
  const isExact = length.isFixed && side === 'write';
  if (unit === 'codePoints' && context.countsCodePoints)
    return [limit(isExact ? 'length' : 'max', max)];
  if (unit === 'bytes' && side === 'read') return [];
  const minLength = isExact && unit === 'codePoints' ? max : null;
  return [
    ownLengthCheck(max, unit, isExact, context),
    ...keywords({ minLength, maxLength: max }, context),
  ];
}

function ownLengthCheck(
  max: number,
  unit: NonNullable<TextDomain['length']>['unit'],
  isExact: boolean,
  context: ZodContext,
): ZodCall {
  if (unit === 'bytes') return helperCheck(context, 'maxTextBytes', max);
  if (unit === 'codePoints')
    return helperCheck(context, isExact ? 'exactCharacters' : 'maxCharacters', max);
  return isExact
    ? refinement(code`(value) => value.length === ${max}`, `Must have ${max} characters`)
    : helperCheck(context, 'maxCodeUnits', max);
}

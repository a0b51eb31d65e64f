import { type Code, defineSymbol, local } from '../../pack-api/index.js';

/** Each has a template in `helpers/`. A file has them in this order, so each stands below those that it uses. */
export const HELPER_NAMES = [
  'isText',
  'checkText',
  'text',
  'maxCharacters',
  'exactCharacters',
  'maxCodeUnits',
  'maxTextBytes',
  'checkInet',
  'int32',
  'int64',
  'anyFloat',
  'checkFloat32',
  'checkDouble',
  'double',
  'DecimalLike',
  'anyDecimal',
  'decimalText',
  'decimal',
  'floatDecimal',
  'dateTime',
  'checkMidnight',
  'maxSecondDigits',
  'isDay',
  'isTime',
  'checkDayText',
  'checkTimeText',
  'checkDateTimeText',
  'bytes',
  'byteLength',
  'JsonValue',
  'isJson',
  'json',
  'jsonInput',
  'storedJson',
  'fromIsoDate',
  'fromDigits',
  'numberFromDigits',
  'typed',
  'fitsColumn',
  'nonNull',
  'asNumber',
  'withoutDefault',
  'exactOptional',
  'notInherited',
  'whenGiven',
] as const;

export type HelperName = (typeof HELPER_NAMES)[number];

export type HelperReferences = Readonly<Record<HelperName, Code>>;

export const helperSymbol = defineSymbol('zod.helper');

/** Helpers are private to the one file, or else exported by a file that the others share. */
export function helperReferences(isShared: boolean): HelperReferences {
  const reference = (name: HelperName): Code => {
    if (!isShared) return local(name);
    return /^[A-Z]/.test(name) ? helperSymbol.type(name) : helperSymbol.value(name);
  };
  return Object.fromEntries(
    HELPER_NAMES.map((name) => [name, reference(name)]),
  ) as HelperReferences;
}

import { type Code, defineSymbol, local } from '../../pack-api/index.js';
import type { Shape } from './options.js';

/** Each helper has a template in `helpers/`. They are printed in this order, so each comes after the helpers that it uses. */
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
  'decimalBound',
  'dateTime',
  'timestamp',
  'timeOfDay',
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
  'SimpleJsonValue',
  'simpleJson',
  'isStorableJson',
  'jsonInput',
  'storedJson',
  'fromIsoDate',
  'fromDigits',
  'numberFromDigits',
  'isoDateTime',
  'isoDateTimeInput',
  'isoDate',
  'isoTime',
  'isoTimeInput',
  'bigIntDigits',
  'int64Digits',
  'decimalDigits',
  'decimalInput',
  'floatDecimalInput',
  'base64',
  'nullToDbNull',
  'pipedTo',
  'sentAs',
  'bigIntInput',
  'flagInput',
  'dateInput',
  'toDateText',
  'toBuffer',
  'jsonText',
  'toJsonText',
  'typed',
  'widened',
  'fitsColumn',
  'nonNull',
  'asNumber',
  'withoutDefault',
  'exactOptional',
  'notInherited',
  'Given',
  'whenGiven',
  'SchemaOf',
  'Member',
  'forms',
  'choosing',
  'required',
  'input',
  'without',
  'many',
  'either',
  'oneOrMany',
  'hasMembers',
  'settable',
  'nullMarkers',
  'related',
  'hasKey',
  'cursor',
  'changing',
  'picksOne',
  'leavesOne',
  'selecting',
  'grouping',
  'hasCondition',
] as const;

export type HelperName = (typeof HELPER_NAMES)[number];

export type HelperReferences = Readonly<Record<HelperName, Code>>;

export const helperSymbol = defineSymbol('zod.helper');

/** References to the helpers that a shape's file exports. If `shape` is null, references to a file's private helpers. */
export function helperReferences(shape: Shape | null): HelperReferences {
  const reference = (name: HelperName): Code => {
    if (shape === null) return local(name);
    return helperSymbol[/^[A-Z]/.test(name) ? 'type' : 'value'](helperKey(name, shape));
  };
  return Object.fromEntries(
    HELPER_NAMES.map((name) => [name, reference(name)]),
  ) as HelperReferences;
}

export function helperKey(name: HelperName, shape: Shape): string {
  return `${name} ${shape}`;
}

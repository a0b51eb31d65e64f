/** `@Validator.MaxLength(40, message: "Too long")`: the decorators of class-validator, as attributes. */
import * as z from 'zod';
import { type Code, code, join, verbatim } from '../code/code.js';
import { object } from '../code/quote.js';
import { imported } from '../code/references.js';
import type { AnyMethod, AnyPlugin, AttributeValue, DecoratorSite } from './plugin.js';
import { expression } from './read.js';

type Arguments = Readonly<Record<string, AttributeValue | undefined>>;

/** The parameters of each decorator before its validation options. Any argument may also be code. */
const SIGNATURES: Readonly<Record<string, string>> = {
  '': `Allow ArrayNotEmpty IsArray IsAscii IsBIC IsBase32 IsBase58 IsBoolean IsBooleanString IsBtcAddress IsCreditCard IsDataURI
    IsDate IsDefined IsEAN IsEmpty IsEthereumAddress IsFirebasePushId IsFullWidth IsHSL IsHalfWidth IsHexColor IsHexadecimal IsISIN
    IsISO31661Alpha2 IsISO31661Alpha3 IsISO31661Numeric IsISO4217CurrencyCode IsISO6391 IsISRC IsInt IsJSON IsJWT IsLatLong
    IsLatitude IsLocale IsLongitude IsLowercase IsMagnetURI IsMilitaryTime IsMimeType IsMongoId IsMultibyte IsNegative IsNotEmpty
    IsObject IsOctal IsOptional IsPort IsPositive IsRFC3339 IsSemVer IsString IsSurrogatePair IsTimeZone IsUppercase
    IsVariableWidth ValidateNested ValidatePromise`,
  number: 'ArrayMaxSize ArrayMinSize IsDivisibleBy Max MaxLength Min MinLength',
  'number number?': 'IsByteLength Length',
  string: 'Contains IsHash IsPassportNumber NotContains',
  'string?': 'IsAlpha IsAlphanumeric IsIdentityCard IsPhoneNumber IsPostalCode IsTaxId',
  'string string?': 'Matches',
  'string? code?': 'IsMobilePhone',
  'boolean?': 'IsRgbColor',
  list: 'ArrayContains ArrayNotContains IsIn IsNotIn',
  any: 'Equals NotEquals',
  'any?': 'IsIP IsISBN IsUUID',
  code: 'IsEnum IsInstance MaxDate MinDate ValidateBy ValidateIf',
  'code list?': 'Validate',
  'code?': `ArrayUnique IsBase64 IsCurrency IsDateString IsDecimal IsEmail IsFQDN IsIBAN IsISO8601 IsISSN IsMACAddress
    IsNotEmptyObject IsNumber IsNumberString IsStrongPassword IsUrl`,
};

/** These decorators take the validation options right after the given arguments. Others need `undefined` for omitted ones. */
const OVERLOADED: readonly string[] = ['ArrayUnique', 'Validate'];
const OPTION_KEYS: readonly string[] = ['message', 'each', 'groups', 'always', 'context'];

let methods: Readonly<Record<string, AnyMethod>> | undefined;

export const validator: AnyPlugin = {
  namespace: 'Validator',
  isFallback: true,
  // Built on first use, because every run loads this module and few runs need its hundred schemas.
  get methods() {
    methods ??= Object.fromEntries(
      Object.entries(SIGNATURES).flatMap(([signature, names]) => {
        const types = signature.split(' ').filter(Boolean);
        const parameters = parametersFor(types);
        return names.split(/\s+/).map((name): [string, AnyMethod] => [
          name,
          {
            parameters,
            repeatable: true,
            decorators: (args: Arguments, site) => decorator(name, types, args, site),
          },
        ]);
      }),
    );
    return methods;
  },
};

/** An argument may have any name. Except for the validation options, arguments are passed in written order. */
function parametersFor(types: readonly string[]): z.ZodObject {
  const anything = z.unknown().optional();
  return z
    .looseObject({
      ...Object.fromEntries(types.map((_, index) => [`_${index ? index + 1 : ''}`, anything])),
      options: z
        .custom(isCode, 'Write a named argument such as `message: "…"`, or an object.')
        .optional(),
      message: z
        .custom((value) => typeof value === 'string' || isCode(value), 'Write a string in quotes.')
        .optional(),
      each: z.boolean().optional(),
      groups: z.array(z.string()).optional(),
      always: z.boolean().optional(),
      context: anything,
    })
    .superRefine((args, context) => {
      const given = ownArguments(args as Arguments);
      const fits = (type: string, index: number): boolean => isOfType(given[index], type);
      if (given.length <= types.length && types.every(fits)) return;
      const wanted =
        types.length > 0 ? `Pass (${types.join(', ')})` : 'Pass no positional arguments';
      context.addIssue({
        code: 'custom',
        message: `${wanted}. You can add these named arguments: ${OPTION_KEYS.join(', ')}.`,
      });
    });
}

function ownArguments(args: Arguments): AttributeValue[] {
  return Object.entries(args).flatMap(([key, value]) =>
    value === undefined || key === 'options' || OPTION_KEYS.includes(key) ? [] : [value],
  );
}

function isCode(value: unknown): boolean {
  return typeof value === 'object' && !Array.isArray(value);
}

function isOfType(value: AttributeValue | undefined, type: string): boolean {
  if (value === undefined) return type.endsWith('?');
  return (
    isCode(value) ||
    ['any', Array.isArray(value) ? 'list' : typeof value].includes(type.replace('?', ''))
  );
}

function decorator(
  name: string,
  types: readonly string[],
  args: Arguments,
  site: DecoratorSite,
): Code | null {
  if (site.role !== 'input') return null;
  const own = ownArguments(args);
  const named = OPTION_KEYS.flatMap((key) =>
    args[key] === undefined ? [] : [[key, expression(args[key])] as const],
  );
  const whole = args.options === undefined ? null : expression(args.options);
  const listed = named.length > 0 ? object(Object.fromEntries(named)) : null;
  const options = whole && listed ? code`{ ...${whole}, ...${listed} }` : (whole ?? listed);
  const isOverloaded = OVERLOADED.includes(name) || (name === 'Matches' && isCode(own[0]));
  const gaps =
    options && !isOverloaded ? types.slice(own.length).map(() => verbatim('undefined')) : [];
  // TypeGraphQL's classes use namespace imports for everything.
  const callee =
    site.pack === 'typegraphql'
      ? code`${imported('*', { from: 'class-validator', alias: 'ClassValidator' })}.${name}`
      : imported(name, { from: 'class-validator' });
  return code`${callee}(${join([...own.map(expression), ...gaps, ...(options ? [options] : [])])})`;
}

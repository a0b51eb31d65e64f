import type { Call } from '../../../pack-api/index.js';
import type { Kind } from '../column-schema.js';
import type { Major } from '../context.js';

/** A class of Zod schema. `unknown` is the user's own expression, which may be of any. */
export type Class = Kind | 'array' | 'object' | 'unknown';

type ByVersion = Readonly<Partial<Record<'both' | Major, string>>>;

const NO_METHODS: ByVersion = {};
const COMPARISONS = 'min max gt gte lt lte positive negative nonpositive nonnegative multipleOf';
const FORMATS: ByVersion = {
  both: 'email url emoji uuid nanoid cuid cuid2 ulid base64 base64url jwt datetime date time duration',
  3: 'ip cidr',
  4: 'guid uuidv4 uuidv6 uuidv7 xid ksuid ipv4 ipv6 cidrv4 cidrv6 e164',
};

/** Formats that Zod 4 has as `z.name()`, and not as methods. */
export const LEADING_FORMATS = wordsOf(
  'httpUrl hostname hex hash mac creditCard iban currencyCode',
);

const OWN_METHODS: Readonly<Partial<Record<Class, ByVersion>>> = {
  string: {
    both: `${FORMATS.both} regex includes startsWith endsWith min max length nonempty trim toLowerCase toUpperCase`,
    3: `${FORMATS[3]}`,
    4: `${FORMATS[4]} ${[...LEADING_FORMATS].join(' ')} lowercase uppercase normalize slugify`,
  },
  number: { both: `${COMPARISONS} int step finite safe` },
  bigint: { both: COMPARISONS },
  date: { both: 'min max' },
  enum: { both: 'extract exclude' },
  array: { both: 'min max length nonempty' },
  object: {
    both: 'strict strip passthrough catchall extend merge pick omit partial required keyof',
    3: 'deepPartial',
    4: 'loose safeExtend exactPartial',
  },
};

const COMMON_METHODS: ByVersion = {
  both: 'refine superRefine describe default catch transform pipe or and brand readonly array optional nullable nullish',
  3: 'promise',
  4: 'check overwrite meta register prefault nonoptional apply',
};

/** After one of these a schema still has the methods of its class. */
const CLASS_KEEPERS: ByVersion = {
  both: 'describe',
  4: 'refine superRefine check overwrite meta register',
};

const NEED_ARGUMENTS = wordsOf(
  `min max length gt gte lt lte multipleOf step regex includes startsWith endsWith hash refine superRefine describe
  default prefault catch transform pipe or and extract exclude extend catchall pick omit`,
);

export const needsArgument = (name: string): boolean => NEED_ARGUMENTS.has(name);

export const DEFAULTS: readonly string[] = ['default', 'prefault'];

/** After one of these methods, the value may be one that the column's checks have not seen. */
const CHANGERS: readonly string[] = [
  'transform',
  'pipe',
  'or',
  'catch',
  'overwrite',
  'apply',
  'array',
];

export function changesValue({ name }: Call): boolean {
  return CHANGERS.includes(name);
}

/** Functions of `z` that Zod 3 lacks. */
export const ZOD_4_FUNCTIONS = wordsOf(
  `${FORMATS[4]} ${[...LEADING_FORMATS].join(' ')} email url emoji uuid nanoid cuid cuid2 ulid base64 base64url jwt iso
  json int int32 uint32 int64 uint64 float32 float64 stringbool stringFormat looseObject partialRecord looseRecord
  templateLiteral file codec xor`,
);

export const ownMethods = (of: Class, major: Major): ReadonlySet<string> =>
  of === 'unknown'
    ? new Set(Object.values(OWN_METHODS).flatMap((methods) => [...inVersion(methods, major)]))
    : inVersion(OWN_METHODS[of] ?? NO_METHODS, major);

export const commonMethods = (major: Major): ReadonlySet<string> =>
  inVersion(COMMON_METHODS, major);

export const keepsClass = (name: string, major: Major): boolean =>
  inVersion(CLASS_KEEPERS, major).has(name);

export const isFormat = (name: string): boolean =>
  LEADING_FORMATS.has(name) || inVersion(FORMATS, 3).has(name) || inVersion(FORMATS, 4).has(name);

const KNOWN = new Map<ByVersion, Record<Major, ReadonlySet<string>>>();

function inVersion(methods: ByVersion, major: Major): ReadonlySet<string> {
  const of = (version: Major): ReadonlySet<string> =>
    wordsOf(`${methods.both ?? ''} ${methods[version] ?? ''}`);
  const sets = KNOWN.get(methods) ?? { 3: of(3), 4: of(4) };
  KNOWN.set(methods, sets);
  return sets[major];
}

function wordsOf(text: string): ReadonlySet<string> {
  return new Set(text.match(/\w+/g));
}

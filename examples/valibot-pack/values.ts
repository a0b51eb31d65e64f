// From what a column accepts to Valibot's words.
import {
  type Code,
  type Column,
  code,
  type FieldContext,
  globalName,
  imported,
  join,
  literal,
  local,
  type Schema,
  verbatim,
} from 'prisma-emit';

type Domain = Column['domain'];
type Of<Kind> = Extract<Domain, { kind: Kind }>;

/** A row that Prisma Client returns, or a value on its way into the database. */
export type Side = 'read' | 'write';

/** Each is the partial `helpers/_<name>.eta`, and stands below those that it prints. */
export const HELPERS = ['isText', 'isInet', 'isFloat32', 'anyDecimal', 'decimal', 'json'] as const;

export const v = imported('*', { from: 'valibot', alias: 'v' });
const helper = (name: (typeof HELPERS)[number]): Code => local(name);
const pipe = (start: Code, ...steps: (Code | false | null)[]): Code => {
  const given = steps.filter((step) => step !== false && step !== null);
  return given.length > 0 ? code`${v}.pipe(${join([start, ...given])})` : start;
};
const check = (test: Code, message: string): Code => code`${v}.check(${test}, ${literal(message)})`;
const between = (min: Code, max: Code): Code[] => [
  code`${v}.minValue(${min})`,
  code`${v}.maxValue(${max})`,
];

/** The schema of one value, or of one item of a list. */
export function valueSchema({ type, column }: FieldContext, side: Side, { enums }: Schema): Code {
  if (type.kind === 'enum') {
    const values = enums.find(({ name }) => name === type.name)?.values ?? [];
    return code`${v}.picklist(${literal(values.map(({ name }) => name))})`;
  }
  if (!column) return code`${v}.never()`;
  // Prisma Client keeps to the field's own scalar, even if `@type` makes the column hold another.
  const { domain } = column.scalar === column.declared.scalar ? column : column.declared;
  const isWrite = side === 'write';
  switch (domain.kind) {
    case 'text':
      return pipe(code`${v}.string()`, ...(isWrite ? textSteps(domain) : []));
    case 'integer':
      return integer(domain, column.values.prisma === 'bigint', side);
    case 'float':
      return isWrite ? float(domain) : code`${v}.union([${v}.number(), ${v}.nan()])`;
    case 'decimal':
      return isWrite
        ? code`${helper('decimal')}(${domain.precision}, ${literal(domain.scale)})`
        : helper('anyDecimal');
    case 'instant':
    case 'day':
    case 'time':
      return pipe(code`${v}.date()`, ...(isWrite ? dateSteps(domain) : []));
    case 'bytes':
      return pipe(
        code`${v}.instance(${globalName('Uint8Array')})`,
        ...(isWrite ? byteSteps(domain) : []),
      );
    case 'json':
      return isWrite
        ? code`${helper('json')}(${domain.maxDepth ?? 100}, ${domain.allowsNul})`
        : code`${v}.unknown()`;
    case 'boolean':
      return code`${v}.boolean()`;
    default:
      return code`${v}.unknown()`;
  }
}

const PATTERNS: Partial<Record<string, string>> = {
  uuid: '/^[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}$/i',
  objectId: '/^[\\da-f]{24}$/i',
  bits: '/^[01]*$/',
  ascii: '/^[ -~]*$/',
};

function textSteps({ length, format, isTrimmed, allowsNul }: Of<'text'>): (Code | false | null)[] {
  const pattern = format && PATTERNS[format];
  const size = length?.unit === 'utf16' ? code`text.length` : code`[...text].length`;
  const limit =
    length?.unit === 'bytes'
      ? code`${v}.maxBytes(${length.max})`
      : length &&
        check(
          code`(text) => ${size} ${verbatim(length.isFixed ? '===' : '<=')} ${length.max}`,
          `Must have ${length.isFixed ? '' : 'at most '}${length.max} characters`,
        );
  return [
    pattern
      ? code`${v}.regex(${verbatim(pattern)})`
      : format === 'inet'
        ? check(helper('isInet'), 'Must be an IP address')
        : check(
            code`(text) => ${helper('isText')}(text, ${allowsNul})`,
            'Cannot be stored as text',
          ),
    limit,
    isTrimmed && check(code`(text) => !text.endsWith(' ')`, 'Must not end with a space'),
    // The database gives these back in lower case.
    (format === 'uuid' || format === 'objectId') && code`${v}.toLowerCase()`,
  ];
}

function integer({ min, max, format }: Of<'integer'>, isBigInt: boolean, side: Side): Code {
  const start = isBigInt ? code`${v}.bigint()` : code`${v}.number()`;
  if (side === 'read') return start;
  // Prisma Client sends no more than a signed 64-bit integer, and a number holds no more than 53 bits.
  const most = isBigInt ? 2n ** 63n - 1n : BigInt(Number.MAX_SAFE_INTEGER);
  const least = isBigInt ? -most - 1n : -most;
  const limit = (value: bigint): Code => literal(isBigInt ? value : Number(value));
  return pipe(
    start,
    !isBigInt && code`${v}.integer()`,
    ...between(
      limit(BigInt(min) > least ? BigInt(min) : least),
      limit(BigInt(max) < most ? BigInt(max) : most),
    ),
    format === 'year' && check(code`(year) => year === 0 || year >= 1901`, 'Must be 1901 or later'),
  );
}

function float({ bits }: Of<'float'>): Code {
  // Prisma Client rounds a very large number to 16 digits.
  const isSent = code`(value) => Math.abs(value) < 2 ** 63 || Number(value.toPrecision(16)) === value`;
  const isKept = check(bits === 32 ? helper('isFloat32') : isSent, 'Has too many digits');
  return pipe(code`${v}.number()`, code`${v}.finite()`, isKept);
}

function dateSteps(domain: Of<'instant' | 'day' | 'time'>): (Code | false)[] {
  // Prisma Client has a time of day as a Date on the first day of 1970.
  const { min, max } =
    domain.kind === 'time' ? { min: '1970-01-01', max: '1970-01-01T23:59:59.999Z' } : domain;
  const date = (text: string): Code => code`new ${globalName('Date')}(${literal(text)})`;
  const step = domain.kind === 'day' ? 86_400_000 : 10 ** (3 - domain.precision);
  return [
    ...between(date(min), date(max)),
    step > 1 &&
      check(code`(date) => date.getTime() % ${step} === 0`, 'Is more exact than its column'),
  ];
}

function byteSteps({ length, bits }: Of<'bytes'>): (Code | false | null)[] {
  const spare = (bits ?? 0) % 8;
  return [
    length &&
      check(
        code`({ length }) => length >= ${length.min} && length <= ${length.max}`,
        'Has the wrong size',
      ),
    spare > 0 && check(code`([first = 0]) => first < ${2 ** spare}`, `Must fit in ${bits} bits`),
  ];
}

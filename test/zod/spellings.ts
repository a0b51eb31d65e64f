// The forms of a `@zod` comment that other generators read, by their manuals, sample schemas and parsers.

/** A field's type, its comment, values that pass and values that fail. A last `4` marks what needs Zod 4. */
type Row = [type: string, comment: string, good: unknown[], bad: unknown[], major?: 4];

const UUID = '01c2b3a4-5d6e-4f80-9a1b-2c3d4e5f6a7b';
const IS_CHIP = 'z.string().refine((chip) => isChip(chip))';

/** Each string format, a text that has it, and the Zod that it needs. */
const FORMATS: [string, string, 4?][] = [
  ['email', 'a@b.org'],
  ['url', 'https://a.org'],
  ['uuid', UUID],
  ['emoji', '🐈'],
  ['base64', 'aGk='],
  ['nanoid', 'V1StGXR8_Z5jdHi6B-myT'],
  ['cuid', 'cjld2cjxh0000qzrmn831i7rn'],
  ['cuid2', 'tz4a98xxat96iws9zmbrgj3a'],
  ['ulid', '01ARZ3NDEKTSV4RRFFQ69G5FAV'],
  ['date', '2024-02-29'],
  ['time', '12:30:45'],
  ['datetime', '2024-02-29T12:30:45Z'],
  ['duration', 'P3D'],
  ['isoDate', '2024-02-29'],
  ['isoTime', '12:30:45'],
  ['isoDatetime', '2024-02-29T12:30:45Z'],
  ['isoDuration', 'P3D'],
  ['base64url', 'aGk', 4],
  ['guid', UUID, 4],
  ['httpUrl', 'https://a.org', 4],
  ['hostname', 'a.org', 4],
  ['hex', 'c0ffee', 4],
  ['jwt', 'eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.e30.c2ln', 4],
  ['ipv4', '10.0.0.1', 4],
  ['ipv6', '::1', 4],
  ['cidrv4', '10.0.0.0/8', 4],
  ['cidrv6', '2001:db8::/32', 4],
];

/** The checks that a bare and a typed chain share, as a row without its `@zod`. */
const CHECKS: Row[] = [
  ...FORMATS.map(([name, text, major]): Row => ['String', `.${name}()`, [text], ['? ?'], major]),
  ['String', '.min(2).max(3, { message: "Too long" })', ['ab', 'abc'], ['a', 'abcd']],
  ['String', '.length(2)', ['ab'], ['a']],
  ['String', '.startsWith("a").includes("@").endsWith(".org")', ['a@b.org'], ['b@b.org', 'a.org']],
  ['String', '.regex(/^(a|b)\\d{1,2}$/i)', ['A1'], ['a123']],
  ['String', '.trim().toLowerCase().regex(/^[a-z]$/)', [' A '], ['1']],
  ['String', '.email({ message: "No address" }).max(7)', ['a@b.org'], ['ab@b.org']],
  ['String', '.describe("A name")', ['a'], [1]],
  ['String', '.normalize().lowercase()', ['a'], ['A'], 4],
  ['String', '.uppercase()', ['A'], ['a'], 4],
  ['String?', '.min(2)', ['ab', null], ['a']],
  ['Int', '.gt(-2).lte(4).multipleOf(2)', [0, 4], [-2, 1, 6]],
  ['Int', '.nonnegative().lt(5)', [0], [-1, 5]],
  ['Float', '.gte(0.5).max(2).step(0.5)', [0.5, 2], [0, 0.7, 2.5]],
  ['Float', '.int().negative().finite()', [-1], [-1.5, 0]],
  ['BigInt', '.positive()', [1n], [0n]],
  ['BigInt', '.min(2).lt(5, { message: "Too many" })', [2n, 4n], [1n, 5n]],
  ['DateTime', '.min(new Date("2020-01-01"))', [new Date('2021-01-01')], [new Date(0)]],
];

const KINDS = {
  String: 'string',
  Int: 'number',
  Float: 'number',
  BigInt: 'bigint',
  DateTime: 'date',
};
const withHead = (head: (type: string) => string) =>
  CHECKS.map(([type, calls, ...rest]): Row => [type, head(type.replace('?', '')) + calls, ...rest]);

export const SPELLINGS: Record<string, Row[]> = {
  'zod-prisma': [
    ['String', '@zod.min(2)\n@zod.max(3, { message: "At most (3)" })', ['ab'], ['a', 'abcd']],
    ['String', 'Its name.\n   @zod.min(2)', ['ab'], ['a']],
    ['String', '@zod.refine(imports.isChip)', ['#1'], ['1']],
    ['String', '@zod.custom(imports.chip)', ['#1'], ['1']],
    ['String', '@zod.max(2).custom(imports.chip)', ['#1'], ['1', '#12']],
    ['String', '@zod.max(2)\n@zod.custom(imports.chip)', ['#1'], ['1', '#12']],
    ['String', '@zod.email().or(z.literal(""))', ['', 'a@b.org'], ['a']],
    ['String[]', '@zod.min(2)', [['a', 'b']], [['ab']]],
    ['String[]', '@zod.custom(imports.chip).max(1)', [['#1']], [['1'], ['#1', '#2']]],
    ['Int', '@zod.custom(z.number().min(1))', [1], [0, 1.5]],
    ['BigInt', '@zod.min(2n)', [2n], [1n]],
    ['Decimal', '@zod.min(1).max(5, "Too dear")', [1, 4.5], [0.5, 6]],
    ['Decimal?', '@zod.positive().describe("Fee").multipleOf(0.5)', [0.5, null], [0, 0.7]],
    ['Size', '@zod.default(Size.SMALL)', [undefined, 'LARGE'], ['x']],
    [
      'Size',
      '@zod.custom(z.nativeEnum(Size)).refine((size) => size !== Size.LARGE)',
      ['SMALL'],
      ['LARGE'],
    ],
    ['Json', '@zod.custom(z.array(jsonSchema))', [[1, {}]], [{}]],
  ],
  'zod-prisma-types': [
    ...withHead((type) => `@zod.${KINDS[type]}`),
    ['String', 'Its name @zod.string.min(2)\nand more prose', ['ab'], ['a']],
    ['String', '@zod.string()', ['a'], [1]],
    ['String', '@zod.string({ error: "No text" }).min(2)', ['ab'], ['a', 1]],
    [
      'String',
      '@zod.string({ error: (issue) => (issue.input ? "No text" : "None") }).min(2)',
      ['ab'],
      ['a'],
      4,
    ],
    [
      'String',
      '@zod.string({ required_error: "a", invalid_type_error: "b", description: "c" })',
      ['a'],
      [1],
    ],
    ['String', '@zod.string.min(2, { error: "Too short" })', ['ab'], ['a'], 4],
    ['String', '@zod.string.isoDate({ message: "No day" })', ['2024-02-29'], ['2023-02-29'], 4],
    ['Int', '@zod.number({ error: "No number" }).gt(1)', [2], [1]],
    ['Float', '@zod.number.int32()', [2 ** 31 - 1], [2 ** 31, 0.5]],
    ['BigInt', '@zod.bigint({ error: "No bigint" }).gt(5n)', [6n], [5n]],
    ['DateTime', '@zod.date({ error: "No date" })', [new Date(0)], ['x']],
    [
      'Boolean',
      '@zod.custom({ invalid_type_error: "Yes or no" })',
      [true],
      [{ invalid_type_error: '' }],
    ],
    ['String[]', '@zod.string.min(2).array(.min(1).max(2))', [['ab']], [[], ['a']]],
    ['String[]', '@zod.string.array(.max(1)).min(2)', [['ab'], []], [['a'], ['ab', 'cd']]],
    ['Int[]', '@zod.number.array(.length(1).nonempty({ message: "Empty" }))', [[1]], [[], [1, 2]]],
    ['Size[]', '@zod.enum.array(.min(1))', [['SMALL']], [[]]],
    ['Size', '@zod.enum.describe("Its size")', ['SMALL'], ['x']],
    ['Size', '@zod.custom.use(SizeSchema.exclude(["LARGE"]))', ['SMALL'], ['LARGE']],
    [
      'String[]',
      '@zod.custom.use(z.string().min(2)).array(.max(1))',
      [['ab']],
      [['a'], ['ab', 'cd']],
    ],
    ['String[]', '@zod.custom.array(.max(1))', [['a']], [['a', 'b']]],
    ['String?', '@zod.custom.omit([model, input]) and prose', [1], []],
    [
      'Json',
      '@zod.custom.use(z.object({ all: JsonValueSchema.array() }))',
      [{ all: [1] }],
      [{ all: 1 }],
    ],
    [
      'Json',
      '@zod.custom.use(z.lazy(() => InputJsonValueSchema).refine(Array.isArray))',
      [[1]],
      [{}],
    ],
    [
      'String',
      `@zod.import(["import { isChip } from '../chip'"]).custom.use(${IS_CHIP})`,
      ['#1'],
      ['1'],
    ],
    [
      'String',
      `@zod.import(["import { isChip } from "../chip";"]).custom.use(${IS_CHIP})`,
      ['#1'],
      ['1'],
    ],
    [
      'String',
      `@zod.import(["import * as all from "../chip";", "import mark from '../chip';"]).custom.use(all.chip.refine((chip) => chip !== mark))`,
      ['#1'],
      ['1', '#'],
    ],
  ],
  'prisma-zod-generator': [
    ...withHead(() => '@zod'),
    ['String', '@zod.min(2, "Too short") @zod.max(3)', ['ab'], ['a', 'abcd']],
    ['String', '@zod.email', ['a@b.org'], ['a']],
    ['String', '@zod.trim.min(2)', ['ab'], [' a ']],
    ['String', '@zod.string().min(2)', ['ab'], ['a']],
    ['String', '@zod.iso.date()', ['2024-02-29'], ['a']],
    ['String', '@zod.hash("md5")', ['0'.repeat(32)], ['0'], 4],
    ['String', '@zod.default("a@b.org").email()', [undefined, 'b@b.org'], ['a']],
    ['String', '@zod.catch("none")', [1], []],
    ['String', '@zod.pipe(z.string().min(2)).brand<"Id">().readonly()', ['ab'], ['a']],
    ['String', '@zod.meta({ description: "Its name" }).min(2)', ['ab'], ['a']],
    ['String?', '@zod.nullable().optional().min(2)', [null, 'ab'], ['a']],
    ['String', '@zod.enum(["wet", "dry"])', ['wet'], ['damp']],
    ['String', '@zod.describe("Food").enum(["wet", "dry"])', ['wet'], ['damp']],
    ['String', '@zod.string().enum(["wet", "dry"])', ['wet'], ['damp']],
    ['String', `@zod.describe("Chip").custom.use(z.string().min(2))`, ['ab'], ['a']],
    [
      'String',
      `@zod.import(["import { isChip } from '../chip'"])\n@zod.custom.use(${IS_CHIP})`,
      ['#1'],
      ['1'],
    ],
    [
      'String',
      `@zod.import("import mark from '../chip'; import { isChip } from '../chip'").custom.use(${IS_CHIP}.refine((chip) => chip !== mark))`,
      ['#1'],
      ['#'],
    ],
    [
      'String',
      `@zod.import(import { isChip } from '../chip').custom.use(${IS_CHIP})`,
      ['#1'],
      ['1'],
    ],
    ['Boolean', '@zod.boolean().refine((isTrue) => isTrue)', [true], [false]],
    ['Int', '@zod.coerce()', ['1'], ['1.5', 'a']],
    ['Int', '@zod.coerce.number().min(2)', ['2'], ['1']],
    ['Float', '@zod.max(2).coerce()', ['1.5'], ['3']],
    ['BigInt', '@zod.coerce().min(2)', ['2'], ['1']],
    ['Boolean', '@zod.coerce()', [1, ''], []],
    ['String[]', '@zod.nonempty().max(1)', [['a']], [[], ['a', 'b']]],
    ['Json', '@zod.json()', [{ a: [1] }], [() => 1]],
    [
      'Json',
      '@zod.custom({ "kg": 1, "tags": ["a"] })',
      [{ kg: 2, tags: [] }],
      [{ kg: 2.5, tags: [] }],
    ],
    ['Json', `@zod.custom('{ "kg": 1 }')`, [{ kg: 2 }], [{ kg: '2' }]],
    ['Json', '@zod.custom([1, 2]).max(1)', [[3]], [['a'], [1, 2]]],
    ['Json', '@zod.custom({ kg: z.number().min(1) })', [{ kg: 1 }], [{ kg: 0 }]],
    ['Json', '@zod.record(z.string(), z.number())', [{ a: 1 }], [{ a: 'b' }, [1]]],
    ['Json', '@zod.record(z.number())', [{ a: 1 }], [{ a: 'b' }]],
    ['Json', '@zod.object()', [{ a: 1 }], [[1], 'a']],
    ['Json', '@zod.array(z.string()).max(1)', [['a']], [[1], ['a', 'b'], {}]],
    ['Json', '@zod.array()', [[1]], [{}]],
  ],
};

export const WHITE_SPACE: Row[] = [
  '@zod .min(2).max(3)',
  '@zod. min(2).max(3)',
  '@zod.min (2).max(3)',
  '@zod.min(2) .max(3)',
  '@zod\n.min(2)\n  .max(3)',
  '@zod.string.min(2)\n.max(3)',
  '@zod.string .min(2).max(3)',
].map((comment) => ['String', comment, ['ab'], ['a', 'abcd']]);

export const CHIP = `import { z } from 'zod';
export const isChip = (text: string) => text.startsWith('#');
export const chip = z.string().startsWith('#');
export default '#';
`;

/** A model `M<index>` for each row, whose field `value` has the comment. */
export function modelsOf(rows: readonly Row[]): string {
  const models = rows.map(
    ([type, comment], index) =>
      `model M${index} {\n  id Int @id\n${comment.replace(/^/gm, '  /// ')}\n  value ${type}\n}`,
  );
  return ['enum Size {\n  SMALL\n  LARGE\n}', ...models].join('\n');
}

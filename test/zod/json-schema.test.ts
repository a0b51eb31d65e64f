// What JSON Schema says of the json shape, held against what Zod does.
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { caseFiles } from '../support/cases.js';
import { bodiesFor } from './bodies.js';
import { show } from './boundaries.js';
import { COLUMNS, modelsOf } from './columns.js';
import { generated, passes } from './support.js';

const JSON_SHAPE = 'zod_shape = "json"';
const described = (schema) => z.toJSONSchema(schema, { io: 'input' });
const ajv = addFormats(new Ajv({ strict: true, formats: { base64: true } }));

function depthOf(value) {
  let depth = 0;
  for (let inner = value; Array.isArray(inner); inner = inner[0]) depth++;
  return depth;
}
/** `JSON.stringify` may run out of stack on the deepest values, which hold no text. */
const texts = (value) => (depthOf(value) > 1000 ? '' : JSON.stringify(value));
const each = (test) => (value) => [value].flat().some(test);

/** The manual's list of what JSON Schema cannot say: the columns, and the values that only Zod refuses. */
const UNSAID = [
  [/^(String|Json)/, (value) => /\\u(0000|d[89a-f])/.test(texts(value))],
  [/Text$/, (value) => Buffer.byteLength(value) > value.length],
  [/Inet$/, () => true],
  [/^BigInt/, each((value) => BigInt(value) < 0n || BigInt(value) >= 2n ** 63n)],
  [/^Float$/, (value) => Math.abs(value) >= 2 ** 63],
  [/^Float @db/, () => true],
  [/^Decimal$/, (value, provider) => provider === 'sqlite' && value.length > 15],
  [/^DateTime/, each((value) => value < '1000')],
  [/^DateTime @db.Timestamp\(2\)/, (value) => value < '1970-01-02' || value > '2038'],
  [/^Json/, (value) => depthOf(value) > 31 || texts(value).includes('"__pr')],
  [/^Bytes @db/, () => true],
];

test.for(Object.keys(COLUMNS))(
  'Ajv and Zod agree on the boundary values of %s',
  async (provider) => {
    const { zod } = await generated(modelsOf(COLUMNS[provider]), { provider, options: JSON_SHAPE });
    const faults = [];
    for (const [index, column] of COLUMNS[provider].entries()) {
      const schema = zod[`M${index}CreateSchema`];
      const validate = ajv.compile(described(schema));
      const verdicts = new Set();
      for (const value of [...bodiesFor(column), undefined]) {
        const body = value === undefined ? { id: 1 } : { id: 1, value };
        const [byZod, byAjv] = [passes(schema, body), validate(body)];
        verdicts.add(byAjv);
        if (byZod === byAjv) continue;
        if (byAjv && UNSAID.some(([kind, isIt]) => kind.test(column) && isIt(value, provider)))
          continue;
        faults.push(`${column}: only ${byZod ? 'Zod' : 'Ajv'} passes ${show(value)}`);
      }
      if (verdicts.size < 2) faults.push(`${column}: Ajv has one verdict for all`);
    }
    expect(faults.join('\n')).toBe('');
  },
);

describe('a description', () => {
  const [, models] = caseFiles('zod-api')['schema.prisma'].split(/^(?=\/\/\/ How much)/m);
  const load = (options) => generated(models, { options });

  test('has lengths, ranges, formats, patterns and the prose', async () => {
    const { zod } = await load(JSON_SHAPE);
    const text = (rest) => ({ type: 'string', ...rest });
    const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }] });
    for (const schema of [zod.PetSchema, zod.PetCreateSchema, zod.PetUpdateSchema])
      expect(described(schema)).toMatchObject({
        description: 'An animal in our care.',
        properties: {
          name: text({ minLength: 2, maxLength: 5, pattern: '^[A-Z]\\w+$' }),
          size: { enum: ['SMALL', 'LARGE'], description: 'How much room a pet needs.' },
          chip: orNull(text({ pattern: '^-?\\d{1,20}$' })),
          price: text({ description: 'What a day costs.' }),
          weight: orNull({ type: 'number', minimum: 0.5 }),
          minMeals: { type: 'integer', minimum: 1, maximum: 32767 },
          bornOn: orNull(text({ format: 'date' })),
          fedAt: text({ format: 'date-time' }),
          photo: orNull(text({ contentEncoding: 'base64' })),
          tags: { type: 'array', items: text({ maxLength: 3 }) },
        },
      });
    expect(described(zod.PetCreateSchema).required).toEqual(['name', 'price']);
    expect(described(zod.OwnerCreateSchema).properties).toEqual({
      email: expect.objectContaining({
        format: 'email',
        maxLength: 60,
        description: 'Where we write to.',
      }),
      password: text({ minLength: 8 }),
      site: orNull(text({ format: 'uri' })),
    });
  });

  test('has the rules of a field whose schema is replaced, and no default in an update', async () => {
    const { zod } = await generated(
      `model A {
        id Int @id
        /// @zod.custom.use(z.string().default("abc")) @Emit.min(2) @Emit.format("email")
        own String
        /// @zod.default(5)
        big BigInt
        /// @zod.default(1.5)
        sum Decimal
        /// @zod.max(10)
        long String @db.Text
        /// @Emit.pattern("^a") @Emit.format("email")
        both String
      }`,
      { provider: 'mysql', options: JSON_SHAPE },
    );
    expect(described(zod.ACreateSchema).properties).toMatchObject({
      own: { minLength: 2, format: 'email' },
      big: { default: '5' },
      sum: { default: '1.5' },
      long: { maxLength: 10 },
      both: { format: 'email', maxLength: 191, allOf: [{ pattern: '^a' }, {}] },
    });
    const body = { id: 1, own: 'a@b.org', long: '', both: 'a@b.org' };
    expect(zod.ACreateSchema.parse(body)).toEqual({ ...body, big: 5n, sum: '1.5' });
    expect(passes(zod.ACreateSchema, { ...body, own: 'ab' })).toBe(false);
    expect(described(zod.AUpdateSchema).required).toBeUndefined();
    expect(zod.AUpdateSchema.parse({})).toStrictEqual({});
  });

  test('shows the stock checks of the other shapes', async () => {
    const { zod } = await generated(
      'model A {\nid String @id @db.Char(3)\n/// @type(date, { mode: "string" })\nday DateTime\nsize Float\nnote Json\n}',
      { provider: 'mysql', options: 'zod_shape = "drizzle"' },
    );
    expect(described(zod.ACreateSchema).properties).toMatchObject({
      id: { maxLength: 3, pattern: '^(?:[\\s\\S]*[^ ])?$' },
      day: { format: 'date' },
      size: { type: 'number' },
    });
  });
});

// The pack follows the column that `@type` makes, and puts its comments into the field's rules.
import { describe, expect, test } from 'vitest';
import { Project, schemaOf } from '../support/project.js';
import { accepted, compiledAfterAll, generated, ZODS } from './support.js';

const day = (time) => new Date(`2024-01-01T${time}Z`);

/** A field, and for each shape the values that a new row takes and those that it refuses. */
const COLUMNS = {
  postgresql: [
    [
      "Decimal /// @type(numeric, { precision: 4, scale: 1, mode: 'number' })",
      {
        prisma: [['999.9'], ['1000', '0.01']],
        drizzle: [
          [999.9, -0.1],
          [1000, 0.01, '1', NaN],
        ],
      },
    ],
    [
      "Decimal /// @type(numeric, { precision: 3, mode: 'bigint' })",
      {
        prisma: [['999'], ['1000']],
        drizzle: [
          [999n, -999n],
          [1000n, 1],
        ],
      },
    ],
    [
      'Decimal @db.Decimal(2, 1) /// @type(numeric)',
      { prisma: [['99.99'], []], drizzle: [['99.99'], []] },
    ],
    ['String @db.VarChar(2) /// @type(varchar)', { prisma: [['abc'], []], drizzle: [['abc'], []] }],
    [
      "BigInt /// @type(bigint, { mode: 'string' })",
      { drizzle: [['-9223372036854775808'], ['9223372036854775808', '1.0', '', 1n]] },
    ],
    [
      'String /// @type(interval, { precision: 2 })',
      { prisma: [['1 day'], []], drizzle: [['1 day'], []] },
    ],
    ['Int /// @type(serial)', { prisma: [[1], [undefined]], drizzle: [[1, undefined], []] }],
    [
      'Int @default(autoincrement()) /// @type(serial)',
      { prisma: [[undefined], []], drizzle: [[undefined], []] },
    ],
  ],
  mysql: [
    [
      'DateTime /// @type(datetime)',
      {
        prisma: [[day('10:00:00')], [day('10:00:00.5')]],
        drizzle: [[day('10:00:00')], [day('10:00:00.5')]],
      },
    ],
    ['Decimal /// @type(decimal)', { prisma: [['1'], ['1.5']], drizzle: [['1'], ['1.5']] }],
    ['Bytes /// @type(tinyblob)', { prisma: [[new Uint8Array(255)], [new Uint8Array(256)]] }],
    ['BigInt /// @type(serial)', { prisma: [[1n], [0n]], drizzle: [[1, undefined], [0]] }],
  ],
  sqlite: [
    [
      'String /// @type(text, { length: 2 })',
      { prisma: [['ab'], ['abc']], drizzle: [['ab'], ['abc']] },
    ],
    ["Json /// @type(blob, { mode: 'json' })", { drizzle: [[{ a: 1 }], [1n]] }],
    [
      'BigInt @id @default(autoincrement())',
      { prisma: [[1n], [undefined]], drizzle: [[1n], [undefined]] },
    ],
  ],
};

describe.for(ZODS)('Zod $major', ({ home }) => {
  const projects = compiledAfterAll();
  const pairs = Object.keys(COLUMNS).flatMap((provider) => [
    [provider, 'prisma'],
    [provider, 'drizzle'],
  ]);

  test.for(pairs)('follows the column on %s, in the %s shape', async ([provider, shape]) => {
    const rows = COLUMNS[provider].filter(([, values]) => values[shape]);
    const fields = rows.map(([field], index) => `f${index} ${field}`).join('\n');
    const { zod, project, diagnostics } = await generated(
      `model A {\nkey Int @unique\n${fields}\n}`,
      {
        provider,
        home,
        options: `zod_shape = "${shape}"`,
      },
    );
    projects.push(project);
    expect(diagnostics).toEqual([]);
    for (const [index, [field, values]] of rows.entries()) {
      const [good, bad] = values[shape];
      expect(accepted(zod.ACreateSchema, `f${index}`, [...good, ...bad]), field).toEqual(good);
    }
  });
});

async function read(field) {
  const models = `model A {\nid Int @id\n${field}\n}`;
  const project = new Project({
    'schema.prisma': schemaOf('postgresql', models, 'packs = ["zod"]'),
  });
  const { schema } = await project.emit();
  return schema.models[0].fields[1];
}

const described = ({ spelling, at, call, ...rest }) =>
  [spelling, call.name, ...Object.values(rest)]
    .filter((part) => part !== null && part !== '')
    .join(' ');

test.for([
  [
    'String /// @zod.min(2, "Short").regex(/^a/i).email({ message: "No" }).trim()',
    [
      'zod min bound min length 2 true value Short',
      'zod regex pattern ^a i value',
      'zod email format email value No',
      'zod trim foreign value',
    ],
  ],
  [
    'String /// @zod.length(3)',
    ['zod length bound min length 3 true value', 'zod length bound max length 3 true value'],
  ],
  [
    'BigInt /// @zod.positive().lte(9_007_199_254_740_993n)',
    [
      'zod positive bound min value 0 false value',
      'zod lte bound max value 9007199254740993 true value',
    ],
  ],
  ['Int /// @zod.max(2 ** 8)', ['zod max foreign value']],
  ['String[] /// @zod.max(5)', ['zod max bound max length 5 true list']],
  [
    'Int[] /// @zod.number.array(.nonempty()).lt(1.5)',
    [
      'zod number foreign value',
      'zod array foreign list',
      'zod nonempty bound min length 1 true list',
      'zod lt bound max value 1.5 false value',
    ],
  ],
  [
    'String /// @zod.custom.use(z.string()).array().min(1)',
    [
      'zod custom foreign value',
      'zod use foreign value',
      'zod array foreign value',
      'zod min foreign value',
    ],
  ],
])('the rules of %s', async ([field, rules]) => {
  expect((await read(`x ${field}`)).rules.map(described)).toEqual(rules);
});

test.for([
  ['"model"', ['reads']],
  ['"model", "input"', ['reads', 'creates', 'updates']],
])('`.omit([%s])` is an exposure, and no rule', async ([words, hiddenIn]) => {
  expect(await read(`x Int? /// @zod.custom.omit([${words}])`)).toMatchObject({
    rules: [],
    exposure: [{ spelling: 'zod', hiddenIn }],
  });
});

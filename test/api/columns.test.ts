// The checks of a column refuse a value exactly if Prisma Client or the database would.
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { compile, nestProject } from '../dto/support.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, schemaOf } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';

const UUID = 'a0eebc99-9c0b-0ef8-bb6d-6bb9bd380a11';
const TEXTS = ['', 'a\0b', 'a\ud800', '\udc00', '😀'];
const THREE = ['abc', 'abcd', 'abc   ', ' abc', 'abc\t', '😀😀😀', '😀😀😀😀', '❤️❤️', 'a'];
const around = (...limits) => limits.flatMap((limit) => [limit - 1, limit, limit + 1]);
const bytes = (...lists) => lists.map((list) => Buffer.from(list).toString('base64'));
const nested = (depth, leaf = 1) => (depth === 0 ? leaf : [nested(depth - 1, leaf)]);
const DECIMALS = '99.99 99.994 99.995 -99.9949 -99.995 100 1e2 0.9999e2 0.001 0 1e-40 0099'.split(
  ' ',
);
const FLOATS = [0, 0.1, 3.4e38, 3.5e38, -3.5e38, 1e-40, 1e-46];
const JSONS = [{ a: 'b\0' }, { 'a\0': 1 }, ['\ud800'], 'a\0', { a: [1, null] }, null, nested(40)];
const DATES = ['0001-01-01', '0100-01-01', '9999-12-31T23:59:59.999Z'];

const COLUMNS = {
  postgresql: {
    String: TEXTS,
    'String @db.VarChar(3)': THREE,
    'String @db.Char(3)': THREE,
    'String[] @db.VarChar(3)': [['abc'], ['abc', 'abcd'], ['a\0']],
    'String @db.Uuid': [
      ...[UUID, UUID.toUpperCase(), UUID.replaceAll('-', ''), `{${UUID}}`, `{${UUID}`],
      ...[`${UUID}0`, `${UUID}-`, ` ${UUID}`, `${UUID}\n`, 'nope', ''],
    ],
    'String @db.Inet': `10.0.0.1 10.0.0.1/32 10.0.0.1/33 10.0.0.256 10.1/16 10.1/24 10.1 010.0.0.1
      1.2.3.4.5 ::1 ::1/128 ::1/129 ::1/01 ::ffff:1.2.3.4 1::2::3 fe80::1%eth0 12345:: nope /8`.split(
      /\s+/,
    ),
    'String @db.Bit(3)': ['101', '10', '1010', '102'],
    'String @db.VarBit(3)': ['101', '', '1010', '2'],
    Int: around(2 ** 31, -(2 ** 31)),
    'Int @db.SmallInt': around(2 ** 15, -(2 ** 15)),
    'Int @db.Oid': [0, 2 ** 31, 2 ** 32 - 1, 2 ** 32],
    'Float @db.Real': FLOATS,
    'Decimal @db.Decimal(4, 2)': DECIMALS,
    'Decimal @db.Decimal(2, 2)': ['0.99', '0.994', '0.995', '1', '0'],
    Decimal: ['1e34', '1e35'],
    DateTime: [...DATES, '0000-12-31', '2024-01-01T00:00:00.123456Z'],
    'DateTime @db.Date': ['2024-01-01T10:00:00Z', '0000-01-01'],
    Json: JSONS,
  },
  mysql: {
    String: [...TEXTS, 'a'.repeat(191), 'a'.repeat(192)],
    'String @db.VarChar(3)': THREE,
    'String @db.Char(3)': THREE,
    'String @db.TinyText': ['a'.repeat(255), `${'a'.repeat(255)}  `, 'é'.repeat(128)],
    'Int @db.TinyInt': around(128, -128),
    'Int @db.UnsignedInt': around(0, 2 ** 32),
    'BigInt @db.UnsignedBigInt': ['-1', '0', '9223372036854775807'],
    'Int @db.Year': around(0, 100, 1901, 2155),
    'Float @db.Float': FLOATS,
    'Decimal @db.Decimal(4, 2)': DECIMALS,
    DateTime: DATES.slice(1),
    'DateTime @db.Timestamp(0)': ['1969-12-31', '1970-01-02', '2038-01-18', '2107-01-01'],
    'Bytes @db.VarBinary(2)': bytes([], [1, 2], [1, 2, 3]),
    'Bytes @db.Binary(2)': bytes([1], [1, 2], [1, 2, 3]),
    'Bytes @db.Bit(10)': bytes([3, 255], [4, 0], [0, 3, 255], [1], [1, 0, 0]),
    Json: [...JSONS, nested(31), nested(32), nested(30, {}), nested(31, {})],
  },
  sqlite: {
    String: TEXTS,
    Int: [2 ** 31, Number.MAX_SAFE_INTEGER, 1e19, -1e19],
    Decimal: ['0.1234567890123456789', '1e40'],
    DateTime: DATES,
    Json: JSONS,
  },
};

function modelsOf(columns) {
  const fields = Object.keys(columns).map((type, index) => {
    const optional = type.includes('[]') ? `${type} @default([])` : type.replace(/^\w+/, '$&?');
    return `c${index} ${optional}`;
  });
  return `model Row {\nid Int @id @default(autoincrement())\n${fields.join('\n')}\n}`;
}

for (const engine of ['pglite', 'mariadb', ...(IS_FULL ? ['sqlite'] : [])]) {
  const { provider, open } = ENGINES[engine];

  test.runIf(needs.engine(engine))(engine, async () => {
    const unchecked = `generator unchecked {
      provider = "prisma-emit"
      output = "./unchecked"
      packs = ["dto"]
      dto_columnChecks = false
    }\n`;
    const schema = schemaOf(provider, modelsOf(COLUMNS[provider]), 'packs = ["dto"]');
    const project = nestProject({
      'schema.prisma': CLIENT_BLOCK + unchecked + schema,
      'nest.ts': "export { ValidationPipe } from '@nestjs/common';",
    });
    expect((await project.prismaGenerate()).status).toBe(0);
    await compile(project);
    // Node's own loader, so that the classes and NestJS share one class-validator.
    const load = (name) => createRequire(project.path('package.json'))(`./dist/${name}.js`);
    const pipe = new (load('nest').ValidationPipe)({ transform: true, whitelist: true });
    const through = (folder, body) =>
      pipe.transform(body, { type: 'body', metatype: load(`${folder}/dto/index`).CreateRowDto });
    const passes = (promise) => promise.then(Boolean, () => false);

    const database = await open();
    await database.exec(await prismaDdl(project.schemaFiles));
    const prisma = new (load('client/client').PrismaClient)({ adapter: await database.adapter() });
    const differences = [];
    for (const [index, [type, values]] of Object.entries(COLUMNS[provider]).entries()) {
      for (const value of values) {
        const body = { [`c${index}`]: value };
        const data = await through('unchecked', body);
        const isStored = await passes(prisma.row.create({ data }));
        if (isStored !== (await passes(through('generated', body))))
          differences.push(`${type} ${isStored ? 'stores' : 'refuses'} ${JSON.stringify(value)}`);
      }
    }
    await prisma.$disconnect();
    await database.close();
    expect(differences).toEqual([]);
  });
}

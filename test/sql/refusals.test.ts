import { describe, expect, onTestFinished, test } from 'vitest';
import { migrated } from '../drizzle/connect.js';
import { ENGINES } from '../support/databases.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';

const PASSIVE = ', onUpdate: Restrict';
const check = (condition) => `other Int? /// @check(sql\`${condition}\`)`;
const generated = (expression, mode, field = 'made Int?') =>
  `${field} /// @.generatedAlwaysAs(sql\`${expression}\`, { mode: '${mode}' })`;
const models = ({ fields, actions = '', user = '', key = 'userId Int?', id = 'id Int @id' }) => `
model User {\n id Int @id\n ${user}\n follows Follow[]\n}
model Follow {\n ${id}\n size Int\n ${key}\n ${fields ?? ''}
  user User? @relation(fields: [userId], references: [id]${actions})\n}`;
const COUNTED = 'id Int @id @default(autoincrement())';
const RESTRICT = `${PASSIVE}, onDelete: Restrict`;
const CASCADE = `${PASSIVE}, onDelete: Cascade`;
const IDENTITY = '/// @.generatedByDefaultAsIdentity()';

// The verdict is `fine`, `left out`, or the one server that refuses what is written.
const MYSQL = [
  ['a check on a key that cascades', 'left out', { fields: check('userId <> other') }],
  [
    'a check on a key that is set null',
    'left out',
    { fields: check('userId > 0'), actions: PASSIVE },
  ],
  ['a check on a key that deletes', 'fine', { fields: check('userId > 0'), actions: CASCADE }],
  [
    'a check that has a key in a string',
    'fine',
    { fields: check("other <> length('userId now()')") },
  ],
  ['a check on a counter', 'left out', { fields: check('other <> id'), id: COUNTED }],
  ['a check on the clock', 'left out', { fields: check('other < year(now())') }],
  ['a check with a subquery', 'left out', { fields: check('other in (select id from User)') }],
  [
    'a check with a long name',
    'left out',
    { fields: `x Int /// @check("${'x'.repeat(65)}", sql\`size > 0\`)` },
  ],
  [
    'two checks of one name',
    'mysql',
    { fields: 'x Int /// @check("it", sql`x > 0`)', user: 'x Int /// @check("it", sql`x > 0`)' },
  ],
  ['a stored column from a key', 'left out', { fields: generated('userId', 'stored') }],
  [
    'a stored column from a key that deletes',
    'mysql',
    { fields: generated('userId', 'stored'), actions: CASCADE },
  ],
  ['a virtual column from a key', 'fine', { fields: generated('userId', 'virtual') }],
  [
    'a stored column from a counter',
    'left out',
    { fields: generated('id', 'stored'), id: COUNTED },
  ],
  ['a virtual column from a counter', 'mysql', { fields: generated('id', 'virtual'), id: COUNTED }],
  ['a stored key that cascades', 'left out', { key: generated('size', 'stored', 'userId Int?') }],
  ['a stored key', 'fine', { key: generated('size', 'stored', 'userId Int?'), actions: RESTRICT }],
  [
    'a virtual key',
    'mysql',
    { key: generated('size', 'virtual', 'userId Int?'), actions: RESTRICT },
  ],
  ['a stored id', 'mariadb', { id: generated('size', 'stored', 'id Int @id') }],
  ['a virtual id', 'left out', { id: generated('size', 'virtual', 'id Int @id') }],
  [
    'a generated column from a later one',
    'fine',
    { fields: `${generated('later', 'virtual')}\n${generated('size', 'virtual', 'later Int?')}` },
  ],
  ['an identity', 'left out', { fields: `x Int ${IDENTITY}` }],
];

const POSTGRESQL = [
  [
    'a check on a key, a counter and the clock',
    'fine',
    { fields: check('"userId" <> id or now() is null'), id: COUNTED },
  ],
  ['a check with a subquery', 'left out', { fields: check('other in (select 1)') }],
  [
    'a generated column from the clock',
    'left out',
    { fields: generated('extract(year from now())', 'stored') },
  ],
  [
    'a generated key that cascades',
    'left out',
    { key: generated('size', 'stored', 'userId Int?') },
  ],
  [
    'a generated column from another',
    'left out',
    { fields: `${generated('later', 'stored')}\n${generated('size', 'stored', 'later Int?')}` },
  ],
  ['an identity with a default', 'fine', { fields: `x Int @default(1) ${IDENTITY}` }],
  ['an optional identity', 'left out', { fields: `x Int? ${IDENTITY}` }],
  ['an identity of text', 'left out', { fields: `x String ${IDENTITY}` }],
  [
    'a partial index that a key needs',
    'left out',
    {
      user: 'code Int\n tags Tag[]\n /// @.where(sql`code > 0`)\n @@unique([code])',
      more: 'model Tag {\n id Int @id\n user User @relation(fields: [id], references: [code])\n}',
    },
  ],
];

const SQLITE = [
  ['an identity', 'left out', { fields: `x Int ${IDENTITY}` }],
  MYSQL.find(([name]) => name === 'a generated column from a later one'),
];

async function extrasOf(provider, text) {
  const project = new Project({ 'schema.prisma': schemaOf(provider, text, 'packs = ["sql"]') });
  const { diagnostics } = await project.emit();
  const codes = diagnostics.map(({ code }) => code).filter((code) => code.endsWith('-sql'));
  return { project, codes, extras: project.read('generated/extras.sql') };
}

describe.for([
  ['mysql', MYSQL],
  ['mariadb', MYSQL],
  ['postgres', POSTGRESQL],
  ['sqlite', SQLITE],
])('on %s, extras.sql runs unless a warning says that it will not', ([engine, cases]) => {
  test.for(cases)('%s: %s', async ([, verdict, parts], { skip }) => {
    const { provider, isAvailable } = ENGINES[engine];
    skip(!isAvailable, `no ${engine} server`);
    const { project, codes, extras } = await extrasOf(
      provider,
      `${models(parts)}\n${parts.more ?? ''}`,
    );
    expect(codes).toEqual({ fine: [], 'left out': ['not-in-sql'] }[verdict] ?? ['refused-sql']);
    const database = await migrated(project, engine);
    onTestFinished(database.close);
    const isRefused = await database.exec(extras).then(
      () => false,
      () => true,
    );
    expect(isRefused).toBe(verdict === engine);
  });
});

test.for([
  ['autoincrement()', 'DROP DEFAULT'],
  ['sequence()', 'SET GENERATED ALWAYS'],
])('on CockroachDB, an identity for %s drops no sequence', async ([counter, statement]) => {
  const model = `model G {\n id BigInt @id @default(${counter}) /// @.generatedAlwaysAsIdentity()\n}`;
  const { project, extras } = await extrasOf('cockroachdb', model);
  expect(await prismaDdl(project.schemaFiles)).not.toMatch(/SERIAL|CREATE SEQUENCE/);
  expect(extras).toContain(`ALTER TABLE "G" ALTER COLUMN "id" ${statement};`);
  expect(extras).not.toContain('SEQUENCE');
});

test("a partial unique index is a warning, since Prisma Client's upsert then fails", async () => {
  const model = `model Person {\n id Int @id\n email String\n /// @.where(sql\`id > 0\`)\n @@unique([email])\n}\n`;
  const { project, extras } = await extrasOf('sqlite', model + CLIENT_BLOCK);
  expect((await project.plan()).diagnostics).toMatchObject([{ code: 'partial-unique' }]);
  await project.prismaGenerate('--generator', 'client');
  const database = await migrated(project, 'sqlite', extras);
  onTestFinished(database.close);
  const { PrismaClient } = await project.import('client/client.ts');
  const { person } = new PrismaClient({ adapter: await database.adapter() });
  const email = 'a@example.com';
  await expect(
    person.upsert({ where: { email }, create: { id: 1, email }, update: { email } }),
  ).rejects.toThrow(/ON CONFLICT/);
});

test('`sql_fileName` and `drizzle_fileName` name the files', async () => {
  const options = `packs = ["drizzle", "sql"]\n sql_fileName = "db/more.sql"\n drizzle_fileName = "index.ts"`;
  const { files } = await new Project({
    'schema.prisma': schemaOf('sqlite', 'model Pet {\n id Int @id\n}', options),
  }).plan();
  expect(Object.keys(files).sort()).toEqual(['generated/db/more.sql', 'generated/index.ts']);
});

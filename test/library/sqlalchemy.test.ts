// A pack of templates alone, whose Python shares a database with Prisma Client.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { snakeCase } from 'change-case';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { SAMPLES, sampleModels } from '../drizzle/samples.js';
import { corpusFiles, sqlCorpus } from '../support/corpus.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { ROOT } from '../support/places.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';

const CASES = join(ROOT, 'test/cases/sqlalchemy');
const MODELS = readFileSync(join(CASES, 'models.prisma'), 'utf8');
const PACK = `packs = [${JSON.stringify(join(ROOT, 'examples/sqlalchemy-pack'))}]`;

const projectOf = (provider, models, options = '') =>
  new Project({ 'schema.prisma': schemaOf(provider, models, `${PACK}\n${options}`) });

/** Calls a function of checks.py, in a zone that is not UTC. */
async function python(project, ...args) {
  const { status, stdout, stderr } = await project.run(
    process.env.TEST_PYTHON,
    [join(CASES, 'checks.py'), ...args],
    { TZ: 'America/New_York' },
  );
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** On PostgreSQL, the models take turns between two database schemas. */
function wholeSchema(provider) {
  const schema = schemaOf(
    provider,
    [CLIENT_BLOCK, sampleModels(provider), MODELS].join('\n'),
    PACK,
  );
  if (provider !== 'postgresql') return schema;
  let count = 0;
  return schema
    .replace('provider = "postgresql"', '$&\nschemas = ["one", "two"]')
    .replace(
      /^((?:model|enum) .*?)^}/gms,
      (_, block) => `${block}@@schema("${count++ % 2 ? 'one' : 'two'}")\n}`,
    );
}

function urlOf(provider, { file, config }) {
  if (provider === 'sqlite') return `sqlite:///${file}`;
  if (provider === 'postgresql')
    return config.connectionString.replace(/^\w+/, 'postgresql+psycopg');
  return `mysql+pymysql://${config.user}:${config.password}@${config.host}:${config.port}/${config.database}`;
}

/** A sample as `plain` in checks.py should give it. */
function plain(value, type) {
  if (type.includes('[]')) return value.map((item) => plain(item, type.replace('[]', '')));
  if (/^(Size|Odd)/.test(type)) return `enum ${value}`;
  if (type.startsWith('Decimal')) return `decimal ${value}`;
  if (/^(Boolean|Bytes) @db.(Bit|Unsigned)/.test(type))
    return typeof value === 'boolean' ? Number(value) : Buffer.from(value).readUInt16BE();
  if (value instanceof Uint8Array) return `bytes ${Buffer.from(value).toString('hex')}`;
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : `int ${value}`;
  if (!(value instanceof Date)) return value;
  const [day, time] = value.toISOString().split(/[TZ]/);
  if (type.endsWith('.Date')) return `date ${day}`;
  if (/\.Time(tz)?\(/.test(type)) return `time ${time}${type.includes('tz') ? '+00:00' : ''}`;
  return `datetime ${day}T${time}+00:00`;
}

/** A row for each index of the samples, and one of nulls. */
function sampleRows(provider) {
  const samples = Object.entries(SAMPLES[provider]);
  const length = Math.max(...samples.map(([, { values }]) => values.length)) + 1;
  // Prisma Client rounds the floats of a list as it writes them.
  const pick = (name, values, id) => (name === 'doubleList' ? undefined : values[id]);
  return Array.from({ length }, (_, id) => ({
    ...Object.fromEntries(samples.map(([name, { values }]) => [name, pick(name, values, id)])),
    id,
    ownerId: 1,
  }));
}

/** Prisma Client writes these lists, and cannot read them. */
const UNREADABLE = { timeList: true, timetzList: true, citextList: true };

const ANN = {
  email: 'ann',
  updatedAt: new Date('2020-01-01T00:00:00Z'),
  mentor: { create: { email: 'bob' } },
  follows: { create: { email: 'cy' } },
  profile: { create: {} },
  posts: {
    create: {
      title: 'First',
      reviewer: { create: { email: 'di' } },
      tags: { create: { id: 'node' } },
    },
  },
};

for (const engine of ['sqlite', 'postgres', 'mariadb', 'mysql']) {
  describe.runIf(needs.variable('TEST_PYTHON') && needs.engine(engine))(engine, () => {
    const { provider, open } = ENGINES[engine];
    let [database, prisma, PrismaClient, rows, seen] = [];

    // Prisma Client writes first. Then Python reads and writes, in one process, since it is slow to start.
    beforeAll(async () => {
      const project = new Project({ 'schema.prisma': wholeSchema(provider) });
      expect((await project.emit()).messages).toBe('');
      database = await open(['citext']);
      await database.exec(await prismaDdl(project.schemaFiles));
      const { status, output } = await project.prismaGenerate('--generator', 'client');
      expect(status, output).toBe(0);
      ({ PrismaClient } = await project.import('client/client.ts'));
      prisma = new PrismaClient({ adapter: await database.adapter() });
      rows = sampleRows(provider);
      await prisma.owner.create({ data: { id: 1 } });
      for (const data of rows) await prisma.row.createMany({ data });
      await prisma.user.create({ data: ANN });
      seen = await python(project, 'everything', urlOf(provider, database));
    });

    afterAll(async () => {
      await prisma?.$disconnect();
      await database?.close();
    });

    test('the tables are those of the database, less the ignored one', () => {
      const [models, reflected] = seen.tables;
      const kept = Object.entries(reflected).filter(([name]) => !name.endsWith('Log'));
      expect(kept).toHaveLength(18);
      // Prisma Client cannot read what these defaults store, so Python gives the values.
      if (engine === 'sqlite')
        models.Defaults.defaults = [...models.Defaults.defaults, 'bytes', 'since'].sort();
      expect(models).toEqual(Object.fromEntries(kept));
    });

    test('each type of column is read and written as Prisma Client does', async () => {
      const read = ([name, value]) => [
        name,
        value === undefined ? null : plain(value, SAMPLES[provider][name]?.type ?? 'Int'),
      ];
      expect(seen.copy_rows).toEqual(
        rows.map((row) => Object.fromEntries(Object.entries(row).map(read))),
      );
      const omit = provider === 'postgresql' ? { id: true, ...UNREADABLE } : { id: true };
      const all = await prisma.row.findMany({ orderBy: { id: 'asc' }, omit });
      expect(all.slice(rows.length)).toEqual(all.slice(0, rows.length));
      if (provider !== 'postgresql') return;
      const lists = Object.keys(UNREADABLE).map((name) => `"${name}"::text`);
      const stored = await database.query(`SELECT ${lists} FROM one."Row" ORDER BY id`);
      expect(stored.slice(rows.length)).toEqual(stored.slice(0, rows.length));
    });

    test('relations lead the same way, under awkward names too', async () => {
      expect(seen.relations).toEqual({
        role: 'MEMBER',
        mentor: 'bob',
        pupils: ['ann'],
        follows: ['cy'],
        followers: [],
        posts: [['First', 'di', 'node']],
        reviews: [],
        profile: 'ann',
        found: 'ann',
      });
      const eve = await prisma.user.findUnique({
        where: { email: 'eve' },
        include: {
          mentor: true,
          follows: true,
          followers: true,
          profile: true,
          posts: { include: { reviewer: true, tags: true } },
        },
      });
      expect(eve).toMatchObject({
        role: 'MEMBER',
        mentor: { email: 'ann', role: 'None' },
        follows: [{ email: 'ann' }],
        followers: [],
        profile: { email: 'eve' },
        posts: [{ title: 'Second', reviewer: { email: 'ann' }, tags: [{ id: 'python' }] }],
      });
      for (const time of [eve.createdAt, eve.updatedAt, eve.mentor.updatedAt])
        expect(Math.abs(Date.now() - time)).toBeLessThan(600_000);
      expect(await prisma.post.count()).toBe(2);
      expect(await prisma.book.findUnique({ where: { id: 1 } })).toEqual({
        id: 1,
        room: 1,
        number: 2,
        sequelId: 2,
      });
      expect(
        await prisma.base.findFirst({
          include: { Enum: true, warning: true, list: { include: { Text: true, class: true } } },
        }),
      ).toMatchObject({
        ...{ class: 'a', class_: 'b', from: 'c', metadata: 'd', str: 'e', fooBar: 1, foo_bar: 2 },
        Enum: { id: 1 },
        warning: { id: 1 },
        list: [{ Text: [{ id: 1 }], class: { id: 1 } }],
      });
    });

    test('a row of defaults is the one that Prisma Client makes', async () => {
      expect(seen.defaults).toEqual({
        since: 'datetime 2020-01-02T03:04:05.678+00:00',
        versions: [4, 7],
      });
      const omit = { id: true, v4: true, v7: true };
      expect(await prisma.defaults.findUnique({ where: { id: 7 }, omit })).toEqual(
        await prisma.defaults.create({ data: { id: 8 }, omit }),
      );
    });

    if (engine === 'sqlite')
      test('`unixEpoch` stores times as that format of the adapter does', async () => {
        const numbers = projectOf(provider, sampleModels(provider), 'sqlalchemy_unixEpoch = true');
        await numbers.emit();
        const own = await open();
        try {
          await own.exec(await prismaDdl(numbers.schemaFiles));
          const client = new PrismaClient({
            adapter: await own.adapter({ timestampFormat: 'unixepoch-ms' }),
          });
          const timestamp = new Date('2024-03-10T02:30:00.123Z');
          await client.owner.create({ data: { id: 1, rows: { create: { id: 1, timestamp } } } });
          const [row] = await python(numbers, 'copy_rows', urlOf(provider, own));
          expect(row.timestamp).toBe(plain(timestamp, 'DateTime'));
          expect(await client.row.count({ where: { timestamp } })).toBe(2);
          await client.$disconnect();
        } finally {
          await own.close();
        }
      });
  });
}

/** Imports what each project generates, in one process, and expects a class for each module of a model. */
async function expectConfigured(projects) {
  const all = new Project({});
  const expected = {};
  for (const [name, project] of Object.entries(projects)) {
    const { files, diagnostics, messages } = await project.plan();
    expect(
      diagnostics.filter(({ severity }) => severity === 'error'),
      messages,
    ).toEqual([]);
    const modules = Object.entries(files).map(([path, text]) => [
      path.replace('generated', name),
      text,
    ]);
    all.write(Object.fromEntries(modules));
    expect(modules.filter(([, text]) => !/[^\n]\n$/.test(text))).toEqual([]);
    expected[name] = modules.filter(([path]) => !path.includes('/_')).length;
    expect(expected[name]).toBeGreaterThan(0);
  }
  expect(await python(all, 'configure', ...Object.keys(projects))).toEqual(expected);
}

const UNUSUAL = `model Pet {
  id Int @id
  place Unsupported("point")?
  born DateTime @default(now()) @db.Date
  oldId Int @ignore
  old Old @relation(fields: [oldId], references: [id]) @ignore
}
model Old {
  id Int @id
  pets Pet[]
  @@ignore
}
view Keyed {
  id Int @unique
}
view Keyless {
  total Int
}`;

test.runIf(needs.variable('TEST_PYTHON'))(
  'the models configure without foreign keys or snake case, and with views',
  async () => {
    const schema = schemaOf('mysql', MODELS, PACK).replace(
      'provider = "mysql"',
      '$&\nrelationMode = "prisma"',
    );
    await expectConfigured({
      no_keys: new Project({ 'schema.prisma': schema }),
      unusual: projectOf('postgresql', UNUSUAL, 'previewFeatures = ["views"]'),
      as_written: projectOf('postgresql', MODELS, 'sqlalchemy_snakeCase = false'),
    });
  },
);

test.runIf(needs.variable('TEST_PYTHON') && needs.corpus())(
  'real schemas configure, and import only what they use',
  async () => {
    const isShort = ({ files }) => Object.values(files).join().split('\n').length < 750;
    const schemas = sqlCorpus.filter((schema) => process.env.TEST_FULL || isShort(schema));
    await expectConfigured(
      Object.fromEntries(
        schemas.map((schema) => [snakeCase(schema.name), new Project(corpusFiles(schema, PACK))]),
      ),
    );
  },
);

test('MongoDB is refused, with one message', async () => {
  const { diagnostics } = await projectOf(
    'mongodb',
    'model Pet {\n id String @id @map("_id")\n}',
  ).plan();
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'The sqlalchemy pack cannot describe a mongodb database.',
  ]);
});

// What directives do to a Drizzle column. test/schema has how they are read, and test/sql their DDL.
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { needs } from '../support/needs.js';
import { Project, schemaOf } from '../support/project.js';
import { connect, migrated } from './connect.js';
import { VERSIONS } from './versions.js';

const NOW = new Date('2031-05-06T07:08:09.123Z');
const MODULES = { postgresql: 'pg', mysql: 'mysql', sqlite: 'sqlite' };

/** The settings that a builder cannot do without. */
const SETTINGS = [
  [/^(?:bit|vector|halfvec|sparsevec)$/, ', { dimensions: 3 }'],
  [/^var/, ', { length: 3 }'],
  [/^mysqlEnum$/, ", ['a']"],
];

const problemsOf = ({ diagnostics }) =>
  diagnostics.map(({ severity, code }) => `${severity} ${code}`);

afterEach(() => vi.useRealTimers());

describe.for(VERSIONS)('Drizzle $version', ({ home, isV1 }) => {
  test.for(Object.entries(MODULES))(
    'every builder and column method of %s is known',
    async ([provider, module]) => {
      const project = new Project(
        { 'all.js': `export * from 'drizzle-orm/${module}-core/columns/all';` },
        { home },
      );
      const [allBuilders] = Object.values(await project.import('all.js'));
      const { customType: _, ...builders } = allBuilders();
      const fields = Object.entries(builders).map(([name, builder]) => {
        const settings = SETTINGS.find(([pattern]) => pattern.test(name))?.[1] ?? '';
        const sample = builder('x', name === 'mysqlEnum' ? ['a'] : { mode: 'number' });
        const calls = methodsOf(sample).map((method) => `.${method}()`);
        return `${name}_ String? /// @type(${name}${settings}) @${calls.join('')}`;
      });
      project.write({
        'schema.prisma': schemaOf(provider, `model A {\n id Int @id\n${fields.join('\n')}\n}`),
      });
      expect(fields.length).toBeGreaterThan(4);
      expect((await project.plan()).messages).toBe('');
    },
  );

  test('a date in an integer column of SQLite is filled in as a number', async () => {
    const models = `model Visit {
      id      Int      @id
      made    DateTime @default(now()) /// @type(integer, { mode: 'timestamp_ms' })
      touched DateTime @updatedAt /// @type(integer, { mode: 'timestamp_ms' })
      coarse  DateTime @default(now()) /// @type(integer, { mode: 'timestamp' })
      since   DateTime @default("1970-01-01T00:00:01Z") /// @type(integer)
    }`;
    const project = new Project({ 'schema.prisma': schemaOf('sqlite', models) }, { home });
    await project.emit();
    expect(await project.typecheck()).toBe('');
    const database = await migrated(project, 'sqlite');
    onTestFinished(database.close);
    const { db, tables } = await connect(project, 'sqlite', database);
    vi.setSystemTime(NOW);
    await db.insert(tables.VisitTable).values({});
    const time = NOW.getTime();
    expect(await database.query('SELECT made, touched, coarse, since FROM Visit')).toEqual([
      { made: time, touched: time, coarse: Math.floor(time / 1000), since: 1000 },
    ]);
  });

  test.for([
    ['pglite', 'postgresql', 'timestamp', '0050-06-01T00:00:00Z'],
    ['mariadb', 'mysql', 'date', '2024-03-01T00:00:00Z'],
  ])(
    "on %s, a written `mode: 'date'` keeps the date",
    async ([engine, provider, builder, text], { skip }) => {
      skip(!needs.engine(engine), `There is no ${engine} server.`);
      const native = builder === 'date' ? '@db.Date' : '';
      const models = `model A {\n id Int @id\n at DateTime ${native} /// @type(${builder}, { mode: 'date' })\n}`;
      const project = new Project({ 'schema.prisma': schemaOf(provider, models) }, { home });
      await project.emit();
      expect(await project.typecheck()).toBe('');
      const database = await migrated(project, engine);
      const { db, tables, close } = await connect(project, engine, database);
      vi.stubEnv('TZ', 'America/Los_Angeles');
      onTestFinished(async () => {
        vi.unstubAllEnvs();
        await close();
        await database.close();
      });
      await db.insert(tables.ATable).values({ id: 1, at: new Date(text) });
      expect(await db.select().from(tables.ATable)).toEqual([{ id: 1, at: new Date(text) }]);
    },
  );

  test('a `$defaultFn` that SQLite would never call is a warning', async () => {
    const models = `model A {\n id Int @id\n x String @default("db") /// @.$defaultFn(() => 'mine')\n}`;
    const project = new Project({ 'schema.prisma': schemaOf('sqlite', models) }, { home });
    const problems = problemsOf(await project.emit());
    const database = await migrated(project, 'sqlite');
    onTestFinished(database.close);
    const { db, tables } = await connect(project, 'sqlite', database);
    const [{ x }] = await db.insert(tables.ATable).values({}).returning();
    expect([x, problems]).toEqual(isV1 ? ['mine', []] : ['db', ['warning not-in-drizzle']]);
  });
});

/** What a user may call on a column builder. */
function methodsOf(builder) {
  const names = [];
  for (let part = builder; part !== Object.prototype; part = Object.getPrototypeOf(part))
    names.push(...Object.getOwnPropertyNames(part));
  return names.filter(
    (name) => typeof builder[name] === 'function' && !/^(?:build|constructor|setName)/.test(name),
  );
}

test("a misspelt method is a warning, unless the builder is the user's", async () => {
  const plan = (comment) =>
    new Project({
      'schema.prisma': schemaOf(
        'postgresql',
        `model A {\n id Int @id\n x Int? /// ${comment}\n}`,
        'imports = "./mine.ts"',
      ),
    }).plan();
  expect((await plan('@.notnull()')).messages).toMatch(
    /no method `\.notnull\(\)`.*Did you mean `notNull`\?/s,
  );
  expect((await plan('@type(imports.mine) @.notnull()')).messages).toBe('');
});

test('`drizzle_builders = "metamorph"` changes nothing on MySQL, where that tool read no `@type`', async () => {
  const models = 'model A {\n id Int @id\n x String /// @type(json)\n}';
  const project = new Project({
    'schema.prisma': schemaOf('mysql', models, 'drizzle_builders = "metamorph"'),
  });
  await project.emit();
  expect((await project.import('generated/schema.ts')).ATable.x.getSQLType()).toBe('json');
});

test('settings of `bigint` without a mode, which would not compile, are an error', async () => {
  const models = 'model A {\n id BigInt @id /// @type(bigint, { unsigned: true })\n}';
  const { messages } = await new Project({ 'schema.prisma': schemaOf('mysql', models) }).plan();
  expect(messages).toMatch(/error: `bigint` needs the setting `mode`.*Add `mode: 'bigint'`/s);
});

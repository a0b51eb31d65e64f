import { CamelCasePlugin, DummyDriver, Kysely, PostgresDialect, sql } from 'kysely';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { generated, variant } from '../connect/support.js';
import { migrated } from '../drizzle/connect.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { once } from '../support/once.js';
import { Project, schemaOf, typecheckAll } from '../support/project.js';
import { filledModels, IDS, TIMES } from './filled-models.js';
import {
  type Connection,
  connect,
  driverOptionsOf,
  type Imported,
  type Scratch,
  TYPE_TESTS,
} from './support.js';

const NOW = new Date('2024-03-10T02:30:45.123Z');
const PAST = new Date('2020-01-02T03:04:05.006Z');

const OPTIONS = 'packs = ["kysely", "zod"]\nzod_shape = "kysely"\nkysely_clientDefaults = true';

const TYPES = `${TYPE_TESTS}
import type { z } from 'zod';
import type { DB } from './generated/kysely.js';
import type { PetCreateSchema } from './generated/zod.js';
import type { Borrowed } from './generated/borrowed.js';
same<RequiredKeys<New<DB['Made']>>, 'n'>(true);
same<RequiredKeys<New<DB['my_pets']>>, 'name'>(true);
same<Row<DB['my_pets']>['id'], string>(true);
same<RequiredKeys<z.input<typeof PetCreateSchema>>, 'name'>(true);
same<RequiredKeys<New<Borrowed['Pet']>>, 'name'>(true);`;

const BORROWED = `file1 = "./generated/borrowed.ts"
  template1 = "export interface Borrowed {{{content}}}"
  template1_content = "{{baseModelName}}: {{{fieldsContent}}};"
  template1_fieldsContent = "{{fieldsMap}}"
  template1_fieldsMap = "{{name}}: {{kyselyType}};"`;

const PROJECTS = Object.fromEntries(
  Object.keys(TIMES).map((provider) => [
    provider,
    once(() =>
      variant(provider, `${OPTIONS}\n${BORROWED}`, {
        models: filledModels(provider),
        files: { 'types.ts': TYPES },
      }),
    ),
  ]),
);

const pluginOf = async (project) =>
  (await project.import('generated/kysely-defaults.ts')).clientDefaults;

test('inserts may leave the columns out: in the types, in Zod, and in `kyselyType`', async () => {
  const empty = new Project({
    'schema.prisma': schemaOf('mysql', 'model Plain {\nn Int @id\n}', OPTIONS),
  });
  await empty.emit();
  const projects = await Promise.all(Object.values(PROJECTS).map((make) => make()));
  expect(await typecheckAll([...projects, empty], { exactOptionalPropertyTypes: true })).toBe('');
  const { PetCreateSchema } = await projects[0].import('generated/zod.ts');
  expect(PetCreateSchema.parse({ name: 'Rex' })).toEqual({ name: 'Rex' });
});

beforeEach(() => {
  vi.stubEnv('TZ', 'America/New_York');
  vi.useFakeTimers({ toFake: ['Date'], now: NOW });
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

for (const engine of ['postgres', 'sqlite', 'mariadb', 'mysql']) {
  const { provider } = ENGINES[engine];
  describe.runIf(needs.engine(engine))(engine, () => {
    let database: Scratch;
    let db: Connection;
    let prisma: Imported;
    beforeAll(async () => {
      const project = await PROJECTS[provider]();
      database = await migrated(project, engine);
      const { PrismaClient } = await (await generated(provider)).import('client/client.ts');
      prisma = new PrismaClient({ adapter: await database.adapter() });
      db = await connect(provider, database, await driverOptionsOf(project), [
        await pluginOf(project),
      ]);
    });
    beforeEach(async () => {
      for (const table of ['Made', 'my_pets', 'Note', 'Plain'])
        await db.deleteFrom(table).execute();
    });
    afterAll(async () => {
      await Promise.all([db?.destroy(), prisma?.$disconnect()]);
      await database?.close();
    });
    const oldPets = (...names) =>
      prisma.pet.createMany({ data: names.map((name) => ({ id: name, name, changedAt: PAST })) });
    const times = async () =>
      (await prisma.pet.findMany({ orderBy: { id: 'asc' } })).map(({ changedAt }) => changedAt);
    const past = provider === 'sqlite' ? PAST.toISOString().replace('Z', '+00:00') : PAST;

    test('an insert stores ids of the form, and the very times, that Prisma Client stores', async () => {
      await prisma.made.create({ data: { n: 0 } });
      await db
        .insertInto('Made')
        .values([{ n: 1 }, { n: 2 }])
        .execute();
      const rows = await db.selectFrom('Made').selectAll().orderBy('n').execute();
      for (const [name, [, form]] of Object.entries(IDS)) {
        for (const row of rows) expect(row[name], name).toMatch(form);
        expect(new Set(rows.map((row) => row[name])).size).toBe(3);
      }
      for (const index of TIMES[provider].keys())
        expect(rows[1][`at${index}`]).toEqual(rows[0][`at${index}`]);
      // These start with the time.
      expect([rows[1].cuid1.slice(0, 9), rows[1].ulid.slice(0, 10)]).toEqual([
        rows[0].cuid1.slice(0, 9),
        rows[0].ulid.slice(0, 10),
      ]);
      expect(await prisma.made.count({ where: { at0: NOW } })).toBe(3);
    });

    test('a value that a row gives is kept, and the other rows get theirs', async () => {
      await db
        .insertInto('my_pets')
        .values([
          { name: 'a', id: 'mine', tag: null },
          { name: 'b', id: undefined, changed_at: past },
          { name: sql`'c'`, tag: 'own' },
        ])
        .execute();
      const [id, tag] = [IDS.uuid4, IDS.cuid1].map(([, form]) => expect.stringMatching(form));
      expect(await prisma.pet.findMany({ orderBy: { name: 'asc' } })).toEqual([
        { id: 'mine', name: 'a', tag: null, changedAt: NOW },
        { id, name: 'b', tag, changedAt: PAST },
        { id, name: 'c', tag: 'own', changedAt: NOW },
      ]);
    });

    test('a row with no values is filled in, and another table is left alone', async () => {
      await db.insertInto('Note').defaultValues().execute();
      await db.insertInto('Note').values({}).execute();
      await db.insertInto('Plain').values({ n: 1 }).execute();
      await db.updateTable('Plain').set({ n: 2 }).execute();
      expect(await prisma.note.findMany()).toMatchObject([{ at: NOW }, { at: NOW }]);
      expect(await prisma.plain.findMany()).toEqual([{ n: 2 }]);
    });

    test('an update sets the time unless it gives one, and keeps the ids', async () => {
      await oldPets('a', 'b', 'c', 'd', 'e');
      await db.updateTable('my_pets').set({ name: 'A' }).where('id', '=', 'a').execute();
      await db.updateTable('my_pets as p').set('name', 'B').where('p.id', '=', 'b').execute();
      await db
        .updateTable('my_pets')
        .set({ name: 'C', changed_at: past })
        .where('id', '=', 'c')
        .execute();
      await db.updateTable('my_pets').set('changed_at', past).where('id', '=', 'd').execute();
      expect(await times()).toEqual([NOW, NOW, PAST, PAST, PAST]);
      expect((await prisma.pet.findMany()).map(({ id }) => id).sort()).toEqual([...'abcde']);
    });

    test('an upsert sets the time of the row that it finds, and keeps its id', async () => {
      await oldPets('a', 'b');
      const insert = (name) => db.insertInto('my_pets').values({ name });
      if (provider === 'mysql') {
        await insert('a').onDuplicateKeyUpdate({ tag: 'new' }).execute();
        await insert('b').ignore().execute();
      } else {
        await insert('a')
          .onConflict((conflict) => conflict.column('name').doUpdateSet({ tag: 'new' }))
          .execute();
        await insert('b')
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      }
      expect(await prisma.pet.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
        { id: 'a', tag: 'new', changedAt: NOW },
        { id: 'b', changedAt: PAST },
      ]);
    });

    test('an insert of selected rows gets the time, and is refused if it needs ids', async () => {
      await prisma.plain.createMany({ data: [{ n: 1 }, { n: 2 }] });
      const numbers = db.selectFrom('Plain').select('n');
      const notes = db.insertInto('Note').columns(['m']);
      await notes.expression(numbers).execute();
      expect(await prisma.note.findMany({ orderBy: { m: 'asc' } })).toMatchObject([
        { m: 1, at: NOW },
        { m: 2, at: NOW },
      ]);
      await expect(notes.expression(numbers.union(numbers)).execute()).rejects.toThrow(
        'clientDefaults cannot fill in "at", because the rows come from raw SQL or a union.',
      );
      await expect(
        db.insertInto('my_pets').columns(['name']).expression(numbers).execute(),
      ).rejects.toThrow(
        'clientDefaults cannot fill in "id", because each row needs a different value, and the rows come from the database. Set its value in the query.',
      );
    });

    if (provider === 'postgresql') {
      test('it reaches into a merge, a common table expression and raw SQL', async () => {
        await oldPets('a', 'b', 'c');
        await prisma.note.create({ data: { n: 1, at: PAST } });
        await prisma.plain.createMany({ data: [{ n: 1 }, { n: 2 }] });
        await db
          .mergeInto('Note as target')
          .using('Plain', 'Plain.n', 'target.n')
          .whenMatched()
          .thenUpdateSet({ m: 5 })
          .whenNotMatched()
          .thenInsertValues(({ ref }) => ({ n: ref('Plain.n') }))
          .execute();
        expect(await prisma.note.findMany({ orderBy: { n: 'asc' } })).toEqual([
          { n: 1, m: 5, at: NOW },
          { n: 2, m: null, at: NOW },
        ]);
        const merge = db
          .mergeInto('my_pets')
          .using('Plain', (join) => join.on(sql`false`))
          .whenNotMatched();
        await expect(merge.thenInsertValues({ name: 'x' }).execute()).rejects.toThrow(
          'cannot fill in "id"',
        );

        const change = (creator, id) =>
          creator
            .updateTable('public.my_pets')
            .set({ tag: 't' })
            .where('id', '=', id)
            .returning('id');
        await db
          .with('changed', (creator) => change(creator, 'a'))
          .with('added', () =>
            db.insertInto('my_pets').values({ id: 'd', name: 'd' }).returning('id'),
          )
          .selectFrom('changed')
          .selectAll()
          .execute();
        await sql`${change(db, 'b')}`.execute(db);
        expect(await times()).toEqual([NOW, NOW, PAST, NOW]);
      });
    }

    if (provider === 'mysql') {
      test('an update of several tables touches only those that it changes', async () => {
        await oldPets('a');
        await prisma.note.create({ data: { at: PAST } });
        const both = db.updateTable(['my_pets as p', 'Note']);
        await both.set('p.name', 'A').execute();
        expect([await times(), (await prisma.note.findFirst()).at]).toEqual([[NOW], PAST]);
        await expect(both.set({ m: 1 }).execute()).rejects.toThrow(
          'the update sets a column without a table name',
        );
      });
    }
  });
}

describe('the queries that it compiles', () => {
  const compiler = async (
    options,
    models,
    plugins = (plugin) => [plugin],
    provider = 'postgresql',
  ) => {
    const schemas = models.includes('@@schema') ? '$&\nschemas = ["public", "billing"]' : '$&';
    const project = new Project({
      'schema.prisma': schemaOf(provider, models, `${OPTIONS}\n${options}`).replace(
        '"postgresql"',
        schemas,
      ),
    });
    await project.emit();
    const dialect = Object.assign(new PostgresDialect({}), {
      createDriver: () => new DummyDriver(),
    });
    return new Kysely({ dialect, plugins: plugins(await pluginOf(project)) });
  };

  test('are the same before and after `CamelCasePlugin`', async () => {
    for (const plugins of [
      (ours) => [ours, new CamelCasePlugin()],
      (ours) => [new CamelCasePlugin(), ours],
    ]) {
      const db = await compiler('kysely_camelCase = true', filledModels('sqlite'), plugins);
      const update = db.updateTable('myPets');
      expect(update.set({ name: 'a' }).compile().sql).toBe(
        'update "my_pets" set "name" = $1, "changed_at" = $2',
      );
      expect(update.set({ changedAt: PAST }).compile()).toMatchObject({
        sql: 'update "my_pets" set "changed_at" = $1',
        parameters: [PAST],
      });
    }
  });

  test('tell apart the tables of one name in two schemas', async () => {
    const model = (name, table, schema, more) =>
      `model ${name} {\nn Int @id\n${more}\n@@map("${table}")\n@@schema("${schema}")\n}\n`;
    const db = await compiler(
      '',
      model('A', 't', 'public', 'a DateTime @updatedAt') +
        model('B', 't', 'billing', '') +
        model('C', '__proto__', 'billing', 'c DateTime @updatedAt'),
    );
    const setIn = (creator, table) =>
      creator
        .updateTable(table)
        .set({ n: 1 })
        .compile()
        .sql.match(/(?<=")\w(?=" =)/g)
        .join('');
    expect(
      ['t', 'public.t', 'billing.t', 'billing.__proto__', '__proto__'].map((table) =>
        setIn(db, table),
      ),
    ).toEqual(['na', 'na', 'n', 'nc', 'n']);
    expect(['billing', 'tenant'].map((schema) => setIn(db.withSchema(schema), 't'))).toEqual([
      'n',
      'na',
    ]);
  });

  test.for([
    ['kysely_sqliteDates = "unixepoch-ms"', NOW.getTime()],
    ['kysely_driver = "prisma"', NOW],
  ])('have the form of dates that `%s` asks for on SQLite', async ([options, value]) => {
    const db = await compiler(options, filledModels('sqlite'), undefined, 'sqlite');
    expect(db.updateTable('Note').set({ m: 1 }).compile().parameters).toEqual([1, value]);
  });
});

// One schema of awkward names and texts, through every shipped pack. A new pack is compiled and loaded without a change here.
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { SHIPPED_PACKS } from '../src/packs/index.js';
import { connect } from './drizzle/connect.js';
import { connect as connectKysely, driverOptionsOf } from './kysely/support.js';
import { caseFiles } from './support/cases.js';
import { ENGINES } from './support/databases.js';
import { once } from './support/once.js';
import { prismaDdl } from './support/prisma-engine.js';
import { Project, schemaOf, typecheckAll } from './support/project.js';

const MODELS = caseFiles('awkward')['models.prisma'];
/** These need their frameworks, and run this schema in test/dto and test/graphql. */
const CLASS_PACKS = ['dto', 'graphql', 'typegraphql'];
/** These need a generated client, so their own test folders use this schema. */
const ELSEWHERE = [...CLASS_PACKS, 'client', 'connect', 'factories'];
const PACKS = `packs = ${JSON.stringify(Object.keys(SHIPPED_PACKS).filter((name) => !ELSEWHERE.includes(name)))}`;

/** What the schema's strings say once their escapes are read. */
const ODD = `it's "a" \\n \`b\` */ \${x} <%= y %> {{z}}\nnext`;
const COMMENT = `On a field: it's "a" \\ \`b\` *\\/ \${x} <%= y %> {{z}}`;
const REFUSED = `*/ \${x} <%= y %> {{z}}`;
const WORDS = { constructor: 'constructor', class: 'class', default: 'default' };
const LABELS = { ODD, EMPTY: '', ...WORDS };
const NAMES = { ODD: 'ODD', EMPTY: 'EMPTY', ...WORDS };

const SETUPS = [
  {
    name: 'the default options',
    home: 'test',
    options: '',
    postfix: 'Table',
    zod: { file: 'zod.ts', moods: NAMES, key: 'constructor' },
    enums: { file: 'enums.ts', moods: NAMES },
  },
  {
    name: 'Drizzle 1.0, bare names and split files',
    home: 'test/drizzle-v1',
    options: `modelPostfix = ""
      enumPostfix = ""
      zod_shape = "drizzle"
      zod_relations = true
      zod_splitFiles = true
      enums_values = "labels"
      enums_splitFiles = true`,
    postfix: '',
    zod: { file: 'zod/index.ts', moods: LABELS, key: 'constructor_' },
    enums: { file: 'enums/index.ts', moods: LABELS },
  },
];
const ENGINE_OF = { postgresql: 'postgres', mysql: 'mysql', sqlite: 'sqlite' };

async function expectToLoad(project) {
  const modules = project.list('generated').filter((name) => name.endsWith('.ts'));
  expect(modules).not.toEqual([]);
  for (const name of modules) await project.import(`generated/${name}`);
}

/** Prisma's DDL and extras.sql. Prisma Migrate does not escape the quotes in a name or in the labels of `CREATE TYPE`. */
async function openDatabase(project, engine) {
  let ddl = await prismaDdl(project.schemaFiles);
  for (const kind of ['table', 'column', 'index'])
    ddl = ddl.replaceAll(`"${kind} ${ODD}`, `"${kind} ${ODD.replaceAll('"', '""')}`);
  ddl = ddl.replace(`AS ENUM ('${ODD}`, `AS ENUM ('${ODD.replaceAll("'", "''")}`);
  const database = await ENGINES[engine].open();
  onTestFinished(() => database.close());
  await database.exec(`${ddl}\n${project.read('generated/extras.sql')}`);
  return database;
}

const projects = [];
const emitted = once((project) => project.emit());

describe.for(Object.entries(ENGINE_OF))('on %s', ([provider, engine]) => {
  describe.for(SETUPS)('with $name', ({ home, options, postfix, zod, enums }) => {
    const projectOf = (models) =>
      new Project(
        { 'schema.prisma': schemaOf(provider, models, `${PACKS}\n${options}`) },
        { home },
      );
    const project = projectOf(MODELS);
    const empty = projectOf('');
    projects.push(project, empty);
    beforeAll(() => emitted(project));

    test('the output loads', () => expectToLoad(project));

    test('that of a schema with no models loads', async () => {
      expect((await emitted(empty)).messages).toBe('');
      await expectToLoad(empty);
    });

    test('a comment is kept wherever it is printed', () => {
      const printed = project
        .list('generated')
        .filter((name) => name.endsWith('.ts'))
        .flatMap((name) => project.read(`generated/${name}`).match(/(?<=\* )On a field.*/g) ?? []);
      expect(printed.length).toBeGreaterThanOrEqual(3);
      expect(new Set(printed)).toEqual(new Set([COMMENT]));
    });

    test('the enums keep their values', async () => {
      expect((await project.import(`generated/${enums.file}`)).Mood).toEqual(enums.moods);
      expect((await project.import('generated/kysely.ts')).Mood).toEqual(LABELS);
    });

    test('Zod keeps values, and takes no inherited property for one', async () => {
      const schemas = await project.import(`generated/${zod.file}`);
      expect(schemas.MoodSchema.options).toEqual(Object.values(zod.moods));
      const { ODD: odd, EMPTY: empty } = zod.moods;
      const input = { id: 1, [zod.key]: 'mine', class: odd, default: empty, odd: ODD };
      expect(JSON.stringify(schemas.ObjectCreateSchema.parse(input))).toBe(JSON.stringify(input));
      expect(JSON.stringify(schemas.ObjectUpdateSchema.parse({}))).toBe('{}');
      expect(schemas.ObjectUpdateSchema.safeParse({ class: 'toString' }).success).toBe(false);
      expect(schemas.DateUpdateSchema.parse({ at: new Date(5) })).toEqual({ at: new Date(5) });
      expect(schemas.zSchema.parse({ id: 1, recordId: 2 })).toEqual({ id: 1, recordId: 2 });
      expect(Object.keys(schemas.UserProfileSchema.shape)).toEqual(['id', 'upper']);
      expect(Object.keys(schemas.user_profileSchema.shape)).toEqual(['id', 'lower']);
    });

    test('Drizzle and Kysely read and write the values', async ({ skip }) => {
      skip(!ENGINES[engine].isAvailable, `no ${engine} server`);
      const database = await openDatabase(project, engine);
      const { db, orm, tables, close } = await connect(project, engine, database);
      const kysely = await connectKysely(provider, database, await driverOptionsOf(project));
      onTestFinished(() => Promise.all([close(), kysely.destroy()]));
      const table = (name) => tables[name + postfix];
      const objects = table('Object');

      // The second row gets the defaults that the Drizzle file states, and the first the database's.
      const stated = ['constructor_', 'class', 'default', 'odd'].map((key) => [
        key,
        objects[key].default,
      ]);
      await kysely.insertInto(`table ${ODD}`).values({ id: 1 }).execute();
      await db.insert(objects).values({ id: 2, ...Object.fromEntries(stated) });
      await db.insert(objects).values({ id: 3, class: '', default: ODD, toString_: ODD });
      const defaults = { constructor_: 'made', class: ODD, default: '', odd: ODD, toString_: null };
      expect(await db.select().from(objects).orderBy(objects.id)).toEqual([
        { id: 1, ...defaults },
        { id: 2, ...defaults },
        { id: 3, ...defaults, class: '', default: ODD, toString_: ODD },
      ]);

      const values = {
        big: 2n ** 62n + 1n,
        ratio: 0.5,
        bytes: new Uint8Array([0, 255]),
        flag: true,
        notes: { [ODD]: ODD },
        objectId: 1,
        at: new Date('2020-02-03T04:05:06.007Z'),
      };
      await db.insert(table('Date')).values({ ...values, price: '1' });
      const [date] = await db.select().from(table('Date'));
      expect({ ...date, bytes: new Uint8Array(date.bytes) }).toMatchObject(values);
      expect(date.id).toMatch(/^[\da-f]{8}-[\da-f]{4}-7/);
      expect(
        await db.query[`Date${postfix}`].findFirst({
          columns: { objectId: true },
          with: { class: { columns: { id: true, class: true } } },
        }),
      ).toEqual({ objectId: 1, class: { id: 1, class: ODD } });

      const names = ['UserProfile', 'user_profile', 'Record', 'z'];
      expect(names.map((name) => orm.getTableName(table(name)))).toEqual(names);

      // SQLite cannot add a check to a table, so extras.sql has none.
      if (provider === 'sqlite') return;
      const refusal = await db
        .insert(objects)
        .values({ id: 4, odd: REFUSED })
        .catch((e) => e);
      expect(refusal.cause.message).toContain(`table ${ODD}_odd_check_1`);
    });
  });
});

test.for([
  ['7', 'test'],
  ['5.9', 'test/older'],
])('TypeScript %s compiles all of that', async ([, home]) => {
  for (const project of projects) await emitted(project);
  expect(await typecheckAll(projects, {}, home)).toBe('');
});

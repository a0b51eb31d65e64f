// The manual's Kysely, Zod and Drizzle files, written with `packs = []`, against the shipped packs and real databases.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { connect as connectDrizzle, migrated } from '../drizzle/connect.js';
import { clientClass } from '../drizzle/prisma-client.js';
import { SAMPLES, sampleModels } from '../drizzle/samples.js';
import { UNREADABLE } from '../kysely/samples.js';
import { connect as connectKysely } from '../kysely/support.js';
import { caseFiles } from '../support/cases.js';
import { corpus, corpusFiles } from '../support/corpus.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { Project, schemaOf, typecheckAll } from '../support/project.js';
import { SAME } from '../support/type-tests.js';
import { MANUAL, manualOptions, targetsOf } from './manual-blocks.js';

const COMPARISONS = {
  kysely: ({ models, joinTables }) => {
    const keys = [...models, ...joinTables]
      .filter(({ isIgnored }) => !isIgnored)
      .map(({ dbSchema, dbName }) =>
        JSON.stringify(dbSchema && dbSchema !== 'public' ? `${dbSchema}.${dbName}` : dbName),
      );
    return `import type * as K from 'kysely';
      import type { DB as Mine } from './mine/db';
      import type { DB as Pack } from './generated/kysely';
      same<keyof Mine, keyof Pack>(true);
      ${keys.flatMap((key) => ['Selectable', 'Insertable', 'Updateable'].map((of) => `same<K.${of}<Mine[${key}]>, K.${of}<Pack[${key}]>>(true);`)).join('\n')}`;
  },
  zod: ({ models }, { mine, pack }) => {
    const names = models
      .filter(({ isIgnored }) => !isIgnored)
      .flatMap(({ name, kind }) => (kind === 'view' ? [name] : [name, `${name}Create`]))
      .map((name) => `${name}Schema`);
    expect(
      names.filter(
        (name) =>
          !mine.includes(`export const ${name} `) || !pack.includes(`export const ${name} `),
      ),
    ).toEqual([]);
    return `import type * as z from 'zod';
      import type * as Mine from './mine/schemas';
      import type * as Pack from './generated/zod';
      ${names.map((name) => `same<z.infer<typeof Mine.${name}>, z.infer<typeof Pack.${name}>>(true);`).join('\n')}`;
  },
  drizzle: ({ models, joinTables }, { pack }) => {
    const tables = [...pack.matchAll(/^export const (\S+) = \S*([tT]able|[vV]iew)\(/gm)];
    expect(tables).toHaveLength(models.length + joinTables.length);
    const types = tables.flatMap(([, name, kind]) =>
      /able/.test(kind) ? [`${name}.$inferSelect`, `${name}.$inferInsert`] : `${name}.$inferSelect`,
    );
    return `import type * as Mine from './mine/tables';
      import type * as Pack from './generated/schema';
      ${types.map((type) => `same<typeof Mine.${type}, typeof Pack.${type}>(true);`).join('\n')}`;
  },
};

const FILES = {
  kysely: ['mine/db.ts', 'generated/kysely.ts'],
  zod: ['mine/schemas.ts', 'generated/zod.ts'],
  drizzle: ['mine/tables.ts', 'generated/schema.ts'],
};

/** `filesWith(options)` gives a project's files. The result holds both outputs, and a file that compiles only if their types agree. */
async function beside(provider, filesWith, home = 'test') {
  const targets = targetsOf(provider);
  const project = new Project(filesWith(`packs = ${JSON.stringify(targets)}`), { home });
  const { schema } = await project.emit();
  const isInFolder = project.list().some((name) => name.startsWith('prisma/'));
  project.write(
    filesWith(
      `packs = []\n${manualOptions(provider).replaceAll('"./mine', isInFolder ? '"../mine' : '$&')}`,
    ),
  );
  const { files, diagnostics } = await project.emit();
  expect(Object.keys(files).sort()).toEqual(targets.map((name) => FILES[name][0]).sort());
  expect(diagnostics.filter(({ code }) => /output-syntax|unquoted-text/.test(code))).toEqual([]);
  for (const name of targets) {
    const [mine, pack] = FILES[name].map((file) => project.read(file));
    project.write({ [`${name}.ts`]: `${COMPARISONS[name](schema, { mine, pack })}\n${SAME}` });
  }
  return project;
}

test('each block of the manual has at most eight numbered options', () => {
  expect(Object.keys(MANUAL)).toEqual(['kysely', 'zod', 'drizzle']);
  for (const lines of Object.values(MANUAL)) expect(lines.length).toBeLessThanOrEqual(8);
});

test.runIf(needs.corpus())("on real schemas they compile, and have the packs' types", async () => {
  const projects = [];
  for (const entry of corpus)
    projects.push(await beside(entry.provider, (options) => corpusFiles(entry, options)));
  expect(await typecheckAll(projects)).toBe('');
});

const IMPORTS = `import { customType } from 'drizzle-orm/pg-core';
export type Address = { street: string };
export const celsius = customType<{ data: { degrees: number } }>({ dataType: () => 'real' });
export const isChip = (text: string) => text.length === 15;`;

const whole = (text) => (options) => ({
  'schema.prisma': text.replace('"prisma-emit"', (line) => `${line}\n${options}`),
});
const models =
  (provider, text, more = '') =>
  (options) => ({
    'schema.prisma': schemaOf(provider, text, `imports = "./imports.ts"\n${more}\n${options}`),
    'imports.ts': IMPORTS,
    'chip.ts': "export const isChip = (text: string) => text.length === 15;\nexport default '#';",
  });

const FIXTURES = [
  ...['postgresql', 'mysql', 'sqlite'].flatMap((provider) => [
    [provider, whole(caseFiles('drizzle')[`${provider}.prisma`])],
    [provider, whole(caseFiles('directives')[`${provider}.prisma`].replace(/^ *packs.*/m, ''))],
  ]),
  ['postgresql', whole(caseFiles('kysely/zoo')['schema.prisma'])],
  ['postgresql', models('postgresql', caseFiles('zod')['directives.prisma'])],
  ['postgresql', models('postgresql', caseFiles('zod')['typed.prisma'])],
  ['mongodb', models('mongodb', caseFiles('zod')['mongodb.prisma'])],
  ['sqlserver', models('sqlserver', caseFiles('zod')['sqlserver.prisma'])],
];

test.for(['test', 'test/drizzle-v1'])(
  "with every type and directive they have the packs' types, in %s",
  async (home) => {
    const projects = [];
    for (const [provider, filesWith] of FIXTURES)
      projects.push(await beside(provider, filesWith, home));
    expect(await typecheckAll(projects, { declaration: true, noEmit: true }, home)).toBe('');
  },
);

test('the comparison finds a type that differs', async () => {
  const project = await beside(
    'sqlite',
    models('sqlite', 'model Pet {\n id Int @id\n name String\n}'),
  );
  project.write({
    'mine/db.ts': project.read('mine/db.ts').replace('name: string', 'name: string | null'),
    'mine/schemas.ts': project.read('mine/schemas.ts').replace('name: z.string()', '$&.nullable()'),
    'mine/tables.ts': project.read('mine/tables.ts').replace('.notNull()', ''),
  });
  expect(new Set((await project.typecheck()).match(/^\w+(?=\.ts)/gm))).toEqual(
    new Set(['kysely', 'zod', 'drizzle']),
  );
});

describe.for(['sqlite', 'postgres', 'mariadb'])('on %s', (engine) => {
  const { provider } = ENGINES[engine];

  test.runIf(needs.engine(engine))(
    'Zod passes a row, and Drizzle and Kysely read and write it',
    async () => {
      vi.stubEnv('TZ', 'America/New_York');
      onTestFinished(() => vi.unstubAllEnvs());
      const project = new Project({
        'schema.prisma': schemaOf(
          provider,
          sampleModels(provider),
          `packs = []\n${manualOptions(provider)}`,
        ),
        'generated/schema.ts': "export * from '../mine/tables';",
      });
      await project.emit();
      const database = await migrated(project, engine);
      const prisma = new (await clientClass(provider))({ adapter: await database.adapter() });
      const { db, orm, tables, close } = await connectDrizzle(project, engine, database);
      const kysely = await connectKysely(
        provider,
        database,
        (await project.import('mine/db.ts')).driverOptions,
      );
      onTestFinished(async () => {
        await Promise.all([prisma.$disconnect(), close(), kysely.destroy()]);
        await database.close();
      });
      const { RowSchema, RowCreateSchema } = await project.import('mine/schemas.ts');

      const all = Object.entries(SAMPLES[provider]);
      const samples = all.filter(([, { type }]) => !UNREADABLE.test(type));
      const unread = all.filter((entry) => !samples.includes(entry));
      const omit = Object.fromEntries(unread.map(([name]) => [name, true]));
      const valuesOf = (change) =>
        Object.fromEntries(samples.map(([name, sample]) => [name, change(sample, name)]));
      const normal = (row) => valuesOf((sample, name) => sample.normal(row[name]));
      const data = valuesOf(({ values }) => values[0]);
      await prisma.owner.create({ data: { id: 1 } });
      const written = await prisma.row.create({
        data: RowCreateSchema.parse({ id: 1, ownerId: 1, ...data }),
        omit,
      });
      expect(RowSchema.omit(omit).parse(written)).toEqual(written);
      expect(RowCreateSchema.safeParse({ id: 2 ** 40, ownerId: 1.5 }).success).toBe(false);

      const [read] = await db.select().from(tables.RowTable).where(orm.eq(tables.RowTable.id, 1));
      expect(normal(read)).toEqual(normal(written));
      await db.insert(tables.RowTable).values({ ...read, id: 2 });

      // Kysely reads Json parsed, and takes it as text.
      const row = await kysely.selectFrom('Row').selectAll().where('id', '=', 1).executeTakeFirst();
      const asText = (value) => (provider === 'sqlite' ? value : JSON.stringify(value));
      const json = samples
        .filter(([, { type }]) => type.startsWith('Json'))
        .map(([name, { isList }]) => [name, isList ? row[name].map(asText) : asText(row[name])]);
      await kysely
        .insertInto('Row')
        .values({ ...row, ...Object.fromEntries(json), id: 3 })
        .execute();

      for (const id of [2, 3])
        expect(normal(await prisma.row.findUnique({ where: { id }, omit })), `row ${id}`).toEqual(
          normal(written),
        );
    },
  );
});

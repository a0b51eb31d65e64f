import { expect, test } from 'vitest';
import { CommandProject, DATASOURCE, MODEL } from './support.js';

const SCHEMA = `${DATASOURCE}\n${MODEL}`;
const installed = (...names) =>
  Object.fromEntries(names.map((name) => [`node_modules/${name}/package.json`, '{}']));
const added = (project, name = 'schema.prisma') =>
  project.read(name).split('generator emit').at(-1);

test('takes a lone schema to output that compiles, and is safe to run twice', async () => {
  const project = new CommandProject({
    'prisma/schema.prisma': SCHEMA,
    'src/main.ts': `export { PetTable } from './generated/db/schema';
      export type { DB } from './generated/db/kysely';
      export { PetSchema } from './generated/db/zod';`,
  });
  const first = await project.command('init');
  expect([first.status, first.err]).toEqual([0, '']);
  expect(first.out).toMatchInlineSnapshot(`
    "Added to prisma/schema.prisma:

      generator emit {
        provider = "prisma-emit"
        output   = "../src/generated/db"
        packs    = ["drizzle", "kysely", "zod"]
      }

    Generated src/generated/db: 4 written, 0 unchanged, 0 removed in _ ms
    "
  `);
  expect(await project.typecheck()).toBe('');

  const before = project.stamps('.');
  expect((await project.command('init')).out).toMatchInlineSnapshot(`
    "prisma/schema.prisma already has the block \`emit\`, so the schema was not changed.
    Generated src/generated/db: 0 written, 4 unchanged, 0 removed in _ ms
    "
  `);
  expect(project.stamps('.')).toEqual(before);
});

test('says what to install, with the package manager in use', async () => {
  const project = CommandProject.bare({ 'schema.prisma': SCHEMA, 'pnpm-lock.yaml': '' });
  expect((await project.command('init')).out).toMatch(
    /ms\nThe generated code needs: pnpm add drizzle-orm\nFor `prisma generate` to run the block: pnpm add -D prisma-emit\n$/,
  );
});

test('names all that the output imports, and takes no package of another for installed', async () => {
  const project = CommandProject.bare({
    'schema.prisma': SCHEMA,
    'package.json': '{"dependencies":{"kysely":"1"}}',
    ...installed('kysely', 'zod'),
  });
  const { out } = await project.command('init --packs zod,kysely,dto');
  expect(/needs: npm install (.*)/.exec(out)[1].split(' ')).toEqual(
    expect.arrayContaining(['@nestjs/swagger', 'class-validator', 'pg', '@types/pg', 'zod']),
  );
  expect(out).not.toMatch(/needs:.* kysely/);
  expect((await project.command('init --packs zod')).out).toContain('edit the block');
});

test.for([
  ['what is installed', installed('kysely', 'zod'), '["kysely", "zod"]'],
  [
    'package.json, and not what other packages brought',
    { ...installed('kysely', 'zod'), 'package.json': '{"dependencies":{"kysely":"1"}}' },
    '["kysely"]',
  ],
  [
    'the database',
    {
      ...installed('drizzle-orm'),
      'schema.prisma': DATASOURCE.replace('postgresql', 'mongodb'),
    },
    '["zod"]',
  ],
])('chooses packs by %s', async ([, files, packs]) => {
  const project = CommandProject.bare({ 'schema.prisma': SCHEMA, ...files });
  expect((await project.command('init')).status).toBe(0);
  expect(added(project)).toContain(`packs    = ${packs}`);
});

test('takes --packs and --output', async () => {
  const project = CommandProject.bare({ 'prisma/schema.prisma': SCHEMA });
  await project.command('init --packs zod,enums --output lib/db');
  expect(added(project, 'prisma/schema.prisma')).toContain(
    'output   = "../lib/db"\n  packs    = ["zod", "enums"]',
  );
});

test('gives a GraphQL pack one file for each model', async () => {
  const project = CommandProject.bare({ 'schema.prisma': SCHEMA });
  expect((await project.command('init --packs graphql --output out')).status).toBe(0);
  expect(added(project)).toContain('packs          = ["graphql"]\n  graphql_layout = "model"\n}');
  expect(project.list('out/graphql/models')).toHaveLength(1);
});

test("keeps clear of the user's folders, Prisma Client's folder and taken names", async () => {
  const client = 'generator emit {\n  provider = "prisma-client"\n  output = "generated/emit"\n}\n';
  const project = CommandProject.bare({ 'schema.prisma': client + SCHEMA, 'generated/db/a': '' });
  expect((await project.command('init')).out).toContain('not generated yet: run `prisma generate`');
  expect(added(project)).toMatch(/^2 \{.*output {3}= "\.\/generated-db"/s);
});

test('keeps the bytes and the line endings of the schema', async () => {
  const saved = `\uFEFF${SCHEMA.trimEnd().replaceAll('\n', '\r\n')}`;
  const project = CommandProject.bare({ 'schema.prisma': saved });
  await project.command('init');
  expect(project.read('schema.prisma').startsWith(`${saved}\r\n\r\ngenerator emit {\r\n`)).toBe(
    true,
  );
  expect(project.read('schema.prisma')).not.toMatch(/[^\r]\n/);
});

test('adds to the file that holds the datasource', async () => {
  const files = { 'prisma/schema/a.prisma': MODEL, 'prisma/schema/main.prisma': DATASOURCE };
  const project = CommandProject.bare(files);
  await project.command('init');
  expect(project.read('prisma/schema/a.prisma')).toBe(MODEL);
  expect(added(project, 'prisma/schema/main.prisma')).toContain('"../../generated/db"');
});

test('points out a tool that a preset can replace', async () => {
  const theirs = 'generator types {\n  provider = "prisma-kysely"\n}\n';
  expect(
    (await CommandProject.bare({ 'schema.prisma': theirs + SCHEMA }).command('init')).out,
  ).toContain('replace `prisma-kysely`, in the block `types`: run `prisma-emit adopt`.');
});

test.for([
  ['an invalid schema', `${SCHEMA}model {`, 'init', 'invalid-schema'],
  ['no datasource', MODEL, 'init', 'invalid-schema'],
  ['an unknown pack', SCHEMA, 'init --packs zdo', 'unknown-pack'],
  ['a file in the way', SCHEMA, 'init --packs zod --output src', 'foreign-file'],
])('changes nothing on %s', async ([, schema, args, code]) => {
  const project = CommandProject.bare({ 'schema.prisma': schema, 'src/zod.ts': 'mine' });
  const before = project.stamps('.');
  const { status, out, err } = await project.command(args);
  expect([status, out, project.stamps('.')]).toEqual([1, '', before]);
  expect(err).toContain(`[${code}]`);
});

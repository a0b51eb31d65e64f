// Each layout is given to the real Prisma and to us, and both must take the same schema.
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { blockOf, CommandProject, DATASOURCE, MODEL } from './support.js';

const PRISMAS = {
  5: 'test/peers/graphql/node_modules/prisma5',
  6: 'test/peers/graphql/node_modules/prisma6',
  7: 'node_modules/prisma',
};

const manifest = '{ "prisma": { "schema": "listed/main.prisma" } }';
const naming = (path) => `export default { schema: '${path}' };`;

/** Any `.prisma` file that is named becomes a schema. */
const LAYOUTS = {
  'both usual files': [{}, ['schema.prisma', 'prisma/schema.prisma']],
  'package.json and a usual file': [
    { 'package.json': manifest },
    ['listed/main.prisma', 'prisma/schema.prisma'],
  ],
  'package.json and a config file': [
    { 'package.json': manifest, 'prisma.config.ts': naming('a.prisma') },
    ['listed/main.prisma', 'a.prisma'],
  ],
  'both names of the config file': [
    { 'prisma7.config.ts': naming('b.prisma'), 'prisma.config.mjs': naming('a.prisma') },
    ['a.prisma', 'b.prisma', 'schema.prisma'],
  ],
  'a silent config file in .config': [
    { '.config/prisma.ts': 'export default {};' },
    ['.config/schema.prisma', 'schema.prisma'],
  ],
  'a config folder whose export is a function': [
    { 'prisma.config/index.ts': "export default () => ({ schema: '../a.prisma' });" },
    ['a.prisma', 'schema.prisma'],
  ],
  'a silent --config': [
    { 'db/prisma.config.ts': 'export default {};' },
    ['db/prisma/schema.prisma', 'prisma/schema.prisma'],
    ['--config', 'db/prisma.config.ts'],
  ],
};

function projectOn(major, files, schemas) {
  const url = major < 7 ? '  url = "postgresql://localhost/none"\n}' : '}';
  const schemaAt = (path) => DATASOURCE.replace('}', url) + blockOf({ 'found.txt': path }) + MODEL;
  const project = CommandProject.bare({
    ...files,
    ...Object.fromEntries(schemas.map((path) => [path, schemaAt(path)])),
  });
  mkdirSync(project.path('node_modules'));
  symlinkSync(join(ROOT, PRISMAS[major]), project.path('node_modules/prisma'));
  return project;
}

const found = (project, schemas) =>
  schemas.flatMap((path) => {
    const written = join(path, '../found.txt');
    return existsSync(project.path(written)) && project.read(written) === path ? path : [];
  });

describe.for(Object.keys(PRISMAS))('beside Prisma %s', (major) => {
  // Prisma 5 has no `--config`.
  const layouts = Object.entries(LAYOUTS).filter(([, [, , flags]]) => !flags || major > 5);

  test.for(layouts)('%s', async ([, [files, schemas, flags = []]], { skip }) => {
    skip(!existsSync(join(ROOT, PRISMAS[major])), 'Run `npm ci` in test/peers/graphql.');
    const project = projectOn(major, files, schemas);
    const cli = project.path('node_modules/prisma/build/index.js');
    const { output } = await project.run(process.execPath, [cli, 'validate', ...flags]);
    const [, theirs] = /schema loaded from (\S+\.prisma)/.exec(output) ?? [];
    expect(schemas, output).toContain(theirs);

    expect((await project.command(['generate', ...flags])).status).toBe(0);
    expect(found(project, schemas)).toEqual([theirs]);
  });
});

test('a place that only other releases know still serves, with a warning', async () => {
  const schemas = ['listed/main.prisma'];
  const project = projectOn(7, { 'package.json': manifest }, schemas);
  const { err } = await project.command('generate');
  expect(found(project, schemas)).toEqual(schemas);
  expect(err.replace(/7\.\S+/, '7')).toMatchInlineSnapshot(`
    "warning: Prisma 7 would find no schema here. prisma-emit continues with \`listed/main.prisma\`. [schema-elsewhere]
      fix: Pass \`--schema listed/main.prisma\`, or set \`schema\` in prisma.config.ts.

    "
  `);
});

test('paths in a linked schema file start where Prisma starts them', async () => {
  const project = new CommandProject({
    'prisma/main.prisma': DATASOURCE + MODEL,
    'shared/emit.prisma': 'generator emit {\n  provider = "prisma-emit"\n  output = "./out"\n}\n',
  });
  symlinkSync('../shared/emit.prisma', project.path('prisma/emit.prisma'));
  expect((await project.prismaGenerate()).output).toContain('to ./shared/out');
  expect(project.list('shared/out')).toContain('schema.ts');
});

test('an import that leaves a linked output folder gets a warning, whose fix works', async () => {
  const schema = (output) =>
    `${DATASOURCE}generator emit {\n  provider = "prisma-emit"\n  output = "${output}"\n  imports = "./cols.ts"\n}\nmodel A {\n  /// @type(imports.c)\n  id String @id\n}\n`;
  const project = new CommandProject({
    'schema.prisma': schema('./out'),
    'cols.ts': "export { text as c } from 'drizzle-orm/pg-core';",
    'shared/db/.gitkeep': '',
  });
  symlinkSync('shared/db', project.path('out'));
  expect((await project.command('generate')).err).toMatchInlineSnapshot(`
    "schema.prisma:6:12: warning: \`out\` is reached through a symbolic link, so Node and bundlers will not find \`cols.ts\` from it. [linked-folder]
      6 |   output = "./out"
        |            ^^^^^^^
      fix: Use the real folder, \`shared/db\`, in place of the link.

    "
  `);

  project.write({ 'schema.prisma': schema('./shared/db') });
  expect((await project.command('generate')).err).toBe('');
  expect(
    (await project.run('esbuild', ['out/schema.ts', '--bundle', '--packages=external'])).status,
  ).toBe(0);
});

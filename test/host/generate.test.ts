import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test, vi } from 'vitest';
import { BIN, blockOf, CommandProject, DATASOURCE, MODEL, schemaWith, summary } from './support.js';

const A = { 'generated/a.txt': 'a' };
const SCHEMA = schemaWith(blockOf(A));
const errorsOf = async (files, args = 'generate') => {
  const project = new CommandProject(files);
  const before = project.tree();
  const { status, out, err } = await project.command(args);
  expect([status, out, project.tree()]).toEqual([1, '', before]);
  return err.replace(/\n\d+ errors?\. Nothing was written\.\n$/, '');
};

describe('usage', () => {
  test.for([
    [[]],
    [['genrate']],
    [['generate', '--wach']],
    [['check', 'x']],
    [['init', '--schema']],
  ])('is wrong, and exits with 2: %j', async ([args]) => {
    const { status, out, err } = await new CommandProject({}).command(args);
    expect([status, out]).toEqual([2, '']);
    expect(err).toMatch(/--help/);
  });

  test('help and the version go to stdout', async () => {
    const project = new CommandProject({});
    expect((await project.command('--help')).out).toMatch(/init.*generate.*check.*inspect/s);
    expect(await project.command('--version')).toEqual({
      status: 0,
      out: expect.stringMatching(/^\d+\.\d+\.\d+\S*\n$/),
      err: '',
    });
  });

  test('colour needs a terminal', async () => {
    const project = new CommandProject({
      'schema.prisma': schemaWith(blockOf(A, { options: 'file9 = "x"' })),
    });
    const piped = await project.run(process.execPath, [BIN, 'generate'], { NO_COLOR: undefined });
    expect(piped.stdout.replace(/\d+ ms/, '_ ms')).toBe(summary(1, 0, 0));
    expect(piped.stderr).toMatch(/^schema.prisma:9:3: warning: [^\x1b]*$/);
    const { out, err } = await project.command('generate', { hasColour: true });
    expect(out).toContain('\x1b[32mGenerated');
    expect(err).toContain('\x1b[33mwarning:');
  });
});

describe('blocks', () => {
  test('all of ours run, however the provider is spelt, and no other', async () => {
    const providers = [
      '"prisma-emit"',
      '"npx prisma-emit@1"',
      '"node ./node_modules/prisma-emit/bin/prisma-emit.js"',
      'env("GENERATOR")',
      '"prisma-emit-other"',
      '"not-prisma-emit"',
    ];
    const blocks = providers.map((provider, n) =>
      blockOf({ [`generated/${n}`]: 'x' }, { name: `b${n}` }).replace('"prisma-emit"', provider),
    );
    const project = new CommandProject({ 'schema.prisma': schemaWith(...blocks) });
    await project.command('generate', { variables: { GENERATOR: 'prisma-emit' } });
    expect(project.list('generated')).toEqual(['.prisma-emit.json', '0', '1', '2', '3']);
  });

  test('an empty schema is named as that', async () => {
    expect(await errorsOf({ 'schema.prisma': '' })).toMatchInlineSnapshot(`
      "schema.prisma:1:1: error: The schema is empty. [no-block]
        1 | 
          | ^
        fix: Check that the file is saved, and that it is the right file.
      "
    `);
  });

  test('none is an error', async () => {
    expect(await errorsOf({ 'schema.prisma': schemaWith() })).toMatchInlineSnapshot(`
      "schema.prisma:1:1: error: The schema has no generator block with \`provider = "prisma-emit"\`. [no-block]
        1 | datasource db {
          | ^
        fix: Run \`prisma-emit init\` to add one.
      "
    `);
  });
});

test('a misspelt provider is pointed at', async () => {
  const schema = SCHEMA.replace('prisma-emit', 'prisma-emitt');
  expect(await errorsOf({ 'schema.prisma': schema })).toMatch(
    /^schema.prisma:5:14: error: .*fix: Did you mean `prisma-emit`\?/s,
  );
});

test('the summary names the folder of numbered files that are all outside `output`', async () => {
  const project = CommandProject.writing({ 'src/a/a.txt': 'a', 'src/b.txt': 'b' });
  expect((await project.command('generate')).out).toBe(summary(2, 0, 0, 'src'));
});

describe('one file of several', () => {
  const TOY = MODEL.replace('Pet', 'Toy');
  const warningsOf = async (files) =>
    (await new CommandProject({ 'prisma/schema.prisma': SCHEMA, ...files }).command('generate'))
      .err;

  test('gets a warning', async () => {
    expect(await warningsOf({ 'prisma/models/toy.prisma': TOY })).toMatchInlineSnapshot(`
      "prisma/schema.prisma:1:1: warning: Only this file is read as the schema, so \`Toy\` of \`prisma/models/toy.prisma\` is missing. [unread-file]
        1 | datasource db {
          | ^
        fix: To read all schema files, pass the folder \`prisma\`, with \`--schema\` or as \`schema\` in prisma.config.ts.

      "
    `);
  });

  test.for([
    ['another schema', { 'prisma/other.prisma': DATASOURCE + TOY }],
    ['a part that was joined into it', { 'prisma/parts/pet.prisma': MODEL }],
    ['a file that does not parse', { 'prisma/notes.prisma': 'model {' }],
  ])('gets none for %s', async ([, files]) => {
    expect(await warningsOf(files)).toBe('');
  });

  test('with no schema at a usual place, the folder is suggested', async () => {
    expect(await errorsOf({ 'prisma/main.prisma': SCHEMA })).toContain('add `--schema prisma`');
  });
});

describe('the schema is found', () => {
  const elsewhere = { 'db/main.prisma': SCHEMA, 'schema.prisma': 'not this one' };
  const config = `import { defineConfig, env } from 'prisma/config';
    const folder: string = 'db';
    export default defineConfig({ schema: folder, datasource: { url: env('NOT_SET') } });`;

  test.for([
    ['beside the command', { 'schema.prisma': SCHEMA }, '.'],
    ['in prisma', { 'prisma/schema.prisma': SCHEMA }, 'prisma'],
    ['in prisma/schema', { 'prisma/schema/a.prisma': SCHEMA }, 'prisma/schema'],
    ['by package.json', { ...elsewhere, 'package.json': '{"prisma":{"schema":"db"}}' }, 'db'],
    ['by prisma.config.ts', { ...elsewhere, 'prisma.config.ts': config }, 'db'],
    [
      'by prisma7.config.ts',
      { ...elsewhere, 'prisma7.config.ts': config, 'prisma.config.ts': '!' },
      'db',
    ],
    ['by .config', { ...elsewhere, '.config/prisma.cjs': 'exports.schema = "../db"' }, 'db'],
    ['by --config', { ...elsewhere, 'a.ts': config }, 'db', '--config a.ts'],
    ['by --schema', { ...elsewhere, 'prisma.config.ts': '!' }, 'db', '--schema db/main.prisma'],
    [
      'past a silent config',
      { 'schema.prisma': SCHEMA, 'prisma.config.js': 'export default {}' },
      '.',
    ],
  ])('%s, with no Prisma installed', async ([, files, folder, flags]) => {
    const project = CommandProject.bare(files);
    expect(await project.command(`generate ${flags ?? ''}`.trim())).toMatchObject({ err: '' });
    expect(project.read(`${folder}/generated/a.txt`)).toBe('a');
  });

  test('through symbolic links, even in a loop', async () => {
    const project = new CommandProject({
      'prisma/main.prisma': DATASOURCE + blockOf({ 'generated/a.txt': '../t.eta' }),
      't.eta': '<%= it.models.length %>',
      'shared/pet.prisma': MODEL,
    });
    symlinkSync('../shared', project.path('prisma/shared'));
    symlinkSync('.', project.path('prisma/loop'));
    await project.command('generate --schema prisma');
    expect(project.read('prisma/generated/a.txt')).toBe('1');
  });

  test('or else its absence is explained', async () => {
    const messages = [
      await errorsOf({}),
      await errorsOf({}, 'generate --schema nope.prisma'),
      await errorsOf({ 'db/a.txt': '' }, 'generate --schema db'),
      await errorsOf({ 'prisma.config.js': 'export default { schema: "nope" }' }),
      await errorsOf({ 'prisma.config.js': 'export default { schema: 1 }' }),
      await errorsOf({ 'prisma.config.ts': 'const a = 1;\nthrow new Error("no luck");' }),
      await errorsOf({}, `generate --schema ${'x'.repeat(300)}`),
    ];
    expect(messages.join('\n').replace(/x{300}/, 'xxx')).toMatchInlineSnapshot(`
      "error: There is no schema at \`schema.prisma\`, \`prisma/schema.prisma\`. [no-schema]
        fix: Run this in your project's folder, or pass the schema path with \`--schema\`.

      error: \`--schema\` names \`nope.prisma\`, which does not exist. [no-schema]
        fix: Correct the path.

      error: \`db\` contains no \`.prisma\` file. [no-schema]
        fix: Pass the schema path with \`--schema\`.

      error: \`prisma.config.js\` names \`nope\`, which does not exist. [no-schema]
        fix: Correct the path.

      prisma.config.js:1:1: error: Prisma's config file has a \`schema\` that is not a path. [bad-prisma-config]
        1 | export default { schema: 1 }
          | ^
        fix: Correct the file.

      prisma.config.ts:2:7: error: Prisma's config file failed: no luck [bad-prisma-config]
        2 | throw new Error("no luck");
          |       ^
        fix: Correct the file.

      error: \`xxx\` cannot be read: the name is too long. [cannot-read]
        fix: Choose a shorter name.
      "
    `);
  });
});

describe('env("…")', () => {
  const schema = schemaWith(
    blockOf({}, { options: 'file1 = "a.txt"\ntemplate1 = env("EMIT_TEXT")' }),
  );

  test('falls back on .env when there is no config file', async () => {
    const project = new CommandProject({ 'schema.prisma': schema, '.env': 'EMIT_TEXT="file"' });
    await project.command('generate');
    expect(project.read('a.txt')).toBe('file');
    await project.command('generate', { variables: { EMIT_TEXT: 'shell' } });
    expect(project.read('a.txt')).toBe('shell');
  });

  test('sees what the config file sets', async () => {
    const project = new CommandProject({
      'schema.prisma': schema,
      'prisma.config.js': 'process.env.EMIT_TEXT = "config"; export default {};',
    });
    await project.command('generate --schema schema.prisma', { variables: process.env });
    delete process.env.EMIT_TEXT;
    expect(project.read('a.txt')).toBe('config');
  });
});

describe('an invalid schema', () => {
  test("is reported in Prisma's words, at its true place in each file", async () => {
    const files = {
      'prisma/a.prisma': SCHEMA.replace('}', '  url = env("URL")\n}'),
      'prisma/b.prisma': '\uFEFFmodel B {\r\n  /// é😀\r\n  id Int @id @map("😀") @foo\r\n}\r\n',
      'prisma/c.prisma': 'model C {\n  id Int @id @default("x")\n}\n',
    };
    expect(await errorsOf(files, 'generate --schema prisma')).toMatchInlineSnapshot(`
      "prisma/b.prisma:3:25: error: Attribute not known: "@foo". [invalid-schema]
        3 |   id Int @id @map("😀") @foo
          |                         ^^^^
        fix: Prisma rejects the schema here. Correct it.

      prisma/c.prisma:2:14: error: Error parsing attribute "@default": Expected a Int value, but found \`"x"\`. [invalid-schema]
        2 |   id Int @id @default("x")
          |              ^^^^^^^^^^^^^
        fix: Prisma rejects the schema here. Correct it.
      "
    `);
  });

  test('with a syntax error is not blamed for what follows from it', async () => {
    const files = {
      'prisma/a.prisma': `${SCHEMA}model A {\n  id Int @id\n  size Size\n}\n`,
      'prisma/b.prisma': 'enum Size {\n  S\n  L @map("l)\n}\n',
    };
    expect(await errorsOf(files, 'generate --schema prisma')).toMatchInlineSnapshot(`
      "prisma/b.prisma:3:3: error: Error validating: This line is not an enum value definition. [invalid-schema]
        3 |   L @map("l)
          |   ^^^^^^^^^^
        fix: Column 10: This \`"\` is never closed. Add the closing \`"\`.
      "
    `);
  });

  test('gets a suggestion for a misspelt type', async () => {
    const schema = `${SCHEMA}model A {\n  id Strnig @id\n  a pet\n  b Unheard\n}\n`;
    expect((await errorsOf({ 'schema.prisma': schema })).match(/(?<=fix: ).*/g)).toEqual([
      'Did you mean `String`?',
      'Did you mean `Pet`?',
      'Declare `Unheard`, or name another type.',
    ]);
  });

  test('that makes the validator panic is reported, and the next run works', async () => {
    const wasm = createRequire(import.meta.url)('@prisma/prisma-schema-wasm');
    vi.spyOn(wasm, 'lint').mockImplementation(() => wasm.debug_panic());
    expect(
      (await errorsOf({ 'schema.prisma': SCHEMA })).replace(/(?<=stopped: ).*(?= \[)/, '…'),
    ).toMatchInlineSnapshot(`
      "error: Prisma's validator stopped: … [invalid-schema]
        fix: Prisma rejects the schema here. Correct it.
      "
    `);
    expect((await new CommandProject({ 'schema.prisma': SCHEMA }).command('generate')).status).toBe(
      0,
    );
  });

  test('shows its first hundred errors', async () => {
    const fields = Array.from({ length: 120 }, (_, n) => `  f${n} Nope\n`).join('');
    const err = await errorsOf({ 'schema.prisma': `${SCHEMA}model A {\n${fields}}\n` });
    expect(err.match(/^schema.prisma:/gm)).toHaveLength(100);
    expect(err).toMatch(
      /error: Prisma finds 120 errors in all. \[invalid-schema]\n {2}fix: Correct those above first.\n$/,
    );
  });
});

test.for(['"metrics", "views"', '"views", "metrics"', '"views", "prismaSchemaFolder", "tracing"'])(
  'a schema for Prisma 5 or 6 works, with the preview features %s',
  async (features) => {
    const project = new CommandProject({
      'schema.prisma': `datasource db {
        provider = "postgresql"
        url = env("DATABASE_URL")
        directUrl = env("DIRECT_URL")
        shadowDatabaseUrl = "postgresql://localhost/shadow"
      }
      generator client {
        provider = "prisma-client-js"
        previewFeatures = [${features}]
      }
      ${blockOf(A)}${MODEL}view Total {\n  id Int @id\n}\n`,
    });
    expect(await project.command('generate')).toEqual({
      status: 0,
      out: summary(1, 0, 0),
      err: '',
    });
  },
);

describe('limits', () => {
  test('16 MB of schema, over all its files', async () => {
    const half = `// ${'x'.repeat(8 * 2 ** 20)}\n`;
    const project = new CommandProject({ 'prisma/a.prisma': half, 'prisma/b.prisma': half });
    expect((await project.command('generate --schema prisma')).err).toMatchInlineSnapshot(`
      "prisma/b.prisma:1:1: error: The schema is larger than 16 MB. [limit]
        fix: Split it into schemas that are generated separately.

      1 error. Nothing was written.
      "
    `);
  });

  test('brackets 100 deep', async () => {
    const schema = `${SCHEMA}model A {\n  id Int @default(${'['.repeat(100_000)}\n}\n`;
    expect(await errorsOf({ 'schema.prisma': schema })).toMatch(
      /^schema.prisma:15:118: error: Brackets are nested more than 100 deep. \[limit]/,
    );
  });

  test.for([
    ['one numbered file', { a: '{{content}}' }, 600],
    ['one Eta file', { a: 'huge.eta' }, 1],
    ['several files', { a: '{{content}}', b: '{{content}}', c: '{{content}}' }, 200],
  ])(
    'more than 512 MB of output in %s is refused within a small heap',
    async ([, files, count]) => {
      const models = Array.from({ length: count }, (_, n) => `model M${n} {\n  id Int @id\n}\n`);
      const slots = Object.values(files).flatMap((text, n) =>
        text.includes('{{')
          ? [
              `template${n + 1}_content = "${'{{fieldsContentX}}'.repeat(32)}"`,
              `template${n + 1}_fieldsContentX = "{{fieldsMap}}"`,
              `template${n + 1}_fieldsMap = "{{name}}${'x'.repeat(2 ** 15)}"`,
            ]
          : [],
      );
      const project = new CommandProject({
        'schema.prisma': schemaWith(blockOf(files, { options: slots.join('\n') }), ...models),
        'huge.eta': "<% const x = 'x'.repeat(2 ** 20); for (;;) { %><%= x %><% } %>",
      });
      const { status, stderr } = await project.run(process.execPath, [
        '--max-old-space-size=256',
        BIN,
        'generate',
      ]);
      expect([status, project.list('generated')]).toEqual([1, []]);
      expect(stderr).toContain("error: This block's output is larger than 512 MB. [limit]");
      expect(stderr).toContain(
        'fix: Check whether a template repeats too much text, or omit models with `exclude`.',
      );
    },
  );
});

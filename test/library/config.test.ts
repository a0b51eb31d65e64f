import { describe, expect, test } from 'vitest';
import { CommandProject, HEADER } from '../host/support.js';
import { Project, schemaOf } from '../support/project.js';

const MODELS = `model Pet {
  id Int @id
  owner Owner @relation(fields: [ownerId], references: [id])
  ownerId Int @map("owner_id")
  @@map("pets")
}
model Owner {
  id Int @id
  pets Pet[]
}`;
const OPTIONS =
  '{ "packs": ["kysely"], "kysely_camelCase": true, "kysely_driverFile": "false", "exclude": "Owner" }';

const configured = (name, text, more = {}) =>
  new CommandProject({
    'schema.prisma': schemaOf('postgresql', MODELS, `configFile = "${name}"\npacks = ["zod"]`),
    [name]: text,
    ...more,
  });

test.for([
  [
    'emit.config.ts',
    `import { defineConfig } from 'prisma-emit';\nconst n: number = 1;\nexport default defineConfig(${OPTIONS});`,
  ],
  ['emit.config.mts', `export const config = ${OPTIONS} as const;`],
  ['emit.config.cts', `module.exports = ${OPTIONS} as object;`],
  ['emit.config.js', `export default ${OPTIONS};`],
  ['emit.config.mjs', `export default await Promise.resolve(${OPTIONS});`],
  ['emit.config.cjs', `module.exports = ${OPTIONS};`],
  ['emit.config.json', `\uFEFF${OPTIONS}`],
])('%s holds options, and wins over the block', async ([name, text]) => {
  const project = configured(name, text);
  expect(await project.run('prisma-emit', ['generate'])).toMatchObject({ status: 0, stderr: '' });
  expect(project.list('generated')).toEqual(['.prisma-emit.json', 'kysely.ts']);
  expect(project.read('generated/kysely.ts')).toContain('ownerId: number');
  expect(project.read('generated/kysely.ts')).not.toContain('Owner:');
});

test('its paths start at its own folder, and it may hold a pack and a plugin themselves', async () => {
  const project = configured(
    'config/emit.ts',
    `import { attribute } from 'prisma-emit';
    const plugin = { namespace: 'Mine', methods: { mark: {} } };
    const pack = { name: 'own', templates: new URL('./own/', import.meta.url), plan: ({ schema }) => [{ path: 'a.txt', template: 'a', view: { mark: attribute(schema.models[0], plugin, 'mark') } }] };
    export default { output: './out', packs: [pack, './docs'], plugins: [plugin], file1: 'one.txt', template1: 'one.eta' };`,
    { 'config/own/a.eta': '<%= it.mark %>a', 'config/docs/b.txt.eta': 'b', 'config/one.eta': '1' },
  );
  expect(await project.plan()).toMatchObject({
    messages: '',
    files: { 'config/out/a.txt': 'a', 'config/out/b.txt': 'b', 'config/one.txt': '1' },
  });
});

test('`beforeAll` changes what packs see, and `afterAll` what is written', async () => {
  const project = configured(
    'emit.config.ts',
    `import { defineConfig } from 'prisma-emit';
    export default defineConfig({
      packs: ['drizzle', 'enums'],
      beforeAll: (schema) => ({ ...schema, models: schema.models.filter(({ name }) => name !== 'Owner') }),
      async afterAll(files) {
        const kept = files.filter(({ path }) => path !== 'enums.ts').map(({ path, text }) => ({ path, text: '// Ours\\n' + text }));
        return [...kept, { path: 'index.ts', text: "export * from './schema';\\n" }];
      },
    });`,
  );
  expect((await project.prismaGenerate()).status).toBe(0);
  expect(project.list('generated')).toEqual(['.prisma-emit.json', 'index.ts', 'schema.ts']);
  expect(project.read('generated/schema.ts').startsWith(`${HEADER}// Ours\n`)).toBe(true);
  expect(Object.keys(await project.import('generated/index.ts'))).toEqual(['PetTable']);
  expect(await project.typecheck()).toBe('');
});

test('a throw in a hook names its file and line, with no stack, and nothing is written', async () => {
  const project = configured(
    'emit.config.ts',
    "import { fail } from './more code/fail';\nexport default { afterAll: fail };",
    {
      'more code/fail.ts':
        "type A = 1;\n\nexport function fail(): never {\n  throw new Error('No licence');\n}",
    },
  );
  const { status, output } = await project.prismaGenerate();
  expect(status).toBe(1);
  expect(output).toMatch(
    /^more code\/fail\.ts:4:\d+: error: The hook `afterAll` failed: No licence \[user-code]\n {2}4 \| {3}throw/m,
  );
  expect(output).not.toMatch(/^\s+at /m);
  expect(project.list('generated')).toEqual([]);
});

describe('the command ends, and says why, when a hook', () => {
  const run = (hook, ...args) =>
    configured('emit.config.js', `import fs from 'node:fs';\nexport default { ${hook} };`).run(
      'prisma-emit',
      args.length > 0 ? args : ['generate'],
    );

  test('leaves something running', async () => {
    expect(await run('afterAll() { setInterval(() => {}, 1000); }')).toMatchObject({ status: 0 });
  });

  test('never settles', async () => {
    expect(await run('afterAll: () => new Promise(() => {})')).toMatchObject({
      status: 1,
      output: `error: A hook or a pack returned a promise that never settles. [user-code]
  fix: Resolve or reject the promise in every branch of the code.\n`,
    });
  });

  test('forgets an `await`', async () => {
    const { status, stderr } = await run("afterAll() { Promise.reject(new Error('Late')); }");
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^emit.config.js:2:\d+: error: A promise that nothing awaits failed: Late \[user-code]\n.*\n.*\n {2}fix: Add `await` .*\n$/,
    );
  });

  test('prints, which stays out of the results', async () => {
    const { stdout, stderr } = await run("beforeAll() { console.log('Hello'); }", 'inspect', 'Pet');
    expect([JSON.parse(stdout).dbName, stderr]).toEqual(['pets', 'Hello\n']);
  });
});

test('a missing package is named in the fix', async () => {
  const { messages } = await configured('emit.config.ts', "import 'not-installed/config';").plan();
  expect(messages).toContain('fix: Install `not-installed`, or correct the import.');
});

test('a later run in one process sees edits, also of what the file imports', async () => {
  const project = configured('emit.config.ts', "export { default } from './inner';", {
    'inner.ts': 'export default { packs: ["enums"] };',
  });
  expect(Object.keys((await project.plan()).files)).toEqual(['generated/enums.ts']);
  project.write({ 'inner.ts': 'export default { packs: ["sql"] };' });
  expect(Object.keys((await project.plan()).files)).toEqual(['generated/extras.sql']);
});

test('`defineConfig` types the options of every shipped pack', async () => {
  const wrong = [
    "drizzle_bigint: 'string'",
    'kysely_camelCas: true',
    "kysely_camelCase: 'yes'",
    "zod_shape: 'typeorm'",
    "enums_values: 'keys'",
    'sql_anything: 1',
    'camelCase: true',
    "preset: 'prisma-kysely', camelCase: 3",
    "preset: 'prisma-kysely', camelCas: true",
    "preset: 'other'",
    "outptu: 'a'",
    'file1: 3',
    'beforeAll: () => 3',
  ];
  const project = new Project({
    'config.ts': `import { defineConfig, definePack, definePlugin, z } from 'prisma-emit';
      const pack = definePack({ name: 'own', templates: new URL('file:///'), options: z.object({ a: z.string() }), plan: ({ options }) => [{ path: options.a, template: 'a' }] });
      const plugin = definePlugin({ namespace: 'A', methods: { b: { parameters: { _: { type: 'number' } } }, c: {} } });
      defineConfig({});
      defineConfig({
        packs: ['drizzle', './mine', pack], plugins: ['./a', plugin], format: 'biome', modelPostfix: '', typedJson_allowAny: true,
        drizzle_bigint: 'number', kysely_camelCase: true, zod_shape: 'drizzle', enums_values: 'labels', own_a: 'a',
        file1: 'a', template1: 'b', template1_content: 'c',
        beforeAll(schema) { console.log(schema.models[0]?.dbName); },
        afterAll: async (files) => files.filter(({ path }) => path.endsWith('.ts')),
      });
      defineConfig({ preset: 'prisma-kysely', camelCase: true });
      ${wrong.map((entry) => `// @ts-expect-error\ndefineConfig({ ${entry} });`).join('\n')}`,
  });
  expect(await project.typecheck()).toBe('');
});

test.for(['ownerId', 'id'])(
  '`beforeAll` may drop the field %s, with what depends on it',
  async (field) => {
    const project = configured('emit.config.ts', "export { default } from '@/hook';", {
      'hook.ts': `import { defineConfig } from 'prisma-emit';
      export default defineConfig({
        packs: ['drizzle', 'kysely', 'zod'],
        beforeAll: (schema) => ({ ...schema, models: schema.models.map((model) => ({ ...model, fields: model.fields.filter(({ name }) => name !== '${field}') })) }),
      });`,
    });
    project.write({
      'tsconfig.json': project
        .read('tsconfig.json')
        .replace('"strict"', '"paths":{"@/*":["./*"]},"strict"'),
    });
    const { files } = await project.emit();
    expect(files['generated/schema.ts']).not.toMatch(
      new RegExp(`\\b${field}:|foreignKey|relations`),
    );
    expect(await project.typecheck()).toBe('');
  },
);

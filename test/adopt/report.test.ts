// What `adopt` says, which options it adds, and when it refuses.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { CLIENT_BLOCK } from '../support/project.js';
import { manifest, oldBlock, projectWith } from './support.js';

const KYSELY = oldBlock('prisma-kysely', 'output   = "./db"');
const JSON_TYPES = oldBlock('prisma-json-types-generator', '', 'json');
const MARKED = 'model Toy {\n  id Int @id\n  /// [Shape]\n  shape Json\n}\n';

test('says what it did, what it left, and what is left to do', async () => {
  const project = projectWith(
    CLIENT_BLOCK +
      KYSELY +
      oldBlock('prisma-erd-generator', '', 'erd') +
      oldBlock('node ./enums.mjs', '', 'enums') +
      'generator unset {\n  provider = env("UNSET")\n}\n',
    {
      'package.json': manifest({ 'prisma-kysely': '^2' }),
      'pnpm-lock.yaml': '',
      'db/types.ts': 'export type Pet = {};\nexport type DB = {};',
    },
  );
  const { status, out, err } = await project.command('adopt');
  expect([status, err]).toEqual([0, '']);
  expect(out).toMatchInlineSnapshot(`
    "Moved \`old\` in schema.prisma to the preset \`prisma-kysely\`.
      The block keeps every export of the file that it replaces.

    Blocks that were not moved:
      \`client\`: it is Prisma Client.
      \`erd\`: \`prisma-erd-generator\` has no preset.
      \`enums\`: \`node ./enums.mjs\` is a custom command.
      \`unset\`: its \`provider\` names a variable that is not set.

    Next:
      1. The generated code needs: pnpm add kysely
      2. For \`prisma generate\` to run the block: pnpm add -D prisma-emit
      3. Generate, and then run your compiler and your tests: pnpm exec prisma generate
      4. Uninstall the old generators: pnpm remove prisma-kysely
    "
  `);
});

test('--dry-run shows the diff, and touches nothing', async () => {
  const project = projectWith(KYSELY);
  const before = project.stamps('.');
  const { status, out } = await project.command('adopt --dry-run');
  expect([status, project.stamps('.')]).toEqual([0, before]);
  expect(out).toMatchInlineSnapshot(`
    "--- schema.prisma
    +++ schema.prisma
    @@ -2,7 +2,8 @@
       provider = "postgresql"
     }
     generator old {
    -  provider = "prisma-kysely"
    +  provider = "prisma-emit"
    +  preset   = "prisma-kysely"
       output   = "./db"
     }
     model Pet {

    Would move \`old\` in schema.prisma to the preset \`prisma-kysely\`.
      No old files were found at the output paths of this block, so no exports were compared.

    After the move:
      1. The generated code needs: npm install kysely
      2. For \`prisma generate\` to run the block: npm install -D prisma-emit
      3. Generate, and then run your compiler and your tests: npx prisma generate
      4. Uninstall the old generators: npm uninstall prisma-kysely

    Nothing was changed. To move, run this without \`--dry-run\`.
    "
  `);
});

test('names the package.json that has the tool, and keeps a tool that a block still needs', async () => {
  const project = projectWith('', {
    'db/schema.prisma': `datasource db {\n provider = "sqlite"\n}\n${KYSELY}${oldBlock('prisma-generator-nestjs', 'output = "a"', 'a')}${oldBlock('prisma-generator-nestjs && echo', '', 'b')}`,
    'db/package.json': manifest({ types: 'npm:prisma-kysely@2', 'prisma-generator-nestjs': '1' }),
    'db/nest-dto.js': 'module.exports = { dto_prettier: false };',
    'yarn.lock': '',
  });
  const { out, err } = await project.command('adopt --schema db/schema.prisma');
  expect(out, err).toMatch(/Uninstall the old generators, in db: yarn remove types\n$/);
});

describe('changes nothing', () => {
  test('if one block has an error, which it shows where it is in the file', async () => {
    const bad = oldBlock('prisma-kysely', 'fileName = "types.txt"', 'bad');
    const project = projectWith(KYSELY + bad);
    const before = project.stamps('.');
    const { status, out, err } = await project.command('adopt');
    expect([status, out, project.stamps('.')]).toEqual([1, '', before]);
    expect(err).toMatchInlineSnapshot(`
      "schema.prisma:10:14: error: \`types.txt\` is not the name of a TypeScript file. [bad-option]
        10 |   fileName = "types.txt"
           |              ^^^^^^^^^^^
        fix: End it with \`.ts\`.

      1 error. No block was moved, and nothing was changed.
      "
    `);
  });

  test.for([
    ['invalid-schema', `${KYSELY}model {`],
    ['client-order', JSON_TYPES + CLIENT_BLOCK],
    ['no-client', JSON_TYPES],
    ['unknown-pack', KYSELY + oldBlock('prisma-emit', 'packs = ["zdo"]', 'ours')],
    ['same-path', KYSELY + KYSELY.replace('old', 'twin')],
    ['bad-path', KYSELY, { 'db/types.ts/file': '' }],
  ])('on %s', async ([code, blocks, files]) => {
    const project = projectWith(blocks, files);
    const before = project.stamps('.');
    for (const args of ['adopt', 'adopt --dry-run']) {
      const { status, out, err } = await project.command(args);
      expect([status, out, project.stamps('.')]).toEqual([1, '', before]);
      expect(err).toContain(`[${code}]`);
    }
  });

  test('if the schema is saved while it runs', async () => {
    const project = projectWith(oldBlock('prisma-kysely', 'configFile = "./slow.mjs"'), {
      'slow.mjs': `import { appendFileSync } from 'node:fs';
        appendFileSync(new URL('schema.prisma', import.meta.url), '// new');
        export default {};`,
    });
    const before = project.read('schema.prisma');
    const { status, err } = await project.command('adopt');
    expect([status, project.read('schema.prisma')]).toEqual([1, `${before}// new`]);
    expect(err).toContain('`schema.prisma` cannot be written: it has changed since it was read.');
  });
});

describe('turns off what the old tool lacked', () => {
  const TOMMASOMELI = '@tommasomeli/prisma-generator-nestjs-dto';
  const VEGARDIT = '@vegardit/prisma-generator-nestjs-dto';
  const GRAPHQL = 'prisma-nestjs-graphql';
  const OUT = 'output = "./out"\n';
  const having = (name, version) => ({
    'package.json': manifest({ [name]: '*' }),
    [`node_modules/${name}/package.json`]: JSON.stringify({ version }),
  });

  test.for([
    ['typedJson', CLIENT_BLOCK + KYSELY + JSON_TYPES + MARKED],
    ['', CLIENT_BLOCK + KYSELY + JSON_TYPES],
    ['', CLIENT_BLOCK + oldBlock('prisma-kysely', 'typedJson = true') + JSON_TYPES + MARKED],
    ['reExport classValidator swaggerDocs', oldBlock(TOMMASOMELI, OUT)],
    [
      'swaggerDocs',
      oldBlock(TOMMASOMELI, `${OUT}reExport = "true"\nconfigFile = "./dto.json"`),
      { 'dto.json': '{ "dto_classValidator": true }' },
    ],
    ['swaggerDocs', oldBlock(VEGARDIT, OUT)],
    ['', oldBlock(VEGARDIT, OUT), having('@nestjs/swagger', '11.0.0')],
    [
      'outputToNestJsResourceStructure',
      oldBlock('prisma-generator-nestjs', `${OUT}prettier = "false"`),
    ],
    ['combineScalarFilters noAtomicOperations', oldBlock(GRAPHQL, OUT), having(GRAPHQL, '21.1.0')],
    [
      'combineScalarFilters',
      oldBlock(GRAPHQL, `${OUT}noAtomicOperations = true`),
      { 'package.json': manifest({ [GRAPHQL]: '^20.0.3' }) },
    ],
    ['', oldBlock(GRAPHQL, OUT), having(GRAPHQL, '23.0.0')],
  ])('%#: %s', async ([names, blocks, files]) => {
    const project = projectWith(blocks, files);
    const { status, out, err } = await project.command('adopt');
    expect([status, err]).toEqual([0, '']);
    const set = (text) => (text.match(/\w+(?= += false)/g) ?? []).join(' ');
    expect([set(project.read('schema.prisma')), set(out)]).toEqual([names, names]);
  });
});

describe('exports', () => {
  const said = async (blocks, files) => {
    const { status, out, err } = await projectWith(blocks, files).command('adopt');
    expect(status, err).toBe(0);
    return out.split('\n\n')[0].split('\n').slice(1).join('\n');
  };

  test('of every form are named if they would be lost', async () => {
    const old = `export type Pet = {};
      export class DB {}
      export interface Gone {}
      export const { a, b: [c] } = source, d = 1;
      export declare function e(): void;
      export { f as g, type H } from 'other';
      export * as i from './more';
      export * from './more/index.js';
      export default 1;`;
    const more = "export enum Far {}\nexport default 2;\nexport * from '../types';";
    expect(
      await said(KYSELY, {
        'db/types.ts': `\uFEFF${old.replaceAll('\n', '\r\n')}`,
        'db/more/index.ts': more,
        'db/script.ts': 'console.log(1);',
      }),
    ).toMatchInlineSnapshot(`
      "  These exports will be lost:
          db/types.ts: DB (as a value), Gone, a, c, d, e, g, H, i, default, Far
        The block does not write these files. They are kept, but those from the old generator will no longer be updated:
          db/more/index.ts: Far, default, Pet, DB, Gone, a, c, d, e, g, H, i"
    `);
  });

  test('of compiled output are read from its declarations', async () => {
    const files = { 'db/types.d.ts': 'export declare const old: 1;', 'db/types.js': 'exports.a;' };
    expect(await said(KYSELY, files)).toContain('db/types.d.ts: old');
  });

  test.for([
    ['db/types.ts', '<<<<<<< HEAD'],
    ['db/types.js', 'exports.a = 1;'],
  ])('of a %s that cannot be read are not vouched for', async ([name, text]) =>
    expect(await said(KYSELY, { [name]: text })).toBe(
      `  The exports of ${name} cannot be read, so they were not compared.`,
    ),
  );

  test('of the application and of other blocks are passed over', async () => {
    const application = Array.from({ length: 30 }, (_, n) => [
      `src/pets/p${n}.service.ts`,
      'export class A {}',
    ]);
    const text = await said(
      CLIENT_BLOCK.replace('./client', './src/client') +
        oldBlock('@brakebein/prisma-generator-nestjs-dto', 'output = "./src"'),
      {
        ...Object.fromEntries(application),
        'src/client/pet.dto.ts': 'export class B {}',
        'src/old/toy.dto.ts': 'export class ToyDto {}',
      },
    );
    expect(text.match(/src\/.*/g)).toEqual(['src/old/toy.dto.ts: ToyDto']);
  });
});

test('names the imports to change in a config file and in its plugins', async () => {
  const tool = '@tommasomeli/prisma-generator-nestjs-dto';
  const project = projectWith(oldBlock(tool, 'output = "./out"\nconfigFile = "./dto.config.ts"'), {
    'dto.config.ts': `import type { GeneratorConfigFile } from '${tool}';
export default { extraGenerators: [{ from: './audit', names: ['Audit'] }] } satisfies GeneratorConfigFile;`,
    'audit.ts': `import {\n  BaseGenerator,\n} from "${tool}";
export class Audit extends BaseGenerator { async generate() { return []; } }`,
  });
  const { out, err } = await project.command('adopt');
  expect(out.match(/In \S+, import.*/g), err).toEqual(
    ['dto.config.ts:1:43', 'audit.ts:3:9'].map(
      (place) => `In ${place}, import from 'prisma-emit/dto' in place of '${tool}'.`,
    ),
  );
});

test('asks for a formatter that is installed only because the old tool needs it', async () => {
  const project = projectWith(oldBlock('prisma-generator-nestjs', 'output = "./out"'), {
    'package.json': manifest({ 'prisma-generator-nestjs': '1' }),
  });
  mkdirSync(project.path('node_modules'));
  symlinkSync(join(ROOT, 'node_modules/prettier'), project.path('node_modules/prettier'));
  expect((await project.command('adopt')).out).toContain(
    'To format the generated code: npm install -D prettier',
  );
});

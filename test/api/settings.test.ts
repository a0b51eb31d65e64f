// `@Emit` and `whitelist` under the presets, and under the options that open fields.
import { createRequire } from 'node:module';
import { buildSchema } from 'graphql';
import { beforeAll, describe, expect, test } from 'vitest';
import { classesOf, compile, generated, nestProject, PRESETS } from '../dto/support.js';
import { BUILD, HOME, planned, printSchemas, tsc } from '../graphql/support.js';
import { caseFiles } from '../support/cases.js';
import { Project, schemaOf } from '../support/project.js';

const MODELS = caseFiles('api')['models.prisma'];
const SMALL = `model Owner {
  id Int @id
  /// @DtoRelationCanCreateOnCreate
  pets Pet[]
}
model Pet {
  id Int @id
  /// @Emit.max(3)
  /// @TypeGraphQL.field(name: "label")
  name String?
  code String? @db.VarChar(2)
  ownerId Int?
  owner Owner? @relation(fields: [ownerId], references: [id])
}`;
const MONGO = `model Pet {
  id String @id @default(auto()) @map("_id") @db.ObjectId
  home Address
  /// @Emit.hidden
  secretHome Address?
}
type Address {
  /// @Emit.max(3)
  town String
  /// @Emit.hidden
  secretCode String?
  /// @Emit.readOnly
  rank Int?
}`;
const CLIENT = `export namespace Prisma {
  export type AtLeast<T, _K> = T;
  export type JsonValue = unknown;
  export type InputJsonValue = unknown;
  export const DbNull = {};
  export const AnyNull = {};
  export class Decimal { constructor(readonly text: string) {} }
}`;
/** In one file with the helpers, these hide what they need. */
const NAMESAKES = ['Date', 'URL', 'NotNull', 'check', 'Allow']
  .map(
    (name) => `\nmodel ${name} {\nid Int @id\nat DateTime\n/// @Emit.format("url")\nsite String\n}`,
  )
  .join('');
const READ_ONLY = /^(?:rank|judge|judgeId|judged|vetId|treated|prizes)$/;

describe('the DTOs', () => {
  const blocks = [
    '',
    ...Object.values(PRESETS).map((name) => `preset = "${name}"\nprettier = false`),
  ];

  test.for(blocks)('close fields with %j', async (block) => {
    const { files, diagnostics } = await generated(MODELS, block);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(Object.values(files).join('')).not.toMatch(/secret/i);
    for (const [name, properties] of Object.entries(classesOf(files))) {
      const keys = properties.map((text) => /\w+/.exec(text)[0]);
      const isWrite = /^(?:Create|Update)/.test(name);
      expect(
        keys.filter((key) => (isWrite ? READ_ONLY : /password/).test(key)),
        name,
      ).toEqual([]);
      if (isWrite && name.includes('Prize')) expect(keys).not.toContain('pets');
    }
  });

  test('close the fields of a composite type', async () => {
    const classes = classesOf((await generated(MONGO, '', { provider: 'mongodb' })).files);
    expect(classes.CreateAddressDto).toEqual(['town!: string']);
    expect(classes.AddressDto).toEqual(['town!: string', 'rank!: number | null']);
    expect(JSON.stringify(classes)).not.toMatch(/secret/i);
  });

  test('of a plugin close fields too', async () => {
    const plugin = `import { BaseGenerator, isEntityHidden } from 'prisma-emit/dto';
      export class Copy extends BaseGenerator {
        filePrefix = ''; fileSuffix = '.copy'; classPrefix = ''; classSuffix = 'Copy';
        generate = async () => this.models.map((model) => ({
          path: this.getPath(model),
          content: this.getTemplate({ model, classValidator: true }) +
            \`// \${model.fields.filter((field) => !isEntityHidden(field)).map(({ name }) => name)}\`,
        }));
      }`;
    const { files } = await generated(MODELS, 'dto_extraGenerators = "./copy.ts"', {
      files: { 'copy.ts': plugin },
    });
    expect(files['pet.copy.ts']).toContain('@MaxCharacters(4)');
    expect(files['pet.copy.ts']).not.toMatch(/secret|rank[?!]/i);
    expect(files['checks.ts']).toContain('export function MaxCharacters');
  });

  test('under a preset hold the rules, and the columns only when asked', async () => {
    const project = nestProject({ 'nest.ts': "export { ValidationPipe } from '@nestjs/common';" });
    for (const [name, more] of Object.entries({ plain: '', asked: 'columnChecks = true' })) {
      const block = `preset = "${PRESETS.B}"\noutput = "./${name}"\nimportExtension = "js"\n${more}`;
      project.write({ 'schema.prisma': schemaOf('postgresql', SMALL, block) });
      await project.emit();
    }
    await compile(project);
    const load = (name) => createRequire(project.path('package.json'))(`./dist/${name}.js`);
    const passes = (folder, pet) =>
      new (load('nest').ValidationPipe)()
        .transform(
          { id: 1, pets: { create: [{ id: 1, ...pet }] } },
          { type: 'body', metatype: load(`${folder}/create-owner.dto`).CreateOwnerDto },
        )
        .then(Boolean, () => false);
    const pets = [{}, { name: 'abcd' }, { name: { set: 'a' } }, { code: 'abc' }];
    const verdicts = (folder) => Promise.all(pets.map((pet) => passes(folder, pet)));
    expect(await verdicts('plain')).toEqual([true, false, false, true]);
    expect(await verdicts('asked')).toEqual([true, false, false, false]);
  });
});

describe('GraphQL', () => {
  const NEST = 'preset = "prisma-nestjs-graphql"\nemitSingle = true';
  const TYPEGRAPHQL = 'preset = "typegraphql-prisma"\nemitTranspiledCode = false';
  const filter = (name) => `where: { OR: [{ ${name}: { equals: "a" } }] }`;
  const nestQueries = [
    `{ DeleteManyPetArgs(${filter('name')}, limit: 1) }`,
    '{ UpdateOnePetArgs(where: { id: 1 }, data: { name: { set: "abcd" } }) }',
    '{ UpdateOnePetArgs(where: { id: 1 }, data: { code: { set: "abc" }, name: { set: null } }) }',
  ];
  const atomic = `${NEST}\nnoAtomicOperations = false`;
  const STRICT = { transform: false, forbidNonWhitelisted: true, groups: ['admin'] };
  /** Each has its options, its models, its database, its queries and more options of the pipe. */
  const SETUPS = {
    nest: [`${NEST}\nhiddenKeys = "all"\nconfigFile = "./show.js"`, MODELS, 'mysql'],
    typegraphql: [`${TYPEGRAPHQL}\nhiddenKeys = "all"\nuseUncheckedScalarInputs = true`, MODELS],
    mongo: [NEST, MONGO, 'mongodb'],
    nestFilters: [atomic, SMALL, 'postgresql', nestQueries],
    nestAll: [`${atomic}\nwhitelisted = "all"`, SMALL, 'postgresql', nestQueries],
    nestStrict: [`${atomic}\nwhitelisted = "all"`, MODELS, 'postgresql', [nestQueries[0]], STRICT],
    nestColumns: [`${atomic}\ncolumnChecks = true`, SMALL, 'postgresql', nestQueries],
    namesakes: [`${atomic}\ncolumnChecks = true`, SMALL + NAMESAKES, 'sqlserver', nestQueries],
    renamed: [
      TYPEGRAPHQL,
      SMALL,
      'postgresql',
      [`mutation { deleteManyPet(${filter('label')}) { count } }`],
    ],
  };
  let results = {};

  beforeAll(async () => {
    const project = new Project({ 'client.ts': CLIENT }, HOME);
    const modules = {};
    for (const [name, [options, models, provider = 'postgresql', queries, pipe]] of Object.entries(
      SETUPS,
    )) {
      const block = `${options}\noutput = "./${name}"\nimportExtension = "js"`;
      // MySQL has full-text search, and no lists.
      const text =
        provider === 'mysql' ? models.replace(/(?<=String)\[\].*|@db.Uuid/g, '') : models;
      project.write({
        'schema.prisma': schemaOf(provider, text, block),
        'show.js': 'export default { shouldHideField: () => false };',
      });
      for (const [path, code] of Object.entries((await project.emit()).files)) {
        const client = `'${'../'.repeat(path.split('/').length - 1)}client.js'`;
        project.write({ [path]: code.replaceAll("'@prisma/client'", client) });
      }
      const pack = options.startsWith(NEST) ? 'graphql' : 'typegraphql';
      modules[name] = {
        pack,
        path: `built/${name}/index.js`,
        queries,
        validation: { whitelist: true, ...pipe },
      };
    }
    expect(await tsc(project, BUILD)).toBe('');
    results = await printSchemas(project, modules);
  });

  test.for(['nest', 'typegraphql', 'mongo'])('no option opens a closed field: %s', (name) => {
    expect(results[name]).not.toMatch(/secret|FAILED/i);
    const types = Object.values(buildSchema(results[name]).getTypeMap());
    expect(types.length).toBeGreaterThan(50);
    for (const type of types) {
      const members = type.getFields?.() ?? {};
      const keys = type.getValues?.().map((value) => value.name) ?? Object.keys(members);
      const isWrite = /(?:Create|Update).*Input$/.test(type.name);
      expect(
        keys.filter((key) => (isWrite ? READ_ONLY : /password/).test(key)),
        type.name,
      ).toEqual([]);
    }
  });

  test('models may have the names of the helpers', () => {
    expect(results.namesakes.answers.map(Boolean)).toEqual([true, false, false]);
  });

  test('an operation that needs a hidden key goes, and the others stay', () => {
    expect(results.typegraphql).toContain('vaults(');
    expect(results.typegraphql).not.toMatch(/VaultWhereUniqueInput|deleteOneVault|type Shadow\b/);
  });

  test('under a preset, `whitelist` keeps every filter and opens no data', () => {
    const where = { OR: [{ name: { equals: 'a' } }] };
    const [deleted, long, short] = results.nestFilters.answers;
    expect([deleted, long]).toEqual([{ where, limit: 1 }, null]);
    expect(short).toEqual({ where: { id: 1 }, data: { name: { set: null } } });
    expect(results.nestAll.answers[2].data.code).toEqual({ set: 'abc' });
    expect(results.nestStrict.answers).toEqual([deleted]);
    expect(results.nestColumns.answers[2]).toBeNull();
    expect(results.renamed.answers[0].args).toEqual({ where });
  });

  test.for(['graphql', 'typegraphql'])(
    '%s without class-validator imports none, and warns of a rule',
    async (pack) => {
      const { text, messages } = await planned(
        `packs = ["${pack}"]\n${pack}_classValidator = false`,
        SMALL,
      );
      expect(text).not.toMatch(/class-validator|class-transformer|checks/);
      expect(messages).toContain('does not check `@Emit` rules');
    },
  );
});

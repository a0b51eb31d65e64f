// What the packs take from the field context and from the client's types, and what their partials can do with it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { planned, runScript, swc, tsc } from './support.js';

const shipped = (name) => readFileSync(join(ROOT, 'templates', name), 'utf8');
const INPUTS = ['creates', 'updates', 'filters', 'orderings', 'selections'];

describe('exposure', () => {
  const models = `model Pet {
    id Int @id
    /// @HideField()
    unread Int
    /// @HideField({ input: true, output: true })
    secret Int
    /// @HideField({ match: 'Pet*Create*Input' })
    matched Int
    /// @TypeGraphQL.omit(input: ["create", "update", "where", "orderBy"])
    listed Int
    /// @TypeGraphQL.omit(output: false, input: ["update"])
    fixed Int
  }`;

  test.for(['graphql', 'typegraphql'])('%s says where a field as such is hidden', async (pack) => {
    const { schema } = await planned(`packs = ["${pack}"]`, models);
    const { fields } = schema.models[0];
    expect(fields.map(({ exposure }) => exposure.flatMap(({ hiddenIn }) => hiddenIn))).toEqual([
      [],
      ['reads'],
      ['reads', ...INPUTS],
      [],
      INPUTS.slice(0, 4),
      ['updates'],
    ]);
    expect(fields[1].exposure[0]).toMatchObject({ spelling: pack, at: { line: 12 } });
  });

  test('only a field that is hidden in every input cannot be chosen for an aggregate', async () => {
    const { classOf } = await planned('packs = ["graphql"]', models);
    expect(
      classOf('PetMaxAggregateInput').match(/(?<=@HideField\(\) @Allow\([^)]*\) )\w+/g),
    ).toEqual(['secret']);
  });

  test('each pack goes by its own reading', async () => {
    const options =
      'packs = ["graphql", "typegraphql"]\ngraphql_strict = false\ntypegraphql_strict = false';
    const { files } = await planned(
      options,
      'model Pet {\nid Int @id\n/// @TypeGraphQL.omit()\nage Int\n}',
    );
    expect(files['generated/graphql/pet/pet.model.ts']).toMatch(/@HideField\(\)\s+age/);
    expect(files['generated/typegraphql/models/Pet.ts']).toMatch(/Field\(.*\)\s+age/);
  });
});

test('no input takes a value for SQL Server’s identity, which the database refuses', async () => {
  const models = 'model Pet {\nid Int @id @default(autoincrement())\nname String\n}';
  const withId = async (provider) => {
    const { classOf } = await planned('packs = ["graphql"]', models, { provider });
    const names = ['PetUncheckedCreateInput', 'PetUncheckedUpdateInput', 'PetWhereInput'];
    return names.filter((name) => classOf(name).includes(' id?:'));
  };
  expect(await withId('sqlserver')).toEqual(['PetWhereInput']);
  expect(await withId('postgresql')).toHaveLength(3);
});

test('the list filter of `Pet` does not go with the model `PetList`', async () => {
  const models = `model Pet {\nid Int @id\nkeeperId Int\nkeeper Keeper @relation(fields: [keeperId], references: [id])\n}
    model Keeper {\nid Int @id\npets Pet[]\n}
    model PetList {\nid Int @id\n}`;
  const { paths } = await planned('packs = ["graphql"]', models);
  expect(paths).toContain('generated/graphql/pet/pet-list-relation-filter.input.ts');
  const { classOf } = await planned('packs = ["graphql"]\nexclude = ["PetList"]', models);
  expect(classOf('KeeperWhereInput')).toContain('pets?: Identity<PetListRelationFilter>');
});

describe('an ejected partial', () => {
  const models = `model PetOwner {
    id Int @id @default(autoincrement())
    /// @Validator.MinLength(2)
    /// @Validator.MaxLength(5, message: "Short, please")
    name String
    fee Decimal?
  }`;
  const LOOP = /<% for \(const decorator of it.decorators\).*?<% } %>\n/s;
  const CHOOSING = `<% for (const decorator of it.decorators.filter(({ name }) => name !== 'MinLength')) { %>
<% if (decorator.name === 'MaxLength') { %>
@<%= it.imported('Length', { from: 'class-validator' }) %>(0, <%= it.join(decorator.args) %>)
<% } else { %>
@<%= decorator %>
<% } %>
<% } %>
`;
  const [, EXAMPLE] = /```eta\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/graphql.md'), 'utf8'));

  test('adds, drops and changes decorators by their parts', async () => {
    const files = Object.fromEntries(
      ['graphql', 'typegraphql'].map((pack) => [
        `mine/${pack}/_field.eta`,
        EXAMPLE + shipped(`${pack}/_field.eta`).replace(LOOP, CHOOSING),
      ]),
    );
    const options = `packs = ["graphql", "typegraphql"]
      templates = "./mine"
      importExtension = "js"
      output = "./own/generated"
      typegraphql_useSimpleInputs = true
      graphql_validateNested = true`;
    const client = 'generator client {\nprovider = "prisma-client"\noutput = "./client"\n}\n';
    const { project, messages, text } = await planned(options, client + models, { files });
    expect(messages).toBe('');
    expect(text).not.toContain('MinLength');
    // In each pack: the model, its group, and its sum, minimum and maximum. TypeGraphQL also has created rows.
    expect(text.match(/Directive\('@money'\)\n.*\n +fee\b/g)).toHaveLength(11);

    expect((await project.prismaGenerate()).status).toBe(0);
    expect(await tsc(project)).toBe('');
    const names = project.list('own').filter((name) => /\bgraphql\/.*\.ts$/.test(name));
    const sources = names.map((name) => [`own/${name}`, project.read(`own/${name}`)]);
    const mine = { 'own/mine.ts': 'export const marks = [];' };
    swc(project, { ...Object.fromEntries(sources), ...mine }, { folder: 'built' });
    const { refused } = await runScript(project, 'run-validators.js', 'own');
    expect(refused).toEqual([['data.Short, please'], null, null]);
  });

  test('sees the name and the arguments of each decorator, wherever it comes from', async () => {
    const files = {
      'mine/graphql/_field.eta': `<%= it.key %> = [<%= it.literal(it.model?.name ?? '') %>, <%= it.join(
        it.decorators.map(({ name, args }) => it.code\`\${name}(\${it.join(args, ' | ')})\`)) %>];`,
    };
    const options = `packs = ["graphql"]
      templates = "./mine"
      imports = "my-limits"
      graphql_fields_Check_from = "my-checks"
      graphql_fields_Check_input = true
      graphql_decorate_a_type = "PetCreateInput"
      graphql_decorate_a_field = "age"
      graphql_decorate_a_from = "my-marks"
      graphql_decorate_a_name = "Marks.Mark"
      graphql_decorate_a_arguments = "['1', '{ a: 2 }']"`;
    const { classOf } = await planned(
      options,
      `model Pet {
        id Int @id
        /// @Check.Between(1, f(2, 3))
        /// @Validator.Max(imports.MOST, message: "a, b")
        age Int
      }`,
      { files },
    );
    expect(classOf('PetCreateInput')).toContain(
      "age = ['Pet', Between(1 | f(2, 3)), Max(imports.MOST | { message: 'a, b' }), Mark(1 | { a: 2 }), Allow()];",
    );
  });

  test('brings in a file of helpers only by using it', async () => {
    const options = `packs = ["typegraphql"]\ntemplates = "./mine"\ntypegraphql_emitOnly = ["crudResolvers"]`;
    const helpersWith = async (added) => {
      const files = { 'mine/typegraphql/crud.eta': shipped('typegraphql/crud.eta') + added };
      const { paths } = await planned(options, 'model Pet {\nid Int @id\n}', { files });
      return paths.flatMap((path) => path.match(/(?:helpers|computed|json-nulls)\.ts$/) ?? []);
    };
    expect(await helpersWith('')).toEqual(['helpers.ts']);
    expect(await helpersWith("void <%= it.helper('withJsonNulls') %>;\n")).toEqual([
      'helpers.ts',
      'json-nulls.ts',
    ]);
  });
});

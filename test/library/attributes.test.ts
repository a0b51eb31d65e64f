import { expect, test } from 'vitest';
import { Project, schemaOf } from '../support/project.js';
import { SAME } from '../support/type-tests.js';

const PLUGIN = `import { code, definePlugin, expression, imported, z } from 'prisma-emit';
export default definePlugin({
  namespace: 'Audit',
  methods: {
    keep: { parameters: { _: { type: 'number', required: true }, reasons: { type: 'string[]' } } },
    table: { targets: { block: true }, parameters: z.object({ name: z.string(), mode: z.enum(['all', 'some']).default('all') }) },
    skip: { targets: { field: true, block: true } },
    test: {
      repeatable: true,
      parameters: { _: { type: 'any', required: true } },
      decorators: ({ _ }, { role }) => role === 'input' ? code\`\${imported('Test', { from: 'tests' })}(\${expression(_)})\` : null,
    },
  },
});`;

const MODELS = `/// A pet. @@Audit.table("pet_log")
model Pet {
  id Int @id /// @Audit.keep(0)
  /// The name, @Audit.keep(
  ///   90, // days
  ///   reasons: ["tax", law]) @tsType('a' | 'b')
  /// as called. Not \`@Audit.skip\`.
  name String
  /// @Audit.skip @Audit.test(/^a,/) @Audit.test([imports.rule, "it's"])
  secret String
}
/// @@Audit.skip
enum Size {
  S /// @Audit.skip
  L
}`;

const projectWith = (options, files = {}) =>
  new Project({
    'schema.prisma': schemaOf(
      'postgresql',
      MODELS,
      `plugins = ["./audit"]\nimports = "./mine.ts"\n${options}`,
    ),
    'audit.ts': PLUGIN,
    ...files,
  });

test('checked attributes are in the model, and not in its prose', async () => {
  const { schema, messages } = await projectWith('').plan();
  expect(messages).toBe('');
  const [pet] = schema.models;
  expect([pet.doc, pet.fields[1].doc]).toEqual([
    'A pet.',
    'The name,\nas called. Not `@Audit.skip`.',
  ]);
  expect(pet.attributes).toMatchObject([
    { namespace: 'Audit', name: 'table', args: { name: 'pet_log', mode: 'all' } },
  ]);
  expect(pet.fields[1].attributes).toMatchObject([
    { args: { _: 90, reasons: ['tax', 'law'] }, at: { line: 15, column: 17 } },
  ]);
  expect(pet.fields[1].tsType.text).toBe("'a' | 'b'");
});

test('they reach numbered options', async () => {
  const { files, messages } = await projectWith(`packs = []
    file1 = "out.txt"
    template1 = "{{content}}|{{enumsContent}}"
    template1_content = "{{Audit.table}}/{{Audit.table.mode}}: {{fieldsContent}}"
    template1_fieldsContent = "{{fieldsMap}}"
    template1_fieldsMap = "{{name|if(Audit.keep)}}{{|if(Audit.skip)?-:}}={{Audit.keep}}{{Audit.keep.reasons|if(Audit.keep.reasons)|literal}}{{Audit.test}}@{{Audit.table}} "
    template1_enumsContent = "{{Audit.skip}} {{valuesMap}}"
    template1_valuesMap = "{{name}}"`).plan();
  expect(messages).toBe('');
  expect(files['out.txt']).toBe(
    "pet_log/all: id=0@pet_log name=90['tax', 'law']@pet_log -=/^a,/@pet_log |true SL",
  );
});

test('they reach Eta templates', async () => {
  const template = `<% for (const field of it.models[0].fields) { %>
<% const keep = it.attribute(field, 'Audit.keep'); %>
<%= field.name %>: <%= keep ? keep._ : 'no' %> <%= keep && keep.reasons ? keep.reasons.join('+') : '-' %>
<% } %>`;
  const { files, messages } = await projectWith('packs = ["./docs"]', {
    'docs/keep.txt.eta': template,
  }).plan();
  expect(messages).toBe('');
  expect(files['generated/keep.txt']).toBe('id: 0 -\nname: 90 tax+law\nsecret: no -\n');
});

test('they reach a TypeScript pack, typed, and as decorators with their imports', async () => {
  const project = projectWith('packs = ["./classes"]', {
    'classes/pack.ts': `import { attribute, definePack } from 'prisma-emit';
      import audit from '../audit';
      export default definePack({
        name: 'classes',
        templates: new URL('./', import.meta.url),
        plugins: [audit],
        plan: ({ schema, project }) => schema.models.flatMap((model) => (['input', 'output'] as const).map((role) => ({
          path: \`\${attribute(model, audit, 'table')?.name}.\${role}.txt.ts\`,
          template: 'class',
          view: { decorators: model.fields.flatMap((field) => project.decorators({ className: 'A', role, model, field })) },
        }))),
      });`,
    'classes/class.eta':
      '<% for (const decorator of it.decorators) { %>\n@<%= decorator %>\n<% } %>',
    'types.ts': `import { type AttributeValue, attribute, type Model } from 'prisma-emit';
      import audit from './audit';
      ${SAME}
      export function check(model: Model) {
        const [keep, table, test] = [attribute(model, audit, 'keep'), attribute(model, audit, 'table'), attribute(model, audit, 'test')];
        if (!keep || !table || !test) return;
        same<[typeof keep._, typeof keep.reasons], [number, string[] | undefined]>(true);
        same<typeof table, { name: string; mode: 'all' | 'some' }>(true);
        same<typeof test._, AttributeValue>(true);
        // @ts-expect-error There is no such attribute.
        attribute(model, audit, 'kep');
      }`,
  });
  const { files, messages } = await project.plan();
  expect(messages).toBe('');
  const body = (role) => files[`generated/pet_log.${role}.txt.ts`].replace(/^.*\n/, '');
  expect(body('input')).toBe(
    "import { Test } from 'tests';\nimport * as imports from '../mine';\n\n@Test(/^a,/)\n@Test([imports.rule, 'it\\'s'])\n",
  );
  expect(body('output')).toBe('');
  expect(await project.typecheck()).toBe('');
});

test('without its plugin an attribute is prose', async () => {
  const { schema, messages } = await new Project({
    'schema.prisma': schemaOf('postgresql', MODELS),
  }).plan();
  expect(messages).not.toContain('error');
  expect(schema.models[0]).toMatchObject({
    doc: 'A pet. @@Audit.table("pet_log")',
    attributes: [],
  });
});

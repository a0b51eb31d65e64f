import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { pluginLoader, validator } from '../../src/index.js';
import { Project, schemaOf } from '../support/project.js';

const PACK = `import { definePack, validator } from 'prisma-emit';
export default definePack({
  name: 'classes',
  templates: new URL('./', import.meta.url),
  plugins: [validator],
  plan: ({ schema: { models: [model] }, project }) => !model ? [] : [{
    path: 'input.ts',
    template: 'input',
    view: { fields: model.fields.map((field) => ({ name: field.name, decorators: project.decorators({ className: 'Input', role: 'input', model, field }) })) },
  }],
});`;
const TEMPLATE = `export class Input {
  <% for (const field of it.fields) { %>
  <% for (const decorator of field.decorators) { %>
  @<%= decorator %>
  <% } %>
  <%= field.name %>: unknown;
  <% } %>
}`;

const projectWith = (attributes, options = '', files = {}) => {
  const fields = attributes.map(
    (attribute, index) => `  /// @Validator.${attribute}\n  f${index} String`,
  );
  return new Project(
    {
      'schema.prisma': schemaOf(
        'sqlite',
        `model A {\n  id Int @id\n${fields.join('\n')}\n}`,
        `packs = ["./pack.ts"]\n${options}`,
      ),
      'pack.ts': PACK,
      'input.eta': TEMPLATE,
      ...files,
    },
    { home: 'test/frameworks' },
  );
};

const SAMPLES = ['', '2', '"US"', '[1]', 'Object as never'];

test('every decorator of class-validator is there, compiles, and gets its validation options', async () => {
  const library = createRequire(new Project({}, { home: 'test/frameworks' }).path('package.json'))(
    'class-validator',
  );
  const isDecorator = (name) =>
    /^[A-Z](?![A-Z_]+$)/.test(name) &&
    typeof library[name] === 'function' &&
    !/^class/.test(String(library[name])) &&
    name !== 'ValidatorConstraint';
  const names = Object.keys(library).filter(isDecorator);
  expect(Object.keys(validator.methods).sort()).toEqual(names.sort());

  const { run } = pluginLoader([validator]);
  const attributes = names.map((name) => {
    const samples =
      name === 'ValidateBy' ? ['{ name: "a", validator: { validate: () => true } }'] : SAMPLES;
    const forms = samples.map((sample) => `${name}(${sample}${sample && ', '}groups: mine)`);
    return forms.find((form) => !run(`@Validator.${form}`).isError);
  });
  const project = projectWith(attributes);
  await project.emit();
  const options = { experimentalDecorators: true, noEmit: false, outDir: 'out' };
  expect(await project.typecheck(options)).toBe('');
  const { Input } = await project.import('out/generated/input.js');
  const found = library
    .getMetadataStorage()
    .getTargetValidationMetadatas(Input, '', false, false, ['mine']);
  const grouped = new Set(found.map(({ propertyName }) => propertyName));
  expect(names.filter((_, index) => !grouped.has(`f${index}`))).toEqual([]);
});

test('named arguments count in written order, and wrong ones are refused', async () => {
  const { files } = await projectWith([
    'Length(low: 1, message: "No", high: 2)',
    'isEmail',
    'Matches(/a/, { each: true })',
  ]).plan();
  expect(files['generated/input.ts'].match(/@.*/g)).toEqual([
    "@Length(1, 2, { message: 'No' })",
    '@IsEmail()',
    '@Matches(/a/, { each: true })',
  ]);
  const { run } = pluginLoader([validator]);
  for (const wrong of [
    'MaxLength',
    'MaxLength("9")',
    'IsEnum(Size)',
    'IsInt(mesage: "No")',
    'Max(1, 2)',
  ])
    expect(run(`@Validator.${wrong}`).isError, wrong).toBe(true);
});

test("the user's own plugin replaces it", async () => {
  const mine = {
    'mine.ts':
      "export default { namespace: 'Validator', methods: { Odd: { decorators: () => 'Odd' } } };",
  };
  const { files, messages } = await projectWith(['Odd'], 'plugins = "./mine.ts"', mine).plan();
  expect(messages).toBe('');
  expect(files['generated/input.ts']).toContain('@Odd\n');
});

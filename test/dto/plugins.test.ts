import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { ROOT } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';
import { classesOf, compile, generated, nestProject, PRESETS } from './support.js';

const PLUGIN = caseFiles('dto/plugin')['audit.ts'];
const MODELS = `/// @Audited("pet_log", 90, { deep: true })
model PetOwner {
  id     Int    @id @default(autoincrement())
  name   String
  /// @DtoHidden
  secret String
  /// @Unlisted(1)
  age    Int
}
/// @DtoIgnoreModel
model Skipped {\n id Int @id\n}`;
const AUDITED = `export const COUNT = 1;\nexport const AUDITED = {\n  petOwner: [PetOwnerAudit, ["pet_log",90,"{ deep: true }"]],\n};`;
const OPTIONS = `preset = "${PRESETS.T}"\noutput = "./out"\nconfigFile = "./config.ts"`;
const config = (from) => `import { from, type GeneratorConfigFile } from '${from}';
export default {
  extraAnnotations: ['Audited'],
  extraGenerators: from('./audit.ts', ['AuditGenerator']),
} satisfies GeneratorConfigFile;`;

const withPlugin = (text, options = '') =>
  generated(MODELS, `preset = "${PRESETS.T}"\nextraGenerators = "./plugin.ts"\n${options}`, {
    files: { 'plugin.ts': `import * as api from 'prisma-emit/dto';\n${text}` },
  });

test('a plugin with both hooks and an annotation of its own runs under Prisma, and it and its output compile', async () => {
  const project = nestProject({
    'schema.prisma': schemaOf('postgresql', MODELS, OPTIONS),
    'audit.ts': PLUGIN,
    'config.ts': config('prisma-emit/dto'),
  });
  const generation = await project.prismaGenerate();
  expect(generation.status, generation.output).toBe(0);
  const files = Object.fromEntries(
    project.list('out').map((name) => [name, project.read(`out/${name}`)]),
  );
  expect(classesOf(files)).toMatchObject({
    PetOwnerAudit: ['id!: number', 'name!: string', 'age!: number'],
    CreatePetOwnerDto: ['age!: number'],
  });
  expect(files['audited.ts']).toContain(
    `import { PetOwnerAudit } from './petOwner/petOwner.audit.js';\n\n${AUDITED}`,
  );
  expect(files['index.ts']).toContain("'./audited.js'");
  expect(files['petOwner/index.ts']).toContain("'./petOwner.audit.js'");
  await compile(project, '--noEmit');
});

test('the same plugin gives the same under the tool that it was written for', async ({ skip }) => {
  const folder = join(ROOT, 'test/peers/dto/node_modules', PRESETS.T);
  skip(!existsSync(folder), 'the tools are not installed: run `npm ci` in test/peers/dto');
  const [bin] = Object.values(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).bin);
  const block = `generator theirs {\nprovider = "node ${join(folder, bin)}"\noutput = "./out"\nconfigFile = "./config.ts"\n}\n`;
  const project = new Project(
    {
      'schema.prisma': block + schemaOf('postgresql', MODELS),
      'audit.ts': PLUGIN.replace('prisma-emit/dto', PRESETS.T),
      'config.ts': config(PRESETS.T),
    },
    { home: 'test/peers/dto' },
  );
  const generation = await project.prismaGenerate('--generator', 'theirs');
  expect(generation.status, generation.output).toBe(0);
  // It keeps the quotes of a string, against its own manual.
  expect(project.read('out/audited.ts').replaceAll('\\"', '')).toContain(AUDITED);
  expect(project.read('out/petOwner/petOwner.audit.ts').match(/\w+(?=!:)|(?<=class )\w+/g)).toEqual(
    ['PetOwnerAudit', 'id', 'name', 'age'],
  );
});

test('phases end for all before the next starts, and a plugin sees models, config and options', async () => {
  const plugin = (name) => `export class ${name} extends api.BaseGenerator {
    async beforeAll() { log.push('before ${name}'); }
    async generate() { log.push('generate ${name}'); return []; }
    async afterAll(files) {
      const seen = [log, files.length, this.models.map((model) => model.name), this.models[0].fields.at(-1).annotations,
        this.config.extraAnnotations, this.config.extraImports, this.options.generator.name, this.options.dmmf.datamodel.models.length];
      return [{ path: '${name}.json', content: JSON.stringify(seen) }];
    }
  }`;
  const { files, messages } = await withPlugin(
    `const log = [];\n${plugin('A')}\n${plugin('B')}`,
    'extraAnnotations = "X, Y"\nextraImports = "P,Q:p"',
  );
  expect(messages).toBe('');
  expect(JSON.parse(files['B.json'])).toEqual([
    ['before A', 'before B', 'generate A', 'generate B'],
    4,
    ['PetOwner'],
    [{ name: 'Unlisted', params: [1] }],
    ['X', 'Y'],
    [{ from: 'p', destruct: ['P', 'Q'] }],
    'emit',
    2,
  ]);
});

test('a plugin with the name of a built-in replaces it, and may extend it', async () => {
  const { files, messages } = await withPlugin(`
    export class UpdateDtoGenerator extends api.BaseGenerator { async generate() { return []; } }
    export class CreateDtoGenerator extends api.CreateDtoGenerator {
      classSuffix = 'Input';
      async beforeAll([model]) {
        model.fields.push({ name: 'extra', type: 'Boolean', isRequired: true, isList: false, annotations: [{ name: 'Equals', params: ['true'] }] });
      }
      async generate() { return (await super.generate()).map((file) => ({ ...file, content: file.content + '// Mine\\n' })); }
    }`);
  expect(messages).toBe('');
  expect(Object.keys(classesOf(files))).toEqual(['PetOwner', 'CreatePetOwnerInput']);
  expect(files['petOwner/create-petOwner.dto.ts']).toContain(
    '@IsBoolean()\n  @Equals(true)\n  extra!: boolean;\n}\n// Mine\n',
  );
});

test('a CommonJS plugin runs', async () => {
  const text = `const { BaseGenerator } = require('prisma-emit/dto');
    exports.A = class extends BaseGenerator { async generate() { return [{ path: 'a.txt', content: this.models[0].name }]; } };`;
  const options = `preset = "${PRESETS.T}"\nextraGenerators = "A:./a.cjs"`;
  const { files, messages } = await generated(MODELS, options, { files: { 'a.cjs': text } });
  expect([messages, files['a.txt']]).toEqual(['', 'PetOwner']);
});

test('a plugin that changes nothing leaves the files as they are', async () => {
  const models = `${caseFiles('dto')['kennel.prisma']}\nview Total {\n n Int\n}\nmodel Shape {\n id Int @id\n at Unsupported("point")\n}`;
  const options = 'previewFeatures = ["views"]\ndto_emitManifest = true';
  const files = {
    'idle.ts': `import { BaseGenerator } from 'prisma-emit/dto';
    export default class extends BaseGenerator { async generate() { return []; } }`,
  };
  const idle = await generated(models, `${options}\ndto_extraGenerators = "./idle.ts"`, { files });
  const { files: without, messages } = await generated(models, options);
  expect(idle.files).toEqual(without);
  expect(idle.messages.match(/warning.*/g)).toEqual(messages.match(/warning.*/g));
  expect(idle.files).toHaveProperty(['total.entity.ts']);
});

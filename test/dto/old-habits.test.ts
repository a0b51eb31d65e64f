// What the projects of the old tools hold: their options, their annotations and their imports.
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';
import { classesOf, decoratorsOf, generated, PRESETS } from './support.js';

const preset = (tool, more = '') => `preset = "${PRESETS[tool]}"\nprettier = false\n${more}`;
const member = (onKey, onName = '') => `model Org {\n id Int @id\n members Member[]\n}
model Member {
  id Int @id
  /// ${onName}
  name String
  /// ${onKey}
  orgId Int
  org Org @relation(fields: [orgId], references: [id])
}`;
const codesOf = ({ diagnostics }) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);

test.for(Object.keys(PRESETS))('under %s an annotation opens no foreign key', async (tool) => {
  const models = member('@DtoUpdateOptional');
  const closed = await generated(models, preset(tool));
  expect(classesOf(closed.files).UpdateMemberDto.join()).not.toContain('orgId');
  expect(codesOf(closed)).toEqual(['warning dto-idle-annotation']);

  const open = await generated(models, preset(tool, 'closedFields = []'));
  expect(classesOf(open.files).UpdateMemberDto).toContain('orgId?: number');
  expect(open.messages).toBe('');
});

test('an idle annotation still requires a field that the class holds anyway', async () => {
  const { files, messages } = await generated(member('', '@DtoUpdateRequired'), preset('V'));
  expect([classesOf(files).UpdateMemberDto, messages]).toEqual([['name!: string'], '']);
});

test('a model is skipped wherever its comment says so, and what is misplaced does nothing', async () => {
  const models = `/// See \`@DtoIgnoreModel\`.\nmodel Gone {\n id Int @id\n}
    /// @DtoReadOnly\nmodel Pet {\n id Int @id\n /// @DtoRelationRequired @DtoOverrideType\n name String?\n}`;
  const result = await generated(models, preset('B'));
  expect(Object.keys(result.files).join()).not.toContain('gone');
  expect(classesOf(result.files).CreatePetDto).toEqual(['id!: number', 'name?: string | null']);
  expect(codesOf(result).sort()).toEqual([
    'warning dto-annotation-arguments',
    'warning dto-loose-annotation',
    'warning dto-misplaced-annotation',
    'warning dto-misplaced-annotation',
  ]);
});

test('a scalar of `extraScalars` keeps its check under @tommasomeli', async () => {
  const { files } = await generated(member(''), preset('T', 'configFile = "./c.json"'), {
    files: { 'c.json': '{ "extraScalars": { "String": { "ts": "Text", "from": "text" } } }' },
  });
  expect(decoratorsOf(files['member/create-member.dto.ts'], 'name')).toContain('@IsString()');
});

test('a plugin sees an idle annotation, and cannot open a field with it', async () => {
  const plugin = `import { BaseGenerator } from 'prisma-emit/dto';
    export class Seen extends BaseGenerator {
      async generate() {
        const seen = this.models.flatMap((model) => model.fields).filter((field) => this.hasAnnotation(field, 'DtoRelationIncludeId'));
        return [{ path: 'seen.txt', content: seen.map((field) => field.name).join() }];
      }
    }`;
  const { files } = await generated(
    member('@DtoRelationIncludeId'),
    preset('T', 'extraGenerators = "./plugin.ts"'),
    { files: { 'plugin.ts': plugin } },
  );
  expect(files['seen.txt']).toContain('orgId');
  expect(classesOf(files).CreateMemberDto).toEqual(['name!: string']);
});

/** Every option that each tool's source reads, with the values of its manual. */
const SHARED = `connectDtoPrefix = "Connect"\ncreateDtoPrefix = "Create"\nupdateDtoPrefix = "Update"\ndtoSuffix = "Dto"
  entityPrefix = ""\nentitySuffix = ""\nfileNamingStyle = "snake"\nexportRelationModifierClasses = "true"
  outputToNestJsResourceStructure = "false"`;
test.for([
  ['V', `${SHARED}\nreExport = "false"`],
  [
    'B',
    `${SHARED}\nreExport = false\nprismaClientImportPath = ""\nflatResourceStructure = "false"\ngenerateFileTypes = "all"
    classValidation = "false"\nnoDependencies = "false"\noutputType = "class"\ndefiniteAssignmentAssertion = "false"
    requiredResponseApiProperty = "true"\njsdoc = "false"\nwrapRelationsAsType = "false"\nshowDefaultValues = "false"
    outputApiPropertyType = "true"`,
  ],
  [
    'T',
    `outputType = "class"\noutputStructure = "flat"\nreExport = "true"\nfileNamingStrategy = "kebab"\nclassValidator = "true"
    swaggerDocs = "true"\nschemaDir = "./models"\nemitManifest = "true"\nextraDecorators = ""\nextraGenerators = ""
    extraValidators = ["A, B, : @app/rules", "* as Rx:rx|default as Slug:slug"]\nextraImports = []\nextraAnnotations = "@A, B"`,
  ],
  [
    'N',
    `${SHARED}\nmode = "openapi"\nimportPath = "@prisma/client"\ncvIsDateString = "true"\ncvIsOptional = "true"\ndecimalAsNumber = "true"`,
  ],
])('the options of %s are known', async ([tool, options]) => {
  const { messages, files } = await generated(member(''), preset(tool, options));
  expect(messages).toBe('');
  expect(classesOf(files)).toHaveProperty('CreateMemberDto');
});

test.for([
  ['B', 'classValidation', 'True', 'false'],
  ['B', 'exportRelationModifierClasses', '', 'true'],
  ['V', 'reExport', 'yes', 'false'],
  ['N', 'outputToNestJsResourceStructure', '1', 'false'],
  ['T', 'emitManifest', 'yes', 'true'],
  ['T', 'emitManifest', '1', 'true'],
  ['T', 'classValidator', 'off', 'false'],
  ['T', 'outputStructure', 'Flat', 'flat'],
  ['T', 'fileNamingStrategy', '', 'camel'],
])('under %s, %s = "%s" is "%s"', async ([tool, name, old, meant]) => {
  const run = (value) => generated(member(''), preset(tool, `${name} = "${value}"`));
  const result = await run(old);
  expect(result.files).toEqual((await run(meant)).files);
  expect(result.messages).toContain(
    `warning: \`${name}\` cannot be "${old}", so it is read as "${meant}", as it did for the old tool.`,
  );
  expect(codesOf(await generated(member(''), `dto_${name} = "${old}"`))).toEqual([
    'error bad-option',
  ]);
});

test('`extraScalars` may be JSON in a text', async () => {
  const json = JSON.stringify(JSON.stringify({ String: { ts: 'Text', from: 'text' } }));
  const { files, messages } = await generated(member(''), preset('T', `extraScalars = ${json}`));
  expect([classesOf(files).CreateMemberDto, messages]).toEqual([['name!: Text'], '']);
});

describe('code that imports a tool which is no longer installed', () => {
  const RULES = `{ regulars: [{ fields: [{ regex: /^name$/, decorators: '@NoAdd' }] }] }`;
  const AUDIT = `class Audit extends BaseGenerator { async generate() { return [{ path: 'audit.txt', content: DTO_HIDDEN }]; } }`;
  const required = (names, tool) => `const { ${names} } = require('${tool}');`;
  const imported = (names, tool) => `import { ${names} } from '${tool}';`;

  /** With the built command, since the test runner has a module loader of its own. */
  async function generate(options, files) {
    const project = new Project({
      'schema.prisma': schemaOf('postgresql', member(''), `output = "./out"\n${options}`),
      ...files,
    });
    const { output, status } = await project.run(process.execPath, [
      `${ROOT}/bin/prisma-emit.js`,
      'generate',
    ]);
    expect(status, output).toBe(0);
    return project;
  }

  test.for([
    { 'rules.cjs': `module.exports = require('${PRESETS.N}').defConfig(${RULES});` },
    { 'rules.mjs': `${imported('defConfig', PRESETS.N)} export default defConfig(${RULES});` },
    {
      'rules.ts': `${imported('defConfig, type GeneratorConfigFile', PRESETS.N)} export default defConfig(${RULES}) as GeneratorConfigFile;`,
    },
    {
      'rules.js': `module.exports = require('./inner.js');`,
      'inner.js': `${required('defConfig', `${PRESETS.N}/dist/config`)} module.exports = defConfig(${RULES});`,
      'package.json': '{}',
    },
  ])('config file %#', async (files) => {
    const project = await generate(preset('N', `fileConfig = "${Object.keys(files)[0]}"`), files);
    expect(project.read('out/member/dto/create-member.dto.ts')).not.toContain('name');
  });

  test.for([
    ['audit.cjs', `${required('BaseGenerator, DTO_HIDDEN', PRESETS.T)} exports.Audit = ${AUDIT}`],
    ['audit.mjs', `${imported('BaseGenerator, DTO_HIDDEN', PRESETS.T)} export ${AUDIT}`],
    ['audit.ts', `${imported('BaseGenerator, DTO_HIDDEN, File', PRESETS.T)} export ${AUDIT}`],
  ])('plugin %s', async ([name, text]) => {
    const project = await generate(preset('T', `extraGenerators = "Audit:./${name}"`), {
      [name]: text,
    });
    expect(project.read('out/audit.txt')).toContain('DtoHidden');
  });
});

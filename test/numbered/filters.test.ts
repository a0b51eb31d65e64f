import { expect, test } from 'vitest';
import { PRESET, perField, render } from './support.js';

const field = (column, comment = '') =>
  `model A {\n ${comment}\n someId Int @id @default(0) @map(${JSON.stringify(column)})\n}`;

test.for([
  ['{{ name }}', 'someId'],
  ['{{{name}}}', '{someId}'],
  ['{{name}}}', 'someId}'],
  ['a{{}}b', 'ab'],
  ['{{{}}{a}}', '{{a}}'],
  ['{{columnName|camelCase}}', 'ccdFrameRef'],
  ['{{columnName|pascalCase}}', 'CcdFrameRef'],
  ['{{columnName|snakeCase}}', 'ccd_frame_ref'],
  ['{{columnName|kebabCase}}', 'ccd-frame-ref'],
  ['{{columnName|constantCase}}', 'CCD_FRAME_REF'],
  ['{{isId|pascalCase}}', 'True'],
  ['{{ name | kebabCase | key }}', "'some-id'"],
  ['{{name|key|kebabCase}}', 'some-id'],
  ['{{name|literal}} {{default|literal}} {{isId|literal}}', "'someId' 0 true"],
  ['{{name|if(isId)}}', 'someId'],
  ['[{{name|if(default)}}]', '[]'],
  ['{{name|if(isId)|snakeCase}}', 'some_id'],
  ['[{{name|snakeCase|if(isList)|literal}}]', '[]'],
  ['[{{name|if(isList)|if(isId)}}]', '[]'],
  ['{{name|if(isId)?+:-}} {{name|if(isList)?+:-}}', 'someId+ someId-'],
  ['{{name|literal|if(isId)?,:}}', "'someId',"],
  ['{{name|if(isList)|if(isId)?+:-}}', '+'],
  ['[{{|if(isId)? a | b? : c }}]', '[ a | b? ]'],
  ['[{{|if(isList)?a: b:c|camelCase }}]', '[ b:c|camelCase ]'],
  ['{{|if(isId)?{ a\\: 1 \\}\\}\n\\d:}}', '{ a: 1 }}\n\\d'],
  ['{{|if(isList)?:a\n{b\\}}}', 'a\n{b}'],
])('%j gives %j', async ([template, expected]) => {
  const { text, problems } = await render(
    { packs: [], ...perField(template) },
    { models: field('CCDFrame_ref') },
  );
  expect([text, problems]).toEqual([expected, []]);
});

test('`!` binds tighter than `&`, and `&` than `|`', async () => {
  const conditions = {
    '!isList': true,
    '! isId': false,
    '!!isList': false,
    ' isId & isList ': false,
    'isId&&!isList': true,
    'isList||isUnique': false,
    'isId|isList&isUnique': true,
    'isList&isUnique|isId': true,
    '!isId&isList': false,
  };
  const template = Object.keys(conditions).map((text) => `{{|if(${text})?true:false}}`);
  const { text } = await render(perField(`[${template}]`), { models: field('a') });
  expect(JSON.parse(text)).toEqual(Object.values(conditions));
});

test.for([
  ['BeeHive', 'beeHive'],
  ['CCDFrame', 'cCDFrame'],
  ['snake_case', 'snake_case'],
  ['plate code', 'plateCode'],
  ['Archive-ref', 'archive-Ref'],
])("the preset's camelCase makes %s %s", async ([column, expected]) => {
  const options = { preset: PRESET, ...perField('{{dbName|camelCase}}') };
  expect((await render(options, { models: field(column) })).text).toBe(expected);
});

test.for([
  ['  {{description|comment}}', '  /**\n   * a *\\/\n   * b\n   */'],
  ['/**\n * {{description|comment}}\n */', '/**\n * a *\\/\n * b\n */'],
  ['  x, // {{description|comment}}', '  x, // a *\\/\n  // b'],
  ["'src/*', {{description|comment}}", "'src/*', /**\n * a *\\/\n * b\n */"],
  ["'a//b', {{description|comment}}", "'a//b', /**\n * a *\\/\n * b\n */"],
  ["/* it's */ // it's /* {{description|comment}}", "/* it's */ // it's /* a *\\/\n// b"],
  ['[{{relationName|comment}}]', '[]'],
])('`comment` suits its place in %j', async ([template, expected]) => {
  const models = field('a', '/// a */\n /// b');
  expect((await render(perField(template), { models })).text).toBe(expected);
});

test.for(["it's", 'a"b', 'a`b', 'a\\b', 'a*/b', 'a${b}', 'a\nb'])(
  '%j is a warning where it reaches a source file unquoted',
  async (column) => {
    const problems = async (file1, options) =>
      (await render({ packs: [], file1, ...options }, { models: field(column) })).problems.filter(
        (problem) => problem !== 'warning output-syntax',
      );
    expect(await problems('a.ts', perField("'{{dbName}}'"))).toEqual(['warning unquoted-text']);
    expect(await problems('a.md', perField("'{{dbName}}'"))).toEqual([]);
    const harmless = '{{dbName|literal}}{{dbName|key}}{{dbName|comment}}{{dbName|camelCase}}';
    expect(await problems('a.ts', perField(harmless))).toEqual([]);
    const unprinted = '{{dbName|if(isList)}}{{|skipRestIf(isId)}}{{dbName}}';
    expect(await problems('a.ts', perField(unprinted))).toEqual([]);
    const quotedOutside = { ...perField('{{dbName}}'), template1: '{{content|literal}}' };
    expect(await problems('a.ts', quotedOutside)).toEqual([]);
  },
);

test.for([
  ['// {{description}}', ['warning unquoted-text']],
  ['/* {{description}} */', []],
])('a comment of two lines in %j gives %j', async ([template, problems]) => {
  const options = { packs: [], file1: 'a.ts', ...perField(template) };
  expect((await render(options, { models: field('a', '/// a\n /// b') })).problems).toEqual(
    problems,
  );
});

test.for([
  [
    'every line on which it holds',
    perField('{{name}}{{name|skipRestIf(!isId)}}!\n'),
    'id!\nname\npets\n\nid!\nsize\nownerId\nowner\n',
  ],
  [
    "later entries and the wrapper's text on its line",
    {
      ...perField('{{|skipRestIf(!isId)}}{{name}},'),
      template1_fieldsContent: '({{fieldsMap}})\n.',
    },
    '(id,\n.\n(id,\n.',
  ],
  [
    "no further than a model's text",
    { template1: '{{content}}!', template1_content: '{{tableName}}{{|skipRestIf(isLast)}},' },
    'owners,\nPet!',
  ],
  ['in the file itself', { template1: 'a{{|skipRestIf(imports)}}b\nc' }, 'a\nc'],
  [
    'before a filter reads the text',
    {
      ...perField('{{|skipRestIf(!isId)}}{{name}},'),
      template1_fieldsContent: '{{fieldsMap|literal}}',
    },
    "'id,'\n'id,'",
  ],
])('`skipRestIf` cuts %s', async ([, options, expected]) => {
  expect((await render(options)).text).toBe(expected);
});

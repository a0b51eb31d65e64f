// Each language's own reader must get back the very values and names, and see no more than a comment in any text.
import { describe, expect, test } from 'vitest';
import { plainText } from '../../src/code/markers.js';
import { languagesFor } from '../../src/languages/index.js';
import { quotingOf } from '../../src/languages/language.js';
import { perField, render } from '../numbered/support.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { Project } from '../support/project.js';

const TEXTS = [
  '',
  "it's",
  'a "b" """',
  'a\\',
  '\\n \\u0041 \\N{x} \\"',
  'two\nlines\r\n  three',
  '\t\x01\x7f\x85\u2028\uFEFF',
  'größe 😀',
  '*/ /* -- # : - [x] {y} ${z} %s',
  'no',
  '12',
];
const VALUES = [
  ...TEXTS,
  0,
  -1.5,
  1e-7,
  true,
  false,
  null,
  ['a', "b'"],
  { "a'": [1, null], no: { b: false } },
];
const NAMES = [
  'name',
  'PetOwner',
  'from',
  'order',
  'null',
  'On',
  'first name',
  '2nd',
  'a"b`c]',
  'größe',
];

function printer(path, provider = 'postgresql') {
  const language = languagesFor(provider)(path);
  return { ...quotingOf(language), whole: (text) => plainText(text) };
}

test('JSON', () => {
  const { literal, key, comment, whole } = printer('a.json');
  const text = `{${comment('x')} ${NAMES.map((name) => `${key(name)}: ${literal(VALUES)}`)}}`;
  expect(JSON.parse(whole(text))).toEqual(Object.fromEntries(NAMES.map((name) => [name, VALUES])));
  expect(whole(`${literal([2n ** 63n, new Date(0), Uint8Array.of(255)])}`)).toBe(
    '[9223372036854775808, "1970-01-01T00:00:00.000Z", "/w=="]',
  );
});

describe.runIf(needs.variable('TEST_PYTHON'))('with Python', () => {
  const run = async (files) => {
    const { stdout, output, status } = await new Project(files).run(process.env.TEST_PYTHON, [
      '-W',
      'error',
      'main.py',
    ]);
    expect(status, output).toBe(0);
    return JSON.parse(stdout);
  };
  const comments = (comment) => TEXTS.map((text) => comment(`${text}\nstop`)).join('\n');

  test('Python', async () => {
    const { literal, key, comment, whole } = printer('a.py');
    const text = `import json\n${comments(comment)}\n${NAMES.map((name, index) => `${key(name)} = ${index}`).join('\n')}
print(json.dumps([${literal(VALUES)}, [${NAMES.map(key)}], list(${literal(Uint8Array.of(0, 255))}), str(${literal(2n ** 63n)})]))`;
    expect(await run({ 'main.py': whole(text) })).toEqual([
      VALUES,
      [...NAMES.keys()],
      [0, 255],
      '9223372036854775808',
    ]);
  });

  test('YAML', async () => {
    const { literal, key, comment, whole } = printer('a.yml');
    const text = `${comments(comment)}\n${NAMES.map((name) => `${key(name)}:\n${VALUES.map((value) => `  - ${literal(value)}\n`).join('')}`).join('')}`;
    const main =
      "import json, yaml\nprint(json.dumps(yaml.safe_load(open('a.yml', encoding='utf8'))))";
    expect(await run({ 'a.yml': whole(text), 'main.py': main })).toEqual(
      Object.fromEntries(NAMES.map((name) => [name, VALUES])),
    );
  });

  test('a comment that a numbered option has opened', async () => {
    const models = 'model A {\n /// a """ \\\n /// b"\n id Int @id\n}';
    const text =
      'import json\nclass A:\n    """{{description|comment}}"""\n    a = \'#\'  # {{description|comment}}\n    {{description|comment}}\nprint(json.dumps(A.__doc__.split()))';
    const { files } = await render({ packs: [], file1: 'main.py', ...perField(text) }, { models });
    expect(await run(files)).toEqual(['a', '"""', '\\', 'b"']);
  });
});

describe.for(['pglite', 'sqlite', 'mariadb', 'mysql'])('SQL on %s', (engine) => {
  test.runIf(needs.engine(engine))('names, values and comments', async ({ onTestFinished }) => {
    const { provider, open } = ENGINES[engine];
    const database = await open();
    onTestFinished(() => database.close());
    const { literal, key, comment, lineComment, whole } = printer('a.sql', provider);
    const select = async (text) => (await database.query(whole(`SELECT ${text}`)))[0];

    const names = [...NAMES, 'user', 'key', 'index', 'rank', 'current_date'];
    await database.exec(
      whole(`CREATE TABLE ${key('Order')} (${names.map((name) => `${key(name)} INTEGER`)});
      INSERT INTO ${key('Order')} VALUES (${[...names.keys()].map(literal)})`),
    );
    expect(await select(`${names.map(key)} FROM ${key('Order')}`)).toEqual(
      Object.fromEntries(names.map((name, index) => [name, index])),
    );
    for (const text of TEXTS)
      expect(
        await select(
          `${comment(text)} ${literal(text)} AS a ${lineComment(`${text}\nstop`)}\n, 1 AS b`,
        ),
      ).toEqual({ a: text, b: 1 });

    const inList = provider === 'postgresql' ? `= ANY(${literal(TEXTS)})` : `IN ${literal(TEXTS)}`;
    const bytes =
      provider === 'postgresql'
        ? `${literal(Uint8Array.of(0, 255))}::bytea`
        : literal(Uint8Array.of(0, 255));
    const row = await select(
      `${bytes} AS a, ${literal({ a: "'" })} AS b, ${literal(null)} AS c WHERE ${literal("it's")} ${inList} AND ${literal(true)}`,
    );
    expect([[...row.a], JSON.parse(row.b), row.c]).toEqual([[0, 255], { a: "'" }, null]);
  });
});

test.for([
  ['a.json', '{"NAME": 1, NAME: "COLUMN"}', '{"type": 1, "type": "a \\"b\\""}'],
  ['a.sql', 'select "COLUMN", COLUMN from "TABLE"', 'select "a ""b""", "a ""b""" from "Pet"'],
  ['a.sql', 'array LIST, LIST', "array ['x'], ARRAY['x']"],
  [
    'a.go',
    'NAME int `json:"NAME"`; q := "where a = any(LIST)"',
    'type_ int `json:"type"`; q := "where a = any([\'x\'])"',
  ],
  ['a.py', "d = {'COLUMN': COLUMN}", 'd = {\'a \\"b\\"\': a__b_}'],
])("in %s, the template's own quotes count: %s", async ([file1, text, expected]) => {
  const models = 'model Pet {\n type String[] @id @map("a \\"b\\"") @default(["x"])\n}';
  const fill = (words) => text.replace(/NAME|COLUMN|TABLE|LIST/g, (word) => words[word]);
  const holes = {
    NAME: '{{name|key}}',
    COLUMN: '{{columnName|key}}',
    TABLE: '{{tableName|key}}',
    LIST: '{{default|literal}}',
  };
  const tags = {
    NAME: '<%= it.key(field.name) %>',
    COLUMN: '<%~ it.key(field.dbName) %>',
    TABLE: '<%= it.key(it.models[0].dbName) %>',
    LIST: '<%= it.literal(it.defaultValue(field)) %>',
  };
  const files = { 'a.eta': `<% const [field] = it.models[0].fields; %>\n${fill(tags)}` };
  for (const options of [perField(fill(holes)), { template1: 'a.eta' }]) {
    const result = await render({ packs: [], file1, ...options }, { models, files });
    expect(result.files[file1].split('\n').at(-1)).toBe(expected);
  }
});

test('a `#` inside a word opens no comment', async () => {
  const { files } = await render({
    packs: [],
    file1: 'a.yml',
    template1: '{{content}}',
    template1_content: 'a: x/#b {{description|comment}}',
  });
  expect(files['a.yml']).toContain("a: x/#b # Someone's human.");
});

describe.runIf(needs.variable('TEST_GO'))('with Go', () => {
  test('Go', async () => {
    const { literal, key, comment, lineComment, whole } = printer('a.go');
    const names = [...NAMES, 'type', 'func'];
    const text = `package main
import ("encoding/json"; "os")
${TEXTS.map((each) => `${comment(each)}\n${lineComment(`${each}\nstop`)}`).join('\n')}
var ${names.map(key)} = ${[...names.keys()].map(literal)}
func main() { json.NewEncoder(os.Stdout).Encode([]any{${literal(VALUES)}, ${literal([1, 2.5])}, ${literal(Uint8Array.of(255))}, ${key('type')}}) }`;
    const project = new Project({ 'main.go': whole(text) });
    const { stdout, output, status } = await project.run(process.env.TEST_GO, ['run', 'main.go'], {
      GOPROXY: 'off',
      GOTOOLCHAIN: 'local',
      CGO_ENABLED: '0',
    });
    expect(status, output).toBe(0);
    expect(JSON.parse(stdout)).toEqual([VALUES, [1, 2.5], '/w==', NAMES.length]);
  });
});

test('other files keep the quotes of TypeScript, and have their own line comments', () => {
  const printed = (path) => {
    const { literal, comment, lineComment } = printer(path);
    return `${literal("a'")} ${comment('b')} ${lineComment('c')}`;
  };
  expect(['a.md', 'a.toml', 'Makefile', 'a.lua'].map(printed)).toEqual(
    ['//', '#', '#', '--'].map((start) => `'a\\'' /** b */ ${start} c`),
  );
});

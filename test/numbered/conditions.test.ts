import { expect, test } from 'vitest';
import { perField, render } from './support.js';

const MODELS = `model Pet {
  id    BigInt   @id
  name  String   @db.VarChar(80) @default("0")
  chip  String?  @db.Uuid
  price Decimal  @db.Decimal(6, 0) @default(1.50)
  legs  Int      @db.SmallInt @default(4)
  type  Kind
  toys  Toy[]
}
model Toy {
  id   Int   @id
  pets Pet[]
}
enum Kind {
  CAT
}`;

const ofPet = (text, more) => ({
  packs: [],
  ...perField(text),
  template1_content: '{{|skipIf(baseModelName != Pet)}}{{fieldsContent}}',
  ...more,
});

test.for([
  ['type == String', 'name chip'],
  ['type==String&isRequired', 'name'],
  ["type === 'String'", 'name chip'],
  ['type != String & !isRelation & kind !== enum', 'id price legs'],
  ['!type == String & isId', 'id'],
  ['(type == Int | type == BigInt) & !isId', 'legs'],
  ['type == Int | type == BigInt & !isId', 'legs'],
  ['!(isId | (isList | isEnum)) & isRequired', 'name price legs'],
  ['name == type', 'type'],
  ['type == Kind | type == Toy', 'type toys'],
  ['sqlType == "VARCHAR(80)"', 'name'],
  ["sqlType == ''", 'toys'],
  ['nativeType == Uuid', 'chip'],
  ['isId == true', 'id'],
  ['maxLength == 80', 'name'],
  ['maxLength > 79 & maxLength < 81 & maxLength >= 80 & maxLength <= 80.0', 'name'],
  ['maxLength < 100', 'name'],
  ['min == -32768', 'legs'],
  ['max > 9223372036854775806', 'id'],
  ['max > 9223372036854775807', ''],
  ['scale', 'price'],
  ['scale == 0', 'price'],
  ['default == 1.50', 'price'],
  ['default == 0.0', ''],
])('%s', async ([condition, names]) => {
  const { text, problems } = await render(ofPet(`{{|skipIf(!(${condition}))}}{{name}} `), {
    models: MODELS,
  });
  expect(problems).toEqual([]);
  expect(text.trim()).toBe(names);
});

test('brackets past the limit are refused', async () => {
  const nested = (depth) => `{{name|if(${'('.repeat(depth)}isId${')'.repeat(depth)})}}`;
  expect((await render(ofPet(nested(100)), { models: MODELS })).text).toBe('id');
  expect((await render(ofPet(nested(100_000)), { models: MODELS })).problems).toEqual([
    'error limit',
  ]);
});

test('`isLast` does not count what `skipIf` drops, and a dropped model leaves no line', async () => {
  const options = ofPet('{{|skipIf(type != String)}}{{name|if(!isLast)?, :.}}');
  expect((await render(options, { models: MODELS })).text).toBe('name, chip.');
});

const lookUp = async (entries, hole = '{{type|lookupX}}') =>
  render(
    ofPet(`{{|skipIf(name != name & name != price)}}${hole};`, { template1_lookupX: entries }),
    { models: MODELS },
  );

test.for([
  ['String: str, Decimal: Numeric(10, 2)', 'str;Numeric(10, 2);'],
  [
    'String:dict[str, int],Decimal:Record<string, () => void>,',
    'dict[str, int];Record<string, () => void>;',
  ],
  ["String: { a: 1, b: 2 }, Decimal: 'x, y: z'", "{ a: 1, b: 2 };'x, y: z';"],
  ['\n  String: std::string\r\n  Decimal: a\\, b\n', 'std::string;a, b;'],
  ["String: List<, Decimal: it's", "List<;it's;"],
  ['String: , *: other', ';other;'],
  ['String: *, *: *', 'String;Decimal;'],
  [['String: a', 'Decimal: b, c: d'], 'a;b, c: d;'],
  ['String: {{name}}, Decimal: x', '{{name}};x;'],
])('the lookup %j', async ([entries, text]) => {
  expect(await lookUp(entries)).toMatchObject({ text, problems: [] });
});

test('a lookup takes any value, and other filters go on from its result', async () => {
  expect(
    (await lookUp('VARCHAR(80): a b, DECIMAL(6,0): c', '{{sqlType|lookupX|pascalCase}}')).text,
  ).toBe('AB;C;');
  expect((await lookUp("80: short, '': none", '{{maxLength|lookupX}}')).text).toBe('short;none;');
  expect((await lookUp('VarChar: v, Decimal: d', '{{nativeType|lookupX}}')).text).toBe('v;d;');
});

test.for([
  ['{{type|lookupX|if(type == String)}}', []],
  ['{{type|if(type == String)|lookupX}}', []],
  ['{{|skipRestIf(type != String)}}{{type|lookupX}}', []],
  ['{{type|lookupX|camelCase|literal}}', ['error missing-key']],
])('a missing key counts only where it is printed: %s', async ([hole, problems]) => {
  expect((await lookUp('String: s', hole)).problems).toEqual(problems);
});

test('letter case and a lost comma do not pass silently', async () => {
  expect(await lookUp('string: a, *: x')).toMatchObject({
    text: 'x;x;',
    problems: ['warning missing-key'],
  });
  expect((await lookUp('String: a Decimal: b, *: x')).problems).toEqual(['error bad-lookup']);
  for (const condition of [
    'nativeType == uuid',
    "sqlType == 'varchar(80)'",
    'baseModelName == pet',
  ])
    expect((await render(ofPet(`{{name|if(${condition})}}`), { models: MODELS })).problems).toEqual(
      ['warning bad-comparison'],
    );
});

test('a missing key outlives a filter on the slot around it', async () => {
  const options = ofPet('{{type|lookupX}}', {
    template1: '{{content|snakeCase}}',
    template1_lookupX: 'String: s',
  });
  expect(new Set((await render(options, { models: MODELS })).problems)).toEqual(
    new Set(['error missing-key']),
  );
});

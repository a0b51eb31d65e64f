// Text for the regular expressions that people write. Zod's schema of the field is the judge.
import { beforeAll, expect, test } from 'vitest';
import { Project, schemaOf } from '../support/project.js';

const pattern = (source) => `@Emit.pattern(/${source}/)`;
const RULES = [
  ...String.raw`^[a-z0-9]+(?:-[a-z0-9]+)*$
    ^[A-Z]{3}$
    ^#(?:[0-9a-fA-F]{3}){1,2}$
    ^\+[1-9]\d{1,14}$
    ^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$
    ^([01]\d|2[0-3]):[0-5]\d$
    ^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)$
    ^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[^\w\s]).{12,}$
    ^(?!admin)(?<name>[a-z]{5})$
    ^[^\s@]+@[^\s@]+\.[^\s@]+$
    ^[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}$
    ^\p{Lu}\p{Ll}+$
    ^[а-я]{4,9}$
    ^[😀-🙏]{3}$
    ^\$\d+\.\d\d$
    ^['"\\\-\]]{6}$
    ^\/[\w\/]*\.json$
    ^(?:[0-9A-F]{2}:){5}[0-9A-F]{2}$
    ^sk_(live|test)_\w{24}$
    \S
    \bid\b`
    .split(/\n\s*/)
    .map(pattern),
  `${pattern('^[A-Z]+$')} @Emit.min(40) @Emit.max(41)`,
  `${pattern('^\\d+$')} @Emit.max(2)`,
  `${pattern('^ab')} ${pattern('yz$')}`,
  `${pattern('[A-Z]')} ${pattern('\\d')} @Emit.min(8)`,
  `${pattern('@acme\\.com$')} @Emit.format("email")`,
  `${pattern('^https:\\/\\/github\\.com\\/')} @Emit.format("url")`,
  `${pattern('^0')} @Emit.format("uuid")`,
  '@Emit.format("email") @Emit.max(9)',
  '@Emit.format("email") @Emit.min(60)',
  '@Emit.format("url") @Emit.max(15)',
  '@Emit.min(5000)',
];
const IMPOSSIBLE = [
  `${pattern('^a$')} ${pattern('^b$')}`,
  `${pattern('^\\d{9}$')} @Emit.max(3)`,
  pattern('^(?:(?:a{999}){999}){999}$'),
];
const FEW = pattern('^(?:red|green|blue)$');

const ALL = [...RULES, ...IMPOSSIBLE, FEW];
const models = ALL.map(
  (rule, index) => `model M${index} {\n/// ${rule}\nid String @id\n/// ${rule}\nvalue String\n}`,
);
let make = {};
let zod = {};

beforeAll(async () => {
  const project = new Project({
    'schema.prisma': schemaOf('postgresql', models.join('\n'), 'packs = ["factories", "zod"]'),
  });
  await project.emit();
  make = (await project.import('generated/factories.ts')).factories({});
  zod = await project.import('generated/zod.ts');
});

const rowsOf = (rule, length) =>
  Array.from({ length }, () => make[`m${ALL.indexOf(rule)}`].build());

test.for(RULES)('%s', (rule) => {
  const rows = rowsOf(rule, 50);
  expect(rows.filter((row) => !zod[`M${ALL.indexOf(rule)}Schema`].safeParse(row).success)).toEqual(
    [],
  );
  expect(new Set(rows.map(({ id }) => id.toLowerCase())).size).toBe(50);
});

test.for(IMPOSSIBLE)('%s is an error', (rule) => {
  expect(() => rowsOf(rule, 1)).toThrow(
    /^M\d+\.id needs text .* Pass `id`, or set it in `defaults\.m\d+`\.$/,
  );
});

test("the rules of another pack's annotations hold too", async () => {
  const model = `model Pet {
    /// @zod.string.regex(/^pet-[a-f]{4}$/i)
    id String @id
    /// @zod.number.gt(100).lt(102)
    age Int
  }`;
  const project = new Project({
    'schema.prisma': schemaOf('sqlite', model, 'packs = ["factories", "zod"]'),
  });
  await project.emit();
  const { factories } = await project.import('generated/factories.ts');
  expect(factories({}).pet.build()).toEqual({ id: 'pet-aaaa', age: 101 });
});

test('a pattern with three values gives each once', () => {
  expect(
    rowsOf(FEW, 3)
      .map(({ id }) => id)
      .sort(),
  ).toEqual(['blue', 'green', 'red']);
  expect(() => rowsOf(FEW, 1)).toThrow('has run out');
});

// Code in a comment means what it seems to mean, or gets a message at its place.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTypeScript } from '../../src/syntax/typescript.js';
import { ENGINES } from '../support/databases.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { Project, schemaOf } from '../support/project.js';

const PACKS = 'packs = ["drizzle", "kysely", "zod", "dto"]\nimports = "./mine.ts"';

function projectWith(comment, options = PACKS) {
  const models = `model A {\n id Int @id\n${comment.replace(/^/gm, '/// ')}\n x String\n}`;
  return new Project({ 'schema.prisma': schemaOf('postgresql', models, options) });
}

/** Each message, with the text that it points at. */
async function problemsOf(comment, options) {
  const project = projectWith(comment, options);
  const lines = project.read('schema.prisma').split('\n');
  const { diagnostics } = await project.plan();
  // Two API packs are on, only so that the annotations of both are read.
  return diagnostics
    .filter(({ code }) => code !== 'still-exposed')
    .map(
      ({ severity, code, at }) =>
        `${severity} ${code} at ${lines[at.line - 1].substr(at.column - 1, at.length)}`,
    );
}

describe('a backslash', () => {
  test.for([
    ["@check(sql`${A.x} ~ '^\\d{5}$'`)", 'error lost-backslash at \\d'],
    ["@check(sql`${A.x} !~ '(.)\\1'`)", 'error lost-backslash at \\1'],
    ["@check(sql`${A.x} ~ '\\bcat'`)", 'error lost-backslash at \\b'],
    ["@check(sql`${A.x} ~ '^\\$1'`)", 'error lost-backslash at \\$'],
    ["@check('n', sql`${A.x}\n  LIKE 'a\\_%'`)", 'error lost-backslash at \\_'],
    ["@check(sql`${A.x} <> 'C:\\users'`)", 'error lost-backslash at \\u'],
    ['@check(sql.raw("x ~ \'\\w\'"))', 'error lost-backslash at \\w'],
    ["@check(sql.raw(`x ~ '\\s'`))", 'error lost-backslash at \\s'],
    ["@.default(sql<string>`'\\.'`)", 'error lost-backslash at \\.'],
    ["@check(sql`${A.x} ~ '^a\\/'`)", 'warning lost-backslash at \\/'],
    ["@check(sql`${A.x} <> 'C:\\temp'`)", 'warning lost-backslash at \\t'],
    ["@zod.regex(new RegExp('\\bcat'))", 'warning lost-backslash at \\b'],
    ["@.default('C:\\dir')", 'warning lost-backslash at \\d'],
    ["@zod.regex(new RegExp('\\d'))", 'warning lost-backslash at \\d'],
    ["@Validator.Matches('^\\w+$')", 'warning lost-backslash at \\w'],
  ])('that is lost gets a message: %s', async ([comment, problem]) => {
    expect(await problemsOf(comment)).toEqual([problem]);
  });

  test.for([
    "@.default('a\\n\\u00e9\\'\\\\d')",
    '@zod.regex(/^\\d\\.$/)',
    '@.default(String.raw`\\d`)',
  ])('that means something gets none: %s', async (comment) =>
    expect(await problemsOf(comment)).toEqual([]),
  );

  test('that is doubled, as the fix says, reaches PostgreSQL', async () => {
    const project = projectWith("@check(sql`${A.x} ~ '^\\\\d{5}$'`)", 'packs = ["sql"]');
    const { files } = await project.plan();
    const database = await ENGINES.pglite.open();
    await database.exec((await prismaDdl(project.schemaFiles)) + files['generated/extras.sql']);
    await database.exec(`INSERT INTO "A" VALUES (1, '12345')`);
    await expect(database.exec(`INSERT INTO "A" VALUES (2, 'ddddd')`)).rejects.toThrow(/check/);
    await database.close();
  });
});

describe('pasted text', () => {
  const TYPED = `@type(varchar, { length: 8 }) @tsType('a' | 'b')
    @check("c", sql\`x<>''\`) @.default( 'a' )
    @zod.min(1, { message: 'Short' }) @Validator.Length(1, 8, message: "Long")`;

  test.for(['\u00A0', '\u2009', '\u202F', '\u3000'])(
    'gives the same files with the space %j',
    async (space) => {
      const expected = await projectWith(TYPED).plan();
      const pasted = await projectWith(TYPED.replaceAll(' ', space)).plan();
      expect(expected.files['generated/zod.ts']).toContain('Short');
      expect(pasted.messages + expected.messages).toBe('');
      expect(pasted.files).toEqual(expected.files);
    },
  );

  test('keeps a special space inside a string', async () => {
    const { files } = await projectWith("@.default('a\u00A0b')").plan();
    expect(files['generated/schema.ts']).toContain(".default('a\u00A0b')");
  });

  test('may have an invisible character before a directive', async () => {
    const { files, messages } = await projectWith('\u200B@type(varchar, { length: 8 })').plan();
    expect(messages).toBe('');
    expect(files['generated/schema.ts']).toContain("varchar('x', { length: 8 })");
  });

  test.for([
    ['@tsType(‘a’ | ‘b’)', '‘'],
    ['@check(“name”, sql`x`)', '“'],
    ['@check(sql`${A.x} <> ‘a’`)', '‘'],
    ['@check(sql`length(${A.x}) ≥ 2`)', '≥'],
    ["@check(sql`${A.x}\u00A0<> ''`)", '\u00A0'],
    ["@check(sql`/* it's */ ${A.x} <> ‘a’`)", '‘'],
    ['@zod.min(–1)', '–'],
    ['@zod.min(1，"a")', '，'],
    ['@zod.min（1）', '（'],
    ['@zod.m\u200Bin(1)', '\u200B'],
    ['@type(varchar, { len\u200Bgth: 8 })', '\u200B'],
    ['@type(varchar, { len\u200Dgth: 8 })', '\u200D'],
    ['@type\u2060(text)', '\u2060'],
    ['＠type(text)', '＠'],
    ['@Dto\u00ADHidden', '\u00AD'],
    ['@kyselyType(“a”)', '“'],
    ['@IsIn([“a”])', '“'],
    ['@Validator.Contains(“a”)', '“'],
    ["@.default('a\x01')", '\x01'],
  ])('is refused in %j', async ([comment, character]) => {
    expect(await problemsOf(comment)).toContain(`error pasted-character at ${character}`);
  });

  test.for([
    'It’s “quoted” – and ＠ prose… @Other（1）',
    "@check(sql`${A.x} <> '‘–’' AND \"x\" <> '≥'`)",
    "@zod.min(1, 'It’s “short”')",
    '@DtoReadOnly（只读）',
    "@check(sql`${A.x} <> '' /* it's 年龄，（大于） */ AND x <> '—' -- “a”`)",
    "@check(sql`${A.x} NOT IN ($$a — b$$, $re$’$re$, E'it\\\\'s — ok')`)",
  ])('stays in prose and in texts: %s', async (comment) => {
    expect(await problemsOf(comment)).toEqual([]);
  });
});

describe('what is not TypeScript', () => {
  test.for([
    ['@type(varchar, { length 8 })', '8'],
    ['@type(varchar, length: 8)', ':'],
    ['@type(varchar, { length: 010 })', '0'],
    ["@tsType('a', 'b')", ','],
    ['@tsType(string or number)', 'o'],
    ['@tsType(string; const a = 1)', ';'],
    ['@.default(hello world)', 'w'],
    ['@.$type<a b>()', 'b'],
    ['@check("name" sql`x`)', 's'],
    ['@.default(\n  1 +\n  * 2)', '*'],
    ['@zod.min(3, message: "a")', ':'],
    ['@zod.regex(/(/)', '/'],
    ['@kyselyType(a b)', 'b'],
    ['@MaxLength(3 4)', '4'],
  ])('is refused at its place: %s', async ([comment, character]) => {
    expect(await problemsOf(comment)).toContain(`error bad-code at ${character}`);
  });

  test("is a warning in a plugin's attribute, which may want something else", async () => {
    expect(await problemsOf('@Validator.Equals(a b)')).toEqual(['warning bad-code at b']);
  });

  test('that would take too long to read is refused at once', async () => {
    const nested = `@.default(${'async <T>(a = '.repeat(60)}1${')'.repeat(60)})`;
    expect(await problemsOf(nested)).toEqual(['error limit at (']);
  });

  test('is never taken for plain code, which the parser does not see', async () => {
    const pieces = [
      "'a'",
      '"b"',
      '1',
      '-',
      '.',
      '0',
      '{',
      '}',
      'a:',
      ',',
      ' ',
      '|',
      'A',
      '[]',
      'imports.a',
      'sql`a`',
      'true',
      'string',
      'sql`${new.a}`',
      'sql`${A.b}`',
    ];
    const texts = fc
      .sample(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }), {
        seed: 3,
        numRuns: 1500,
      })
      .map((parts) => parts.join(''))
      .filter((text) => text.trim() && /^[^{}]*(?:\{[^{}]*\}[^{}]*)*$/.test(text));
    for (const [head, form] of [
      ['@.default', 'arguments'],
      ['@tsType', 'type'],
    ]) {
      const fields = texts.map((text, index) => `/// ${head}(${text})\nf${index} Int`);
      const schema = schemaOf(
        'postgresql',
        `model A {\n${fields.join('\n')}\n}`,
        'packs = []\nimports = "a"',
      );
      const { diagnostics } = await new Project({ 'schema.prisma': schema }).plan();
      expect(diagnostics.filter(({ code }) => code === 'bad-code')).toHaveLength(
        texts.filter((text) => 'reason' in readTypeScript(text, form)).length,
      );
    }
  });
});

describe("control characters in a schema's text", () => {
  const NAME = 'c\x01\x02\x03\x1f\x01named\x02d';
  const mapped = (name, options, files = {}) =>
    new Project({
      'schema.prisma': schemaOf(
        'postgresql',
        `model A {\n id Int @id\n /// @check("k", sql\`\${A.f} <> ''\`)\n f String @map(${JSON.stringify(name)})\n}`,
        options,
      ),
      ...files,
    });

  test('reach every kind of file as they are', async () => {
    const project = mapped(NAME, 'packs = ["sql", "drizzle", "./mine"]', {
      'mine/a.txt.eta': '<%= it.models[0].fields[1].dbName %>|<%~ it.models[0].fields[1].dbName %>',
    });
    const { files } = await project.emit();
    expect(files['generated/a.txt']).toBe(`${NAME}|${NAME}`);
    expect((await project.import('generated/schema.ts')).ATable.f.name).toBe(NAME);
    const database = await ENGINES.pglite.open();
    await database.exec((await prismaDdl(project.schemaFiles)) + files['generated/extras.sql']);
    await expect(database.exec(`INSERT INTO "A" VALUES (1, '')`)).rejects.toThrow(/"k"/);
    await database.close();
  });

  test('cannot make a reference', async () => {
    const forged = '\x01declaration\x1fvalue\x1fEvil\x1fdrizzle.table:A\x02';
    const { diagnostics } = await mapped(forged, 'packs = ["sql"]').plan();
    expect(diagnostics.map(({ code }) => code)).toEqual(['reserved-text']);
    expect(await problemsOf("@check(sql`x <> '\\x01named\\u{1F}'`)")).toEqual([
      'error reserved-text at \\x01',
    ]);
  });
});

describe('under the preset of the tool that reads directives loosely', () => {
  const PRESET = 'preset = "@metamorph/drizzle-prisma-generator"';

  test.for(['@.notNull() .unique()', '@.unique ()', '@. unique()'])(
    '%s is applied',
    async (comment) => {
      const { files, messages } = await projectWith(comment, PRESET).plan();
      expect(messages).toBe('');
      expect(Object.values(files).join()).toMatch(/x: text\('x'\).*\.unique\(\)/);
    },
  );

  test.for([
    ['@type()', 'warning bad-directive at @type()'],
    ['@type("text")', 'warning bad-directive at "text"'],
    ['@type(text).Then more', 'warning bad-directive at Then'],
    ['@check(a > 1 AND b)', 'warning bad-code at A'],
    ['see@type(uuid)', 'warning prose-directive at @type'],
  ])('%s generates, with a warning', async ([comment, problem]) => {
    expect(await problemsOf(comment, PRESET)).toEqual([problem]);
  });
});

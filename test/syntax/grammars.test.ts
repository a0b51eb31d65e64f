// Whatever the text, each grammar gives a tree, or an error with a place in that text.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse as parseDirectives } from '#grammar/directives';
import { InputError } from '../../src/diagnostics/diagnostic.js';
import { formatDiagnostics } from '../../src/diagnostics/format.js';
import { Source } from '../../src/diagnostics/source.js';
import { parseChain, parseComment, parseItems, parseValues } from '../../src/syntax/directives.js';
import { parsePlaceholders } from '../../src/syntax/placeholders.js';
import { runParser } from '../../src/syntax/run-parser.js';
import { parseSchemaFile } from '../../src/syntax/schema.js';
import { runs } from '../support/runs.js';

const RUNS = { seed: 20_240_229, numRuns: runs(1000) };
const KNOWN = new Set(['.', 'type', 'tsType', 'check', 'zod']);
const VOCABULARY = {
  takesLine: (name) => name === 'example',
  takesSpaces: (name) => name === 'zod',
  claims: (namespace) => namespace === 'Ns',
  knows: (name) => KNOWN.has(name),
  countsInline: (name) => name === 'zod',
};

/** Each with sound texts to mutate, and for each bracket the text before it, the bracket, and its end. */
const GRAMMARS = {
  schema: {
    parse: parseSchemaFile,
    samples: [
      'generator g {\n  provider = "a\\n\\u00e9"\n  b = [env("X"), 1.5, true]\n}\n',
      '/// Doc\nmodel A {\n  id Int @id @default(now()) // c\n  b Unsupported("x")?\n  c B[] @db.X(1, 2)\n  /* d */\n  @@index([id(sort: Desc)], where: { a: { not: null } })\n}\nenum B {\n  X @map("x") /// e\n}\n',
    ],
    brackets: [
      ['model A {\n a B @c(', '[', ']', ')\n}'],
      ['model A {\n a B @c(', 'f(', ')', ')\n}'],
      ['model A {\n a B @c(', '{a:', '}', ')\n}'],
    ],
  },
  comment: {
    parse: ({ text, span }) => parseComment(text, VOCABULARY, span),
    samples: [
      "Prose a@b.c `@x`\n@type(geometry, { a: 'b\\'', c?: [1, ...d] }) @Other.x(a, (\"b\")) and @zod.min(2)",
      '@.$type<Map<a, () => b>>().default(sql`a ${b(`c`)}`) // d\n@check(/[/)]\\//g.test(a / 2) /* e */ // f\n)',
      'See @@Ns.a(1, b: ["c"]) and @Ns.d.',
    ],
    brackets: [
      ['@type(', '(', ')', ')'],
      ['@type(', '[', ']', ')'],
      ['@type(', '{a:', '}', ')'],
      ['@type(', '`${', '}`', ')'],
      ['@.a<', 'b<', '>', '>()'],
      ['@other(', '(', ')', ')'],
    ],
  },
  parameters: {
    parse: ({ text, span }) => runParser(parseDirectives, text, span, { startRule: 'Parameters' }),
    samples: ['1, "a", b: [true, c, /d,/, [-2.5e3]], // e\n f: { g: () => h }'],
    brackets: [['', '[', ']', '']],
  },
  values: {
    parse: ({ text, span }) => parseValues(text, span),
    samples: [
      "'a\\u{1F600}\\x41', -1.5, [true, null], { a: \"b\", 'c': [] }",
      '(): SQL => sql<a>`b ${T.c} \\` d`, sql.raw(`e`)',
    ],
    brackets: [
      ['', '[', ']', ''],
      ['', '{a:', '}', ''],
    ],
  },
  items: {
    parse: ({ text, span }) => parseItems(text, span),
    samples: ["a, b: [1, 2], { c: 'd,' }, (e, f) => `g${h}`"],
    brackets: [['', '(', ')', '']],
  },
  chain: {
    parse: ({ text, span }) => parseChain(text, span),
    samples: ['.a(1)\n.b<c>({ d: /e/ })'],
    brackets: [['.a(', '[', ']', ')']],
  },
  placeholders: {
    parse: ({ text, span }) => parsePlaceholders(text, span),
    samples: ['a {{ b|c|if(!d && e || f)?g\\:\\}:h}} {{{i}}} {{|skipRestIf(j)}} { k }'],
    brackets: [],
  },
};

const PIECES = [
  ...'()[]{}<>"\'`\\/*@.,:?|!&=$#- \t\n\r\0\uFEFF\uD800é',
  '{{',
  '}}',
  '${',
  '//',
  '/*',
  '*/',
  '///',
  '@@',
  '\\u',
  '😀',
];

/** The tree, or the diagnostic. Anything else that is thrown fails the test. */
function attempt(parse, text) {
  const source = new Source('/input', text);
  try {
    return { tree: parse(source) };
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    const { at, code, fix } = thrown.diagnostic;
    expect(at.line).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length);
    expect(at.column).toBeGreaterThan(0);
    expect(at.column).toBeLessThanOrEqual(source.line(at.line).length + 2);
    expect(fix).not.toBe('');
    expect(formatDiagnostics([thrown.diagnostic], [source], '/')).toMatch(
      /^input:\d+:\d+: error: /,
    );
    return { code };
  }
}

/** Every range in a tree lies in the text. */
function expectSound(parse, text) {
  const faults = [];
  const visit = (node) => {
    if (typeof node !== 'object' || node === null || node instanceof Source) return;
    if ('end' in node && !(node.start >= 0 && node.start <= node.end && node.end <= text.length))
      faults.push(node);
    Object.values(node).forEach(visit);
  };
  visit(attempt(parse, text).tree);
  expect(faults).toEqual([]);
}

describe.for(Object.entries(GRAMMARS))('%s', ([, { parse, samples, brackets }]) => {
  const words = samples.flatMap((sample) => sample.match(/@?\w+\(?/g));
  const piece = fc.constantFrom(...PIECES, ...words);

  test('reads its samples', () => {
    for (const sample of samples) expect(attempt(parse, sample).code).toBeUndefined();
  });

  test('survives every prefix of a sample', () => {
    for (const sample of samples)
      for (let end = 0; end < sample.length; end++) expectSound(parse, sample.slice(0, end));
  });

  test('survives mutated text', () => {
    const edit = fc.tuple(fc.nat(), fc.nat(4), fc.oneof(piece, fc.constant('')));
    const mutated = fc
      .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 5 }))
      .map(([sample, edits]) =>
        edits.reduce((text, [place, length, insert]) => {
          const at = place % (text.length + 1);
          return text.slice(0, at) + insert + text.slice(at + length);
        }, sample),
      );
    fc.assert(
      fc.property(mutated, (text) => expectSound(parse, text)),
      RUNS,
    );
  });

  test('survives random text', () => {
    const random = fc.oneof(
      fc.string({ unit: piece, maxLength: 60, size: 'max' }),
      fc.string({ unit: 'binary', maxLength: 30 }),
    );
    fc.assert(
      fc.property(random, (text) => expectSound(parse, text)),
      RUNS,
    );
  });

  // Reads of the text are counted, and not time: the generated parsers read it through these methods alone.
  test('reads a repeated piece a bounded number of times', () => {
    const readsOf = (text) => {
      let reads = 0;
      const counted = Object(text);
      for (const method of ['charAt', 'charCodeAt', 'substr'])
        counted[method] = (...args) => {
          if (++reads > 200 * text.length) throw new Error('It reads the text over and over.');
          return text[method](...args);
        };
      try {
        parse(new Source('/input', counted));
      } catch (thrown) {
        if (!(thrown instanceof InputError)) throw thrown;
      }
      return reads;
    };
    const start = fc
      .tuple(fc.constantFrom(...samples), fc.nat())
      .map(([sample, end]) => sample.slice(0, end % sample.length));
    const unit = fc.string({ unit: piece, minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(start, unit, (head, text) => {
        // Thirty brackets stay under the limit on depth, so a parser that backtracks over them shows.
        const [, short, long] = [30, 120, 480].map((count) => readsOf(head + text.repeat(count)));
        expect(short).toBeGreaterThan(0);
        expect(long).toBeLessThanOrEqual(short * 5);
      }),
      { ...RUNS, numRuns: runs(250) },
    );
  });

  test.for(brackets)('takes %s%s 100 deep, and refuses more', ([before, open, close, after]) => {
    const nested = (depth) => `${before}${open.repeat(depth)}1${close.repeat(depth)}${after}`;
    const most = before === '' ? 100 : 99;
    expect(attempt(parse, nested(most)).code).toBeUndefined();
    expect(attempt(parse, nested(most + 1)).code).toBe('limit');
    expect(attempt(parse, before + open.repeat(100_000)).code).toBe('limit');
    expectSound(parse, before + open.repeat(most));
  });
});

test.for([
  ['model A {\n  a B @map("b)\n}', 2, 12, 'This `"` is never closed.'],
  ['model A {\n}\n/* a\n', 3, 1, 'This `/*` is never closed.'],
])('a schema names what is left open: %j', ([text, line, column, message]) => {
  expect(() => parseSchemaFile(new Source('/input', text))).toThrow(
    expect.objectContaining({
      diagnostic: expect.objectContaining({
        message,
        at: expect.objectContaining({ line, column }),
      }),
    }),
  );
});

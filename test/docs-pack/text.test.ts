// Schema text stays text: each format's own parser reads back what the schema says.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { once } from '../support/once.js';
import { IS_FULL, runs } from '../support/runs.js';
import {
  ALL_FORMATS,
  all,
  diagramTexts,
  generated,
  readDbml,
  readDiagrams,
  readMarkdown,
  readSvg,
} from './readers.js';

const PIECES = [
  ...[
    '|',
    '\\|',
    '`',
    '``',
    '```',
    '\\',
    '\\n',
    '\\N',
    '"',
    "'",
    "'''",
    '%%',
    '%%{init: {}}%%',
    '#quot;',
    '#35;',
    '&amp;',
    '&',
  ],
  ...[
    '<b>',
    '</table>',
    '<!--',
    ']]>',
    '<script>x</script>',
    '[a](b)',
    '![',
    ']',
    '{',
    '}',
    '~',
    '~~',
    '*',
    '**',
    '_',
    '__',
    '$$',
  ],
  ...[
    '- ',
    '1. ',
    '# ',
    '---',
    '===',
    '> ',
    ':::',
    ';',
    ':',
    ',',
    '.',
    '(',
    ')',
    '//',
    '/*',
    ' ',
    'www.a.b',
    'https://a.b/c_d_',
  ],
  ...[
    'direction LR',
    'style a:#f;',
    'classDef',
    'erDiagram',
    'PK',
    'uk',
    'end',
    'note',
    'indexes',
    'é',
    '表',
    '🐈',
    'a',
    '7',
  ],
];
const random = fc
  .array(fc.constantFrom(...PIECES), { minLength: 2, maxLength: 5 })
  .map((pieces) => pieces.join(''));
const TEXTS = [
  ...new Set([
    ...PIECES,
    'a\nb',
    'a\r\tb',
    ...fc.sample(random, { seed: 20, numRuns: runs(IS_FULL ? 300 : 30) }),
  ]),
];

/** A name stands on one line. */
const shown = (text) =>
  text.replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t');
const commentOf = (text) => shown(text).trim() || 'none';

const MODELS = TEXTS.map((text, index) => {
  const [name, comment] = [JSON.stringify(text), commentOf(text)];
  return `/// ${comment}
model M${index} {
  id Int @id(map: "key ${index}") @map("the id")
  /// ${comment}
  odd String @default(${name}) @map(${name})
  parent M${index}? @relation("R${index}", fields: [odd], references: [code], map: ${name})
  children M${index}[] @relation("R${index}")
  code String @unique(map: "code ${index}") @map("the code")
  kind E${index}
  @@map(${name})
}
enum E${index} {
  ODD @map(${name})
}`;
}).join('\n');

describe.runIf(needs.peers('docs'))('odd names, defaults, labels and comments', () => {
  const files = once(() => generated(MODELS, ALL_FORMATS));

  test('in Markdown', async () => {
    const { page, headings, links, section } = await readMarkdown((await files()).markdown);
    for (const [index, text] of TEXTS.entries()) {
      const { title, paragraphs, rows, items, anchor } = headings.find((heading) =>
        heading.paragraphs.includes(`Its name in the Prisma schema is M${index}.`),
      );
      expect([shown(text), `${shown(text)} (M${index})`.trim()]).toContain(
        title.replace(/^ (?=.*\(M)/, ''),
      );
      expect(paragraphs[0]).toBe(commentOf(text));
      expect(rows[1]).toMatchObject({
        Column: shown(text),
        Default: `'${shown(text).replaceAll("'", "''")}'`,
        Description: commentOf(text),
      });
      expect(items.at(-1)).toContain(
        `Foreign key ${shown(text)} from ${shown(text)} to ${shown(text)} (the code)`,
      );
      expect(section(`E${index}`).rows[0].Value).toBe(shown(text));
      expect(
        new Set(
          links.filter((link) => link.text === shown(text)).map(({ target }) => target?.anchor),
        ),
      ).toEqual(new Set([anchor]));
    }
    expect(all(page, 'script, b, em, del, img, hr, blockquote, ol')).toEqual([]);
  });

  test('in Mermaid', async () => {
    const diagrams = await readDiagrams(diagramTexts((await files()).markdown));
    const boxes = new Map(diagrams.flatMap((diagram) => [...diagram.boxes]));
    expect([...boxes.keys()].sort()).toEqual(TEXTS.map(shown).sort());
    const lines = diagrams.flatMap((diagram) => diagram.lines);
    for (const name of TEXTS.map(shown)) {
      const { name: word, comment, keys } = boxes.get(name)[1];
      expect([comment || word, keys]).toEqual([name, ['FK']]);
      expect(lines.filter(({ from }) => from === name)).toMatchObject([{ to: name, label: name }]);
    }
  });

  test('in DBML', async () => {
    const { tables, enums, refs } = readDbml((await files()).dbml);
    expect(
      tables.map(({ name, note, fields: [, odd] }) => [
        name,
        note,
        odd.name,
        odd.note,
        odd.dbdefault.value,
      ]),
    ).toEqual(TEXTS.map((text) => [text, commentOf(text), text, commentOf(text), text]));
    expect(enums.map(({ values }) => values[0].name)).toEqual(TEXTS);
    expect(refs.map(({ name }) => name)).toEqual(TEXTS);
  });

  test('in SVG', async () => {
    const { document, texts } = readSvg((await files()).svg);
    const timesDrawn = (name) => texts.filter((text) => text === name).length;
    expect(TEXTS.map(shown).filter((name) => name.trim() && timesDrawn(name) < 2)).toEqual([]);
    expect(all(document, 'script, a, foreignObject')).toEqual([]);
  });
});

describe.runIf(needs.peers('docs'))('comments', () => {
  const commented = async (lines, options) => {
    const comment = lines.map((line) => `/// ${line}\n`).join('');
    const models = `${comment}model Pet {\n${comment}id Int @id\nage Int\n}\nmodel Owner {\nid Int @id\n}`;
    const files = await generated(
      models,
      `packs = ["docs"]\ndocs_formats = ["markdown", "dbml"]\n${options}`,
    );
    return { ...(await readMarkdown(files.markdown)), dbml: readDbml(files.dbml) };
  };

  test('keep their paragraphs, lists and links, and lose their tags', async () => {
    const lines = [
      '@zod.strict()',
      'One',
      'two.',
      '',
      '- a',
      "  - b ''' \\",
      '',
      'See {@link Owner.id its owner}, {@link Gone}!{@link https://a.b/c_ this}',
      '@author X',
    ];
    const { section, links, page, dbml } = await commented(lines, '');
    expect(section('Pet').paragraphs.map((text) => text.replaceAll('\n\n', '\n'))).toEqual([
      'One two.',
      "- a\n- b ''' \\",
      'See its owner, Gone!this',
    ]);
    expect(section('Pet').rows[0].Description).toBe(
      "One two.\n\n- a\n- b ''' \\\n\nSee its owner, Gone!this",
    );
    expect(links.find(({ text }) => text === 'its owner').target.title).toBe('Owner');
    expect(all(page, 'a[href="https://a.b/c_"]')).toHaveLength(2);
    const note = "One\ntwo.\n\n- a\n  - b ''' \\\n\nSee its owner, Gone!this";
    expect([dbml.tables[0].note.trimEnd(), dbml.tables[0].fields[0].note]).toEqual([note, note]);
  });

  test('in Markdown are formatted, and stay in their place', async () => {
    const lines = [
      '**Bold** `a|<b>` | <T> <!--',
      '# Owner',
      'Owner',
      '---',
      '',
      '```ts',
      'let a = 1 | 2;',
    ];
    const { page, headings, section } = await commented(lines, 'docs_comments = "markdown"');
    expect(headings.map(({ title }) => title)).toEqual([
      'Database schema',
      'Tables',
      'Pet',
      'Owner',
    ]);
    expect(section('Pet').paragraphs[0]).toBe('Bold a|<b> | <T> <!--\nOwner\nOwner\n---');
    expect(section('Pet').rows).toMatchObject([
      { Description: 'Bold a|<b> | <T> <!-- # Owner Owner ---\n\nlet a = 1 | 2;' },
      { Column: 'age' },
    ]);
    expect(all(page, 'code.language-ts')).toHaveLength(1);
  });

  test('of any kind of Markdown leave the rest of the page alone', async () => {
    const line = fc
      .array(fc.constantFrom(...PIECES, '    '), { maxLength: 3 })
      .map((pieces) => pieces.join(''));
    const comments = fc.sample(fc.array(line, { minLength: 1, maxLength: 5 }), {
      seed: 7,
      numRuns: runs(IS_FULL ? 1000 : 100),
    });
    comments.push(['www.a.b<b>'], ['https://a.b`<b>`'], ['`a\\|b`'], ['`a', '<b>`'], ['#']);
    const models = comments.map((lines, index) => {
      const comment = lines.map((text) => `/// ${text}\n`).join('');
      return `${comment}model M${index} {\n${comment}id Int @id\nlast Int\n}`;
    });
    const { markdown } = await generated(
      models.join('\n'),
      'packs = ["docs"]\ndocs_comments = "markdown"',
    );
    const { headings, page } = await readMarkdown(markdown);
    const sections = headings.filter(
      ({ title }) => !/^(?:Database schema|Other tables)/.test(title),
    );
    expect(sections.map(({ title, rows }) => [title, rows.at(-1)?.Column]).sort()).toEqual(
      comments.map((_, index) => [`M${index}`, 'last']).sort(),
    );
    expect(all(page, 'script, b')).toEqual([]);
  });
});

// What the files say of one schema that has a little of everything, and of the other databases.
import { describe, expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { once } from '../support/once.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { Project, schemaOf } from '../support/project.js';
import { factsOfDbml, factsOfDdl } from './facts.js';
import {
  ALL_FORMATS,
  all,
  diagramTexts,
  filesOf,
  generated,
  peer,
  projectWithGraphviz,
  readDbml,
  readDiagram,
  readMarkdown,
  readSvg,
} from './readers.js';

const LIBRARY = caseFiles('docs')['library.prisma'];
const library = once(() => filesOf(projectWithGraphviz({ 'schema.prisma': LIBRARY })));
const libraryWith = (options) =>
  filesOf(projectWithGraphviz({ 'schema.prisma': LIBRARY.replace(/packs .*/, `$&\n${options}`) }));

const linesOf = async (markdown) =>
  (await readDiagram(diagramTexts(markdown)[0])).lines.map(
    ({ from, atFrom, isSolid, atTo, to, label }) =>
      `${from} ${atFrom} ${isSolid ? '--' : '..'} ${atTo} ${to}: ${label}`,
  );
const rowsOf = ({ rows }) => rows.map((row) => Object.values(row).join(' | '));

describe.runIf(needs.peers('docs'))('a schema with a little of everything', () => {
  test('has true cardinalities', async () => {
    expect(await linesOf((await library()).markdown)).toEqual([
      'lending.members 0..1 -- 0..n lending.members: sponsorId',
      'lending.members 1 -- 0..1 lending.Card: memberId',
      'lending.books 1 -- 1..n lending.Copy: bookId',
      'lending.members 1 -- 0..1 lending.Loan: memberId',
      'lending.Copy 0..1 -- 0..n lending.Loan: bookId, number',
      'lending.members 1 .. 0..1 lending.Total: memberId',
      'lending.books 1 -- 0..n lending._BookToMember: A',
      'lending.members 1 -- 0..n lending._BookToMember: B',
    ]);
  });

  test('has its columns, keys, indexes and checks in Markdown', async () => {
    const { section, links } = await readMarkdown((await library()).markdown);
    const members = section('lending.members');
    expect(members.paragraphs.slice(0, 2)).toEqual([
      'Someone who borrows a copy.',
      'Its name in the Prisma schema is Member.',
    ]);
    expect(rowsOf(members)).toEqual([
      'id |  | UUID | no | uuid(7) by Prisma Client | ',
      'email |  | VARCHAR(200) | no |  | ',
      'left_at | leftAt | TIMESTAMPTZ(0) | yes |  | ',
      'changedAt |  | TIMESTAMP(3) | no | @updatedAt by Prisma Client | ',
      'legacy |  | INTEGER | yes |  | Prisma Client ignores it.',
      'words |  | tsvector | yes |  | ',
      'sponsorId |  | UUID | yes |  | ',
    ]);
    expect(members.items).toEqual([
      'Primary key on id',
      'Unique index members_email_key on email, where left_at IS NULL',
      'Index members_changedAt_email_idx on changedAt descending, email',
      'Foreign key members_sponsorId_fkey from sponsorId to lending.members (id), on delete set null, on update cascade',
    ]);
    expect(rowsOf(section('lending.books'))).toEqual([
      'id | INTEGER | no | auto-increment | ',
      'price | DECIMAL(10,2) | no | 1.50 | ',
      'gross | DECIMAL(12,2) | no | generated as "price" * 1.2 | With tax.',
      "isbn | VARCHAR(13) | no | 'it''s none' | ",
      'weight | DOUBLE PRECISION | no | -2.5 | ',
      "access | lending.access | no | 'open shelf' | ",
      `earlier | lending.access[] | yes | ARRAY['open shelf']::"lending"."access"[] | `,
      'tags | TEXT[] | yes |  | ',
    ]);
    expect(section('lending.books').items.slice(1)).toEqual([
      'Index books_isbn_idx on isbn, using hash, where "price" > 0',
      'Check books_price_check_1: "price" >= 0',
    ]);
    expect(section('archive.books').paragraphs).toEqual([
      'Its name in the Prisma schema is OldBook. Prisma Client ignores it.',
    ]);
    expect(section('lending.Total').items).toEqual([
      'Relation from memberId to lending.members (id), with no foreign key in the database',
    ]);
    expect(rowsOf(section('lending.access'))).toEqual([
      'open shelf | OPEN | Anyone may take it home.',
      'READING | READING | ',
    ]);
    expect(
      links
        .filter(({ text, target }) => text.replace('[]', '') !== target?.title)
        .map(({ text, target }) => [text, target.title]),
    ).toEqual([['copy', 'lending.Copy']]);
  });

  test("is Prisma Migrate's database in DBML", async () => {
    const project = projectWithGraphviz({
      'schema.prisma': LIBRARY.replace(/packs .*/, '$&\ndirectives = false'),
    });
    const facts = factsOfDbml(readDbml((await filesOf(project)).dbml), 'postgresql');
    expect(facts).toEqual(factsOfDdl(await prismaDdl(project.schemaFiles)));
  });

  test('has its directives in DBML', async () => {
    const { dbml } = await library();
    const { tables } = readDbml(dbml).database.schemas.find(({ name }) => name === 'lending');
    const books = tables.find(({ name }) => name === 'books');
    expect(books.checks).toMatchObject([
      { name: 'books_price_check_1', expression: '"price" >= 0' },
    ]);
    expect(books.fields[2].note).toBe('With tax.\nGenerated as "price" * 1.2');
    expect(books.indexes).toMatchObject([{ type: 'hash', note: 'where "price" > 0' }]);
    expect(peer('@dbml/core').exporter.export(dbml, 'postgres')).toContain(
      'ALTER TABLE "lending"."Card" ADD CONSTRAINT "Card_memberId_fkey" FOREIGN KEY ("memberId")',
    );
  });

  test('has each table and line in SVG', async () => {
    const { document, texts } = readSvg((await library()).svg);
    expect(texts).toEqual(
      expect.arrayContaining(['archive.books', 'lending.Total (view)', '  TIMESTAMPTZ(0)?']),
    );
    expect([all(document, '.node').length, all(document, '.edge').length]).toEqual([8, 8]);
    expect(all(document, '.edge path[stroke-dasharray]')).toHaveLength(1);
  });

  test("can have Prisma's names, and lines in place of join tables", async () => {
    const { markdown, dbml } = await libraryWith(
      'docs_databaseNames = false\ndocs_joinTables = false\ndocs_showIgnored = false',
    );
    expect((await linesOf(markdown)).filter((line) => line.includes('BookToMember'))).toEqual([
      'Member 0..n -- 0..n Book: _BookToMember',
    ]);
    const { tables, enums } = readDbml(dbml);
    expect(tables.map(({ name }) => name)).toEqual(['Member', 'Card', 'Book', 'Copy', 'Loan']);
    expect(tables[0].fields.map(({ name }) => name)).toEqual([
      'id',
      'email',
      'leftAt',
      'changedAt',
      'sponsorId',
    ]);
    expect(enums[0].values.map(({ name }) => name)).toEqual(['OPEN', 'READING']);
    expect(tables[2].fields.find(({ name }) => name === 'access').dbdefault.value).toBe('OPEN');
  });
});

describe.runIf(needs.peers('docs'))('other databases and keys', () => {
  const OWNED = `model Owner {\n id Int @id\n pets Pet[]\n}
    model Pet {\n id Int @id\n ownerId Int\n owner Owner @relation(fields: [ownerId], references: [id])\n}`;

  test('relationMode = "prisma" has no foreign keys', async () => {
    const schema = schemaOf('mysql', OWNED, ALL_FORMATS).replace(
      '"mysql"',
      '$&\nrelationMode = "prisma"',
    );
    const { markdown, dbml } = await filesOf(projectWithGraphviz({ 'schema.prisma': schema }));
    expect(await linesOf(markdown)).toEqual(['Owner 1 .. 0..n Pet: ownerId']);
    expect(readDbml(dbml).refs).toEqual([]);
    expect(dbml).toContain('// A relation with no foreign key: Pet.ownerId > Owner.id');
  });

  test('a partial unique index allows many rows', async () => {
    const models = OWNED.replace(
      'ownerId Int',
      '/// @.where(sql`${Pet.id} > 0`)\n@@unique([ownerId])\n$&',
    );
    const { markdown } = await generated(models);
    expect(await linesOf(markdown)).toEqual(['Owner 1 -- 0..n Pet: ownerId']);
    expect(markdown).toContain('INTEGER ownerId FK\n');
  });

  test('two tables that share their keys both ways are valid DBML', async () => {
    const side = (own, other) =>
      `model ${own} {\n id Int @id\n to ${other} @relation("${own}", fields: [id], references: [id])\n from ${other}? @relation("${other}")\n}`;
    const { dbml } = await generated(`${side('A', 'B')}\n${side('B', 'A')}`, ALL_FORMATS);
    expect(readDbml(dbml).refs.map(({ name }) => name)).toEqual(['A_id_fkey']);
    expect(dbml).toMatch(/^\/\/ .*B_id_fkey: A\.id - B\.id$/m);
  });

  test('MySQL', async () => {
    const models = `enum Size {\n S\n NONE @map("")\n}
      model Pet {\n /// @check(sql\`\${Pet.id} > 0\`)\n id Int @id\n size Size @default(S)\n notes Json @default("{}")\n name String\n @@index([name(length: 5)])\n}`;
    const { markdown, dbml } = await generated(models, ALL_FORMATS, 'mysql');
    const { section } = await readMarkdown(markdown);
    expect(rowsOf(section('Pet')).slice(1, 3)).toEqual([
      "size | ENUM('S', '') (Size) | no | 'S'",
      'notes | JSON | no | "{}" by Prisma Client',
    ]);
    expect(section('Pet').items[1]).toBe('Index Pet_name_idx on name (first 5)');
    expect(readDbml(dbml).tables[0].note).toBe('Check pet_id_check_1: `id` > 0');
  });

  test('SQL Server', async () => {
    const models =
      'model Pet {\n id Int @id @default(autoincrement())\n isFed Boolean @default(true)\n name String @db.NVarChar(Max)\n}';
    const { section } = await readMarkdown(
      (await generated(models, ALL_FORMATS, 'sqlserver')).markdown,
    );
    expect(rowsOf(section('Pet'))).toEqual([
      'id | INT | no | auto-increment',
      'isFed | BIT | no | 1',
      'name | NVARCHAR(Max) | no | ',
    ]);
  });

  test('MongoDB', async () => {
    const id = 'id String @id @default(auto()) @map("_id") @db.ObjectId';
    const models = `type Address {\n street String?\n}
      model Owner {\n ${id}\n homes Address[]\n age Int @default(3)\n petIds String[] @db.ObjectId\n pets Pet[] @relation(fields: [petIds], references: [id])\n}
      model Pet {\n ${id}\n ownerIds String[] @db.ObjectId\n owners Owner[] @relation(fields: [ownerIds], references: [id])\n}`;
    const { markdown, dbml } = await generated(models, ALL_FORMATS, 'mongodb');
    const { section } = await readMarkdown(markdown);
    expect(rowsOf(section('Owner'))).toEqual([
      '_id | id | ObjectId | no | set by the database',
      'homes |  | Address[] | no | ',
      'age |  | Long | no | 3 by Prisma Client',
      'petIds |  | ObjectId[] | no | ',
    ]);
    expect(rowsOf(section('Address'))).toEqual(['street | String | yes']);
    expect(await linesOf(markdown)).toEqual([
      'Pet 0..n .. 0..n Owner: petIds',
      'Owner 0..n .. 0..n Pet: ownerIds',
    ]);
    expect(readDbml(dbml).tables).toHaveLength(2);
  });

  test('a schema with no model, or a model with no column', async () => {
    for (const models of ['', 'model Empty {\n @@ignore\n}']) {
      const { markdown, dbml, svg } = await generated(models, ALL_FORMATS);
      for (const text of diagramTexts(markdown)) await readDiagram(text);
      expect(readDbml(dbml).tables).toEqual([]);
      expect(readSvg(svg).texts).toEqual(models ? ['Empty'] : []);
    }
  });
});

test("a user's template has the relationships and the SQL of directives", async () => {
  const template = `<% for (const { child, parent, parents, children } of it.relationships().slice(0, 2)) { %>
<%= parent.name %> <%= parents %> <%= children %> <%= child.name %>
<% } %>
<%= it.models[2].fields[2].generatedSql %>, <%= it.models[2].indexes[0].predicate %>`;
  const schema = LIBRARY.replace(
    /packs .*\n.*/,
    'packs = []\nfile1 = "./out.txt"\ntemplate1 = "./out.eta"',
  );
  const { files } = await new Project({ 'schema.prisma': schema, 'out.eta': template }).plan();
  expect(files['out.txt'].trim().split('\n')).toEqual([
    'Member zeroOrOne zeroOrMore Member',
    'Member one zeroOrOne Card',
    '"price" * 1.2, "price" > 0',
  ]);
});

test.runIf(needs.peers('docs'))('the picture in the manual is current', async () => {
  const project = projectWithGraphviz({ 'schema.prisma': caseFiles('docs')['shop.prisma'] });
  await expect((await filesOf(project)).svg).toMatchFileSnapshot('../../docs/shop.svg');
});

describe('a folder named docs', () => {
  const schema = schemaOf(
    'sqlite',
    'model Pet {\n id Int @id\n}',
    'packs = ["docs"]\noutput = "./docs"',
  );
  const filesWith = async (more) =>
    Object.keys((await new Project({ 'schema.prisma': schema, ...more }).emit()).files);

  test('is no pack if it holds pages, or the code of a site', async () => {
    expect(await filesWith({ 'docs/index.md': '# Hello' })).toEqual(['docs/schema.md']);
    expect(await filesWith({ 'docs/index.js': 'export default { title: 1 };' })).toEqual([
      'docs/schema.md',
    ]);
  });

  test("is the user's own pack if it holds templates", async () => {
    expect(await filesWith({ 'docs/list.txt.eta': 'mine' })).toEqual(['docs/list.txt']);
  });
});

test('SVG without Graphviz says what to install', async () => {
  const schema = schemaOf('sqlite', 'model Pet {\n id Int @id\n}', ALL_FORMATS);
  const { files, messages } = await new Project({ 'schema.prisma': schema }).plan();
  expect(files).toEqual({});
  expect(messages).toMatchInlineSnapshot(`
    "schema.prisma:8:16: error: The "svg" format needs version 3 of the package \`@viz-js/viz\`, which this project does not have. [missing-package]
      8 | docs_formats = ["markdown", "dbml", "svg"]
        |                ^^^^^^^^^^^^^^^^^^^^^^^^^^^
      fix: Run \`npm install --save-dev @viz-js/viz\`, or remove "svg" from \`docs_formats\`."
  `);
});

describe.runIf(needs.peers('docs'))('on PostgreSQL', () => {
  const MODELS = `enum Size {
    S
  }
  model Pet {
    id    Int      @id(map: "pet_pk") @default(autoincrement())
    name  String   @db.VarChar(12)
    born  DateTime @default(now())
    price Decimal  @db.Decimal(6, 2)
    chips BigInt[]
    codes String[] @db.Char(2)
    ratio Float
    size  Size     @default(S)
  }`;
  const pets = once(() =>
    generated(MODELS, 'packs = ["docs"]\ndocs_formats = ["markdown", "dbml"]'),
  );

  test("the SQL that DBML's exporter writes makes the columns of Prisma's database", async () => {
    const columnsAfter = async (ddl) => {
      const database = await ENGINES.pglite.open();
      await database.exec(ddl);
      const rows = await database.query(
        `select attname, format_type(atttypid, atttypmod), attnotnull from pg_attribute
          where attrelid = '"Pet"'::regclass and attnum > 0 order by attnum`,
      );
      await database.close();
      return rows;
    };
    const ours = await columnsAfter(
      peer('@dbml/core').exporter.export((await pets()).dbml, 'postgres'),
    );
    expect(ours).toHaveLength(8);
    expect(ours).toEqual(
      await columnsAfter(await prismaDdl([['schema.prisma', schemaOf('postgresql', MODELS)]])),
    );
  });

  test('a primary key shows a name of its own', async () => {
    const { section } = await readMarkdown((await pets()).markdown);
    expect(section('Pet').items).toEqual(['Primary key pet_pk on id']);
  });
});

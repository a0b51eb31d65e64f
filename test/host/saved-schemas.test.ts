// A schema as people really save it gives the same files as a clean one.
import { describe, expect, test } from 'vitest';
import { CommandProject } from './support.js';

const PARTS = [
  'datasource db {\n  provider = "postgresql"\n}\n',
  `generator emit {
  provider  = "prisma-emit"
  packs     = ["drizzle", "kysely", "zod", "enums"]
  file1     = "generated/model.txt"
  template1 = "model.eta"
}\n`,
  '/// How big: größe, 大小 😀\nenum Size {\n  /// The least\n  S @map("é")\n  L\n}\n',
  `/// A pet.
/// On two lines.
model Pet {
  id   Int    @id @default(autoincrement())
  /// Its name
  name String @default("Zoë 😀") @db.VarChar(20)
  /// @tsType({
  ///   a: string;
  /// })
  data Json
  size Size   @default(S)
  toys Toy[]

  @@index([name, size])
}\n`,
  `model Toy {
  id    Int  @id
  petId Int?
  pet   Pet? @relation(fields: [petId], references: [id])
}\n`,
];
const CLEAN = PARTS.join('\n');
const TEMPLATE = `<%= JSON.stringify([it.provider, it.models, it.enums],
  (key, value) => (key === 'at' || key === 'comment' ? undefined : value), 2) %>`;

async function outputOf(files, folder = '.', args = ['generate'], options = {}) {
  const project = new CommandProject({ ...files, [`${folder}/model.eta`]: TEMPLATE });
  expect(await project.command(args, options)).toMatchObject({ status: 0, err: '' });
  const names = project.list(`${folder}/generated`);
  return Object.fromEntries(
    names.map((name) => [name, project.read(`${folder}/generated/${name}`)]),
  );
}

describe('the same output comes from', async () => {
  const clean = await outputOf({ 'schema.prisma': CLEAN });

  test('a clean schema, which keeps its non-ASCII text', () => {
    const [, [pet], [size]] = JSON.parse(clean['model.txt']);
    expect([pet.doc, pet.fields[1].default.value, size.doc]).toEqual([
      'A pet.\nOn two lines.',
      'Zoë 😀',
      'How big: größe, 大小 😀',
    ]);
  });

  test.for([
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['mixed line endings', CLEAN.replace(/([{}])\n/g, '$1\r\n')],
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['tabs', CLEAN.replace(/(?<!\/\/\/ *) {2,}/g, '\t')],
    ['no final newline', CLEAN.trimEnd()],
    ['spaces at line ends', CLEAN.replaceAll('\n', '  \n')],
    [
      'no formatting',
      CLEAN.replace(/^ +/gm, '')
        .replace(/ += /g, '=')
        .replace(/\n\n/g, '\n')
        .replace(/(?<=[\]e]), /g, ' ,')
        .replace('größe ,', 'größe, '),
    ],
    ['trailing ///', CLEAN.replace(/ {2}(\/\/\/ (?:Its name|The least))\n(.*)/g, '$2 $1')],
    ['plain comments', CLEAN.replace(/^(\w.*\{|.*@id.*)$/gm, '$1 // note')],
    ['block comments', `/* A\n * note */\n\n${CLEAN}\n/** model Old {\n} */\n`],
    ['/** */ for ///', CLEAN.replace('/// Its name', '/** Its name */')],
    ['provider = "postgres"', CLEAN.replace('"postgresql"', '"postgres"')],
  ])('%s', async ([, text]) => {
    expect(text).not.toBe(CLEAN);
    expect(await outputOf({ 'schema.prisma': text })).toEqual(clean);
  });

  test('a schema split over files and folders', async () => {
    const [datasource, generator, size, pet, toy] = PARTS;
    const files = {
      'db/schema.prisma': generator,
      'db/z.prisma': datasource,
      'db/models/a.prisma': size + pet,
      'db/models.prisma': toy,
      'db/empty.prisma': '',
    };
    expect(await outputOf(files, 'db', ['generate', '--schema', 'db'])).toEqual(clean);
  });

  test('a path with spaces and accents, from any working directory', async () => {
    const files = { 'my déjà #1 (x)/schema.prisma': CLEAN, 'else/where/x': '' };
    const args = ['generate', '--schema', '../../my déjà #1 (x)/schema.prisma'];
    expect(await outputOf(files, 'my déjà #1 (x)', args, { cwd: 'else/where' })).toEqual(clean);
  });
});

describe('another encoding', () => {
  const little = Buffer.from(`\uFEFF${CLEAN}`, 'utf16le');
  const run = (bytes) =>
    new CommandProject({ 'schema.prisma': bytes, 'model.eta': '' }).command('generate');

  test.for([
    ['little-endian', little],
    ['big-endian', Buffer.from(little).swap16()],
    ['unmarked', little.subarray(2)],
    ['unmarked big-endian', Buffer.from(little.subarray(2)).swap16()],
  ])('is named if it is UTF-16, %s', async ([, bytes]) => {
    expect((await run(bytes)).err).toBe(
      `schema.prisma:1:1: error: This file is saved as UTF-16. [encoding]
  fix: Save it as UTF-8. In Windows PowerShell, \`>\` writes UTF-16: use \`Set-Content -Encoding utf8\`.

1 error. Nothing was written.\n`,
    );
  });

  test('is warned of where a character is lost', async () => {
    const { err } = await run(Buffer.from(CLEAN.replace(/[^\x00-\xff]/g, ''), 'latin1'));
    expect(err).toMatchInlineSnapshot(`
      "schema.prisma:12:16: warning: This file is not saved as UTF-8, so this character is lost. [encoding]
        12 | /// How big: gr��e,  
           |                ^
        fix: Save it as UTF-8.

      "
    `);
  });
});

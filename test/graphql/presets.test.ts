// The options by which the presets follow their tools, each on and off.
import { expect, test } from 'vitest';
import { planned } from './support.js';

const MODELS = `model Shelf {
  id Int @id
  /// @TypeGraphQL.field(name: "label")
  name String
  jars Jar[]
}
model Jar {
  /// @TypeGraphQL.omit(input: true)
  tenant Int @default(0)
  /// @TypeGraphQL.omit(input: true, output: true)
  pin Int @default(0)
  shelfId Int
  shelf Shelf @relation(fields: [shelfId], references: [id])
  @@id([tenant, shelfId])
}`;
const NEST = 'preset = "prisma-nestjs-graphql"';
const TYPEGRAPHQL = 'preset = "typegraphql-prisma"\noutput = "."';
const UNCHECKED = `${TYPEGRAPHQL}\nuseUncheckedScalarInputs = true`;

test.for([
  [NEST, 'typeDecorators = false', 'CreateOneJarArgs', '@Type(() => JarCreateInput)'],
  [NEST, 'hiddenKeys = "none"', 'JarScalarFieldEnum', 'tenant'],
  [`${NEST}\nhiddenKeys = "all"`, null, 'JarScalarFieldEnum', 'pin'],
  [
    UNCHECKED,
    'uncheckedLists = true',
    'JarCreateNestedManyWithoutShelfInput',
    'Array<JarCreateWithoutShelfInput>',
  ],
  [TYPEGRAPHQL, 'uniformNames = true', 'ShelfMaxAggregate', "{ name: 'name', nullable: true }"],
  [TYPEGRAPHQL, 'countFilters = false', 'ShelfCount', 'ShelfCountJarsArgs'],
  [TYPEGRAPHQL, 'returnedRelations = false', 'CreateManyAndReturnJar', 'getShelf'],
  [`${TYPEGRAPHQL}\nemitOnly = "models"`, 'countsNeedResolvers = false', 'Shelf', '; _count?'],
])('%s, and not with %s: %s has %s', async ([preset, option, name, text]) => {
  expect((await planned(preset, MODELS)).classOf(name)).toContain(text);
  const other = option ? `${preset}\n${option}` : NEST;
  expect((await planned(other, MODELS)).classOf(name)).not.toContain(text);
});

test('what the older tools passed over is a warning, and an error under `strict`', async () => {
  const models = `/// @HideField()
model Jar {
  /// @FieldType('Scalars.Email')
  /// @complexity many
  id Int @id
}
/// @@TypeGraphQL.type(name: "Other")
enum Size {
  S
}`;
  const options = `${NEST}\ngraphqlScalars_Money_name = "Money"\ncustomImport_1_note = "x"`;
  const severities = async (more) =>
    (await planned(`${options}\n${more}`, models)).diagnostics.map(({ severity }) => severity);
  expect(await severities('')).toEqual(Array(6).fill('warning'));
  expect(await severities('strict = true')).toEqual(Array(6).fill('error'));
});

test('an `omit` that only typegraphql-prisma would read is a warning', async () => {
  const models = 'model Jar {\n/// Secret@TypeGraphQL.omit(output: true)\nid Int @id\n}';
  expect((await planned(TYPEGRAPHQL, models)).messages).toContain(
    'warning: `@TypeGraphQL.omit` is in backticks or directly after a word, so it hides nothing.',
  );
});

/** `count` models, each with a relation to every one of `leaves` others. */
function hubs(count, leaves, fields = 0) {
  const lines = (length, line) => Array.from({ length }, (_, index) => `${line(index)}\n`).join('');
  const hub = (h) =>
    `model Hub${h} {\nid Int @id\n${lines(leaves, (i) => `r${i} Leaf${h}x${i}[]`)}${lines(fields, (i) => `f${i} Int`)}}`;
  const leaf = (h, i) =>
    `model Leaf${h}x${i} {\nid Int @id\nhub Hub${h} @relation(fields: [id], references: [id])\n}`;
  return lines(count, (h) => `${hub(h)}\n${lines(leaves, (i) => leaf(h, i))}`);
}

test.for([
  ['graphql', 1, 700, 0],
  ['typegraphql', 3, 200, 0],
  ['graphql', 1, 50, 2000],
])('%s refuses %i hubs of %i relations and %i more fields', async ([pack, ...size]) => {
  const { messages, files } = await planned(`packs = ["${pack}"]`, hubs(...size));
  expect(messages).toMatch(
    /^schema.prisma:\d+:7: error: `Hub0` has \d+ relations and \d+ fields in total, .* the limit is 100000\. \[limit\]/,
  );
  expect(files).toEqual({});
});

test('a hub that is left out is refused only where we would have to describe it', async () => {
  const { messages } = await planned('packs = ["graphql"]\nexclude = ["Hub0"]', hubs(1, 700));
  expect(messages).toMatch(
    /^schema.prisma:\d+:7: error: The schema exceeds a size limit at `Hub0`: .* over 250000\. .*\[limit\]/,
  );
});

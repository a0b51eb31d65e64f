// A field that one API pack's own annotation hides, and that another API pack exposes.
import { expect, test } from 'vitest';
import { generate } from '../src/index.js';

/** One block for each text of options. Each warning is given without its first words. */
async function warningsOf(blocks, fields, more = '') {
  const generators = blocks.map(
    (options, index) =>
      `generator b${index} {\n provider = "prisma-emit"\n output = "out${index}"\n ${options}\n}`,
  );
  const schema = `datasource db {\n provider = "sqlite"\n}\n${generators.join('\n')}
    ${more}\nmodel Pet {\n id Int @id\n name String\n${fields}\n}`;
  const { diagnostics, messages } = await generate({ schema });
  expect(messages).not.toContain(': error: ');
  return diagnostics
    .filter(({ code }) => code === 'still-exposed')
    .map(({ message, fix }) => `${message.replace(/.* but the /, '')} ${/@Emit\.\w+/.exec(fix)}`);
}

const packs = (...names) => `packs = ${JSON.stringify(names)}`;
const secret = (annotation, type = 'String') => `/// ${annotation}\nsecret ${type}`;
const JSON_SHAPE = 'zod_shape = ["prisma", "json"]';

test.for([
  [
    '@DtoHidden',
    packs('dto', 'graphql'),
    '`graphql` pack still exposes it in responses, create requests, update requests and filters. @Emit.hidden',
  ],
  [
    '@DtoUpdateHidden',
    packs('dto', 'zod'),
    '`zod` pack still exposes it in update requests. @Emit.readOnly',
  ],
  [
    '@HideField()',
    packs('graphql', 'dto'),
    '`dto` pack still exposes it in responses. @Emit.writeOnly',
  ],
  [
    '@TypeGraphQL.omit(output: true)',
    `${packs('typegraphql', 'zod')}\n${JSON_SHAPE}`,
    '`zod` pack still exposes it in responses. @Emit.writeOnly',
  ],
  [
    '@zod.custom.omit(["input"])',
    packs('zod', 'typegraphql'),
    '`typegraphql` pack still exposes it in create requests and update requests. @Emit.readOnly',
  ],
  [
    '@zod.custom.omit(["model"])',
    `${packs('zod', 'dto')}\nzod_shape = "json"`,
    '`dto` pack still exposes it in responses. @Emit.writeOnly',
  ],
])('%s with %s', async ([annotation, options, said]) => {
  expect(await warningsOf([options], secret(annotation))).toEqual([said]);
});

test.for([
  ['a schema of a row is no API', packs('dto', 'zod'), secret('@DtoEntityHidden')],
  ['what a row omits is not hidden', packs('zod', 'dto'), secret('@zod.custom.omit(["model"])')],
  ['each pack hides it', packs('dto', 'graphql'), secret('@DtoEntityHidden\n/// @HideField()')],
  ['the pack of the annotation is off', packs('zod', 'graphql'), secret('@DtoHidden')],
  ['`@Emit` hides it too', packs('dto', 'zod'), secret('@DtoReadOnly\n/// @Emit.readOnly')],
  [
    'the other pack leaves it out anyway',
    packs('zod', 'dto'),
    secret('@zod.custom.omit(["input"])', 'DateTime @updatedAt'),
  ],
  [
    'the other pack writes no inputs',
    `${packs('dto', 'graphql')}\ngraphql_emitBlocks = ["models"]`,
    secret('@DtoReadOnly'),
  ],
  [
    'an option of the other pack omits it',
    `${packs('dto', 'typegraphql')}\ntypegraphql_omitOutputFieldsByDefault = ["secret"]`,
    secret('@DtoEntityHidden'),
  ],
  ['the other pack skips the model', packs('graphql', 'dto'), secret('@HideField()'), 'Dto'],
])('there is no warning if %s', async ([, options, fields, skipper]) => {
  const above = skipper ? `/// @${skipper}IgnoreModel` : '';
  expect(await warningsOf([options], fields, above)).toEqual([]);
});

test('a field has one warning, however many packs and blocks hide or expose it', async () => {
  const blocks = [packs('zod'), packs('dto'), packs('dto', 'graphql')];
  const fields = secret('@DtoCreateHidden @DtoUpdateHidden\n/// @HideField({ input: true })');
  expect(await warningsOf(blocks, fields)).toEqual([
    '`zod` pack of the block `b0` still exposes it in create requests. @Emit.readOnly',
  ]);
});

test('a block that leaves the model out does not expose it', async () => {
  const blocks = [packs('dto'), `${packs('zod')}\nexclude = ["Pet"]`];
  const other = 'model Toy {\n id Int @id\n}';
  expect(await warningsOf(blocks, secret('@DtoHidden'), other)).toEqual([]);
});

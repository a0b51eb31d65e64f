// The two presets beside the real zod-prisma and zod-prisma-types.

import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';
import { sampler } from './peers/samples.js';
import { BARE, TYPED } from './peers/schemas.js';
import {
  disagreements,
  exportsIn,
  load,
  realSchema,
  sideBySide,
  typeChecks,
} from './peers/side-by-side.js';

const ALL_FORMS =
  'createPartialTypes = true\ncreateOptionalDefaultValuesTypes = true\ncreateRelationValuesTypes = true';

/** Where the inputs differ from those of zod-prisma-types. None is looser. */
const DELIBERATE = [
  // The old tool took a Date for an object with no members, and gave a broken copy of a Date or a Decimal.
  /^(?:stricter|gives) \w+(?:Input|Filter|Args)\w*Schema \w+=Date\(/,
  /^gives (?:\w+Schema \w+=|(?:InputJsonValue|DecimalJsLike)Schema )(?:Decimal|Date)\(/,
  // Prisma Client or the database refuses these.
  /^stricter .* (?:Must (?:have exactly 1 of its keys|name a field|change a field|have a condition)|Is needed beside .*)$/,
  /^stricter \w+ArgsSchema (?:(?:skip|limit)=-1 |take=\S+ Invalid input$)/,
  /^stricter \w*Json\w*FilterSchema (?:[lg]te?|_count|_min|_max)=/,
  /^stricter .* must match pattern \/\^\[\\da-f\]/,
  /^stricter \w+WhereUniqueInputSchema .* Unrecognized key/,
  /^stricter \w+InputSchema push=\[ null \]/,
  // A field's rules hold in `{ set }` too, and so do those of a list.
  /^(?:stricter|gives) \w+Schema \w+=\{ set: /,
  /^stricter \w+InputSchema (?:set=\[|\w+=\[.* Too (?:big|small): expected array)/,
  // On MongoDB: the same for composite types, which Prisma Client cannot count.
  /^gives (?:AuthRule|EncryptionKeyPair|GroupEmailTemplate|GroupSettings|MailConfig|ResourceLink)\w*(?:Update|Upsert)\w*Schema /,
  /^stricter (?:Branding|Mail|Group|Setup)\w+InputSchema \w+=(?:1\.5|\{ set: ).* expected int/,
  /^stricter .* (?:Must have at least 1 of its keys|Unrecognized key: "(?:emailTemplates|additionalPermissions)")$/,
  // The same query in other words, and the markers in place of their names or classes.
  /^gives .*\{ _count: true \}/,
  /^gives \w*Json\w*FilterSchema (?:equals|not)='\w+Null'/,
  /^gives NullableJsonValue /,
];

/** `sampled` are the settings that CI runs. The deliberate differences are those of docs/zod-presets.md. */
const TOOLS = {
  'zod-prisma': {
    annotated: BARE,
    always: 'imports = "./rules"',
    sampled: [
      '',
      'relationModel = "default"\nmodelCase = "camelCase"\nmodelSuffix = "Schema"\nprismaJsonNullability = false',
    ],
    flipped: [
      'relationModel = false',
      'relationModel = "default"',
      'modelCase = "camelCase"',
      'modelSuffix = "Db"',
      'useDecimalJs = true',
      'prismaJsonNullability = false',
    ],
    real: ['jitsu', 'epic-stack', 'umami-mysql'],
    otherExports: /^$/,
    otherTypes: /^$/,
    otherVerdicts: /^$/,
  },
  'zod-prisma-types': {
    annotated: TYPED,
    always: '',
    sampled: [
      '',
      `useMultipleFiles = true\n${ALL_FORMS}\nwriteNullishInModelTypes = true\naddIncludeType = false`,
    ],
    flipped: [
      ...[
        'useMultipleFiles',
        'createPartialTypes',
        'createOptionalDefaultValuesTypes',
        'createRelationValuesTypes',
        'writeNullishInModelTypes',
        'useTypeAssertions',
        'useExactOptionalPropertyTypes',
      ].map((name) => `${name} = true`),
      ...[
        'createInputTypes',
        'createModelTypes',
        'addInputTypeValidation',
        'addIncludeType',
        'addSelectType',
        'validateWhereUniqueInput',
        'useDefaultValidators',
        'coerceDate',
      ].map((name) => `${name} = false`),
      'prismaClientPath = "../client"',
      ...[
        'writeBarrelFiles = false',
        'validateWhereUniqueInput = false',
        'createInputTypes = false',
        'useExactOptionalPropertyTypes = true',
        'inputTypePath = "in"\noutputTypePath = "out"',
      ].map((option) => `useMultipleFiles = true\n${option}`),
    ],
    real: ['toiletmap', 'epic-stack', 'open-data-capture'],
    otherExports:
      /_helpers\.ts|JsonNullValue(?:Input|Filter)Schema\.ts default|CountOutputTypeArgsSchema\.ts default/,
    otherTypes: /^(?:NullableJson(?:Value|ValueType|Input)|transformJsonNull|ru|RemoveUndefined)$/,
    otherVerdicts: new RegExp(DELIBERATE.map(({ source }) => source).join('|')),
  },
};

async function compare(tool, schema, settings) {
  const { otherExports, otherTypes, otherVerdicts } = TOOLS[tool];
  const { project, dmmf } = await sideBySide(tool, schema, settings);
  const samples = sampler(dmmf, createRequire(project.schemaPath)('./client').Prisma.Decimal);
  for (const [index, options] of settings.entries()) {
    const [theirs, ours] = ['theirs', 'ours'].map((side) => exportsIn(project, `${side}${index}`));
    const lacking = (all, other) => all.filter((line) => !other.has(line));
    expect
      .soft(
        lacking(theirs, new Set(ours)).filter(
          (line) =>
            !/ default \w+CountOutputTypeSelectSchema$/.test(line) ||
            !line.includes('ArgsSchema.ts'),
        ),
        options,
      )
      .toEqual([]);
    expect
      .soft(
        lacking(ours, new Set(theirs)).filter((line) => !otherExports.test(line)),
        options,
      )
      .toEqual([]);
    project.write({ [`same${index}.ts`]: typeChecks(project, index, otherTypes) });

    const old = await load(project, `theirs${index}`);
    const stem = (name) => name.replace(/^_|^related/i, '').toLowerCase();
    const modelOf = (name, models) =>
      models
        .filter((model) => stem(name).startsWith(model.name.toLowerCase()))
        .sort((a, b) => b.name.length - a.name.length)[0];
    const plain = (model) =>
      Object.entries(old).find(
        ([name, each]) =>
          each.shape && new RegExp(`^_?${model}(?:Model|Schema|Db)$`, 'i').test(name),
      )[1];
    const found = disagreements(
      old,
      await load(project, `ours${index}`),
      samples(old, plain, modelOf),
    );
    // The old tool's `ru` makes a plain object of bytes.
    const breaksBytes = options.includes('useExactOptionalPropertyTypes');
    const unexplained = found.filter(
      (line) => !otherVerdicts.test(line) && !(breaksBytes && /^gives .* with bytes$/.test(line)),
    );
    expect.soft(unexplained.slice(0, 40), options).toEqual([]);
  }
  expect(await project.typecheck()).toBe('');
}

describe.runIf(needs.peers('zod')).for(Object.keys(TOOLS))('beside %s', (tool) => {
  const { annotated, always, sampled, flipped, real } = TOOLS[tool];
  // One run of Prisma serves a group.
  const rest = Array.from({ length: Math.ceil(flipped.length / 7) }, (_, index) =>
    flipped.slice(index * 7, index * 7 + 7),
  );
  const groups = [sampled, ...(IS_FULL ? rest : [])];
  const numbered = groups.map((settings, index) => ({ settings, index: index + 1 }));

  test.for(numbered)('with every annotation, group $index', { timeout: 600_000 }, ({ settings }) =>
    compare(
      tool,
      annotated,
      settings.map((options) => `${always}\n${options}`),
    ),
  );

  describe.runIf(needs.variable('TEST_FULL') && needs.corpus()).for(real)('on %s', (name) => {
    test.for(numbered)('group $index', { timeout: 600_000 }, ({ settings }) =>
      compare(tool, realSchema(name), settings),
    );
  });
});

test('under zod-prisma-types, a row schema accepts the Decimal of a `prisma-client` client', async () => {
  const options = 'preset = "zod-prisma-types"\noutput = "./zod"\ncreateInputTypes = false';
  const models = `${CLIENT_BLOCK}model Order {\n id Int @id\n total Decimal\n}`;
  const project = new Project({ 'schema.prisma': schemaOf('postgresql', models, options) });
  expect((await project.prismaGenerate()).status).toBe(0);
  expect(await project.typecheck()).toBe('');
  const { OrderSchema } = await project.import('zod/index.ts');
  const { Prisma } = await project.import('client/client.ts');
  const totals = [new Prisma.Decimal('1.5'), '1.5', { toStringTag: '[object Decimal]' }, undefined];
  expect(totals.map((total) => OrderSchema.safeParse({ id: 1, total }).success)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

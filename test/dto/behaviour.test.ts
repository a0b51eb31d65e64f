// The classes at work: through ValidationPipe into Prisma Client on PostgreSQL, and out through the serializer.
import { createRequire } from 'node:module';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { caseFiles, caseNames } from '../support/cases.js';
import { ENGINES } from '../support/databases.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, schemaOf } from '../support/project.js';
import {
  compile,
  compileWithSwc,
  expectToLoadFirst,
  fitsClient,
  nestProject,
  openApiOf,
  PRESETS,
} from './support.js';

const CASES = caseNames('behaviour').filter((name) => name.startsWith('dto-'));
const MODELS = [
  caseFiles('dto')['kennel.prisma'],
  ...CASES.map((name) =>
    caseFiles(`behaviour/${name}`)['schema.prisma'].replace(/datasource[^}]*}/, ''),
  ),
].join('\n');
const preset = (letter) => `preset = "${PRESETS[letter]}"\nprettier = false`;
const own = (options) => `packs = ["dto"]\n${options}`;
const VARIANTS = {
  generated: own(''),
  configured: own('configFile = "./dto.config.ts"'),
  B: `${preset('B')}\nclassValidation = true`,
  V: preset('V'),
  T: `${preset('T')}\nemitManifest = true\nidleAnnotations = []`,
  N: `${preset('N')}\nbareProperties = false`,
  split: own(
    'dto_entityShape = "split"\ndto_outputToNestJsResourceStructure = true\ndto_decimalAsNumber = true',
  ),
  bare: own('dto_noDependencies = true\ndto_entityShape = "split"\ndto_emitManifest = true'),
  interfaces: own('dto_outputType = "interface"\ndto_entityShape = "split"\ndto_jsdoc = true'),
  private: own(
    'dto_exportRelationModifierClasses = false\ndto_swaggerDocs = false\ndto_connectDto = false',
  ),
  entities: own('dto_generateFileTypes = "entity"\ndto_classValidation = false'),
};
const schemaWith = (name) =>
  CLIENT_BLOCK + schemaOf('postgresql', MODELS, `output = "./${name}"\n${VARIANTS[name]}`);

const project = nestProject({
  'dto.config.ts': `import { defConfig, from, fromNamespace } from 'prisma-emit/dto';
    export default defConfig({
      dto_regulars: [{ models: /^Puppet$/, fields: [
        { regex: /^name$/, decorators: '@IsShort @Matches(Own.LOWER) @ApiProperty({ deprecated: true })' },
        { regex: /^nickname$/, decorators: '@DtoOverrideType(Geo, ../../own.js) @DtoOverrideApiPropertyType(Geo, ../../own.js)' },
      ] }],
      dto_extraValidators: from(() => import('./own.js'), 'IsShort'),
      dto_extraImports: fromNamespace('./own', 'Own'),
      dto_extraScalars: { Decimal: { ts: 'Geo', from: './own.ts' }, BigInt: { ts: 'bigint' } },
    });`,
  'own.ts': `import { MaxLength } from 'class-validator';
    export const IsShort = () => MaxLength(3);
    export const LOWER = /^[a-z]*$/;
    export class Geo {}`,
  'libraries.ts': `export * from '@nestjs/common';
    export * as transformer from 'class-transformer';`,
  'null.ts': `import type { UpdatePuppetDto } from './generated/dto/index.js';
    export const cleared: UpdatePuppetDto = { nickname: null };
    // @ts-expect-error
    export const refused: UpdatePuppetDto = { name: null };`,
});
// Node's own loader, so that the classes and NestJS share one class-validator.
const load = (name) => createRequire(project.path('package.json'))(`./dist/${name}.js`);
const ready = {};

beforeAll(async () => {
  for (const name of Object.keys(VARIANTS)) {
    project.write({ 'schema.prisma': schemaWith(name) });
    ready.schema = (await project.emit()).schema;
  }
  project.write({ 'fits.ts': fitsClient(ready.schema.models, (name) => name) });
  const generation = await project.prismaGenerate('--generator', 'client');
  expect(generation.status, generation.output).toBe(0);
  await compile(project, '--declaration');
  ready.postgres = await ENGINES.pglite.open();
  await ready.postgres.exec(await prismaDdl(project.schemaFiles));
  ready.nest = load('libraries');
  ready.dto = load('generated/dto/index');
  ready.db = new (load('client/client').PrismaClient)({ adapter: await ready.postgres.adapter() });
});
afterAll(() => ready.postgres?.close());

const classOf = (type) => (typeof type === 'string' ? ready.dto[type] : type);
const accept = (type, body, options = { whitelist: true, transform: true }) =>
  new ready.nest.ValidationPipe(options).transform(structuredClone(body), {
    type: 'body',
    metatype: classOf(type),
  });
const refusal = (type, body) =>
  accept(type, body).then(
    () => expect.unreachable(`${JSON.stringify(body)} is accepted`),
    (error) => error.getResponse().message.join('; '),
  );
const respond = (type, row) =>
  JSON.parse(
    JSON.stringify(
      new ready.nest.ClassSerializerInterceptor(null, {
        transformerPackage: ready.nest.transformer,
      }).serialize(row, { type: classOf(type) }),
    ),
  );

const schemasOf = async (classes) => (await openApiOf(project, classes)).components.schemas;

describe('the cases', () => {
  test('are these three', () => expect(CASES).toHaveLength(3));

  test('dto-defaulted-field-is-settable', async () => {
    const { bunk } = ready.db;
    const { id, quilts } = await bunk.create({
      data: await accept('CreateBunkDto', { quilts: 3 }),
    });
    expect(quilts).toBe(3);
    expect((await bunk.create({ data: await accept('CreateBunkDto', {}) })).quilts).toBe(1);
    expect(
      (await bunk.update({ where: { id }, data: await accept('UpdateBunkDto', {}) })).quilts,
    ).toBe(3);
    expect(await accept('UpdateBunkDto', { quilts: 3 })).toEqual({ quilts: 3 });
    for (const type of ['CreateBunkDto', 'UpdateBunkDto'])
      expect(await refusal(type, { quilts: 'many' })).toContain('quilts must be an integer');
  });

  test('dto-enum-values-are-checked', async () => {
    const body = { today: 'CALM', outlook: ['GALE', 'CALM'] };
    expect(
      await ready.db.forecast.create({ data: await accept('CreateForecastDto', body) }),
    ).toMatchObject(body);
    for (const change of [
      { today: 'BREEZE' },
      { outlook: ['GALE', 'BREEZE'] },
      { outlook: 'GALE' },
    ])
      expect(await refusal('CreateForecastDto', { ...body, ...change })).toContain(
        Object.keys(change)[0],
      );
    const { CreateForecastDto, Wind } = await schemasOf([ready.dto.CreateForecastDto]);
    expect(CreateForecastDto.properties.outlook).toEqual({
      type: 'array',
      items: { $ref: '#/components/schemas/Wind' },
    });
    expect(Wind.enum).toEqual(['CALM', 'GALE']);
  });

  test('dto-update-null-versus-absent', async () => {
    const { id } = await ready.db.puppet.create({ data: { name: 'a', nickname: 'b' } });
    const update = async (body) =>
      ready.db.puppet.update({ where: { id }, data: await accept('UpdatePuppetDto', body) });
    expect((await update({})).nickname).toBe('b');
    expect((await update({ nickname: null })).nickname).toBeNull();
    expect(await refusal('UpdatePuppetDto', { name: null })).toContain('name must be a string');
  });
});

describe('values', () => {
  const BODY = {
    text: '',
    big: '-9223372036854775808',
    price: '12345678901234567890.123456789012345678901',
    at: '2020-02-03T04:05:06.007Z',
    day: '2020-02-03T00:00:00.000Z',
    bytes: 'AP8=',
    json: { toString: 1, list: [{ valueOf: null }] },
    maybe: [false],
    letter: 'a',
    until: '2030-01-01T00:00:00.000Z',
    cost: '2.5',
    ratios: [0.25],
    bigs: ['9007199254740993'],
    prices: ['0.000000000000000000000000000001'],
    times: ['1999-12-31T23:59:59.999Z'],
    jsons: [{ a: 1 }, 'b', null],
  };

  test.for([
    { whitelist: true, transform: true },
    { whitelist: true },
    { transform: true, transformOptions: { enableImplicitConversion: true } },
  ])('make the round trip under %j', async (options) => {
    const row = await ready.db.sample.create({
      data: await accept('CreateSampleDto', BODY, options),
    });
    expect(row.big).toBe(-(2n ** 63n));
    expect(respond('Sample', row)).toEqual({
      ...BODY,
      id: row.id,
      flag: true,
      ratio: 0.5,
      size: 'LARGE',
      changed: row.changed.toJSON(),
    });
    expect(respond(load('split/dto/index').SampleFull, row)).toMatchObject({
      big: BODY.big,
      price: Number(BODY.price),
    });
  });

  test('null clears a Json column', async () => {
    const { id } = await ready.db.sample.create({ data: { text: '', maybe: 1 } });
    await ready.db.sample.update({
      where: { id },
      data: await accept('UpdateSampleDto', { maybe: null, at: null }),
    });
    expect(
      await ready.postgres.query(`SELECT maybe IS NULL AS gone FROM "Sample" WHERE id = ${id}`),
    ).toEqual([{ gone: true }]);
  });

  test.for([
    { json: null },
    { big: null },
    { bigs: '1' },
    { bigs: [['1']] },
    { price: ['1'] },
    { price: 'NaN' },
    { prices: [1] },
    { bytes: '@@@@' },
    { at: '2020-01-01T25:00Z' },
    { day: 'soon' },
    { until: '1999-01-01' },
    { cost: '2.555' },
    { times: [null] },
    { ratios: ['1'] },
    { letter: 1 },
    { size: 'large' },
  ])('%j is refused', async (body) => {
    expect(await refusal('UpdateSampleDto', body)).toContain(Object.keys(body)[0]);
  });
});

describe("the user's validators", () => {
  const BODY = {
    price: '99.000000000000000000000000000001',
    cents: '9007199254740993',
    rate: 0.5,
    day: '2020-02-03',
    due: '2020-02-04',
    blob: 'AP8=',
    list: null,
    mails: ['a@b.co', 'c@d.co'],
    fees: ['1.5', '2'],
  };

  test('judge what was sent, and the values are still converted', async () => {
    const data = await accept('CreateLedgerDto', BODY);
    expect([data.cents, data.day]).toEqual([9007199254740993n, new Date(BODY.day)]);
    expect(respond('Ledger', await ready.db.ledger.create({ data }))).toMatchObject({
      ...BODY,
      rate: '0.5',
      day: '2020-02-03T00:00:00.000Z',
      due: '2020-02-04T00:00:00.000Z',
    });
  });

  test.for([
    [{ price: '-0.01' }, 'price must not be less than 0'],
    [{ price: '100.01' }, 'at most 100'],
    [{ price: { valueOf: 1, toString: 1 } }, 'price must be a decimal'],
    [{ cents: '0' }, 'cents must be a positive number'],
    [{ rate: '1' }, 'rate must be a number'],
    [{ day: '2020-02-03T00:00:00Z' }, 'day must match'],
    [{ due: '2020-W01' }, 'due must be an ISO 8601 day'],
    [{ blob: 'AAAAAAAA' }, 'blob must be shorter'],
    [{ list: {} }, 'list must be an array'],
    [{ mails: ['a@b.co', 'nobody.co'] }, 'each value in mails must be an email'],
    [{ mails: ['a@b.org'] }, 'each value in mails must match'],
    [{ mails: ['co'] }, 'short'],
    [{ mails: Array(3).fill('a@b.co') }, 'no more than 2'],
    [{ fees: ['1', '0.9'] }, 'each value in fees must not be less than 1'],
    [{ name: null }, 'name must be a string'],
    [{ title: null }, 'title must be a string'],
  ])('refuse %j', async ([body, message]) => {
    expect(await refusal('UpdateLedgerDto', body)).toContain(message);
  });

  test('take a good list under a preset too', async () => {
    const { UpdateLedgerDto } = load('B/update-ledger.dto');
    expect(await accept(UpdateLedgerDto, { mails: BODY.mails })).toEqual({ mails: BODY.mails });
  });

  test('are what Swagger says', async () => {
    const schemas = await schemasOf([ready.dto.CreateLedgerDto, ready.dto.ConnectLedgerDto]);
    const { price, rate, count } = schemas.CreateLedgerDto.properties;
    expect([price.type, rate.type]).toEqual(['string', 'number']);
    expect(count).toEqual({
      type: 'integer',
      format: 'int32',
      default: 1,
      minimum: 0,
      exclusiveMinimum: true,
      maximum: 5,
    });
    expect(JSON.stringify(schemas)).not.toMatch(/branch|badge/i);
  });
});

test('relations are created, connected, updated and disconnected', async () => {
  const { db } = ready;
  await db.kennel.create({
    data: await accept('CreateKennelDto', { aisle: 1, bay: 2, code: 'k' }),
  });
  await db.pet.create({ data: await accept('CreatePetDto', { name: 'Stray' }) });
  const rex = {
    name: 'Rex',
    kennel: { connect: { label: { code: 'k', bay: 2 } } },
    friends: { create: [{ name: 'Pal' }] },
  };
  const body = {
    email: 'a@b.co',
    secret: 's',
    note: 'n',
    profile: { create: { bio: 'Hi' } },
    pets: { create: [rex], connect: [{ name: 'Stray' }] },
  };
  const { id } = await db.owner.create({ data: await accept('CreateOwnerDto', body) });
  const change = { profile: { update: { bio: 'x' } }, pets: { disconnect: [{ name: 'Stray' }] } };
  const include = {
    profile: true,
    pets: { include: { owner: true, friends: true } },
    _count: true,
  };
  const row = await db.owner.update({
    where: { id },
    data: await accept('UpdateOwnerDto', change),
    include,
  });

  const shown = { id, email: 'a@b.co', note: 'n' };
  expect(respond('Owner', row)).toEqual({
    ...shown,
    profile: { ownerId: id, bio: 'x' },
    pets: [
      expect.objectContaining({
        name: 'Rex',
        bay: 2,
        owner: shown,
        friends: [expect.objectContaining({ name: 'Pal' })],
      }),
    ],
  });
  expect(respond('OwnerDto', row)).toEqual(shown);
  expect(JSON.stringify(respond(load('split/dto/index').OwnerFull, row))).toMatch(
    /^(?!.*secret).*Rex/,
  );

  const data = await accept('UpdatePetDto', { owner: { disconnect: true } });
  expect((await db.pet.update({ where: { name: 'Rex' }, data })).ownerId).toBeNull();
  expect(await refusal('UpdateOwnerDto', { profile: { update: { bio: 'y' } } })).toContain(
    'longer',
  );
  expect(await refusal('UpdateOwnerDto', { email: `${'a'.repeat(30)}@b.co` })).toBe('too long');
  expect(await refusal('UpdateOwnerDto', { pets: { connect: [[]] } })).toContain(
    'must be an object',
  );
  expect(await refusal('ConnectKennelDto', { label: { code: 'k' } })).toContain('label.bay');
});

test.for([
  ['B', 'update-sample.dto', 'connect-kennel.dto'],
  ['T', 'sample/update-sample.dto', 'pet/connect-pet.dto'],
  ['N', 'sample/dto/update-sample.dto', 'pet/dto/connect-pet.dto'],
])(
  'under preset %s, null and a Connect without a key are refused',
  async ([name, update, connect]) => {
    const { UpdateSampleDto } = load(`${name}/${update}`);
    expect(await accept(UpdateSampleDto, { id: 1, text: 'a', at: null })).toMatchObject({
      text: 'a',
      at: null,
    });
    expect(await refusal(UpdateSampleDto, { id: 1, text: null })).toContain('text');
    const Connect = Object.entries(load(`${name}/${connect}`)).find(([key]) =>
      key.startsWith('Connect'),
    )[1];
    expect(await refusal(Connect, {})).toContain('must be given');
  },
);

test('Swagger knows every class, with defaults, and without what is hidden from it', async () => {
  const extra = await schemasOf([ready.dto.Owner]);
  expect(Object.keys(extra)).toContain('Badge');
  const schemas = await schemasOf(Object.values(ready.dto));
  expect(Object.keys(schemas)).toEqual(expect.arrayContaining(Object.keys(ready.dto)));
  expect(Object.keys(schemas.Owner.properties)).toEqual(['id', 'email', 'pets', 'profile']);
  expect(schemas.CreateSampleDto.properties).toMatchObject({
    flag: { default: true },
    big: { type: 'string', default: '9007199254740993' },
    price: { default: '1.10' },
    json: { default: { a: [1] } },
    at: { format: 'date-time', nullable: true },
  });
});

test('any file can be imported first, under tsc and SWC, as ESM and CommonJS', async () => {
  const folders = ['generated', 'B', 'N', 'split'];
  await expectToLoadFirst(project, 'esm', [
    ...folders.map((name) => `dist/${name}`),
    ...compileWithSwc(project, ['generated'], 'esm'),
  ]);
  await expectToLoadFirst(project, 'cjs', compileWithSwc(project, folders, 'cjs'));
});

test("the user's own validators and types are at work", async () => {
  const { CreatePuppetDto } = load('configured/dto/index');
  expect(await accept(CreatePuppetDto, { name: 'abc', nickname: { x: 1 } })).toEqual({
    name: 'abc',
    nickname: { x: 1 },
  });
  expect(await refusal(CreatePuppetDto, { name: 'Abcd' })).toMatch(/must match.*shorter/);
  const schemas = await schemasOf([CreatePuppetDto]);
  expect(schemas.CreatePuppetDto.properties.name).toEqual({ type: 'string', deprecated: true });
  expect(schemas).toHaveProperty('Geo');
});

test('the manifest lists keys, fields and relations', () => {
  const { PrismaManifest } = load('T/manifest');
  expect(PrismaManifest.Kennel).toEqual({
    primaryKey: 'aisle_bay',
    entityFields: ['aisle', 'bay', 'code', 'pets'],
    relations: { pets: { type: 'Pet', isList: true } },
  });
  expect(PrismaManifest.Owner.entityFields).toEqual(['id', 'email', 'pets', 'profile']);
  expect(project.read('T/model-entity-map.ts')).toMatch(/import type \{ Pet \}[\s\S]* Pet: Pet;/);
});

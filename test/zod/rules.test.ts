// Both dialects of `@zod` comments, run with the real Zod 3 and 4.

import { beforeAll, describe, expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { typecheckAll } from '../support/project.js';
import { accepted, type Generated, generated, passes, ZODS } from './support.js';

const cases = caseFiles('zod');
const CHIP = `export const isChip = (chip: string) => chip.startsWith('#');\nexport const unused = 1;\nexport default '#';\n`;
const REFUSED = Symbol('refused');
const messageOf = (schema, value) => schema.safeParse(value).error?.issues[0].message;

describe.for(ZODS)('Zod $major', ({ major, home }) => {
  let typed: Generated;
  let bare: Generated;
  let outcomes: Generated;
  beforeAll(async () => {
    const options = 'imports = "./chip.ts"\nzod_relations = true';
    typed = await generated(cases['typed.prisma'], { home, options, files: { 'chip.ts': CHIP } });
    bare = await generated(cases['bare.prisma'], { home });
    outcomes = await generated(cases['outcomes.prisma'], { home });
  });

  test('the output compiles, without a warning', async () => {
    const split = await generated(cases['bare.prisma'], {
      home,
      options: 'zod_splitFiles = true\nzod_coerce = true',
    });
    expect([...typed.diagnostics, ...bare.diagnostics]).toEqual([]);
    expect(
      await typecheckAll(
        [typed.project, bare.project, outcomes.project, split.project],
        { declaration: true },
        home,
      ),
    ).toBe('');
  });

  test.for([
    ['name', ['ab', 'abcdefgh'], ['a', 'abcdefghi']],
    ['nick', [' abc ', null], ['  ', 'abcd']],
    ['mail', ['a@b.org'], ['a@b.com', 'b.org']],
    ['age', [1, 30], [0, 31, 1.5]],
    ['lives', [8n], [9n, -(2n ** 64n)]],
    ['born', [new Date(0)], [new Date('2031-01-01')]],
    ['tags', [['ab'], ['ab', 'cd']], [[], ['a'], ['ab', 'cd', 'ef']]],
    ['sizes', [['SMALL']], [[], ['small']]],
    ['free', ['longer than two'], [1]],
    ['loose', [1.5, 2 ** 40], [-1]],
    ['coat', [' red '], ['brown', 1]],
    ['chip', ['#1'], ['1']],
    ['spare', ['#1'], ['1']],
  ])('typed: %s', ([field, good, bad]) => {
    const { PetCreateSchema, PetUpdateSchema } = typed.zod;
    for (const schema of [PetCreateSchema, PetUpdateSchema])
      expect(
        [...good, ...bad].filter((value) => passes(schema, { name: 'Rex', [field]: value })),
      ).toEqual(good);
  });

  test.for([
    ['shop', ['https://a.org'], ['a.org', 'https://a.org/a-long-path', 'https://a.org/\0']],
    ['day', ['2024-02-29'], ['2023-02-29', new Date()]],
    ['serial', ['01c2b3a4-5d6e-4f80-9a1b-2c3d4e5f6a7b'], ['x'.repeat(36)]],
    ['brand', ['ab'], ['a', 'no']],
    ['label', ['ab'], ['abc']],
    [
      'load',
      [{ kg: 2, note: '', parts: [{ share: 1 }], extra: 'x' }],
      [{ kg: 2.5, note: '', parts: [], extra: 1 }, { kg: 2 }],
    ],
    ['food', ['wet'], ['raw', 'semi-moist']],
    ['notes', [[1, { a: null }]], [() => 1, null]],
    ['washed', ['2024-01-01', new Date(0)], ['soon', new Date(8e15)]],
    ['marks', [['ab']], [['a'], ['abcd'], ['ab', 'cd'], [['ab']]]],
    ['fit', [{ size: 'SMALL' }], [{ size: 'TINY' }]],
    ['owner', ['a', null, undefined], ['']],
    ['price', ['1.50', 99.99], ['-1', '1.505']],
    ['size', ['SMALL'], ['LARGE']],
  ])('bare: %s', ([field, good, bad]) => {
    for (const schema of [bare.zod.BowlCreateSchema, bare.zod.BowlUpdateSchema])
      expect(accepted(schema, field, [...good, ...bad])).toEqual(good);
  });

  test.for([
    ['flag', undefined, REFUSED],
    ['flags', undefined, REFUSED],
    ['twice', ['a'], ['aa']],
    ['twice', ['ab'], REFUSED],
    ['fee', undefined, '0'],
    ['toll', undefined, REFUSED],
    ['mate', undefined, null],
    ['mate', null, null],
    ['rig', undefined, undefined],
    ['cook', null, 'nobody'],
    ['pilot', null, REFUSED],
    ['knots', 'fast', null],
    ['name', undefined, REFUSED],
    ['afloat', null, REFUSED],
    ['ensign', { id: 1 }, { id: 1 }],
    ['ensign', {}, REFUSED],
  ])('what a rule gives must fit the column, null included: %s %j', ([field, value, expected]) => {
    const { success, data } = outcomes.zod.BoatCreateSchema.pick({ [field]: true }).safeParse(
      value === undefined ? {} : { [field]: value },
    );
    expect(success ? data[field] : REFUSED).toEqual(expected);
    expect(outcomes.zod.BoatUpdateSchema.parse({})).toStrictEqual({});
  });

  test('a rule on a model sees an empty list in a new row, and never a part of a row that it hands on', () => {
    const { CrewSchema, CrewCreateSchema, CrewUpdateSchema } = outcomes.zod;
    const crew = { id: 1, size: 1, captain: 'Ann' };
    expect(passes(CrewCreateSchema, crew)).toBe(false);
    expect(passes(CrewCreateSchema, { ...crew, hands: ['Bo'] })).toBe(true);
    expect(passes(CrewUpdateSchema, { size: 1 })).toBe(true);
    expect(passes(CrewUpdateSchema, { size: 0 })).toBe(false);
    expect(passes(CrewSchema, { ...crew, hands: ['Bo'], captain: '' })).toBe(false);
    expect(outcomes.diagnostics.map(({ code }) => code).sort()).toEqual([
      'zod-loosens',
      'zod-row-only',
      'zod-row-only',
    ]);
  });

  test('a default in a rule fills a new row, and never an update', () => {
    expect(bare.zod.BowlCreateSchema.parse({})).toMatchObject({ metal: 'steel' });
    expect(bare.zod.BowlUpdateSchema.parse({})).toStrictEqual({});
    expect(bare.zod.BowlUpdateSchema.parse({ dents: 'many', shape: 'oval' })).toStrictEqual({
      dents: 1,
      shape: 'oval',
    });
  });

  test('messages, descriptions and prose arrive', () => {
    const { PetCreateSchema } = typed.zod;
    expect(messageOf(PetCreateSchema, {})).toBe('Name it');
    expect(messageOf(PetCreateSchema, { name: 1 })).toBe('Text, please');
    expect(messageOf(PetCreateSchema, { name: 'a' })).toMatch(/2 character/);
    expect(messageOf(PetCreateSchema, { name: 'Rex', mail: 'b.org' })).toBe('No address');
    expect(messageOf(PetCreateSchema, 1)).toBe('Not a pet');
    expect(
      (major === 3 ? PetCreateSchema.innerType() : PetCreateSchema).shape.name.description,
    ).toBe('The name');
    expect(typed.text).toContain('/** What it answers to. */');
    expect(typed.text.includes('z.email(')).toBe(major === 4);
    expect(bare.text.includes('z.iso.date()')).toBe(major === 4);
  });

  test('omit leaves a field out of the schemas that it names, and strict refuses it there', () => {
    const { PetCreateSchema, PetSchema } = typed.zod;
    const extras = [{ secret: '' }, { seen: true }, { pin: '' }];
    expect(extras.filter((extra) => passes(PetCreateSchema, { name: 'Rex', ...extra }))).toEqual([
      { pin: '' },
    ]);
    const row = Object.keys((major === 3 ? PetSchema.innerType() : PetSchema).shape);
    expect(['secret', 'seen', 'pin'].filter((field) => row.includes(field))).toEqual(['seen']);
  });

  test('a rule on a model runs wherever the fields that it reads are known', async () => {
    const { PetCreateSchema, StaySchema, StayCreateSchema, StayUpdateSchema } = typed.zod;
    const ok = async (schema, value) => (await schema.safeParseAsync(value)).success;
    expect(PetCreateSchema.safeParse({ name: 'Rex', nick: 'Rex' }).error.issues).toMatchObject([
      { path: ['nick'], message: 'Not its name' },
    ]);
    expect(await ok(StaySchema, { id: 1, from: 2, to: 1, mail: '', phone: null })).toBe(false);
    expect(await ok(StayCreateSchema, { from: 2, to: 1, mail: '' })).toBe(false);
    expect(await ok(StayCreateSchema, { from: 2 })).toBe(false);
    expect(await StayCreateSchema.parseAsync({ from: 2, mail: '' })).toStrictEqual({
      from: 2,
      mail: '',
    });
    expect(await ok(StayUpdateSchema, { mail: null })).toBe(true);
    expect(await ok(StayUpdateSchema, { mail: null, phone: null })).toBe(false);
    expect(await ok(StayUpdateSchema, { from: 2, to: 1 })).toBe(false);
  });

  test('a call that makes something else of a model is for its rows alone', () => {
    expect(bare.zod.LidSchema.parse({ id: 1, extra: 2 })).toBe(1);
    expect(bare.zod.LidCreateSchema.parse({ id: 1, extra: 2 })).toStrictEqual({ id: 1 });
  });

  test('rules hold in the schemas with relations', () => {
    const blanks = 'nick mail age lives born free loose coat chip spare'
      .split(' ')
      .map((field) => [field, null]);
    const pet = {
      ...Object.fromEntries(blanks),
      id: 1,
      name: 'Rex',
      tags: ['ab'],
      sizes: ['SMALL'],
      seen: true,
    };
    const toy = { id: 1, kg: 1, petId: 1 };
    const pets = [
      { ...pet, toys: [toy] },
      { ...pet, toys: [toy, toy] },
      { ...pet, toys: [{ ...toy, kg: 0 }] },
      { ...pet, nick: 'Rex' },
    ];
    expect(
      pets.map((value) => passes(typed.zod.ToyWithRelationsSchema, { ...toy, pet: value })),
    ).toEqual([true, false, false, false]);
  });
});

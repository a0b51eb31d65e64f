import { expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { ROOT } from '../support/places.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';

const CASES = caseFiles('types');
const PET = 'model Pet {\n id Int @id\n}';

const projectOf = (models, options = '', files = {}) =>
  new Project({
    'schema.prisma': schemaOf('postgresql', models, `packs = ["types"]\n${options}`),
    ...files,
  });

const PROOF = `import type { input } from 'zod';
import type * as Client from './client/client';
import type * as Plain from './generated/types';
import type * as Json from './generated/types-json';
import type { PetSchema } from './generated/zod';

type Same<A, B> = [A, keyof A] extends [B, keyof B] ? ([B, keyof B] extends [A, keyof A] ? true : false) : false;
export const same: [
  Same<Omit<Client.Pet, 'price'>, Omit<Plain.Pet, 'price'>>,
  Same<Client.Owner, Plain.Owner>,
  Same<Client.Tally, Plain.Tally>,
  Same<Client.Size, Plain.Size>,
  Same<Omit<input<typeof PetSchema>, 'diet' | 'notes'>, Omit<Json.Pet, 'diet' | 'notes'>>,
] = [true, true, true, true, true];

declare const prisma: Client.PrismaClient;
export const row: Plain.Pet = await prisma.pet.findFirstOrThrow();
await prisma.pet.updateMany({ data: { price: row.price, photo: row.photo } });
declare const response: Json.Pet;
export const sendable: Json.JsonValue = response;
// @ts-expect-error An ignored model has no type.
export type Ignored = Plain.Log;
`;

test("the types are Prisma Client's rows, and the responses of Zod's json shape", async () => {
  const options = `packs = ["types", "zod"]
    previewFeatures = ["views"]
    types_shape = ["prisma", "json"]
    zod_shape = "json"`;
  const client = CLIENT_BLOCK.replace('output', 'previewFeatures = ["views"]\n  output');
  const project = new Project({
    'schema.prisma': client + schemaOf('postgresql', CASES['postgresql.prisma'], options),
    'proof.ts': PROOF,
  });
  const { status, output } = await project.prismaGenerate();
  expect(status, output).toBe(0);
  expect(await project.typecheck({ exactOptionalPropertyTypes: true })).toBe('');
  for (const name of ['types.ts', 'types-json.ts'])
    expect(project.read(`generated/${name}`)).not.toMatch(/\b(?:import|any)\b/);

  const { Prisma } = await project.import('client/client.ts');
  const price = new Prisma.Decimal('1.50');
  const members = project.read('generated/types.ts').match(/type Decimal = \{([^}]*)/)[1];
  for (const [, name] of members.matchAll(/(\w+)[:(].*/g)) expect(price[name], name).toBeDefined();
});

test('`@tsType` counts where it is true of the shape', async () => {
  const models = `model Pet {
    id Int @id
    /// @tsType('a' | 'b')
    kinds String[]
    /// @tsType(Date & { utc: true })
    born DateTime
    /// @tsType(\`\${number}\`)
    price Decimal
    chip BigInt
  }`;
  const options = 'types_shape = ["prisma", "json"]\ntypes_bigIntType = "number"';
  const { files } = await projectOf(models, options).plan();
  const membersOf = (name) => files[`generated/${name}.ts`].match(/(?<=^ {2})\w+: .*/gm).slice(1);
  const kinds = "kinds: ('a' | 'b')[];";
  expect(membersOf('types')).toEqual([
    kinds,
    'born: Date & { utc: true };',
    'price: Decimal;',
    'chip: number;',
  ]);
  expect(membersOf('types-json')).toEqual([
    kinds,
    'born: string;',
    'price: string;',
    'chip: string;',
  ]);
});

test("the schema's names win over globals and helpers, and enums load", async () => {
  const models = `enum symbol {\n A\n}
    model Date {\n id Int @id\n at DateTime\n kind symbol\n}
    model Uint8Array {\n id Int @id\n data Bytes\n}
    model JsonValue {\n id Int @id\n data Json\n}`;
  const project = projectOf(models, 'types_enumType = "object"', {
    'use.ts': `import type * as t from './generated/types';
      export const a: t.Date = { id: 1, at: new Date(), kind: 'A' };
      export const b: t.Uint8Array = { id: 1, data: new Uint8Array() };
      export const c: t.JsonValue = { id: 1, data: [{ a: null }] };`,
  });
  const { diagnostics } = await project.emit();
  expect(diagnostics.map(({ code }) => code)).toEqual(['renamed']);
  expect(await project.typecheck()).toBe('');
  expect((await project.import('generated/types.ts')).symbol_).toEqual({ A: 'A' });
});

test('`output` names the file, unless Drizzle takes it', async () => {
  const filesOf = async (packs) => {
    const schema = schemaOf('postgresql', PET, `output = "db/all.ts"\npacks = ${packs}`);
    const { files, messages } = await new Project({ 'schema.prisma': schema }).plan();
    return [...Object.keys(files).sort(), messages];
  };
  expect(await filesOf('["types", "enums"]')).toEqual(['db/all.ts', 'db/enums.ts', '']);
  expect(await filesOf('["types", "drizzle"]')).toEqual(['db/all.ts', 'db/types.ts', '']);
});

const OWN_PACK = `export default {
  name: 'types',
  templates: new URL('./own/', import.meta.url),
  plan: () => [{ path: 'mine.txt', template: 'mine' }],
};`;

test.for([
  ['mine.txt', { 'types/mine.txt.eta': 'mine' }],
  ['mine.txt', { 'types.js': OWN_PACK, 'own/mine.eta': 'mine' }],
  ['types.ts', { 'types/diet.ts': 'export type Diet = 1;' }],
  ['types.ts', { 'types.js': 'export default 1;' }],
  ['types.ts', { 'types.js': 'export * from "./missing.js";' }],
])("a user's own `types` wins only if it is a pack: %s, %j", async ([name, own]) => {
  const { files, messages } = await projectOf(PET, '', own).plan();
  expect([Object.keys(files), messages]).toEqual([[`generated/${name}`], '']);
});

test("a user's own `client` wins too", async () => {
  const project = new Project({
    'schema.prisma': schemaOf('sqlite', PET, 'packs = ["client"]'),
    'client/mine.txt.eta': '<%= it.models.length %>\n',
  });
  const { files, messages } = await project.plan();
  expect([Object.keys(files), messages]).toEqual([['generated/mine.txt'], '']);
});

test('the file may stand beside the schema, where such a pack would', async () => {
  const project = projectOf(PET, 'output = "."');
  const args = [`${ROOT}bin/prisma-emit.js`, 'generate', '--schema=schema.prisma'];
  for (const _ of [1, 2]) {
    const { status, output } = await project.run('node', args);
    expect(status, output).toBe(0);
  }
  expect(project.read('types.ts')).toContain('export type Pet');
});

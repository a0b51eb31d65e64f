// The classes follow the client of the project's own Prisma, whether its CLI or our command generates them.
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { olderDmmf } from '../../src/host/prisma/older-prisma.js';
import { ROOT } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';
import { HOME, planned, tsc } from './support.js';

const PEERS = join(ROOT, 'test/peers/graphql/node_modules');
const MODELS = `model Crate {
  id    Int     @id
  seal  Bytes
  boxId Int?
  box   Crate?  @relation("in", fields: [boxId], references: [id])
  parts Crate[] @relation("in")
}`;
const CLIENT = 'generator client {\nprovider = "prisma-client-js"\noutput = "./client"\n}';
const CALLS = `import type { PrismaClient } from './client/index.js';
import type { Crate, UpdateManyCrateArgs, UpsertOneCrateArgs } from './generated/graphql/index.js';
declare const prisma: PrismaClient;
export const upsert = (args: UpsertOneCrateArgs): Promise<Crate> => prisma.crate.upsert(args);
export const update = (args: UpdateManyCrateArgs) => prisma.crate.updateMany(args);
`;

function projectWith(packages, more = '') {
  const schema = schemaOf('postgresql', `${more}\n${MODELS}`, 'packs = ["graphql"]');
  const url = '$&\nurl = env("DATABASE_URL")';
  const project = new Project({ 'schema.prisma': schema.replace('"postgresql"', url) }, HOME);
  for (const [name, alias] of Object.entries(packages)) {
    const path = project.path(`node_modules/${name}`);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(join(PEERS, alias), path);
  }
  return project;
}

async function generateBothWays(project) {
  const theirs = await project.run('node', ['node_modules/prisma/build/index.js', 'generate']);
  expect(theirs.status, theirs.output).toBe(0);
  const ours = await project.run('prisma-emit', ['check']);
  expect(ours.status, ours.output).toBe(0);
}

const WITHOUT_PEERS = [
  !existsSync(join(PEERS, 'prisma5')),
  'Prisma 5 and 6 are not installed in test/peers/graphql',
];

test('Prisma 5 has its own names, no `limit`, and Buffers', async ({ skip }) => {
  skip(...WITHOUT_PEERS);
  const project = projectWith({ prisma: 'prisma5', '@prisma/client': 'client5' }, CLIENT);
  await generateBothWays(project);
  expect(project.list('generated/graphql/crate')).toContain('crate-relation-filter.input.ts');
  expect(project.read('generated/graphql/crate/update-many-crate.args.ts')).not.toContain('limit');
  project.write({ 'calls.ts': CALLS });
  expect(await tsc(project, {}, ['calls.ts'])).toBe('');
});

test('Prisma 6 describes the client itself', async ({ skip }) => {
  skip(...WITHOUT_PEERS);
  const project = projectWith({ prisma: 'prisma6' });
  await generateBothWays(project);
  const request = JSON.stringify({ prismaSchema: project.schemaFiles });
  expect(JSON.parse(olderDmmf(project.folder, request)).datamodel.models[0].name).toBe('Crate');
  expect(olderDmmf(project.folder, request.replace('Bytes', 'Byts'))).toBeNull();
});

test.for([
  ['6.17.1', 'Uint8Array'],
  ['6.18.0', 'Prisma.Bytes'],
])('under the client %s, Bytes are a %s', async ([version, type]) => {
  const files = { 'node_modules/@prisma/client/package.json': JSON.stringify({ version }) };
  const { classOf } = await planned('packs = ["graphql"]', MODELS, { files });
  expect(classOf('Crate')).toContain(`seal!: ${type};`);
});

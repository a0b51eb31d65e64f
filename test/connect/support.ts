import { onTestFinished } from 'vitest';
import { migrated } from '../drizzle/connect.js';
import { sampleModels } from '../drizzle/samples.js';
import { filledModels } from '../kysely/filled-models.js';
import { ENUM, SAMPLES } from '../kysely/samples.js';
import { ENGINES } from '../support/databases.js';
import { once } from '../support/once.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';

/** The engines that Prisma's own adapters reach. */
export const SERVED = ['postgres', 'sqlite', 'mariadb', 'mysql'];
export const PROVIDERS = ['postgresql', 'sqlite', 'mysql'];

export const ALL_PACKS = 'packs = ["drizzle", "kysely", "connect"]\nkysely_clientDefaults = true';

const BANK = `model Account {
  id      Int     @id
  name    String  @unique
  balance Int     @default(0)
  entries Entry[]
}
model Entry {
  id        String   @id @default(uuid(7))
  name      String
  accountId Int
  account   Account  @relation(fields: [accountId], references: [id])
  madeAt    DateTime @default(now())
  changedAt DateTime @updatedAt
}`;

/** `Row` has the Drizzle tests' column of every type, and `Full` has the Kysely tests'. */
export function modelsOf(provider) {
  const columns = SAMPLES[provider].map(({ type }, index) => `c${index} ${type}`).join('\n');
  return `${BANK}\n${filledModels(provider)}\n${sampleModels(provider)}\n${ENUM}\nmodel Full {\nid Int @id\n${columns}\n}`;
}

/** The source of an object with one value for each column of `Full`. */
export const fullRow = (provider, pick) =>
  `{ ${SAMPLES[provider].map((sample, index) => `c${index}: ${pick(sample)}`).join(',\n')} }`;

async function generate(provider) {
  const project = new Project({
    'schema.prisma': CLIENT_BLOCK + schemaOf(provider, modelsOf(provider), ALL_PACKS),
    'values.ts': `import { Prisma } from './client/client.js';
      export const prisma = ${fullRow(provider, ({ prisma }) => prisma)};
      export const reads = ${fullRow(provider, ({ reads }) => reads)};
      export const writes = [${fullRow(provider, ({ writes }) => writes[0])}, ${fullRow(provider, ({ writes }) => writes.at(-1))}];`,
  });
  const { status, output } = await project.prismaGenerate();
  if (status !== 0) throw new Error(output);
  return project;
}

const GENERATED = Object.fromEntries(PROVIDERS.map((name) => [name, once(() => generate(name))]));

/** A project with Prisma Client and all three packs, from the real `prisma generate`. */
export const generated = (provider) => GENERATED[provider]();

/** Other options, or another Drizzle, with the Prisma Client of `generated`. */
export async function variant(
  provider,
  options,
  { home, files, models = modelsOf(provider) } = {},
) {
  const client = JSON.stringify((await generated(provider)).path('client'));
  const schema = CLIENT_BLOCK.replace('"./client"', client) + schemaOf(provider, models, options);
  const project = new Project({ 'schema.prisma': schema, ...files }, { home });
  await project.emit();
  return project;
}

export const databaseOf = async (engine) =>
  migrated(await generated(ENGINES[engine].provider), engine);

/** What `connect` takes for a scratch database. */
export function configOf(engine, { file, config }, size = 5) {
  if (engine === 'sqlite') return { url: `file:${file}` };
  return { ...config, ...(engine === 'postgres' ? { max: size } : { connectionLimit: size }) };
}

/** The project's clients and Drizzle tables. They are closed when the test ends. */
export async function open(project, config, options) {
  const { connect } = await project.import('generated/connect.ts');
  const hasDrizzle = project.list('generated').includes('schema.ts');
  const tables = hasDrizzle ? await project.import('generated/schema.ts') : {};
  const db = connect(config, options);
  onTestFinished(db.close);
  return { ...db, tables };
}

/** The messages of an error and of its causes. */
export const reasons = (error) => (error ? `${error.message}\n${reasons(error.cause)}` : '');

/** The reasons for which it is rejected. */
export const failure = (promise) =>
  Promise.resolve(promise).then(() => 'It did not fail.', reasons);

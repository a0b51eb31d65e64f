import { readFile } from 'node:fs/promises';
import { inspect } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ENGINES } from '../support/databases.js';
import { Project, schemaOf } from '../support/project.js';
import { migrated } from './connect.js';
import { BY_DRIZZLE, isSame, rowsOf } from './drivers/exercise.js';
import { DRIVER_LIMITS } from './drivers/limits.js';
import { DRIVERS } from './drivers/list.js';
import { LIMITS } from './limits.js';
import { BUN, hasBun, hasPeers, NO_BUN, NO_PEERS, PEERS } from './peers.js';
import { clientClass } from './prisma-client.js';
import { sampleModels } from './samples.js';
import { VERSIONS } from './versions.js';

if (!hasPeers) console.warn(`Skipping the tests on Drizzle's other drivers: ${NO_PEERS}.`);
if (!hasBun) console.warn(`Skipping the tests on Bun's drivers: ${NO_BUN}.`);

const program = ({ name, client, save = '' }, provider, config) => `
import fs from 'node:fs';
import * as orm from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/${name}';
import { exercise } from '${import.meta.dirname}/drivers/exercise.ts';
import * as tables from './generated/schema.ts';

(async (config) => {
  const client = await ${client};
  const settings = orm.defineRelations ? { relations: tables.relations } : { schema: tables };
  const db = ${name === 'd1' || name === 'sql-js' ? 'drizzle(client, settings)' : 'drizzle({ client, ...settings })'};
  fs.writeFileSync('faults.json', JSON.stringify(await exercise('${provider}', db, orm, tables)));
  ${save};
  process.exit();
})(${JSON.stringify(config)});`;

/** As in a browser or a worker, neither Drizzle nor the generated file has a `Buffer`. */
const withoutBuffer = {
  name: 'without-buffer',
  setup(bundler) {
    bundler.onLoad({ filter: /drizzle-orm\/.*\.js$|generated\/schema\.ts$/ }, async ({ path }) => {
      return { contents: `var Buffer;${await readFile(path, 'utf8')}`, loader: 'ts' };
    });
  },
};

async function faultsOfDrizzle(driver, provider, home, { config, file }) {
  const project = new Project(
    {
      'schema.prisma': schemaOf(provider, sampleModels(provider), driver.options),
      'main.js': program(driver, provider, config ?? { file }),
    },
    { home },
  );
  await project.emit();
  await build({
    entryPoints: [project.path('main.js')],
    outfile: project.path('main.cjs'),
    bundle: true,
    platform: 'node',
    nodePaths: [PEERS],
    external: [
      'bun',
      'bun:*',
      'better-sqlite3',
      'sql.js',
      '@libsql/*',
      '@aws-sdk/*',
      'mysql2',
      'pg',
    ],
    plugins: driver.isBun || driver.needsBuffer ? [] : [withoutBuffer],
    logLevel: 'error',
  });
  const { status, output } = await project.run(driver.isBun ? BUN : 'node', ['main.cjs'], {
    NODE_PATH: PEERS,
    TZ: 'America/New_York',
  });
  expect(status, output).toBe(0);
  return JSON.parse(project.read('faults.json'));
}

/** The values that Prisma Client does not get back from the rows that Drizzle wrote. */
async function faultsOfPrisma(prisma, rows) {
  const faults = [];
  for (const column of new Set(rows.map((row) => row.column))) {
    // Prisma Client cannot read these, whoever wrote them.
    if (/^(time|timetz|citext)List$/.test(column)) continue;
    const own = rows.filter((row) => row.column === column);
    const ids = own.flatMap(({ id }) => [id + BY_DRIZZLE, id + 2 * BY_DRIZZLE]);
    const select = { id: true, [column]: true };
    for (const found of await prisma.row.findMany({ select, where: { id: { in: ids } } })) {
      const id = found.id % BY_DRIZZLE;
      const step = found.id - id === BY_DRIZZLE ? 'writes' : 'writes prepared';
      if (!isSame(rows[id - 1], found[column])) faults.push({ id, step, got: show(found[column]) });
    }
  }
  return faults;
}

const show = (value) => inspect(value, { breakLength: Number.POSITIVE_INFINITY, compact: true });

describe.for(['postgres', 'mysql', 'sqlite'])('other drivers on %s', (engine) => {
  const { provider, isAvailable } = ENGINES[engine];
  const rows = rowsOf(provider);
  const shared = {};
  beforeAll(async () => {
    if (!isAvailable || !hasPeers) return;
    const project = new Project({ 'schema.prisma': schemaOf(provider, sampleModels(provider)) });
    shared.database = await migrated(project, engine);
    shared.prisma = new (await clientClass(provider))({ adapter: await shared.database.adapter() });
    await shared.prisma.owner.create({ data: { id: 1 } });
    await shared.prisma.row.createMany({
      data: rows.map(({ id, column, value }) => ({ id, ownerId: 1, [column]: value })),
    });
  });
  afterAll(async () => {
    await shared.prisma?.$disconnect();
    await shared.database?.close();
  });

  const runs = DRIVERS.filter((driver) => driver.engine === engine).flatMap((driver) =>
    VERSIONS.filter(({ isV1 }) => (driver.onlyV1 ?? isV1) === isV1).map((version) => ({
      ...version,
      driver,
      title: [driver.name, driver.note ?? []].flat().join(' '),
    })),
  );
  test.for(runs)(
    '$title on Drizzle $version agrees with Prisma Client',
    async ({ driver, title, home, isV1 }, { skip }) => {
      skip(!isAvailable, `no ${engine} server`);
      skip(!hasPeers, NO_PEERS);
      skip(Boolean(driver.isBun) && !hasBun, NO_BUN);
      await shared.prisma.row.deleteMany({ where: { id: { gt: BY_DRIZZLE } } });
      const faults = [
        ...(await faultsOfDrizzle(driver, provider, home, shared.database)),
        ...(await faultsOfPrisma(shared.prisma, rows)),
      ].map((fault) => ({ ...rows[fault.id - 1], ...fault }));

      const isOfVersion = (limit) => (limit.isV1 ?? isV1) === isV1;
      const general = LIMITS.filter((it) => it.engines.includes(engine) && isOfVersion(it));
      const own = DRIVER_LIMITS.filter((it) => it.drivers.includes(title) && isOfVersion(it));
      const isExplained = (fault) => {
        // What Drizzle wrote wrongly shows when Prisma reads it.
        const isMisread = fault.step.startsWith('writes') && !fault.got.startsWith('threw');
        const step = isMisread ? 'Prisma reads' : `Drizzle ${fault.step}`;
        return (
          general.some(({ explains }) => explains({ ...fault, step })) ||
          own.some(({ explains }) => explains(fault))
        );
      };
      expect(
        faults
          .filter((fault) => !isExplained(fault))
          .map(({ column, step, value, got }) => `${column}: ${step} ${show(value)}: ${got}`),
      ).toEqual([]);
      expect(
        own.filter(({ explains }) => !faults.some(explains)).map(({ name }) => name),
        'limits that are gone',
      ).toEqual([]);
    },
  );
});

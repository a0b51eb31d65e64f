import { afterAll, describe, expect, test } from 'vitest';
import { withoutKitV1Faults } from '../parity/kit-faults.js';
import { measurer } from '../parity/measure.js';
import { caseFiles } from '../support/cases.js';
import { corpusFiles, sqlCorpus } from '../support/corpus.js';
import { ENGINES } from '../support/databases.js';
import { Project } from '../support/project.js';
import { VERSIONS } from './versions.js';

const FIXTURE = 'our fixture';
const fixtures = caseFiles('drizzle');
const ENGINE_OF = { postgresql: 'pglite', sqlite: 'sqlite', mysql: 'mariadb' };
const needsPostgis = ({ files }) => /Unsupported\("geo/.test(Object.values(files).join());

const subjects = [
  ...Object.keys(ENGINE_OF).map((provider) => ({
    name: FIXTURE,
    provider,
    files: { 'schema.prisma': fixtures[`${provider}.prisma`] },
  })),
  ...sqlCorpus
    .filter((entry) => !needsPostgis(entry))
    .map((entry) => ({ ...entry, files: corpusFiles(entry) })),
];

/** By version and kind of schema, the sums that docs/drizzle-reference.md shows. */
const report = {};

describe("drizzle-kit creates Prisma Migrate's database", () => {
  test.for(subjects)('$name on $provider', async ({ name, provider, files }, { skip }) => {
    const engine = ENGINE_OF[provider];
    skip(!ENGINES[engine].isAvailable, `no ${engine} server`);
    const measure = await measurer(new Project(files), engine);
    for (const { home, version, isV1 } of VERSIONS) {
      const project = new Project(files, { home });
      const { schema } = await project.emit();
      const { equal, total, faults } = await measure(project);
      expect(isV1 ? withoutKitV1Faults(faults, schema) : faults, version).toEqual([]);
      expect(total).toBeGreaterThan(100);

      const row = `${name === FIXTURE ? 'our own' : `real ${provider}`}, Drizzle ${version}`;
      const sum = report[row] ?? { schemas: 0, equal: 0, total: 0 };
      report[row] = {
        schemas: sum.schemas + 1,
        equal: sum.equal + equal,
        total: sum.total + total,
      };
    }
  });
});

afterAll(() => {
  if (process.env.PARITY_REPORT) console.table(report);
});

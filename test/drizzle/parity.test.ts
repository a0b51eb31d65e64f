import { describe, expect, test } from 'vitest';
import { withoutKitV1Faults } from '../parity/kit-faults.js';
import { measure } from '../parity/measure.js';
import { caseFiles } from '../support/cases.js';
import { corpusFiles, sqlCorpus } from '../support/corpus.js';
import { ENGINES } from '../support/databases.js';
import { Project } from '../support/project.js';
import { VERSIONS } from './versions.js';

const fixtures = caseFiles('drizzle');
const ENGINE_OF = { postgresql: 'pglite', sqlite: 'sqlite', mysql: 'mariadb' };
const needsPostgis = ({ files }) => /Unsupported\("geo/.test(Object.values(files).join());

const subjects = [
  ...Object.keys(ENGINE_OF).map((provider) => ({
    name: 'our fixture',
    provider,
    files: { 'schema.prisma': fixtures[`${provider}.prisma`] },
  })),
  ...sqlCorpus
    .filter((entry) => !needsPostgis(entry))
    .map((entry) => ({ ...entry, files: corpusFiles(entry) })),
];

describe.for(VERSIONS)(
  "drizzle-kit for $version creates Prisma Migrate's database",
  ({ home, version, isV1 }) => {
    test.for(subjects)('$name on $provider', async ({ name, provider, files }, { skip }) => {
      const engine = ENGINE_OF[provider];
      skip(!ENGINES[engine].isAvailable, `no ${engine} server`);
      const project = new Project(files, { home });
      const { schema } = await project.emit();
      const { equal, total, faults } = await measure(project, engine);
      if (process.env.PARITY_REPORT)
        console.log(`${version}\t${provider}\t${name}\t${equal}/${total}`);
      expect(isV1 ? withoutKitV1Faults(faults, schema) : faults).toEqual([]);
      expect(total).toBeGreaterThan(100);
    });
  },
);

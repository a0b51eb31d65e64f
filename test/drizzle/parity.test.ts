import { describe, expect, test } from 'vitest';
import { measure } from '../parity/measure.js';
import { caseFiles } from '../support/cases.js';
import { corpusFiles, sqlCorpus } from '../support/corpus.js';
import { ENGINES } from '../support/databases.js';
import { Project } from '../support/project.js';
import { VERSIONS } from './versions.js';

const fixtures = caseFiles('drizzle');
const ENGINE_OF = { postgresql: 'pglite', sqlite: 'sqlite', mysql: 'mariadb' };
const needsPostgis = ({ files }) => /Unsupported\("geo/.test(Object.values(files).join());

/** drizzle-kit 1.0 leaves `NOT NULL` off a primary key of one column, and `NO ACTION`, which means RESTRICT to MySQL. */
const KIT_V1_FAULTS = {
  sqlite: /^column .*: nullable: prisma false \| drizzle true$/,
  mysql: /: prisma NO ACTION \| drizzle RESTRICT$/,
};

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
      await project.emit();
      const { equal, total, faults } = await measure(project, engine);
      if (process.env.PARITY_REPORT)
        console.log(`${version}\t${provider}\t${name}\t${equal}/${total}`);
      expect(faults.filter((fault) => !(isV1 && KIT_V1_FAULTS[provider]?.test(fault)))).toEqual([]);
      expect(total).toBeGreaterThan(100);
    });
  },
);

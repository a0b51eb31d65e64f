// The main job, as users run it, on the schemas of real applications.
import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpus, corpusFiles } from './support/corpus.js';
import { needs } from './support/needs.js';
import { Project, typecheckAll } from './support/project.js';

const DRIVERS = { postgresql: 'pglite', sqlite: 'better-sqlite3', mysql: 'mysql2' };
const packsFor = (provider) =>
  provider in DRIVERS
    ? ['drizzle', 'sql', 'kysely', 'zod', 'enums']
    : [...(provider === 'mongodb' ? [] : ['kysely']), 'zod', 'enums'];

const contents = (project) =>
  Object.fromEntries(
    project.list('generated').map((name) => [name, project.read(`generated/${name}`)]),
  );

describe.runIf(needs.corpus())('with every pack that suits its database', () => {
  const projects = [];

  test.for(corpus)('$name loads, and the command gives the same bytes', async (entry) => {
    const packs = packsFor(entry.provider);
    const project = new Project(corpusFiles(entry, `packs = ${JSON.stringify(packs)}`));
    expect(await project.prismaGenerate()).toMatchObject({ status: 0 });
    const byPrisma = contents(project);
    rmSync(project.path('generated'), { recursive: true });
    const ours = await project.run('prisma-emit', ['generate', '--schema', 'prisma']);
    expect(ours).toMatchObject({ status: 0 });
    expect(contents(project)).toEqual(byPrisma);
    projects.push(project);

    for (const name of Object.keys(byPrisma).filter((file) => file.endsWith('.ts')))
      await project.import(`generated/${name}`);
    if (!packs.includes('drizzle')) return;
    project.write({
      'db.ts': `import { drizzle } from 'drizzle-orm/${DRIVERS[entry.provider]}';
        import * as schema from './generated/schema';
        export const db = drizzle.mock({ schema${entry.provider === 'mysql' ? ", mode: 'default'" : ''} });`,
    });
    const { db } = await project.import('db.ts');
    const models = Object.values(entry.files).flatMap(
      (text) => text.match(/(?<=^\s*model\s+)\w+(?=\s*\{)/gm) ?? [],
    );
    expect(Object.keys(db.query)).toEqual(
      expect.arrayContaining(models.map((name) => `${name}Table`)),
    );
  });

  test('all of that compiles', async () => {
    expect(projects).toHaveLength(corpus.length);
    expect(await typecheckAll(projects)).toBe('');
  });
});

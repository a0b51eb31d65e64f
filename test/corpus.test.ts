// The main job, as users run it, on the schemas of real applications.
import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bySize, corpus, corpusFiles, sample } from './support/corpus.js';
import { needs } from './support/needs.js';
import { once } from './support/once.js';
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

const projectOf = (entry) =>
  new Project(corpusFiles(entry, `packs = ${JSON.stringify(packsFor(entry.provider))}`));

const emitted = once(async (entry) => {
  const project = projectOf(entry);
  await project.emit();
  if (entry.provider in DRIVERS)
    project.write({
      'db.ts': `import { drizzle } from 'drizzle-orm/${DRIVERS[entry.provider]}';
        import * as schema from './generated/schema';
        export const db = drizzle.mock({ schema${entry.provider === 'mysql' ? ", mode: 'default'" : ''} });`,
    });
  return project;
});

const sampleAndLargest = corpus.filter(
  (entry) => sample.includes(entry) || entry === bySize.at(-1),
);

describe.runIf(needs.corpus())('with every pack that suits its database', () => {
  test.for(sampleAndLargest)(
    'Prisma and the command give the same bytes for $name',
    async (entry) => {
      const project = projectOf(entry);
      expect(await project.prismaGenerate()).toMatchObject({ status: 0 });
      const byPrisma = contents(project);
      // So what the other tests load and compile is what users get.
      expect(byPrisma).toMatchObject(contents(await emitted(entry)));
      rmSync(project.path('generated'), { recursive: true });
      const ours = await project.run('prisma-emit', ['generate', '--schema', 'prisma']);
      expect(ours).toMatchObject({ status: 0 });
      expect(contents(project)).toEqual(byPrisma);
    },
  );

  test.for(corpus)('$name loads', async (entry) => {
    const project = await emitted(entry);
    const modules = project.list('generated').filter((name) => name.endsWith('.ts'));
    expect(modules).toContain('zod.ts');
    for (const name of modules) await project.import(`generated/${name}`);
    if (!(entry.provider in DRIVERS)) return;
    const { db } = await project.import('db.ts');
    const models = Object.values(entry.files).flatMap(
      (text) => text.match(/(?<=^\s*model\s+)\w+(?=\s*\{)/gm) ?? [],
    );
    expect(Object.keys(db.query)).toEqual(
      expect.arrayContaining(models.map((name) => `${name}Table`)),
    );
  });

  test('all of that compiles', async () => {
    const projects = [];
    for (const entry of corpus) projects.push(await emitted(entry));
    expect(await typecheckAll(projects)).toBe('');
  });
});

// test/cases/released holds projects as each release left them. They are never edited: a later release has to fit them.
import { createHash } from 'node:crypto';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { BIN } from './host/support.js';
import { caseFiles } from './support/cases.js';
import { emptyClusterFile } from './support/databases.js';
import { once } from './support/once.js';
import { ROOT, TSC } from './support/places.js';
import { prismaDdl } from './support/prisma-engine.js';
import { Project } from './support/project.js';
import { NODE_FLAGS, TSC_FLAGS } from './support/tuning.js';

const FINGERPRINTS = { '0.1.0': '4743191cc9f2a569' };
const SCHEMAS = ['prisma/schema.prisma', 'other/sqlite.prisma', 'other/mysql.prisma'];

const isTemplate = (name) => name.startsWith('prisma/templates/');
const isPartial = (name) => /\/_[^/]*$/.test(name);

/** Which of the ejected templates a user has kept. The shipped ones stand in for the rest. */
const KEPT = {
  'every template': () => true,
  'no template': () => false,
  'the templates of whole files': (name) => !isPartial(name),
  'the partials': isPartial,
};

function exportsOf(text) {
  const declared = text.match(
    /(?<=^export (?:\w+ )*(?:const|function|class|interface|type|enum) )\w+/gm,
  );
  const listed = text
    .match(/(?<=^export (?:type )?\{)[^}]*/gm)
    ?.flatMap((list) => list.match(/\w+/g));
  return [...(declared ?? []), ...(listed ?? []), ...(text.match(/^export \*.*/gm) ?? [])];
}

async function generate(project, schema) {
  const { status, output } = await project.run(process.execPath, [
    BIN,
    'generate',
    '--schema',
    schema,
  ]);
  expect(status, output).toBe(0);
  return output;
}

/** The files with which the built program's `new PGlite()` loads an empty database, and need not create one. */
async function preloadedPglite() {
  const folder = 'built/node_modules/@electric-sql/pglite';
  const real = pathToFileURL(join(ROOT, 'node_modules/@electric-sql/pglite/dist/index.js'));
  return {
    [`${folder}/package.json`]: '{ "type": "module", "exports": "./index.js" }',
    [`${folder}/index.js`]: `import { readFileSync } from 'node:fs';
      import { PGlite as Real } from '${real}';
      const loadDataDir = new Blob([readFileSync(${JSON.stringify(await emptyClusterFile())})]);
      export const PGlite = Real.bind(null, { loadDataDir });`,
  };
}

describe.for(Object.entries(FINGERPRINTS))('a project of release %s', ([version, fingerprint]) => {
  const stored = caseFiles(`released/${version}`);
  const projectWith = (isKept) => {
    const kept = Object.entries(stored).filter(([name]) => !isTemplate(name) || isKept(name));
    return new Project(Object.fromEntries(kept), { home: 'test/frameworks' });
  };

  const client = once(async () => {
    const project = projectWith(() => false);
    const args = ['generate', '--schema', SCHEMAS[0], '--generator', 'client'];
    expect((await project.run('prisma', args)).status).toBe(0);
    return project.path('src/client');
  });

  test('is unedited', () => {
    const text = JSON.stringify(Object.entries(stored).sort(([a], [b]) => (a < b ? -1 : 1)));
    expect(createHash('sha256').update(text).digest('hex').slice(0, 16)).toBe(fingerprint);
  });

  test.for(Object.entries(KEPT))(
    'with %s ejected, keeps its names, compiles and runs',
    async ([, isKept]) => {
      const project = projectWith(isKept);
      for (const schema of SCHEMAS) expect(await generate(project, schema)).toContain(' 0 removed');
      for (const [name, text] of Object.entries(stored).filter(([name]) => name.endsWith('.ts')))
        expect(exportsOf(project.read(name)), name).toEqual(
          expect.arrayContaining(exportsOf(text)),
        );

      cpSync(await client(), project.path('src/client'), { recursive: true });
      expect((await project.run(TSC, TSC_FLAGS)).output).toBe('');
      project.write({
        'ddl.sql': await prismaDdl([[SCHEMAS[0], stored[SCHEMAS[0]]]]),
        ...(await preloadedPglite()),
      });
      const program = [...NODE_FLAGS, 'built/src/main.js', 'ddl.sql'];
      const { output } = await project.run(process.execPath, program);
      expect(output).toBe('All is as released.\n');
    },
  );

  test('may have edited a template to hand changed members to a shipped partial', async () => {
    const changed = (list, key, code) =>
      `${list}.map((member) => ({ ...member, ${key}: it.code\`${code}\` }))`;
    const edits = {
      'drizzle/schema': [
        '{ ...table,',
        `{ ...table, columns: ${changed('table.columns', 'definition', '${member.definition} /* mine */')},`,
      ],
      'kysely/types': [
        "'table', table)",
        `'table', { ...table, columns: ${changed('table.columns', 'type', '${member.type} /* mine */')} })`,
      ],
      'zod/_object': [
        "'fields')",
        `'fields', { ...it, fields: ${changed('it.fields', 'schema', '${member.schema} /* mine */')} })`,
      ],
    };
    const project = projectWith(() => false);
    for (const [name, [before, after]] of Object.entries(edits)) {
      const path = `prisma/templates/${name}.eta`;
      project.write({ [path]: stored[path].replaceAll(before, after) });
    }
    await generate(project, SCHEMAS[0]);
    for (const file of ['schema', 'kysely', 'zod'])
      expect(project.read(`src/db/${file}.ts`)).toMatch(/^ {2}label: .+ \/\* mine \*\/[,;]$/m);
  });

  test('has the files that it lists removed once they are not generated, and no other', async () => {
    const project = projectWith(() => true);
    rmSync(project.path('prisma/notes/[model].md.eta'));
    project.write({
      'prisma/notes/[enum].md.eta': '# <%= it.enum.name %>\n',
      'src/db/Tag.md': `${stored['src/db/Tag.md']}Edited.\n`,
    });
    expect(await generate(project, SCHEMAS[0])).toContain(' 2 removed');
    expect(project.list('src/db').filter((name) => name.endsWith('.md'))).toEqual([
      'Size.md',
      'Tag.md',
    ]);
  });
});

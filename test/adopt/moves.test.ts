// Moves real projects: their own generator blocks, their schemas, and the names that their source imports.
import { cpSync, existsSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ClientProject } from '../client/support.js';
import { tsc } from '../graphql/support.js';
import { corpus } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { MOVES } from '../support/places.js';
import { startsProgram } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';

/** By project: the presets that its blocks get, and the blocks that stay. */
const EXPECTED = {
  civitai: {
    presets: ['prisma-generator-typescript-interfaces', 'prisma-kysely'],
    left: ['client', 'enums', 'updatedAtTables'],
    isSlow: true,
    // Its client has a preview feature that Prisma 7 has dropped.
    prisma: 6,
  },
  codedang: { presets: ['prisma-nestjs-graphql'], left: ['client'], isSlow: true },
  jitsu: { presets: ['zod-prisma'], left: ['client'] },
  'open-data-capture': { presets: ['prisma-json-types-generator'], left: ['client'] },
  'shopping-backend': {
    presets: ['prisma-markdown'],
    left: ['client'],
    written: 'app/docs/ERD.md',
  },
};

/** Deep enough for each `../` of the blocks. */
const FOLDER = 'app/db/prisma';

function textOf(name, file) {
  const path = join(MOVES, name, file);
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

/** Stands in for the application: its imports, and the types that its comments name. */
function applicationOf(name, schema) {
  const imports = Array.from(
    textOf(name, 'imports.txt').matchAll(/^(\S+)\.ts (\S+)/gm),
    ([, file, exported], index) =>
      `export type { ${exported} as name${index} } from './${posix.join(FOLDER, file)}.js';\n`,
  );
  const marks = new Set(schema.match(/(?<=\/\/\/ *\[)\w+(?=])/g));
  const types = [...marks].map((mark) => `type ${mark} = { ${mark}: true };`).join('\n');
  return `${imports.join('')}export type { Prisma } from '@prisma/client';\ndeclare global { namespace PrismaJson {\n${types}\n} }\n`;
}

/** A client with no `output` is written beside the real folder of `@prisma/client`, so the project needs a copy. */
function copyClientPackage(project) {
  const path = project.path('node_modules/@prisma/client');
  const real = realpathSync(path);
  unlinkSync(path);
  const filter = (file) =>
    !/query_(?:compiler|engine)|\.map$/.test(file) || file.includes('postgresql');
  cpSync(real, path, { recursive: true, filter });
}

describe.runIf(needs.corpus() && needs.moves())('real projects', () => {
  test.for(Object.keys(EXPECTED))('%s', { timeout: 900_000 }, async (name, { skip }) => {
    const { presets, left, isSlow, written, prisma = 7 } = EXPECTED[name];
    skip(Boolean(isSlow) && !IS_FULL, 'It is slow, and runs with TEST_FULL=1.');
    const hasPrisma = prisma === 7 || (needs.peers('graphql') && needs.peers('client'));
    skip(!hasPrisma, 'It needs Prisma 6.');
    startsProgram();
    const { files } = corpus.find((entry) => entry.name === name);
    const blocks = textOf(name, 'generators.txt');
    const project = new ClientProject({ prisma, home: 'test/frameworks' });
    const main = Object.keys(files).find((file) => /^datasource /m.test(files[file]));
    const url = prisma < 7 ? '\n  url = env("DATABASE_URL")' : '';
    const rest = files[main].replace(/^datasource .*/m, `$&${url}`);
    const schema = Object.entries({ ...files, [main]: blocks + rest });
    project.write(Object.fromEntries(schema.map(([file, text]) => [`${FOLDER}/${file}`, text])));

    const { status, out, err } = await project.command(['adopt', '--schema', FOLDER]);
    expect(status, err).toBe(0);
    const edited = project.read(`${FOLDER}/${main}`).replace(rest, '');
    expect(edited.match(/(?<=preset += ").*(?=")/g) ?? []).toEqual(presets);
    expect(out.match(/(?<=^ {2}`)\w+(?=`: )/gm)).toEqual(left);
    expect(out.includes('writes no code')).toBe(Boolean(written));
    expect(edited.split('\n')).toHaveLength(blocks.split('\n').length + presets.length);

    copyClientPackage(project);
    if (written) project.write({ [written]: '# Shopping Mall\n\nFrom the old tool.\n' });
    // The projects' own scripts are not at hand.
    const names = edited.match(/(?<=^generator )\w+(?=[^}]*provider += "prisma-(?:emit|client))/gm);
    const generated = await project.prisma(
      ...['--schema', FOLDER, ...names.flatMap((block) => ['--generator', block])],
    );
    expect(generated.status, generated.output).toBe(0);
    // Nothing imports a document.
    if (written)
      return expect(project.read(written)).toMatch(/^# Shopping Mall\n.*^### shopping_sales$/ms);
    const client = project.read('node_modules/.prisma/client/index.d.ts');
    expect(client.includes('PrismaJson.')).toBe(presets.includes('prisma-json-types-generator'));
    project.write({ 'use.ts': applicationOf(name, Object.values(files).join('\n')) });
    expect(await tsc(project, {}, ['use.ts', 'app'])).toBe('');
  });
});

// The command with Windows's paths: `node:path` is its win32 half, and the disk is the drive C:.
import * as fs from 'node:fs';
import { win32 } from 'node:path';
import * as url from 'node:url';
import { expect, test, vi } from 'vitest';
import { SHIPPED_PACKS } from '../../src/packs/index.js';
import { needs } from '../support/needs.js';
import { CLIENT_BLOCK, schemaOf } from '../support/project.js';
import { CommandProject } from './support.js';

const toWindows = (path) => win32.join('C:\\', path);
const toPosix = (value) =>
  typeof value === 'string' && /^C:\\.*$/.test(value)
    ? value.slice(2).replaceAll('\\', '/')
    : value;

async function generateOnWindows() {
  const onDrive = Object.entries(fs)
    .filter(([name]) => name.endsWith('Sync'))
    .map(([name, call]) => [name, (...args) => call(...args.map(toPosix))]);
  const realpathSync = (path) => toWindows(fs.realpathSync(toPosix(path)));
  vi.resetModules();
  vi.doMock('node:path', () => ({ ...win32, default: win32 }));
  vi.doMock('node:url', () => ({
    ...url,
    fileURLToPath: (given) => toWindows(url.fileURLToPath(given)),
    pathToFileURL: (path) => url.pathToFileURL(toPosix(path)),
  }));
  vi.doMock('node:fs', () => ({
    ...fs,
    ...Object.fromEntries(onDrive),
    realpathSync: Object.assign(realpathSync, { native: realpathSync }),
  }));
  const { runCommand } = await import('../../src/host/command/program.js');
  return async (project) => {
    const texts = { out: '', err: '' };
    const [out, err] = ['out', 'err'].map((name) => ({ write: (text) => (texts[name] += text) }));
    const terminal = { cwd: toWindows(project.folder), variables: {}, startedAt: 0, out, err };
    return { status: await runCommand(['generate'], terminal), ...texts };
  };
}

const OPTIONS = `output = "../src/db"
  packs = ${JSON.stringify([...Object.keys(SHIPPED_PACKS).filter((name) => name !== 'client'), './notes'])}
  imports = "../src/lib/columns.ts"
  importExtension = "js"
  templates = "./templates"
  kysely_driverFile = true
  zod_splitFiles = true
  enums_splitFiles = true
  file1 = "../src/more/deep/tables.ts"
  template1 = "{{imports}}\\nexport const tables = [{{content}}];"
  template1_content = "{{modelName}},"`;

const MODELS = `${CLIENT_BLOCK}
enum Size {
  S
}

model Owner {
  id   Int   @id
  pets Pet[]
}

model Pet {
  id      Int   @id
  size    Size
  /// @tsType(imports.Diet)
  diet    Json
  owner   Owner @relation(fields: [ownerId], references: [id])
  ownerId Int
}`;

const FILES = {
  'prisma/schema.prisma': schemaOf('postgresql', MODELS, OPTIONS),
  'prisma/notes/models/[model].ts.eta':
    "export default <%= it.symbols.drizzle.table(it.model.name) %>;\n<%= it.partial('end') %>",
  'prisma/notes/models/_end.eta': '// End.',
  'prisma/templates/enums/index.eta': '// Ejected.\n',
};

const FEWER = schemaOf('sqlite', 'model Pet {\n  id Int @id\n}', 'output = "../src/db"');

/** All the files after a first run, and after one that removes most of them. */
async function treesOf(command) {
  const project = CommandProject.bare(FILES);
  const trees = [];
  for (const schema of [FILES['prisma/schema.prisma'], FEWER]) {
    project.write({ 'prisma/schema.prisma': schema });
    expect(await command(project)).toMatchObject({
      status: 0,
      out: expect.stringMatching(/^Generated src\/db: /),
      err: '',
    });
    trees.push(project.tree());
  }
  return trees;
}

test.runIf(needs.posix())(
  'with the separators of Windows, every pack writes the same files, imports and record',
  async () => {
    const expected = await treesOf((project) => project.command('generate'));
    const [all, fewer] = await treesOf(await generateOnWindows());
    expect([all, fewer]).toEqual(expected);
    expect(all['src/db/models/Pet.ts']).toContain("from '../schema.js'");
    expect(all['src/more/deep/tables.ts']).toContain("from '../../db/schema.js'");
    expect(all['src/db/zod/Pet.ts']).toContain("from '../../lib/columns.js'");
    expect(fewer).not.toHaveProperty(['src/db/zod']);
  },
);

import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';
import { BIN, CommandProject } from './support.js';

const OFFLINE = ['--offline', '--no-audit', '--no-fund', '--ignore-scripts'];

test('a new pack passes its test, and once packed and installed is found by its name', async () => {
  const home = new CommandProject({});
  const { out } = await home.command(['new', 'packs/prisma-emit-field-notes']);
  expect(out).toBe(
    'Created the pack prisma-emit-field-notes in packs/prisma-emit-field-notes. Run `npm install && npm test` there.\n',
  );
  const pack = Object.assign(new Project({}), {
    folder: home.path('packs/prisma-emit-field-notes'),
  });
  const tested = await pack.run('npm', ['test']);
  expect([tested.status, /pass (\d)/.exec(tested.stdout)?.[1]], tested.output).toEqual([0, '3']);
  expect(await pack.typecheck()).toBe('');
  expect((await pack.run('npm', ['pack', ...OFFLINE])).status).toBe(0);

  const models = 'model Pet {\n  /// @FieldNotes.label("Number")\n  id Int @id\n}';
  const user = CommandProject.bare({
    'package.json': '{ "type": "module" }',
    'schema.prisma': schemaOf(
      'sqlite',
      models,
      'packs = ["prisma-emit-field-notes"]\nfieldNotes_fileName = "notes.ts"',
    ),
  });
  const installed = await user.run('npm', [
    'install',
    '--legacy-peer-deps',
    ...OFFLINE,
    pack.path('prisma-emit-field-notes-0.1.0.tgz'),
  ]);
  expect(installed.status, installed.output).toBe(0);
  mkdirSync(user.path('node_modules'), { recursive: true });
  symlinkSync(ROOT, user.path('node_modules/prisma-emit'), 'junction');
  expect(await user.run(process.execPath, [BIN, 'generate'])).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect((await user.import('generated/notes.ts')).labels).toEqual({ Pet: { id: 'Number' } });
});

test('a folder that holds something, or that cannot name a pack, is refused', async () => {
  const home = new CommandProject({ 'mine/notes.txt': 'mine' });
  expect(await home.command('new mine')).toMatchObject({
    status: 1,
    err: `error: \`mine\` is not empty. [cannot-scaffold]
  fix: Choose a new or empty folder.\n\n`,
  });
  for (const name of ['zod', '2fa'])
    expect((await home.command(['new', name])).err).toContain(
      `A pack cannot be called \`${name}\``,
    );
  expect(home.tree()).toEqual({ mine: null, 'mine/notes.txt': 'mine' });
});

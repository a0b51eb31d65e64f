import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { blockOf, CommandProject, RECORD, schemaWith } from './support.js';

describe('check', () => {
  const FILES = { 'generated/a.txt': 'one\ntwo\n', 'generated/b.ts': 'b\n' };
  const generated = async (files = FILES) => {
    const project = new CommandProject({});
    await project.generate(files);
    return project;
  };

  test('passes on fresh files, whatever their line endings, and without the record', async () => {
    const project = await generated();
    const passed = { status: 0, out: 'Up to date: 2 files\n', err: '' };
    expect(await project.command('check')).toEqual(passed);
    project.write({ 'generated/a.txt': 'one\r\ntwo\r\n' });
    rmSync(project.path(RECORD));
    expect(await project.command('check')).toEqual(passed);
  });

  test('shows changed, missing and left-over files, and writes nothing', async () => {
    const project = await generated();
    const files = { 'generated/a.txt': 'one\n2\n', 'generated/c.ts': 'c' };
    project.write({ 'schema.prisma': schemaWith(blockOf(files)) });
    const before = project.stamps('.');
    const { status, out, err } = await project.command('check');
    expect([status, err, project.stamps('.')]).toEqual([1, '', before]);
    expect(out).toMatchInlineSnapshot(`
      "--- generated/a.txt
      +++ generated/a.txt
      @@ -1,2 +1,2 @@
       one
      -two
      +2
      generated/c.ts is missing.
      generated/b.ts is no longer generated.
      3 files are stale. Run \`prisma-emit generate\`.
      "
    `);
  });

  test('fails on what would stop generate', async () => {
    const project = CommandProject.writing(FILES, { 'generated/a.txt': 'mine' });
    const { status, out, err } = await project.command('check');
    expect([status, out]).toEqual([1, '']);
    expect(err).toMatch(/\[foreign-file].*\n1 error\.\n$/s);
  });

  test('cuts a long diff short', async () => {
    const lines = (count, word) => `${word}\n`.repeat(count);
    const project = await generated({ a: lines(150, 'new'), b: lines(1500, 'new') });
    project.write({ a: lines(150, 'old'), b: lines(1500, 'old') });
    expect((await project.command('check')).out).toContain(
      '+new\n… and 101 more lines\nb differs in more than 2000 lines.\n2 files are stale.',
    );
  });
});

describe('inspect', () => {
  const models = `enum Size {\n  S @map("s")\n}\nmodel Toy {
  /// Its name. @unknown
  /// @tsType(imports.Name)
  name String @id @map("toy_name")
}\n`;
  const project = (template = 't.eta') =>
    new CommandProject({
      'schema.prisma': schemaWith(
        blockOf({ a: template }, { options: 'imports = "./types"' }),
        blockOf({}, { name: 'few', options: 'imports = "./types"\ninclude = ["Pet"]' }),
        models,
      ),
      't.eta':
        '<%= JSON.stringify(it.models, (key, value) => (key === "at" ? undefined : value)) %>',
    });
  const json = async (args) => JSON.parse((await project().command(args)).out);

  test('prints what a template sees, and writes nothing', async () => {
    const inspected = project();
    const { models } = JSON.parse((await inspected.command('inspect')).out);
    expect(Object.keys(inspected.tree())).toEqual(['t.eta']);
    await inspected.command('generate');
    expect(models).toEqual(JSON.parse(inspected.read('a')));
  });

  test('narrows to a model, a field, an enum value or a block', async () => {
    expect(await json('inspect Toy')).toMatchObject({ name: 'Toy', fields: [{ name: 'name' }] });
    expect(await json('inspect Toy.name')).toMatchObject({
      dbName: 'toy_name',
      isId: true,
      tsType: 'imports.Name',
    });
    expect(await json('inspect Size.S')).toMatchObject({ name: 'S', dbName: 's' });
    expect(await json('inspect --block few')).toMatchObject({ models: [{ name: 'Pet' }] });
  });

  test('still prints when a template has an error', async () => {
    const { status, out, err } = await project('{{nope}}').command('inspect Pet');
    expect([status, JSON.parse(out).name]).toEqual([1, 'Pet']);
    expect(err).toContain('`nope`');
  });

  test('suggests a name', async () => {
    let messages = '';
    for (const args of ['toy', 'Toy.nmae', 'Size.XL', '--block fwe']) {
      const { status, out, err } = await project().command(`inspect ${args}`);
      expect([status, out]).toEqual([1, '']);
      messages += err;
    }
    expect(messages).toMatchInlineSnapshot(`
      "error: There is no model or enum \`toy\`. [unknown-target]
        fix: Did you mean \`Toy\`?

      error: \`Toy\` has no field \`nmae\`. [unknown-target]
        fix: Did you mean \`name\`?

      error: \`Size\` has no value \`XL\`. [unknown-target]
        fix: Use one of: S.

      error: There is no prisma-emit block \`fwe\`. [unknown-target]
        fix: Did you mean \`few\`?

      "
    `);
  });
});

import { expect, test } from 'vitest';
import { SHIPPED_PACKS } from '../../src/packs/index.js';
import { caseFiles } from '../support/cases.js';
import { CLIENT_BLOCK, schemaOf } from '../support/project.js';
import { IS_QUICK } from '../support/runs.js';
import { CommandProject, MODEL } from './support.js';

/** The `client` pack needs a generated client, and is ejected in test/client. */
const PACKS = Object.keys(SHIPPED_PACKS).filter((name) => name !== 'client');
const TABLE = 'templates/drizzle/_table.eta';
const project = (options = '') =>
  new CommandProject({ 'schema.prisma': schemaOf('postgresql', MODEL, options) });

test.for(IS_QUICK ? ['sqlite'] : ['postgresql', 'mysql', 'sqlite'])(
  'ejecting every pack changes no byte on %s',
  async (provider) => {
    const options = `packs = ${JSON.stringify(PACKS)}\nzod_relations = true\nkysely_clientDefaults = true`;
    const schema = caseFiles('drizzle')[`${provider}.prisma`].replace(
      '"prisma-emit"',
      (line) => `${line}\n${options}`,
    );
    const all = new CommandProject({ 'schema.prisma': schema + CLIENT_BLOCK });
    const before = await all.plan();
    expect(Object.keys(before.files).length).toBeGreaterThanOrEqual(PACKS.length);
    for (const pack of PACKS)
      expect(await all.command(['eject', pack])).toMatchObject({ status: 0, err: '' });
    const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
    const after = await all.plan();
    expect(codes(after)).toEqual(codes(before));
    expect(after.files).toEqual(before.files);
  },
);

test('one template is copied, the option is set, and an edit counts and is never overwritten', async () => {
  const own = project();
  own.write({ 'schema.prisma': `\uFEFF${own.read('schema.prisma').replaceAll('\n', '\r\n')}` });
  const before = own.read('schema.prisma');
  expect((await own.command('eject drizzle/table')).out).toBe(
    `Ejected ${TABLE}\nAdded templates = "./templates" to schema.prisma\n`,
  );
  expect(own.read('schema.prisma')).toBe(
    before.replace('"prisma-emit"\r\n', '$&  templates = "./templates"\r\n'),
  );
  expect(own.list('templates')).toEqual(['drizzle/_table.eta']);

  own.write({
    [TABLE]: `${own.read(TABLE)}<%= it.partial('row') %>\n`.replaceAll('\n', '\r\n'),
    'templates/drizzle/_row.eta': '// Mine: <%= it.name %>',
  });
  const { files, messages } = await own.plan();
  expect(messages).toBe('');
  expect(files['generated/schema.ts']).toContain('});\n// Mine: PetTable\n');
  expect(files['generated/schema.ts']).not.toContain('\r');
  expect((await own.command('eject drizzle/_table.eta')).out).toBe(
    `${TABLE} already exists, and was not changed.\n`,
  );
  expect((await own.command('eject drizzle --diff')).out).toMatch(
    /^--- templates\/drizzle\/_table\.eta\n.*\n@@.*\n(?: .*\n)+\+<%= it\.partial\('row'\) %>\n$/,
  );
});

test('a copy whose original has changed gives a warning, and an unedited one is renewed', async () => {
  const own = project('packs = ["./docs"]\ntemplates = "./ours"');
  own.write({ 'docs/a.txt.eta': 'one', 'docs/b.txt.eta': 'one' });
  await own.command('eject docs');
  own.write({
    'docs/a.txt.eta': 'two',
    'docs/b.txt.eta': 'two',
    'ours/docs/b.txt.eta': `${own.read('ours/docs/b.txt.eta')}!`,
  });
  const { files, messages } = await own.plan();
  expect(files).toEqual({ 'generated/a.txt': 'one', 'generated/b.txt': 'one!' });
  expect(messages).toMatchInlineSnapshot(`
    "ours/docs/a.txt.eta:1:41: warning: The original of this template has changed since it was ejected. [stale-template]
      1 | <% /* Ejected by prisma-emit. Original: 7692c3ad3540 */ %>
        |                                         ^^^^^^^^^^^^
      fix: You have not edited this copy. Delete it, or run \`prisma-emit eject docs/a.txt\` again.

    ours/docs/b.txt.eta:1:41: warning: The original of this template has changed since it was ejected. [stale-template]
      1 | <% /* Ejected by prisma-emit. Original: 7692c3ad3540 */ %>
        |                                         ^^^^^^^^^^^^
      fix: See the differences with \`prisma-emit eject docs/b.txt --diff\`, copy the changes that you need, and write \`3fc4ccfe7458\` here."
  `);

  await own.command('eject docs');
  own.write({
    'ours/docs/b.txt.eta': own
      .read('ours/docs/b.txt.eta')
      .replace(/[\da-f]{12}/, /write `(\w+)`/.exec(messages)[1]),
  });
  expect(await own.plan()).toMatchObject({
    messages: '',
    files: { 'generated/a.txt': 'two', 'generated/b.txt': 'one!' },
  });
});

test('an unknown pack or template is named, and nothing changes', async () => {
  const own = project();
  const before = own.stamps('.');
  expect(await own.command('eject drizle')).toMatchObject({
    status: 1,
    err: 'error: There is no pack `drizle`. [unknown-target]\n  fix: Did you mean `drizzle`?\n\n',
  });
  expect((await own.command('eject drizzle/tabel')).err).toContain(
    'has no template `tabel`. [unknown-target]\n  fix: Did you mean `table`?',
  );
  expect((await own.command('eject')).status).toBe(2);
  expect(own.stamps('.')).toEqual(before);
});

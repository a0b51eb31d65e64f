// Which blocks `adopt` finds, and what it makes of their text.
import { chmodSync, mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../src/options/presets/index.js';
import { programOf, toolsFor } from '../../src/options/presets/providers.js';
import { CommandProject, DATASOURCE, MODEL } from '../host/support.js';
import { needs } from '../support/needs.js';
import { CLIENT_BLOCK } from '../support/project.js';
import { manifest, oldBlock, projectWith, schemaWith } from './support.js';

const toolsOf = (command) => {
  const program = programOf(command);
  return program ? toolsFor(program) : [];
};

test.for(Object.keys(PRESETS))('knows %s however it is started', (tool) => {
  const bin = tool.replace(/.*\//, '');
  const commands = [
    ...['', 'npx ', 'npx -y ', 'npx --no-install ', 'npm exec -- ', 'pnpm ', 'pnpm exec '],
    ...['pnpm --filter db exec ', 'yarn ', 'yarn run ', 'bunx --bun ', 'cross-env A=1 ', 'A=1 '],
    ...['./node_modules/.bin/', 'node ../../node_modules/.bin/', 'npx --package other '],
  ].map((start) => start + bin);
  for (const command of [...commands, `.\\node_modules\\.bin\\${bin}.cmd`, ` ${bin} --quiet `])
    expect(toolsOf(command), command).toContain(tool);
  for (const command of [
    `npx ${tool}@1.2.3`,
    `pnpm dlx ${tool}@latest`,
    `npx -p ${tool} ${bin}`,
    `npx --package=${tool}@1 ${bin}`,
    `deno run -A npm:${tool}`,
    `node node_modules/${tool}`,
    `node -r ./hook.js --no-warnings ./node_modules/${tool}/dist/bin.js`,
    `node "C:\\My Work\\node_modules\\${tool.replace('/', '\\')}\\index.js"`,
    `../node_modules/.pnpm/any@1.0.0/node_modules/${tool}/bin.mjs`,
  ])
    expect(toolsOf(command), command).toEqual([tool]);
});

test.for([
  'prisma-kysely-plus',
  '@fork/prisma-kysely',
  'node ./scripts/prisma-kysely.js',
  'node prisma-kysely.js',
  'node ./prisma-kysely/bin.js',
  'node ./wrap.js prisma-kysely',
  'node node_modules/prisma-kysely/node_modules/other/bin.js',
  'prisma-kysely && prettier -w .',
  'echo prisma-kysely',
  'pnpm --filter prisma-kysely run build',
  'constructor',
  '',
])('does not take `%s` for a tool', (command) => expect(toolsOf(command)).toEqual([]));

test.for(Object.keys(PRESETS))('moves a block of %s, and only once', async (tool) => {
  const project = new CommandProject({
    'schema.prisma': schemaWith(CLIENT_BLOCK, oldBlock(tool, 'output   = "./out"')),
    'package.json': manifest({ [tool]: '99' }),
  });
  const { status, out, err } = await project.command('adopt');
  expect(status, err).toBe(0);
  expect(out).toContain(`npm uninstall ${tool}\n`);
  expect(project.read('schema.prisma')).toContain(
    `  provider = "prisma-emit"\n  preset   = "${tool}"\n`,
  );
  expect(project.tree()).toEqual({});

  const before = project.stamps('.');
  expect(await project.command('adopt')).toMatchObject({
    status: 0,
    out: expect.stringMatching(/^No generator block is left to move\.\n/),
  });
  expect(project.stamps('.')).toEqual(before);
});

describe('tools whose programs have one name', () => {
  const BIN = 'prisma-generator-nestjs-dto';
  const [ONE, OTHER] = [`@brakebein/${BIN}`, `@vegardit/${BIN}`];
  const presetIn = async (project) => {
    await project.command('adopt');
    return /preset += "(.*)"/.exec(project.read('schema.prisma'))?.[1];
  };
  const both = { 'package.json': manifest({ [ONE]: '1', [OTHER]: '1' }) };

  test.for([
    ['package.json', { 'package.json': manifest({ [OTHER]: '1' }) }],
    ['an alias', { 'package.json': manifest({ dtos: `npm:${OTHER}@1` }) }],
    ['what is installed', { [`node_modules/${OTHER}/package.json`]: '{}' }],
    ['the script in .bin', { ...both, [`node_modules/.bin/${BIN}`]: `node "$d/../${OTHER}/a.js"` }],
  ])('are told apart by %s', async ([, files]) =>
    expect(await presetIn(projectWith(oldBlock(BIN), files))).toBe(OTHER),
  );

  test.runIf(needs.posix())('are told apart by the link in .bin', async () => {
    const project = projectWith(oldBlock(BIN), { ...both, [`node_modules/${OTHER}/cli.js`]: '' });
    mkdirSync(project.path('node_modules/.bin'));
    symlinkSync(`../${OTHER}/cli.js`, project.path(`node_modules/.bin/${BIN}`));
    expect(await presetIn(project)).toBe(OTHER);
  });

  test.for([
    ['drizzle-prisma-generator', {}],
    ['@metamorph/drizzle-prisma-generator', { '@metamorph/drizzle-prisma-generator': '0.2' }],
  ])('include %s', async ([tool, packages]) => {
    const files = { 'package.json': manifest(packages) };
    expect(await presetIn(projectWith(oldBlock('drizzle-prisma-generator'), files))).toBe(tool);
  });

  test('are never guessed', async () => {
    const project = projectWith(oldBlock(BIN), both);
    expect((await project.command('adopt')).out).toContain(
      `\`old\`: \`${BIN}\` may be ${ONE} or ${OTHER}. Set \`provider\` to the one that you use`,
    );
    expect(project.read('schema.prisma')).toBe(schemaWith(oldBlock(BIN)));
  });
});

const OLD = '"prisma-kysely"';
const NEW = '"prisma-emit"';

test.for([
  [
    'comments',
    `  // provider = ${OLD}\n  provider = ${OLD} // ours\n  /// Where.\n  output   = "a"`,
    `  // provider = ${OLD}\n  provider = ${NEW} // ours\n  preset   = ${OLD}\n  /// Where.\n  output   = "a"`,
  ],
  [
    'a wide column',
    `    readOnlyIds  = true\n    provider     = ${OLD}`,
    `    readOnlyIds  = true\n    provider     = ${NEW}\n    preset       = ${OLD}`,
  ],
  [
    'no column',
    `\tprovider = ${OLD}\n\toutput = "a"`,
    `\tprovider = ${NEW}\n\tpreset = ${OLD}\n\toutput = "a"`,
  ],
  ['no spaces', `provider=${OLD}  `, `provider=${NEW}  \npreset=${OLD}`],
  ['a variable', '  provider = env("TOOL")', `  provider = ${NEW}\n  preset   = ${OLD}`],
  [
    'a move that was begun',
    `  preset   = "kysely"\n  provider = ${OLD}`,
    `  preset   = ${OLD}\n  provider = ${NEW}`,
  ],
])('keeps the layout of a block with %s', async ([, before, after]) => {
  const block = (lines) => `generator old { // types\n${lines}\n}\n`;
  const project = projectWith(block(before));
  const { err } = await project.command('adopt', { variables: { TOOL: 'npx prisma-kysely' } });
  expect([err, project.read('schema.prisma')]).toEqual(['', schemaWith(block(after))]);
});

test.for([
  ['CRLF and a byte-order mark', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['emoji', (text) => Buffer.from(text.replaceAll('é', '🐈'))],
  ['no last line ending', (text) => Buffer.from(text.trimEnd())],
])('keeps every other byte of a file with %s', async ([, save]) => {
  const text = (lines) => `// été\n${DATASOURCE}${MODEL}generator old {\n${lines}\n}\n`;
  const project = CommandProject.bare({ 'schema.prisma': save(text(`  provider = ${OLD} // é`)) });
  const { status, err } = await project.command('adopt');
  expect(status, err).toBe(0);
  expect(readFileSync(project.path('schema.prisma'))).toEqual(
    save(text(`  provider = ${NEW} // é\n  preset   = ${OLD}`)),
  );
});

test.runIf(needs.posix())('edits each file of a folder, and keeps links and modes', async () => {
  const project = CommandProject.bare({
    'db/a.prisma': DATASOURCE + oldBlock('prisma-kysely', 'output   = "../a"', 'a'),
    'db/pets.prisma': MODEL,
    'elsewhere/b.prisma': oldBlock('@metamorph/drizzle-prisma-generator', '', 'b'),
  });
  symlinkSync('../elsewhere/b.prisma', project.path('db/b.prisma'));
  chmodSync(project.path('db/a.prisma'), 0o600);
  const untouched = statSync(project.path('db/pets.prisma')).ino;

  expect((await project.command('adopt --schema db')).status).toBe(0);
  expect(project.read('db/a.prisma')).toContain(NEW);
  expect(project.read('elsewhere/b.prisma')).toContain(NEW);
  expect(statSync(project.path('db/a.prisma')).mode & 0o777).toBe(0o600);
  expect(statSync(project.path('db/pets.prisma')).ino).toBe(untouched);
  expect((await project.command('generate --schema db')).status).toBe(0);
});

test('`generate` points to `adopt` where only another tool has a block', async () => {
  const { err } = await projectWith(oldBlock('npx prisma-kysely')).command('generate');
  expect(err).toContain('fix: Run `prisma-emit adopt` to move the block `old`');
});

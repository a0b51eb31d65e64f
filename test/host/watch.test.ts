import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { needs } from '../support/needs.js';
import { BIN, blockOf, CommandProject, DATASOURCE, MODEL } from './support.js';

const WAITING = 'Watching for changes. Press Ctrl-C to stop.\n';

/** `until` waits for a finished run after which `holds` is true, and returns what was printed since the last wait. */
function startWatching(project) {
  const command = ['-c', 'exec "$@" 2>&1', 'sh', process.execPath, BIN, 'generate', '--watch'];
  const child = spawn('sh', command, { cwd: project.folder });
  onTestFinished(() => child.kill('SIGKILL'));
  const chunks = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
  const until = async (holds) => {
    let text = '';
    while (!text.endsWith(WAITING) || !holds(text)) {
      const { value, done } = await chunks.next();
      if (done) throw new Error(`The watcher ended:\n${text}`);
      text += value;
    }
    return text;
  };
  return { child, until };
}

test.runIf(needs.posix())(
  '--watch follows every input, outlives every fault, and ends on Ctrl-C',
  async () => {
    const main = DATASOURCE + blockOf({ 'generated/a.txt': '../templates/a.eta' }) + MODEL;
    const project = new CommandProject({
      'prisma.config.js': 'export default { schema: "db" };',
      'db/main.prisma': main,
      'templates/a.eta': '<%= it.models.map(({ name }) => name).join() %>',
    });
    const { child, until } = startWatching(project);
    const output = (text, name = 'db/generated/a.txt') =>
      until(() => project.list().includes(name) && project.read(name) === text);
    const told = (text) => until((printed) => printed.includes(text));
    await output('Pet');

    // A new file in a new folder of the schema.
    project.write({ 'db/more/toy.prisma': MODEL.replace('Pet', 'Toy') });
    await output('Pet,Toy');

    // Half-saved, then empty: the files stay.
    project.write({ 'db/main.prisma': main.slice(0, -8) });
    await told('[invalid-schema]');
    project.write({ 'db/main.prisma': '' });
    await told('[no-block]');
    expect(project.read('db/generated/a.txt')).toBe('Pet,Toy');

    // Saved as editors do, by renaming.
    project.write({ draft: main.replace('Pet', 'Cat') });
    renameSync(project.path('draft'), project.path('db/main.prisma'));
    await output('Cat,Toy');
    rmSync(project.path('db/more'), { recursive: true });
    await output('Cat');

    // A template, and a partial that does not exist yet, in a folder that does not either.
    project.write({ 'templates/a.eta': "<%= it.partial('x/y/part') %>" });
    await told('There is no partial');
    project.write({ 'templates/x/y/_part.eta': 'part' });
    await output('part');

    // The config file.
    project.write({ 'prisma.config.js': 'export default {' });
    await told('[bad-prisma-config]');
    project.write({
      'other/main.prisma': main,
      'other/generated/a.txt': 'mine',
      'prisma.config.js': 'export default { schema: "other" };',
    });
    await told('[foreign-file]');
    rmSync(project.path('other/generated/a.txt'));
    await output('part', 'other/generated/a.txt');

    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect(project.list('other/generated')).toEqual(['.prisma-emit.json', 'a.txt']);
  },
);

test.runIf(needs.posix())('--watch follows the config file, and all that it imports', async () => {
  const parts = (version) => ({
    'a.ts': `export const a: string = 'a${version}';`,
    'b.js': `export const b = 'b${version}';`,
    'c.cjs': `exports.c = 'c${version}';`,
  });
  const project = new CommandProject({
    'schema.prisma': DATASOURCE + blockOf({}, { options: 'configFile = "emit.ts"' }) + MODEL,
    'emit.ts': `import { a } from './a';\nimport { b } from './b.js';\nimport { c } from './c.cjs';
      export default { file1: 'generated/a.txt', template1: a + b + c };`,
    ...parts(1),
  });
  const { child, until } = startWatching(project);
  let expected = 'a1b1c1';
  await until(() => project.read('generated/a.txt') === expected);
  for (const [name, text] of Object.entries(parts(2))) {
    project.write({ [name]: text });
    expected = expected.replace(`${name[0]}1`, `${name[0]}2`);
    await until(() => project.read('generated/a.txt') === expected);
  }
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test.runIf(needs.posix()).for([
  ['emit.js', './lib.js', 'lib.js'],
  ['emit.ts', './lib', 'lib.ts'],
])('--watch sees the file appear that %s could not import', async ([config, specifier, name]) => {
  const project = new CommandProject({
    'schema.prisma': DATASOURCE + blockOf({}, { options: `configFile = "${config}"` }) + MODEL,
    [config]: `import { a } from '${specifier}';\nexport default { file1: 'generated/a.txt', template1: a };`,
  });
  const { until } = startWatching(project);
  await until(() => true);
  expect(project.list('generated')).toEqual([]);
  project.write({ [name]: "export const a = 'here';" });
  await until(() => project.list('generated').includes('a.txt'));
  expect(project.read('generated/a.txt')).toBe('here');
});

test.runIf(needs.posix())('--watch sees a nearer tsconfig.json appear', async () => {
  const block =
    'generator emit {\n provider = "prisma-emit"\n packs = ["enums"]\n enums_splitFiles = true\n}\n';
  const project = new CommandProject({
    'schema.prisma': `${DATASOURCE}${block}enum Size {\n S\n}`,
  });
  const { until } = startWatching(project);
  const barrel = () => project.read('generated/enums/index.ts');
  await until(() => barrel().includes("'./Size'"));
  project.write({ 'generated/tsconfig.json': '{ "compilerOptions": { "module": "NodeNext" } }' });
  await until(() => barrel().includes("'./Size.js'"));
});

test.runIf(needs.posix())('--watch ends on a Ctrl-C that comes with a change', async () => {
  const project = CommandProject.writing({ 'generated/a.txt': 'a' });
  const { child, until } = startWatching(project);
  await until(() => true);
  child.kill('SIGSTOP');
  project.write({ 'schema.prisma': `${project.read('schema.prisma')}\n` });
  child.kill('SIGINT');
  child.kill('SIGCONT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

// The package as users get it, in projects outside the checkout. This needs a registry, and takes what is committed for the git URL.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { caseFiles } from './support/cases.js';
import { needs } from './support/needs.js';
import { ROOT } from './support/places.js';
import { Project } from './support/project.js';
import { IS_FULL } from './support/runs.js';

const PRISMAS = { 5: '5.22', 6: '6.19', 7: '7.10' };
const SCHEMA = caseFiles('install')['schema.prisma'];
const QUIET = ['--no-audit', '--no-fund'];
/** `npm ci` has fetched all that the lock file names, so a build from git need not ask the registry again. */
const CACHED = { npm_config_prefer_offline: 'true' };

describe.runIf(needs.variable('TEST_INSTALL'))('the installed package', () => {
  const home = mkdtempSync(join(tmpdir(), 'prisma-emit-'));
  const projectIn = (name, manifest = {}) => {
    const project = Object.assign(new Project({}), { folder: join(home, name), binaries: [] });
    project.write({ 'package.json': JSON.stringify({ private: true, ...manifest }) });
    return project;
  };
  const succeeds = async (running) => {
    const { status, output } = await running;
    expect(status, output).toBe(0);
    return output;
  };
  const tool = (name) => join(ROOT, 'node_modules/.bin', name);
  // The tests run under npm, whose path would lend a project the checkout's programs.
  const PATH = process.env.PATH.split(delimiter).filter(
    (folder) => !folder.includes('node_modules'),
  );
  let tarball: string;
  let prismas: Project;

  beforeAll(async () => {
    prismas = projectIn('prismas');
    const aliases = Object.entries(PRISMAS).map(
      ([major, version]) => `prisma${major}@npm:prisma@~${version}`,
    );
    await succeeds(
      prismas.run('npm', ['install', '--ignore-scripts', '--prefer-offline', ...QUIET, ...aliases]),
    );
    const packed = execFileSync(
      'npm',
      ['pack', '--ignore-scripts', '--silent', '--pack-destination', home],
      { cwd: ROOT, encoding: 'utf8' },
    );
    tarball = join(home, packed.trim());
  });
  afterAll(() => rmSync(home, { recursive: true, force: true }));

  test('passes publint and are-the-types-wrong', async () => {
    await succeeds(prismas.run(tool('publint'), ['--strict', tarball]));
    await succeeds(prismas.run(tool('attw'), [tarball, '--ignore-rules', 'cjs-resolves-to-esm']));
  });

  test("the README's first screen works in an empty folder", { timeout: 600_000 }, async () => {
    const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
    const [install, schema, generate] = Array.from(
      readme.matchAll(/^```.*\n([\s\S]*?)^```$/gm),
      ([, text]) => text,
    );
    const project = Object.assign(new Project({}), { folder: join(home, 'readme'), binaries: [] });
    project.write({ 'prisma/schema.prisma': schema });
    const commands = install.replace('prisma-emit', tarball) + generate;
    const output = await succeeds(
      project.run('sh', ['-ec', commands], { PATH: PATH.join(delimiter), ...CACHED }),
    );
    expect(output).not.toContain('warning:');
    expect(project.read('src/db/kysely.ts')).toContain("pet_kind: 'cat' | 'dog';");
  });

  test.for([
    ['npm', 'a tarball'],
    ['pnpm', 'a tarball'],
    // A build from git installs all the tools of this repository first, which takes minutes.
    ...(IS_FULL
      ? [
          ['npm', 'git'],
          ['pnpm', 'git'],
        ]
      : []),
  ])(
    'by %s from %s gives the same files under Prisma 5, 6 and 7',
    { timeout: 600_000 },
    async ([manager, origin]) => {
      const project = projectIn(`${manager} ${origin}`);
      const commit = execFileSync('git', ['rev-parse', 'HEAD'], {
        cwd: ROOT,
        encoding: 'utf8',
      }).trim();
      const source =
        origin === 'git'
          ? `git+${pathToFileURL(join(ROOT, '.')).href.replace(/\/$/, '')}#${commit}`
          : tarball;
      // pnpm builds a package from git only if it is told that it may.
      project.write({
        'pnpm-workspace.yaml': `onlyBuiltDependencies: ["prisma-emit@${source}"]\n`,
      });
      const [program, ...args] =
        manager === 'npm' ? ['npm', 'install', ...QUIET] : [tool('pnpm'), 'add'];
      // A build from git installs the tests' SQLite driver too. Nothing here uses it, so it need not be compiled.
      const variables = {
        PATH: PATH.join(delimiter),
        MAKE: 'true',
        ...(origin === 'git' && CACHED),
      };
      await succeeds(project.run(program, [...args, '-D', source], variables));

      const { files: expected } = await new Project({ 'schema.prisma': SCHEMA }).plan();
      expect(Object.keys(expected).length).toBeGreaterThan(3);
      for (const major of Object.keys(PRISMAS)) {
        const url = major < 7 ? '\n  url = env("DATABASE_URL")' : '';
        project.write({ 'schema.prisma': SCHEMA.replace('"postgresql"', `$&${url}`) });
        const cli = prismas.path(`node_modules/prisma${major}/build/index.js`);
        await succeeds(
          project.run(process.execPath, [cli, 'generate'], {
            PATH: [project.path('node_modules/.bin'), ...PATH].join(delimiter),
          }),
        );
        expect(
          Object.fromEntries(Object.keys(expected).map((name) => [name, project.read(name)])),
          `Prisma ${major}`,
        ).toEqual(expected);
        rmSync(project.path('generated'), { recursive: true });
      }
    },
  );
});

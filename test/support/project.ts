import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { TestRunner } from 'vitest';
import { formatDiagnostics } from '../../src/diagnostics/format.js';
import { diskEnvironment } from '../../src/host/project/environment.js';
import { loadSchema } from '../../src/host/project/schema-files.js';
import { generatorBlocks } from '../../src/options/generator-block.js';
import { generateBlock } from '../../src/pipeline/generate.js';
import { ROOT, TSC } from './places.js';
import { IS_QUICK } from './runs.js';
import { TSC_FLAGS } from './tuning.js';

const STRICT = {
  strict: true,
  verbatimModuleSyntax: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  types: ['node'],
  skipLibCheck: true,
  noEmit: true,
};

/** A schema with a datasource, and a prisma-emit block that has these options. */
export function schemaOf(provider, models, options = '') {
  return `datasource db {\n  provider = "${provider}"\n}\n\ngenerator emit {\n  provider = "prisma-emit"\n  ${options}\n}\n\n${models}\n`;
}

/** Add it to a schema, and `prismaGenerate` also writes Prisma Client, to `client/client.ts`. */
export const CLIENT_BLOCK = `generator client {\n  provider = "prisma-client"\n  output = "./client"\n}\n`;

/** Skips the running test in `test:quick`. `run` calls it, and so may a test that has much to do before its first `run`. */
export function startsProgram() {
  TestRunner.getCurrentTest()?.context.skip(
    IS_QUICK,
    'It starts another program, which `test:quick` leaves out.',
  );
}

/** A user's project in a folder of its own. Its schema is `schema.prisma`, or the folder `prisma`. */
export class Project {
  /** Under `home: 'test/drizzle-v1'` it finds Drizzle 1.0, and under `'test/older'` Zod 3 and TypeScript 5.9. */
  constructor(files, { home = 'test' } = {}) {
    const parent = join(ROOT, home, '.tmp', process.env.TEST_RUN);
    mkdirSync(parent, { recursive: true });
    this.binaries = [join(ROOT, home, 'node_modules/.bin'), join(ROOT, 'node_modules/.bin')];
    this.folder = mkdtempSync(join(parent, 'project-'));
    this.write({
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify({ compilerOptions: STRICT }),
      ...files,
    });
  }

  path(name) {
    return join(this.folder, name);
  }

  get schemaPath() {
    return this.path(existsSync(this.path('prisma')) ? 'prisma' : 'schema.prisma');
  }

  /** The schema as Prisma's WebAssembly modules take it: pairs of path and text. */
  get schemaFiles() {
    const names = this.list().filter((name) => name.endsWith('.prisma'));
    return names.map((name) => [name, this.read(name)]);
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  list(folder = '.') {
    const names = existsSync(this.path(folder))
      ? readdirSync(this.path(folder), { recursive: true })
      : [];
    return names.filter((name) => statSync(join(this.path(folder), name)).isFile()).sort();
  }

  /** Runs the first prisma-emit block in this process and writes nothing. `messages` is what the user would read. */
  async plan(variables = {}) {
    const environment = diskEnvironment(this.folder, variables);
    const problems = [];
    const parsed = loadSchema(this.schemaPath, environment, (problem) => problems.push(problem));
    const generators = generatorBlocks(parsed, variables);
    const block = generators.find(({ provider }) => provider?.text === 'prisma-emit');
    const result =
      problems.length > 0
        ? { files: [], diagnostics: problems }
        : await generateBlock(block, { files: parsed, generators }, environment);
    return {
      ...result,
      files: Object.fromEntries(
        result.files.map(({ path, text }) => [relative(this.folder, path), text]),
      ),
      messages: formatDiagnostics(result.diagnostics, environment.sources(), this.folder),
    };
  }

  /** Like `plan`, but it writes the files, and throws on an error. */
  async emit(variables) {
    const result = await this.plan(variables);
    if (result.diagnostics.some(({ severity }) => severity === 'error'))
      throw new Error(result.messages);
    this.write(result.files);
    return result;
  }

  /** Runs a program with the repository's binaries on its path. `output` is stdout and stderr. */
  run(command, args, variables = {}) {
    startsProgram();
    const env = {
      ...process.env,
      NO_COLOR: '1',
      PATH: [...this.binaries, process.env.PATH].join(delimiter),
      ...variables,
    };
    return new Promise((resolve) => {
      execFile(
        command,
        args,
        { cwd: this.folder, env, maxBuffer: 1 << 26 },
        (failure, stdout, stderr) =>
          resolve({
            status: failure ? (failure.code ?? 1) : 0,
            stdout,
            stderr,
            output: stdout + stderr,
          }),
      );
    });
  }

  /** The real `prisma generate`, which starts the built package. */
  prismaGenerate(...args) {
    return this.run('prisma', ['generate', '--schema', this.schemaPath, ...args]);
  }

  /** What the compiler says of the project under its strictest usual settings. Empty means that it compiles. */
  async typecheck(compilerOptions = {}) {
    this.write({
      'tsconfig.check.json': JSON.stringify({ extends: './tsconfig.json', compilerOptions }),
    });
    const compiler = this.binaries.map((folder) => join(folder, 'tsc')).find(existsSync);
    const flags = compiler === TSC ? TSC_FLAGS : [];
    const { status, output } = await this.run('tsc', ['-p', 'tsconfig.check.json', ...flags]);
    return status === 0 ? '' : output || `tsc ended with ${status}`;
  }

  import(name) {
    return import(/* @vite-ignore */ this.path(name));
  }
}

/** Type-checks several projects in one run of the compiler, which is the slower TypeScript 5.9 under `test/older`. */
export function typecheckAll(projects, compilerOptions = {}, home = 'test') {
  const parent = new Project({}, { home });
  const config = JSON.parse(parent.read('tsconfig.json'));
  parent.write({
    'tsconfig.json': JSON.stringify({ ...config, include: projects.map(({ folder }) => folder) }),
  });
  return parent.typecheck(compilerOptions);
}

// Generates several setups into one project, so that one run of the compiler and one process serve them all.
import { copyFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from '@swc/core';
import { TSC } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';
import { NODE_FLAGS, TSC_FLAGS } from '../support/tuning.js';

export { IS_FULL } from '../support/runs.js';

export const HOME = { home: 'test/frameworks' };
export const DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** The root's TypeScript, which is much faster than the one that the frameworks bring. */
export async function tsc(project, options = {}, include = undefined) {
  const compilerOptions = { ...DECORATORS, ...options };
  project.write({
    'tsconfig.check.json': JSON.stringify({ extends: './tsconfig.json', compilerOptions, include }),
  });
  const { status, output } = await project.run(TSC, [...TSC_FLAGS, '-p', 'tsconfig.check.json']);
  return status === 0
    ? ''
    : output
        .replace(/import\(".*?"\)\./g, '')
        .replace(/(?:^ .*\n)+(?=(?:^ .*\n){3})/gm, '')
        .slice(0, 4000) || `tsc ended with ${status}`;
}

/** Options with which `tsc` also writes ES modules to `built/`. */
export const BUILD = { noEmit: false, outDir: 'built', rootDir: '.' };

/** Writes the `.js` of each file beside it, or under `folder`. It checks no type. */
export function swc(project, files, { type = 'es6', folder = '.' } = {}) {
  for (const [name, text] of Object.entries(files)) {
    const { code } = transformSync(text, {
      swcrc: false,
      module: { type },
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: { legacyDecorator: true, decoratorMetadata: true },
      },
    });
    project.write({ [join(folder, name.replace(/\.ts$/, '.js'))]: code });
  }
}

/** Runs a script of this folder in the project, and returns the JSON that it prints. */
export async function runScript(project, name, input) {
  copyFileSync(join(dirname(new URL(import.meta.url).pathname), name), project.path(name));
  project.write({ 'input.json': JSON.stringify(input) });
  const { status, stdout, output } = await project.run('node', [...NODE_FLAGS, name]);
  if (status !== 0) throw new Error(output.slice(0, 4000));
  return JSON.parse(stdout);
}

/** The GraphQL schema, as text, that the real framework builds from every class of each module. */
export function printSchemas(project, modules) {
  return runScript(project, 'print-schemas.js', modules);
}

/** What a block writes for these models. `text` is all of it, and `classOf` one class on one line. */
export async function planned(options, models, { provider = 'postgresql', files = {} } = {}) {
  const project = new Project(
    { 'schema.prisma': schemaOf(provider, models, options), ...files },
    HOME,
  );
  const result = await project.plan();
  const text = Object.values(result.files).join('\n');
  const classOf = (name) =>
    new RegExp(`(?:^@.*\n)*^export (?:class|enum) ${name} \\{[^]*?^\\}`, 'm')
      .exec(text)?.[0]
      .replace(/\s+/g, ' ');
  return { ...result, project, text, classOf, paths: Object.keys(result.files) };
}

// Runs one of the old tools, and loads its classes or ours beside the real NestJS.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../support/places.js';
import { datamodelOf } from '../support/prisma-engine.js';

export const TOOLS = join(ROOT, 'test/peers/dto/node_modules');
export const NO_TOOLS = 'the tools are not installed: run `npm ci` in test/peers/dto';
export const library = createRequire(join(ROOT, 'test/frameworks/package.json'));

/** Speaks Prisma's protocol to it, since `prisma generate` would spend long on parts of the DMMF that it never reads. */
export async function runTool(tool, project, output, config) {
  const folder = join(TOOLS, tool);
  const [bin] = Object.values(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).bin);
  const params = {
    generator: { output: { value: project.path(output), fromEnvVar: null }, config },
    otherGenerators: [],
    schemaPath: project.schemaPath,
    dmmf: { datamodel: datamodelOf(project.schemaFiles) },
  };
  const child = spawn(process.execPath, [join(folder, bin)], {
    cwd: project.folder,
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  child.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'generate', params })}\n`);
  const said = [];
  for await (const line of createInterface({ input: child.stderr })) {
    said.push(line);
    if (line.startsWith('{')) break;
  }
  child.kill();
  if (!said.at(-1)?.startsWith('{') || JSON.parse(said.at(-1)).error)
    throw new Error(said.join('\n'));
}

/** Finds classes in these files, by absolute path. `modules` stand in for the application's own. */
export function classLoader(files, modules) {
  const { transformSync } = library('@swc/core');
  // @tommasomeli writes these two without importing them.
  const forgotten = {
    ApiHideProperty: library('@nestjs/swagger').ApiHideProperty,
    IsOptional: library('class-validator').IsOptional,
  };
  const loaded = new Map();
  const load = (path) => {
    if (loaded.has(path)) return loaded.get(path);
    const exports = {};
    loaded.set(path, exports);
    const { code } = transformSync(files.get(path), {
      swcrc: false,
      module: { type: 'commonjs' },
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: { legacyDecorator: true, useDefineForClassFields: true },
      },
    });
    const require = (name) =>
      name.startsWith('.')
        ? load(`${resolve(dirname(path), name).replace(/\.[jt]s$/, '')}.ts`)
        : (modules[name] ?? library(name));
    const given = { exports, require, ...forgotten };
    new Function(...Object.keys(given), code)(...Object.values(given));
    return exports;
  };
  const paths = new Map(
    [...files].flatMap(([path, text]) =>
      Array.from(text.matchAll(/^\s*export class (\w+)/gm), ([, name]) => [name, path]),
    ),
  );
  return {
    sourceOf: (name) => files.get(paths.get(name)),
    classOf: (name) => load(paths.get(name))[name],
  };
}

export const hasTools = existsSync(TOOLS);

/** Loads the user's packs, plugins and config files. jiti is loaded only for what Node cannot run itself. */

import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Jiti } from 'jiti';
import { blame } from '../../diagnostics/blame.js';
import { error, InputError } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import type { Environment, Exports } from '../../pipeline/environment.js';
import type { FreshModules } from './fresh-modules.js';

const { cache } = createRequire(import.meta.url);
const NEEDS_JITI = /^ERR_(?:UNKNOWN_FILE_EXTENSION|UNSUPPORTED_|IMPORT_A)|MODULE_NOT_FOUND$/;
/** The modules of other tools that config files and plugins import, and that `prisma-emit/dto` replaces. */
export const REPLACED_MODULES: readonly string[] = [
  '@tommasomeli/prisma-generator-nestjs-dto',
  'prisma-generator-nestjs',
  'prisma-generator-nestjs/dist/config',
];

/** With `--watch`, the user's code changes between runs. This state is kept between runs, like Node's caches. */
const cachedByUs = new Set<string>();
let isWatching = false;
let fresh: FreshModules | undefined;

/**
 * After this call, each run also sees edits to the user's JavaScript. This starts a thread when the first user module
 * is loaded.
 */
export function followModules(): void {
  isWatching = true;
}

export function moduleLoader(read: Environment['read']): Environment['load'] {
  let jiti: Promise<Jiti> | undefined;
  let isFirst = true;
  const withJiti = (path: string): Promise<Jiti> => {
    jiti ??= createJiti(path);
    return jiti;
  };

  return async (path) => {
    if (isWatching) fresh ??= (await import('./fresh-modules.js')).freshModules();
    if (isFirst) {
      for (const name of cachedByUs) delete cache[name];
      fresh?.renew();
    }
    isFirst = false;
    const source = read(path) as Source;
    if (path.endsWith('.json')) return { default: parseJson(source) };
    const before = new Set(Object.keys(cache));
    try {
      return await (/\.[cm]?tsx?$/.test(path)
        ? (await withJiti(path)).import<Exports>(path)
        : importJavaScript(source, withJiti));
    } catch (thrown) {
      // `--watch` must run again once a missing file appears.
      for (const missing of missingFiles(thrown, path)) read(missing);
      throw blame(thrown, 'Loading this file', path);
    } finally {
      for (const name of fresh?.imported() ?? []) read(name);
      const added = Object.keys(cache).filter((name) => !before.has(name));
      for (const name of added.filter((file) => !file.includes('node_modules'))) {
        cachedByUs.add(name);
        if (!name.endsWith('.node')) read(name);
      }
    }
  };
}

/** The user's code gets the running copy of this package, whether or not another is installed. */
async function createJiti(path: string): Promise<Jiti> {
  const [{ createJiti: create }, library, dto] = await Promise.all([
    import('jiti'),
    import('../../index.js'),
    import('../../dto.js'),
  ]);
  // Do not replace a tool that is still installed: it has exports that our module does not have.
  const gone = REPLACED_MODULES.filter((name) => !isInstalled(name, path));
  const virtualModules = {
    'prisma-emit': library,
    'prisma-emit/dto': dto,
    ...Object.fromEntries(gone.map((name) => [name, dto])),
  };
  const options = { virtualModules };
  try {
    return create(path, { ...options, tsconfigPaths: true });
  } catch {
    // Ignore an unreadable tsconfig.json. The compiler reports it.
    return create(path, options);
  }
}

/** Returns the paths at which the target of a failed relative import may appear later. */
function missingFiles(thrown: unknown, entry: string): string[] {
  const { message = '', requireStack = [] } = (thrown ?? {}) as {
    message?: string;
    requireStack?: string[];
  };
  const [, name] = /^Cannot find module '(\.[^']*)'/.exec(message) ?? [];
  if (name === undefined) return [];
  const path = resolve(dirname(requireStack[0] ?? entry), name);
  return /\.[cm]?[jt]s$|\.json$/.test(path)
    ? [path, path.replace(/js$/, 'ts')]
    : [`${path}.ts`, `${path}.js`];
}

function isInstalled(name: string, importer: string): boolean {
  try {
    return Boolean(createRequire(importer).resolve(name));
  } catch {
    return false;
  }
}

async function importJavaScript(
  { path, text }: Source,
  withJiti: (path: string) => Promise<Jiti>,
): Promise<Exports> {
  try {
    return await import(pathToFileURL(path).href);
  } catch (thrown) {
    // Node gives no position for a syntax error in a module.
    const { code = '' } = (thrown ?? {}) as NodeJS.ErrnoException;
    if (!(thrown instanceof SyntaxError) && !NEEDS_JITI.test(code)) throw thrown;
    const options = { filename: path, async: true, forceTranspile: true };
    const exports = (await (await withJiti(path)).evalModule(text, options)) as Exports;
    // As in Node, `module.exports` is the default export.
    return Object.hasOwn(exports, '__esModule') ? exports : { ...exports, default: exports };
  }
}

function parseJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch (thrown) {
    const { message } = thrown as SyntaxError;
    const offset = Number(/at position (\d+)/.exec(message)?.[1] ?? 0);
    const reason = message.replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, '');
    const fix = 'Use double quotes, and no comments or trailing commas.';
    throw new InputError(
      error('bad-config', source.span(offset, offset + 1), `This is not JSON: ${reason}.`, fix),
    );
  }
}

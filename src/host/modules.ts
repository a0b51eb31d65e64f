/** Loads the user's packs, plugins and config files. jiti is loaded only for what Node cannot run itself. */
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Jiti } from 'jiti';
import { blame } from '../diagnostics/blame.js';
import { error, InputError } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import type { Environment, Exports } from '../pipeline/environment.js';

const { cache } = createRequire(import.meta.url);
const NEEDS_JITI = /^ERR_(?:UNKNOWN_FILE_EXTENSION|MODULE_NOT_FOUND|UNSUPPORTED_|IMPORT_A)/;

/** Under `--watch` the user's code changes between runs. These outlive a run, as Node's caches do. */
const cachedByUs = new Set<string>();
const textsImported = new Map<string, string[]>();

export function moduleLoader(read: Environment['read']): Environment['load'] {
  let jiti: Promise<Jiti> | undefined;
  let isFirst = true;
  const withJiti = (): Promise<Jiti> => {
    jiti ??= createJiti();
    return jiti;
  };

  return async (path) => {
    if (isFirst) for (const name of cachedByUs) delete cache[name];
    isFirst = false;
    const source = read(path) as Source;
    if (path.endsWith('.json')) return { default: parseJson(source) };
    const before = new Set(Object.keys(cache));
    try {
      return await (/\.[cm]?tsx?$/.test(path)
        ? (await withJiti()).import<Exports>(path)
        : importJavaScript(source, withJiti));
    } catch (thrown) {
      throw blame(thrown, 'Loading this file', path);
    } finally {
      const added = Object.keys(cache).filter((name) => !before.has(name));
      for (const name of added.filter((file) => !file.includes('node_modules'))) {
        cachedByUs.add(name);
        if (!name.endsWith('.node')) read(name);
      }
    }
  };
}

/** The user's code gets the running copy of this package, whether or not another is installed. */
async function createJiti(): Promise<Jiti> {
  const [{ createJiti: create }, library, dto] = await Promise.all([
    import('jiti'),
    import('../index.js'),
    import('../dto.js'),
  ]);
  return create(import.meta.url, {
    virtualModules: { 'prisma-emit': library, 'prisma-emit/dto': dto },
  });
}

async function importJavaScript(
  { path, text }: Source,
  withJiti: () => Promise<Jiti>,
): Promise<Exports> {
  const texts = textsImported.get(path) ?? [];
  if (!texts.includes(text)) textsImported.set(path, [...texts, text]);
  const edition = textsImported.get(path)?.indexOf(text);
  try {
    return await import(`${pathToFileURL(path)}${edition ? `?edition=${edition}` : ''}`);
  } catch (thrown) {
    // Node gives no position for a syntax error in a module.
    const { code = '' } = (thrown ?? {}) as NodeJS.ErrnoException;
    if (!(thrown instanceof SyntaxError) && !NEEDS_JITI.test(code)) throw thrown;
    const options = { filename: path, async: true, forceTranspile: true };
    return (await withJiti()).evalModule(text, options) as Promise<Exports>;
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

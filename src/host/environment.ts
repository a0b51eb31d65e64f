import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ImportExtension } from '../code/module-path.js';
import { Source } from '../diagnostics/source.js';
import type { Environment } from '../pipeline/environment.js';

export interface DiskEnvironment extends Environment {
  /** Every file that was read, for code frames. */
  sources(): Source[];
}

/** The real machine, for one run. */
export function diskEnvironment(cwd: string, variables: Environment['variables']): DiskEnvironment {
  const files = new Map<string, Source | null>();
  return {
    cwd,
    variables,
    exists: existsSync,
    read(path) {
      if (!files.has(path)) files.set(path, readSource(path));
      return files.get(path) ?? null;
    },
    sources: () => [...files.values()].filter((source) => source !== null),
    installedVersion: (name, folder) =>
      installedVersion(name, folder) ?? installedVersion(name, cwd),
    importExtension,
  };
}

function readSource(path: string): Source | null {
  try {
    return new Source(path, readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
  } catch (thrown) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes((thrown as NodeJS.ErrnoException).code ?? ''))
      return null;
    throw thrown;
  }
}

/** Reads the manifest itself, since many packages do not export theirs. */
function installedVersion(name: string, folder: string): string | null {
  const manifest = readSource(join(folder, 'node_modules', name, 'package.json'));
  if (manifest) return (JSON.parse(manifest.text) as { version?: string }).version ?? null;
  return dirname(folder) === folder ? null : installedVersion(name, dirname(folder));
}

async function importExtension(folder: string): Promise<ImportExtension> {
  const { getTsconfig } = await import('get-tsconfig');
  let options: NonNullable<ReturnType<typeof getTsconfig>>['config']['compilerOptions'];
  try {
    options = getTsconfig(folder)?.config.compilerOptions;
  } catch {
    // A tsconfig.json that cannot be read is for the compiler to report.
  }
  if (options?.allowImportingTsExtensions || options?.rewriteRelativeImportExtensions) return 'ts';
  return /^node(?:1[68]|20|next)$/i.test(options?.moduleResolution ?? options?.module ?? '')
    ? 'js'
    : '';
}

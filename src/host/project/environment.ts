import { existsSync } from 'node:fs';
import type { DMMF } from '@prisma/generator-helper';
import type { Source } from '../../diagnostics/source.js';
import type { Environment } from '../../pipeline/environment.js';
import { Inputs } from '../disk/inputs.js';
import { manifestIn, nearestWith, packageFolder } from '../disk/packages.js';
import { namesIn, realPath } from '../disk/paths.js';
import { readSource } from '../disk/text-file.js';
import { showStep } from '../progress.js';
import { findModule, listTemplates } from '../user-code/find-module.js';
import { moduleLoader } from '../user-code/modules.js';
import { importExtension } from './import-extension.js';

export interface DiskEnvironment extends Environment {
  /** Every file that was read, for code frames. */
  sources(): Source[];
  /** The files that the run depends on. Code that loads a file without `read` adds it here, so that `--watch` watches it. */
  readonly inputs: Inputs;
}

/** The DMMF that Prisma passed, if prisma-emit runs as a generator. */
export interface GivenDmmf {
  document(): DMMF.Document;
  text(): string | null;
}

/** The environment that uses the real file system, for one run. */
export function diskEnvironment(
  cwd: string,
  variables: Environment['variables'],
  given?: GivenDmmf,
  /** Where the schema and Prisma's config file are, once the command has found them. */
  found: { readonly location?: string; readonly config?: string | null } = {},
): DiskEnvironment {
  let dmmf: Promise<DMMF.Document> | undefined;
  const files = new Map<string, Source | null>();
  const inputs = new Inputs();
  const read = (path: string): Source | null => {
    if (!files.has(path)) {
      inputs.note(path);
      files.set(path, readSource(path));
    }
    return files.get(path) ?? null;
  };
  return {
    cwd,
    variables,
    inputs,
    exists: existsSync,
    read,
    realPath,
    showStep,
    namesIn(folder) {
      inputs.note(folder);
      return namesIn(folder);
    },
    packageFolder: (name, folder) => packageFolder(name, folder, cwd),
    isModuleFolder: (folder) =>
      manifestIn(nearestWith(['package.json'], folder) ?? folder).type === 'module',
    templatesIn: (folder) => listTemplates(folder, inputs),
    find: (name, folder) => findModule(name, folder, cwd, inputs),
    load: moduleLoader(read),
    aside: () => diskEnvironment(cwd, variables),
    dmmf(schema) {
      dmmf ??= given
        ? Promise.resolve(given.document())
        : import('../prisma/dmmf.js').then(({ dmmfOf }) => dmmfOf(schema));
      return dmmf;
    },
    async migrations(schema) {
      const { findMigrations } = await import('./migrations.js');
      return findMigrations(schema, found, { cwd, inputs, read });
    },
    dmmfText: () => given?.text() ?? null,
    sources: () => [...files.values()].filter((source) => source !== null),
    installedVersion(name, folder) {
      const installed = packageFolder(name, folder, cwd);
      return installed && (manifestIn(installed).version ?? null);
    },
    importExtension: (folder, report) => importExtension(folder, inputs, report),
  };
}

/** Makes code frames show these texts instead of the files on disk. */
export function withSources(
  environment: DiskEnvironment,
  sources: readonly Source[],
): DiskEnvironment {
  return { ...environment, sources: () => [...environment.sources(), ...sources] };
}

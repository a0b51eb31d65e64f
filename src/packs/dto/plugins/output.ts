/** Collects the files of a run with plugins, and refuses those that cannot be written. */
import { posix } from 'node:path';
import { error } from '../../../pack-api/index.js';
import type { DtoContext } from '../context.js';
import { HELPERS_FILE, hasHelpers } from '../helpers.js';
import type { PackHost } from './host.js';
import type { File } from './types.js';

export const THE_PACK = 'the pack itself';

export class Output {
  readonly files: File[] = [];
  /** The generator that writes each path. The paths are in lower case. */
  readonly #owners = new Map<string, string>();
  /** The files that were already added. `afterAll` may return them again. */
  readonly #seen = new Set<File>();

  constructor(
    private readonly host: PackHost,
    private readonly context: DtoContext,
  ) {
    if (hasHelpers(context)) this.#owners.set(host.relative(HELPERS_FILE).toLowerCase(), THE_PACK);
  }

  add(given: unknown, owner: string): void {
    if (Array.isArray(given) && given.every(isFile)) {
      for (const file of given) if (!this.#seen.has(file)) this.#addOne(file, owner);
    } else this.#refuse(owner, 'does not return a list of files', 'Return `[{ path, content }]`.');
  }

  #addOne(file: File, owner: string): void {
    const path = this.host.relative(file.path);
    const rival = this.#owners.get(path.toLowerCase());
    this.#owners.set(path.toLowerCase(), rival ?? owner);
    this.#seen.add(file);
    if (rival) {
      const fix = 'Set a different `filePrefix` or `fileSuffix` in the plugin.';
      this.#refuse(owner, `writes \`${path}\`, and so does ${rival}`, fix);
    } else if (/^(?:\.\.(?:\/|$)|$)/.test(path) || posix.isAbsolute(path)) {
      const fix = 'Use the path from `getPath`, or a path that starts with `config.output`.';
      this.#refuse(owner, `writes \`${path}\`, which is not inside \`output\``, fix);
    } else this.files.push(file);
  }

  #refuse(owner: string, cause: string, fix: string): void {
    const { project, report } = this.context;
    report(
      error(
        'dto-plugin',
        project.optionAt('extraGenerators'),
        `The plugin ${owner} ${cause}.`,
        fix,
      ),
    );
  }
}

function isFile(file: Partial<File> | null): file is File {
  return typeof file?.path === 'string' && typeof file.content === 'string';
}

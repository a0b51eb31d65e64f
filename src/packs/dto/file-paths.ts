/** Gives each model file paths that differ from those of all other models, ignoring letter case. */
import { posix } from 'node:path';
import { type Model, warning } from '../../pack-api/index.js';
import type { DtoContext } from './context.js';
import { fileStem } from './naming.js';
import type { Affixes } from './shapes/shape.js';

/** The resource layout's folders, by a file's suffix. */
const INNER_FOLDERS: Readonly<Record<string, string>> = { '.dto': 'dto', '.entity': 'entities' };

export class FilePaths {
  readonly #stems = new Map<string, string>();
  readonly #taken = new Set<string>();

  constructor(private readonly context: DtoContext) {}

  /** Chooses how the model's name is written in these files' names, and reserves the paths. */
  claim({ name, at }: Model, files: readonly Affixes[]): void {
    const claimsOf = (stem: string): string[] =>
      [stem, ...files.map((affixes) => this.#path(stem, affixes))].map((path) =>
        path.toLowerCase(),
      );
    const wanted = fileStem(name, this.context.options);
    let stem = wanted;
    while (claimsOf(stem).some((path) => this.#taken.has(path))) stem += '_';
    for (const path of claimsOf(stem)) this.#taken.add(path);
    this.#stems.set(name, stem);
    if (stem === wanted) return;
    const message = `The files of \`${name}\` would clash with those of another model, so they are named after \`${stem}\`.`;
    this.context.report(warning('renamed', at, message, 'Rename one of the two.'));
  }

  /** The path of a model's file, relative to the output folder. */
  of(model: string, affixes: Affixes): string {
    return this.#path(this.#stems.get(model) ?? fileStem(model, this.context.options), affixes);
  }

  #path(stem: string, { filePrefix, fileSuffix }: Affixes): string {
    const { folder, layout } = this.context.options;
    const below = { flat: [], model: [stem], resource: [stem, INNER_FOLDERS[fileSuffix] ?? ''] };
    return posix.join(folder, ...below[layout], `${filePrefix}${stem}${fileSuffix}.ts`);
  }
}

/** Where the NestJS pack puts each class, and its barrels. */
import { posix } from 'node:path';
import { type Shape, type ShapeKind, spellsOwner, withReferred } from '../classes/shapes.js';
import { memoised } from '../memoised.js';
import type { NestOptions } from '../options/options.js';
import { kebabCase } from '../words.js';
import type { ClassFiles } from './files.js';

const PLURALS = {
  model: 'models',
  input: 'inputs',
  output: 'outputs',
  args: 'args',
  enum: 'enums',
} as const satisfies Record<ShapeKind, string>;
const INDEX = 'index.ts';

export function layOutNest(all: readonly Shape[], options: NestOptions, files: ClassFiles): void {
  const { emitBlocks, emitSingle, outputFilePattern, reExport } = options;
  const wanted =
    emitBlocks && withReferred(all.filter(({ kind }) => emitBlocks.includes(PLURALS[kind])));
  const shapes = wanted ? all.filter((shape) => wanted.has(shape)) : all;

  const folderOf = memoised(kebabCase);
  const pathOf = (shape: Shape): string => {
    const { kind, name } = shape;
    const owner = options.ownerBy === 'model' || spellsOwner(shape) ? shape.owner : null;
    if (emitSingle) return INDEX;
    const words = kebabCase(name);
    const repeatsKind = kind !== 'model' && kind !== 'output' && words.endsWith(`-${kind}`);
    const parts: Record<string, string> = {
      model: owner ? folderOf(owner.name) : 'prisma',
      name: repeatsKind ? words.slice(0, -kind.length - 1) : words,
      type: kind,
      'plural.type': PLURALS[kind],
    };
    return posix.normalize(
      outputFilePattern.replaceAll('\\', '/').replace(/\{(.+?)\}/g, (_, part) => parts[part] ?? ''),
    );
  };
  files.addShapes(shapes, pathOf, emitSingle ? INDEX : 'scalars.ts');

  const { paths } = files;
  if (emitSingle || reExport === 'Single') {
    files.reExport(INDEX, paths);
    return;
  }
  if (reExport === 'None') return;
  if (reExport === 'All') files.reExport(INDEX, []);
  // Each folder's barrel has its files, and the barrels of its folders.
  const pending = new Set(paths);
  for (const path of pending) {
    const folder = posix.dirname(posix.basename(path) === INDEX ? posix.dirname(path) : path);
    if (path === INDEX || (folder === '.' && reExport !== 'All')) continue;
    const barrel = posix.join(folder, INDEX);
    files.reExport(barrel, [path]);
    pending.add(barrel);
  }
}

/** Where the NestJS pack puts each class, and its barrels. */
import { posix } from 'node:path';
import { type Shape, type ShapeKind, spellsOwner, withReferred } from '../classes/shapes.js';
import { memoised } from '../memoised.js';
import type { NestOptions } from '../options/options.js';
import { kebabCase } from '../words.js';
import { type ClassFiles, SCALARS_FILE, SHARED_FILE } from './files.js';

const PLURALS = {
  model: 'models',
  input: 'inputs',
  output: 'outputs',
  args: 'args',
  enum: 'enums',
} as const satisfies Record<ShapeKind, string>;
const INDEX = 'index.ts';

type PathOf = (shape: Shape) => string;

/** Models whose names differ only in their form, such as `PetOwner` and `pet_owner`, share a file. */
function byModel(): PathOf {
  const pathOf = memoised((name: string) => `models/${kebabCase(name)}.ts`);
  return ({ owner }) => (owner ? pathOf(owner.name) : SHARED_FILE);
}

function byPattern({ outputFilePattern, ownerBy }: NestOptions): PathOf {
  const folderOf = memoised(kebabCase);
  // Literal text and placeholder names alternate in this list.
  const pieces = outputFilePattern.replaceAll('\\', '/').split(/\{(.+?)\}/);
  return (shape) => {
    const { kind, name } = shape;
    const owner = ownerBy === 'model' || spellsOwner(shape) ? shape.owner : null;
    const words = kebabCase(name);
    const repeatsKind = kind !== 'model' && kind !== 'output' && words.endsWith(`-${kind}`);
    const parts: Record<string, string> = {
      model: owner ? folderOf(owner.name) : 'prisma',
      name: repeatsKind ? words.slice(0, -kind.length - 1) : words,
      type: kind,
      'plural.type': PLURALS[kind],
    };
    return posix.normalize(pieces.map((piece, at) => (at % 2 ? parts[piece] : piece)).join(''));
  };
}

export function layOutNest(all: readonly Shape[], options: NestOptions, files: ClassFiles): void {
  const { emitBlocks, emitSingle, layout, reExport } = options;
  const wanted =
    emitBlocks && withReferred(all.filter(({ kind }) => emitBlocks.includes(PLURALS[kind])));
  const shapes = wanted ? all.filter((shape) => wanted.has(shape)) : all;
  if (emitSingle) files.addShapes(shapes, () => INDEX, INDEX);
  else files.addShapes(shapes, layout === 'model' ? byModel() : byPattern(options), SCALARS_FILE);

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

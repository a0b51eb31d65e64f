/** The TypeGraphQL layout with a file for each class and resolver, in the folders of typegraphql-prisma. */
import { posix } from 'node:path';
import type { Shape } from '../classes/shapes.js';
import type { Group } from '../resolvers/enhance-view.js';
import type { Resolver } from '../resolvers/resolvers.js';
import { resolverView } from '../resolvers/views.js';
import { type ClassFiles, SCALARS_FILE } from './files.js';
import type { Contents, Placement } from './placement.js';

const CRUD = 'resolvers/crud';
const RELATIONS = 'resolvers/relations';
const FOLDERS = {
  enum: 'enums',
  model: 'models',
  input: 'resolvers/inputs',
  output: 'resolvers/outputs',
};
const BARRELS: Readonly<Record<Group, string>> = {
  models: `${FOLDERS.model}/index.ts`,
  inputs: `${FOLDERS.input}/index.ts`,
  outputs: `${FOLDERS.output}/index.ts`,
  crudArgs: `${CRUD}/args.index.ts`,
  relationArgs: `${RELATIONS}/args.index.ts`,
  actionResolvers: `${CRUD}/resolvers-actions.index.ts`,
};

function barrelOf({ template, isAction }: Resolver): string {
  if (template === 'relations') return `${RELATIONS}/resolvers.index.ts`;
  return isAction ? BARRELS.actionResolvers : `${CRUD}/resolvers-crud.index.ts`;
}

export function placeByClass({ shapes, named, delegates }: Contents, files: ClassFiles): Placement {
  const folders = new Map(delegates.map(({ model, shape }) => [model, shape.name]));
  const groupOf = (shape: Shape): string => (shape.argsOf === 'relation' ? RELATIONS : CRUD);
  const folderOf = (shape: Shape): string =>
    shape.argsOf === 'count'
      ? `${FOLDERS.output}/args`
      : shape.kind === 'args'
        ? `${groupOf(shape)}/${shape.owner && folders.get(shape.owner)}/args`
        : FOLDERS[shape.kind];
  const pathOf = (shape: Shape): string => `${folderOf(shape)}/${shape.name}.ts`;
  files.addShapes(shapes, pathOf, SCALARS_FILE);

  const exported = new Set<string>(files.paths.filter((path) => path === SCALARS_FILE));
  const addToGroup = (barrel: string, path: string): void => {
    const index = `${posix.dirname(barrel)}/index.ts`;
    files.reExport(barrel, [path]);
    files.reExport(index, [barrel]);
    exported.add(index);
  };
  for (const shape of shapes) {
    const barrel = `${folderOf(shape)}/index.ts`;
    files.reExport(barrel, [pathOf(shape)]);
    if (shape.argsOf === 'count') files.reExport(BARRELS.outputs, [barrel]);
    else if (shape.kind === 'args') addToGroup(`${groupOf(shape)}/args.index.ts`, barrel);
    else exported.add(barrel);
  }
  const plans = named.map(([resolver, name]) => {
    const { delegate, template, view } = resolver;
    const barrel = barrelOf(resolver);
    const path = `${posix.dirname(barrel)}/${delegate.shape.name}/${name}.ts`;
    addToGroup(barrel, path);
    return files.plan(path, template, {
      ...resolverView(delegate, name, files.anchor(path)),
      ...view,
    });
  });

  const paths = new Set(files.paths);
  const barrels = Object.entries(BARRELS).filter(([, path]) => paths.has(path));
  return { plans, exported: [...exported], barrels: Object.fromEntries(barrels) };
}

/** The TypeGraphQL layout with one file for each model, which holds its classes and its resolvers. */
import { type Code, code } from '../../../pack-api/index.js';
import type { Shape } from '../classes/shapes.js';
import type { Group } from '../resolvers/enhance-view.js';
import { resolverView } from '../resolvers/views.js';
import { kebabCase } from '../words.js';
import { type ClassFiles, SCALARS_FILE, SHARED_FILE } from './files.js';
import type { Contents, Placement } from './placement.js';

/** A file that re-exports chosen names. */
export interface GroupView {
  readonly modules: readonly { readonly module: Code; readonly names: readonly string[] }[];
}

/**
 * Decorator metadata refers to the args class of an output's method while the output class is being defined, so args come before
 * outputs.
 */
const ORDER = { enum: 0, model: 1, input: 2, args: 3, output: 4 };

function groupOf({ kind, argsOf }: Shape): Group | null {
  if (kind === 'enum') return null;
  if (kind !== 'args') return `${kind}s`;
  return argsOf === 'count' ? 'outputs' : argsOf === 'relation' ? 'relationArgs' : 'crudArgs';
}

export function placeByModel({ shapes, named, delegates }: Contents, files: ClassFiles): Placement {
  const classNames = new Map(delegates.map(({ model, shape }) => [model, shape.name]));
  const pathOf = ({ owner }: Shape): string =>
    owner ? `models/${classNames.get(owner) ?? owner.name}.ts` : SHARED_FILE;
  const sorted = shapes.toSorted((a, b) => ORDER[a.kind] - ORDER[b.kind]);
  files.addShapes(sorted, pathOf, SCALARS_FILE);

  // `enhance.ts` needs the classes by their kind: for each group, the names in each file.
  const groups = new Map<Group, Map<string, string[]>>();
  const addTo = (group: Group, path: string, name: string): void => {
    const byPath = groups.get(group) ?? new Map<string, string[]>();
    if (!byPath.get(path)?.push(name)) byPath.set(path, [name]);
    groups.set(group, byPath);
  };
  for (const shape of sorted) {
    const group = groupOf(shape);
    if (group) addTo(group, pathOf(shape), shape.name);
  }
  for (const [{ delegate, template, view, isAction }, name] of named) {
    const path = pathOf(delegate.shape);
    files.addResolver(path, template, { ...resolverView(delegate, name, code``), ...view });
    if (isAction) addTo('actionResolvers', path, name);
  }

  const barrelOf = (group: Group): string => `groups/${kebabCase(group)}.ts`;
  return {
    plans: Array.from(groups, ([group, byPath]) => {
      const modules = Array.from(byPath, ([path, names]) => ({
        module: files.module(path),
        names,
      }));
      return files.plan(barrelOf(group), 'group', { modules } satisfies GroupView);
    }),
    exported: files.paths,
    barrels: Object.fromEntries(Array.from(groups.keys(), (group) => [group, barrelOf(group)])),
  };
}

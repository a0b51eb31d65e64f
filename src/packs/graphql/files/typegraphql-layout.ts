/** Where the TypeGraphQL pack puts each class and resolver, and its barrels. */
import { join, posix } from 'node:path';
import { assignNames, type Code, type FilePlan, imported } from '../../../pack-api/index.js';
import type { Classes } from '../classes/derive.js';
import { type Shape, withReferred } from '../classes/shapes.js';
import type { GraphqlContext } from '../context.js';
import { TYPEGRAPHQL } from '../flavours.js';
import type { TypeGraphqlOptions } from '../options/options.js';
import { enhanceView } from '../resolvers/enhance-view.js';
import { CRUD, RELATIONS, type Resolver, resolversOf } from '../resolvers/resolvers.js';
import { resolverView } from '../resolvers/views.js';
import { ClassViews } from '../views/class-view.js';
import { ClassFiles } from './files.js';
import { helperFiles } from './helper-files.js';

export interface IndexView {
  readonly modules: readonly Code[];
  /** Classes that keep their names against the types of `enhance.ts`. */
  readonly preferred: readonly { readonly name: string; readonly module: Code }[];
  readonly crudResolvers: readonly Code[];
  readonly relationResolvers: readonly Code[];
  readonly NonEmptyArray: Code;
}

const { symbols } = TYPEGRAPHQL;
const PARTS = { enum: 'enums', model: 'models', input: 'inputs', output: 'outputs' } as const;
const FOLDERS = {
  enum: 'enums',
  model: 'models',
  input: 'resolvers/inputs',
  output: 'resolvers/outputs',
};
const ENHANCE_TYPES =
  /^(?:Model|Arg|InputType|OutputType|(?:Relation)?ResolverActions)Config$|EnhanceMap$/;

export function layOutTypeGraphql(
  classes: Classes,
  options: TypeGraphqlOptions,
  context: GraphqlContext,
): FilePlan[] {
  const views = new ClassViews(classes.shapes, context, {
    simpleResolvers: options.simpleResolvers || null,
  });
  const files = new ClassFiles(views, context);
  const parts: readonly string[] = options.emitOnly ?? Object.values(PARTS);
  const { resolvers, needed } = resolversOf(classes, parts, options, views, context);

  // Without `emitOnly`, the args are there for resolvers of the user's own.
  const isChosen = ({ kind }: Shape): boolean =>
    kind === 'args' ? !options.emitOnly : parts.includes(PARTS[kind]);
  const wanted = withReferred([...classes.shapes.filter(isChosen), ...needed]);
  const shapes = classes.shapes.filter((shape) => wanted.has(shape));
  const folders = new Map(classes.delegates.map(({ model, shape }) => [model, shape.name]));
  const groupOf = (shape: Shape): string => (shape.argsOf === 'relation' ? RELATIONS : CRUD);
  const folderOf = (shape: Shape): string =>
    shape.argsOf === 'count'
      ? `${FOLDERS.output}/args`
      : shape.kind === 'args'
        ? `${groupOf(shape)}/${shape.owner && folders.get(shape.owner)}/args`
        : FOLDERS[shape.kind];
  const pathOf = (shape: Shape): string => `${folderOf(shape)}/${shape.name}.ts`;
  files.addShapes(shapes, pathOf, 'scalars.ts');

  const top = new Set<string>(files.paths.filter((path) => path === 'scalars.ts'));
  const addToGroup = (barrel: string, path: string): void => {
    const index = `${posix.dirname(barrel)}/index.ts`;
    files.reExport(barrel, [path]);
    files.reExport(index, [barrel]);
    top.add(index);
  };
  for (const shape of shapes) {
    const barrel = `${folderOf(shape)}/index.ts`;
    files.reExport(barrel, [pathOf(shape)]);
    if (shape.argsOf === 'count') files.reExport(`${FOLDERS.output}/index.ts`, [barrel]);
    else if (shape.kind === 'args') addToGroup(`${groupOf(shape)}/args.index.ts`, barrel);
    else top.add(barrel);
  }

  const named = [
    ...assignNames(resolvers, new Set(shapes.map(({ name }) => name)), context.report),
  ];
  const plans = named.map(([{ delegate, barrel, template, view }, name]) => {
    const path = `${posix.dirname(barrel)}/${delegate.shape.name}/${name}.ts`;
    addToGroup(barrel, path);
    return files.plan(path, template, {
      ...resolverView(delegate, name, files.anchor(path)),
      ...view,
    });
  });
  if (plans.length > 0) plans.push(...helperFiles(files, options.contextPrismaKey, context));

  const paths = new Set(files.paths);
  const namespace = (alias: string, path: string): Code | null =>
    paths.has(path)
      ? imported('*', { from: join(context.project.outputFolder, options.folder, path), alias })
      : null;
  if (shapes.some(({ kind }) => kind !== 'enum')) {
    top.add('enhance.ts');
    plans.push(
      files.plan(
        'enhance.ts',
        'enhance',
        enhanceView(named, namespace, files.anchor('enhance.ts')),
      ),
    );
  }
  const listed = (template: Resolver['template']): Code[] =>
    named.flatMap(([item, name]) =>
      item.template === template && !item.isAction ? symbols.value(name) : [],
    );
  const index: IndexView = {
    modules: [...top].sort().map((path) => files.module(path)),
    preferred: shapes
      .filter(({ name }) => ENHANCE_TYPES.test(name))
      .map(({ name }) => ({ name, module: symbols.module(name) })),
    crudResolvers: listed('crud'),
    relationResolvers: listed('relations'),
    NonEmptyArray: imported('NonEmptyArray', { from: 'type-graphql', as: 'type' }),
  };
  return [...files.plans(), ...plans, files.plan('index.ts', 'index', index)];
}

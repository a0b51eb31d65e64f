/** Where the TypeGraphQL pack puts each class and resolver, and its barrels. */
import { join, posix } from 'node:path';
import {
  assignNames,
  type Code,
  type FilePlan,
  imported,
  key,
  literal,
} from '../../../pack/api.js';
import type { Classes, Delegate } from '../classes/derive.js';
import { type Shape, withReferred } from '../classes/shapes.js';
import type { Context } from '../context.js';
import type { TypeGraphqlOptions } from '../options/options.js';
import {
  actionView,
  nameActions,
  relationViews,
  resolverView,
  whereOf,
} from '../resolvers/views.js';
import type { EnhanceView, IndexView, Templates } from '../typegraphql-templates.js';
import { Views } from '../views/class-view.js';
import { SYMBOLS } from '../views/scalars.js';
import { Files } from './files.js';

const symbols = SYMBOLS.typegraphql;
const PARTS = { enum: 'enums', model: 'models', input: 'inputs', output: 'outputs' } as const;
const FOLDERS = {
  enum: 'enums',
  model: 'models',
  input: 'resolvers/inputs',
  output: 'resolvers/outputs',
};
const ENHANCE_TYPES =
  /^(?:Model|Arg|InputType|OutputType|(?:Relation)?ResolverActions)Config$|EnhanceMap$/;
const CRUD = 'resolvers/crud';
const RELATIONS = 'resolvers/relations';

/** A resolver class, before it is sure of its name. */
interface Resolver {
  readonly name: string;
  readonly at: Delegate['model']['at'];
  readonly delegate: Delegate;
  readonly barrel: string;
  readonly template: 'crud' | 'relations';
  readonly view: object;
  /** It has one query or mutation, which the model's CRUD resolver has too. */
  readonly isAction?: boolean;
}

export function layOutTypeGraphql(
  classes: Classes,
  options: TypeGraphqlOptions,
  context: Context,
): FilePlan[] {
  const views = new Views(classes.shapes, context, {
    simpleResolvers: options.simpleResolvers || null,
  });
  const files = new Files(views, context);
  const parts: readonly string[] = options.emitOnly ?? Object.values(PARTS);
  const { resolvers, needed } = resolversOf(classes, parts, options, views, context);

  // Without `emitOnly`, the args are there for resolvers of the user's own.
  const isChosen = ({ kind }: Shape): boolean =>
    kind === 'args' ? !options.emitOnly : parts.includes(PARTS[kind]);
  const wanted = withReferred([...classes.shapes.filter(isChosen), ...needed]);
  const shapes = classes.shapes.filter((shape) => wanted.has(shape));
  const folders = new Map(classes.delegates.map(({ model, shape }) => [model, shape.name]));
  const groupOf = (shape: Shape): string => (shape.isOfRelation ? RELATIONS : CRUD);
  const folderOf = (shape: Shape): string =>
    shape.kind === 'args'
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
    if (shape.kind === 'args') addToGroup(`${groupOf(shape)}/args.index.ts`, barrel);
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
  if (plans.length > 0) {
    const helpers: Templates['helpers'] = {
      contextKey: literal(options.contextPrismaKey),
      declare: (name) => symbols.declare(`helpers.${name}`, name),
    };
    plans.push(files.plan('helpers.ts', 'helpers', helpers));
  }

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

function resolversOf(
  { delegates }: Classes,
  parts: readonly string[],
  options: TypeGraphqlOptions,
  views: Views,
  context: Context,
): { resolvers: Resolver[]; needed: Shape[] } {
  const resolvers: Resolver[] = [];
  const needed: Shape[] = [];
  const served = parts.includes('crudResolvers') ? delegates : [];
  for (const [delegate, actions] of nameActions(served, options.useOriginalMapping, context)) {
    if (actions.length === 0) continue;
    const common = { delegate, at: delegate.model.at, template: 'crud' } as const;
    const all = actions.map((action) => actionView(action, views));
    const barrel = `${CRUD}/resolvers-crud.index.ts`;
    resolvers.push({
      ...common,
      name: `${delegate.stem}CrudResolver`,
      barrel,
      view: { actions: all },
    });
    for (const [index, { resolver, args, result }] of actions.entries()) {
      needed.push(args, result, delegate.shape);
      resolvers.push({
        ...common,
        name: resolver,
        barrel: `${CRUD}/resolvers-actions.index.ts`,
        view: { actions: [all[index]] },
        isAction: true,
      });
    }
  }
  for (const delegate of parts.includes('relationResolvers') ? delegates : []) {
    const relations = relationViews(delegate, views, context);
    const where = whereOf(delegate.model);
    if (relations.length === 0 || !where) continue;
    needed.push(delegate.shape, ...delegate.relationArgs.values());
    resolvers.push({
      delegate,
      at: delegate.model.at,
      template: 'relations',
      name: `${delegate.stem}RelationsResolver`,
      barrel: `${RELATIONS}/resolvers.index.ts`,
      view: { relations, where },
    });
  }
  return { resolvers, needed };
}

function enhanceView(
  named: readonly (readonly [Resolver, string])[],
  namespace: (alias: string, path: string) => Code | null,
  anchor: Code,
): EnhanceView {
  const whole = (template: Resolver['template']): EnhanceView['crud'] =>
    named
      .filter(([item]) => item.template === template && !item.isAction)
      .map(([{ delegate }, resolver]) => ({
        key: key(delegate.shape.name),
        resolver: symbols.value(resolver),
      }));
  return {
    anchor,
    getMetadataStorage: imported('getMetadataStorage', { from: 'type-graphql' }),
    models: namespace('models', 'models/index.ts'),
    inputs: namespace('inputs', 'resolvers/inputs/index.ts'),
    outputs: namespace('outputs', 'resolvers/outputs/index.ts'),
    args: [
      namespace('crudArgs', `${CRUD}/args.index.ts`),
      namespace('relationArgs', `${RELATIONS}/args.index.ts`),
    ].filter((item) => item !== null),
    actionResolvers: namespace('actionResolvers', `${CRUD}/resolvers-actions.index.ts`),
    crud: whole('crud'),
    relations: whole('relations'),
  };
}

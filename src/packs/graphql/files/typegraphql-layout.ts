/** Which classes and resolvers the TypeGraphQL pack writes, and the files that both of its layouts have. */
import { join } from 'node:path';
import { assignNames, type Code, type FilePlan, imported } from '../../../pack-api/index.js';
import type { Classes } from '../classes/derive.js';
import { type Shape, withReferred } from '../classes/shapes.js';
import type { GraphqlContext } from '../context.js';
import { TYPEGRAPHQL } from '../flavours.js';
import type { TypeGraphqlOptions } from '../options/options.js';
import { enhanceView } from '../resolvers/enhance-view.js';
import { type Resolver, resolversOf } from '../resolvers/resolvers.js';
import { ClassViews } from '../views/class-view.js';
import { ClassFiles } from './files.js';
import { helperFiles } from './helper-files.js';
import { placeByClass } from './typegraphql-by-class.js';
import { placeByModel } from './typegraphql-by-model.js';

export interface IndexView {
  readonly modules: readonly Code[];
  /** Classes with the same name as a type in `enhance.ts`. `index.ts` exports the class. */
  readonly preferred: readonly { readonly name: string; readonly module: Code }[];
  readonly crudResolvers: readonly Code[];
  readonly relationResolvers: readonly Code[];
  readonly NonEmptyArray: Code;
}

const { symbols } = TYPEGRAPHQL;
const PARTS = { enum: 'enums', model: 'models', input: 'inputs', output: 'outputs' } as const;
const LAYOUTS = { class: placeByClass, model: placeByModel };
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

  // Without `emitOnly`, all args classes are written, for use in the user's own resolvers.
  const isChosen = ({ kind }: Shape): boolean =>
    kind === 'args' ? !options.emitOnly : parts.includes(PARTS[kind]);
  const wanted = withReferred([...classes.shapes.filter(isChosen), ...needed]);
  const shapes = classes.shapes.filter((shape) => wanted.has(shape));
  const named = [
    ...assignNames(resolvers, new Set(shapes.map(({ name }) => name)), context.report),
  ];

  const { plans, exported, barrels } = LAYOUTS[options.layout](
    { shapes, named, delegates: classes.delegates },
    files,
  );
  if (named.length > 0) plans.push(...helperFiles(files, options.contextPrismaKey, context));
  if (shapes.some(({ kind }) => kind !== 'enum')) {
    const namespace = (alias: keyof typeof barrels): Code | null => {
      const path = barrels[alias];
      const from = path && join(context.project.outputFolder, options.folder, path);
      return from ? imported('*', { from, alias }) : null;
    };
    exported.push('enhance.ts');
    const view = enhanceView(named, namespace, files.anchor('enhance.ts'));
    plans.push(files.plan('enhance.ts', 'enhance', view));
  }
  const listed = (template: Resolver['template']): Code[] =>
    named.flatMap(([item, name]) =>
      item.template === template && !item.isAction ? symbols.value(name) : [],
    );
  const index: IndexView = {
    modules: exported.sort().map((path) => files.module(path)),
    preferred: shapes
      .filter(({ name }) => ENHANCE_TYPES.test(name))
      .map(({ name }) => ({ name, module: symbols.module(name) })),
    crudResolvers: listed('crud'),
    relationResolvers: listed('relations'),
    NonEmptyArray: imported('NonEmptyArray', { from: 'type-graphql', as: 'type' }),
  };
  return [...files.plans(), ...plans, files.plan('index.ts', 'index', index)];
}

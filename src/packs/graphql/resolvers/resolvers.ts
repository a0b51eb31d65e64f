/** TypeGraphQL's resolvers: one for each operation, one for all operations of a model, and one for the relations of a model. */
import type { Classes, Delegate } from '../classes/derive.js';
import type { Shape } from '../classes/shapes.js';
import type { GraphqlContext } from '../context.js';
import type { TypeGraphqlOptions } from '../options/options.js';
import type { ClassViews } from '../views/class-view.js';
import { nameActions } from './action-names.js';
import { addComputedFields } from './computed-fields.js';
import { markJsonNulls } from './json-nulls.js';
import { actionView, relationViews, whereOf } from './views.js';

/** A resolver class, before name clashes are resolved. */
export interface Resolver {
  readonly name: string;
  readonly at: Delegate['model']['at'];
  readonly delegate: Delegate;
  readonly template: 'crud' | 'relations';
  readonly view: object;
  /** True if it has a single query or mutation. The model's CRUD resolver has that operation too. */
  readonly isAction?: boolean;
}

/** In the result, `needed` lists the classes that the resolvers take and return. */
export function resolversOf(
  { shapes, delegates }: Classes,
  parts: readonly string[],
  options: TypeGraphqlOptions,
  views: ClassViews,
  context: GraphqlContext,
): { resolvers: Resolver[]; needed: Shape[] } {
  const resolvers: Resolver[] = [];
  const served = parts.includes('crudResolvers') ? delegates : [];
  const withNulls = served.length > 0 ? markJsonNulls(shapes, context) : new Set<Shape>();
  const needed = addComputedFields(served, views, withNulls);
  for (const [delegate, actions] of nameActions(served, options.useOriginalMapping, context)) {
    if (actions.length === 0) continue;
    const common = { delegate, at: delegate.model.at, template: 'crud' } as const;
    const all = actions.map((action) => actionView(action, views, withNulls));
    resolvers.push({
      ...common,
      name: `${delegate.stem}CrudResolver`,
      view: { actions: all },
    });
    for (const [index, { resolver, args, result }] of actions.entries()) {
      needed.push(args, result, delegate.shape);
      resolvers.push({
        ...common,
        name: resolver,
        view: { actions: [all[index]] },
        isAction: true,
      });
    }
  }
  for (const delegate of parts.includes('relationResolvers') ? delegates : []) {
    const relations = relationViews(delegate, views, withNulls, context);
    const where = whereOf(delegate.model);
    if (relations.length === 0 || !where) continue;
    needed.push(delegate.shape, ...delegate.relationArgs.values());
    resolvers.push({
      delegate,
      at: delegate.model.at,
      template: 'relations',
      name: `${delegate.stem}RelationsResolver`,
      view: { relations, where },
    });
  }
  return { resolvers, needed };
}

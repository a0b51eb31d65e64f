/** TypeGraphQL's resolvers: one for each operation, one for all of a model's, and one for its relations. */
import type { Classes, Delegate } from '../classes/derive.js';
import type { Shape } from '../classes/shapes.js';
import type { GraphqlContext } from '../context.js';
import type { TypeGraphqlOptions } from '../options/options.js';
import type { ClassViews } from '../views/class-view.js';
import { nameActions } from './action-names.js';
import { addComputedFields } from './computed-fields.js';
import { markJsonNulls } from './json-nulls.js';
import { actionView, relationViews, whereOf } from './views.js';

/** A resolver class, before it is sure of its name. */
export interface Resolver {
  readonly name: string;
  readonly at: Delegate['model']['at'];
  readonly delegate: Delegate;
  readonly template: 'crud' | 'relations';
  readonly view: object;
  /** It has one query or mutation, which the model's CRUD resolver has too. */
  readonly isAction?: boolean;
}

/** `needed` are the classes that they take and return. */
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

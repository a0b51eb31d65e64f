/** TypeGraphQL's resolvers: one for each operation, one for all of a model's, and one for its relations. */
import {
  assignNames,
  attribute,
  type Code,
  code,
  docComment,
  imported,
  key,
  literal,
  type Model,
  member,
  object,
} from '../../../pack/api.js';
import type { Action, Delegate } from '../classes/derive.js';
import { asciiName } from '../classes/names.js';
import { filled } from '../classes/operations.js';
import { classOf, lowerFirst, type Shape, upperFirst } from '../classes/shapes.js';
import { typeGraphql } from '../comments/attributes.js';
import type { Context } from '../context.js';
import type { Views } from '../views/class-view.js';
import { fieldOptions } from '../views/field-options.js';
import { SYMBOLS } from '../views/scalars.js';
import { plural } from './plural.js';

const symbols = SYMBOLS.typegraphql;

export interface ResolverView {
  readonly anchor: Code;
  readonly declaration: Code;
  /** The model's class, and its quoted key in Prisma Client. */
  readonly model: Code;
  readonly delegate: Code;
  readonly TypeGraphQL: Code;
  readonly GraphQLResolveInfo: Code;
  /** An export of `helpers.ts`. */
  helper(name: string): Code;
}

interface MethodView {
  readonly key: Code;
  /** The arguments of its decorator. */
  readonly type: Code;
  readonly options: Code;
  readonly result: Code;
}

export interface ActionView extends MethodView {
  readonly decorator: 'Query' | 'Mutation';
  readonly method: string;
  readonly args: Code;
  readonly selects: 'counts' | 'aggregates' | null;
  /** Prisma's name for each renamed field, by its name in GraphQL. */
  readonly names: Code | null;
}

export interface RelationView extends MethodView {
  readonly doc: Code | null;
  readonly decorators: readonly Code[];
  /** Prisma's name for it, quoted. */
  readonly relation: Code;
  readonly args: Code | null;
  readonly hasCounts: boolean;
  readonly names: Code | null;
}

export interface NamedAction extends Action {
  /** That of its query or mutation. */
  readonly name: string;
  readonly resolver: string;
}

export function resolverView({ model, shape }: Delegate, name: string, anchor: Code): ResolverView {
  return {
    anchor,
    declaration: symbols.declare(name, name),
    model: symbols.value(shape.name),
    delegate: literal(lowerFirst(model.name)),
    TypeGraphQL: imported('*', { from: 'type-graphql', alias: 'TypeGraphQL' }),
    GraphQLResolveInfo: imported('GraphQLResolveInfo', { from: 'graphql', as: 'type' }),
    helper: (helper) => symbols.value(`helpers.${helper}`),
  };
}

/** The operations that can still be called once types are hidden, each with a name that no other has. */
export function nameActions(
  delegates: readonly Delegate[],
  useOriginalMapping: boolean,
  { report }: Context,
): Map<Delegate, NamedAction[]> {
  const wanted = delegates.flatMap((delegate) => {
    const { model, shape, stem, actions } = delegate;
    const one = lowerFirst(stem);
    const many = attribute(model, typeGraphql, 'type')?.plural ?? plural(one);
    const short: Record<string, string> =
      useOriginalMapping || one === many
        ? {}
        : { findUnique: one, findUniqueOrThrow: `get${stem}`, findMany: many };
    const isCallable = ({ args, result }: Action): boolean =>
      !shape.isHidden &&
      !result.isHidden &&
      !args.properties.some((p) => p.isRequired && p.isHidden);
    return actions.filter(isCallable).map((action) => {
      const full = filled(action.operation.action, stem);
      const name = asciiName(short[action.operation.method] ?? full);
      return { name, at: model.at, delegate, action, resolver: `${upperFirst(full)}Resolver` };
    });
  });
  const named = new Map(delegates.map((delegate) => [delegate, [] as NamedAction[]]));
  for (const [{ delegate, action, resolver }, name] of assignNames(
    wanted,
    new Set(['constructor']),
    report,
  ))
    named.get(delegate)?.push({ ...action, name, resolver });
  return named;
}

function hasCounts({ properties }: Shape): boolean {
  return properties.some(({ name, isHidden }) => name === '_count' && !isHidden);
}

function renamed(model: Model | null, { aliases }: Views): Code | null {
  const names = (model?.fields ?? []).flatMap((field) => {
    const alias = aliases.get(field);
    return alias ? [[alias, literal(field.name)]] : [];
  });
  return names.length > 0 ? object(Object.fromEntries(names)) : null;
}

function resultOf(shape: Shape, isList: boolean, isNullable: boolean): Code {
  const type = symbols.type(shape.name);
  return isList ? code`${type}[]` : isNullable ? code`${type} | null` : type;
}

export function actionView(action: NamedAction, views: Views): ActionView {
  const { operation, name, args, result, isList, isNullable } = action;
  const type = symbols.value(result.name);
  return {
    key: key(name),
    decorator: operation.isMutation ? 'Mutation' : 'Query',
    method: operation.method,
    type: isList ? code`[${type}]` : type,
    options: object({ nullable: isNullable }),
    args: symbols.value(args.name),
    result: resultOf(result, isList, isNullable),
    selects: operation.selects === 'counts' && !hasCounts(result) ? null : operation.selects,
    names: renamed(args.owner, views),
  };
}

export function relationViews(
  { shape, relationArgs }: Delegate,
  views: Views,
  context: Context,
): RelationView[] {
  return shape.properties.flatMap((property) => {
    const { field, isHidden, isList, isRequired } = property;
    const target = classOf(property);
    if (field?.type.kind !== 'relation' || isHidden || !target) return [];
    const args = relationArgs.get(field);
    return {
      key: key(views.aliases.get(field) ?? field.name),
      doc: field.doc ? docComment(field.doc) : null,
      decorators: property.decorators,
      relation: literal(field.name),
      type: views.types.graphql(shape, property),
      options: fieldOptions(shape, property, null, context),
      args: args ? symbols.value(args.name) : null,
      result: resultOf(target, isList, !isRequired),
      hasCounts: hasCounts(target),
      names: renamed(target.owner, views),
    };
  });
}

/** The `where` that finds the row `root` again. */
export function whereOf({ primaryKey, indexes, fields }: Model): Code | null {
  const fieldOf = (name: string) => fields.find((field) => field.name === name);
  const found = [
    primaryKey,
    ...indexes.filter(({ kind, where }) => kind === 'unique' && !where),
  ].find((item) => item?.fields.every(({ name }) => fieldOf(name)?.isRequired));
  if (!found) return null;
  const names = found.fields.map(({ name }) => name);
  const values = object(Object.fromEntries(names.map((name) => [name, member('root', name)])));
  return names.length > 1 ? object({ [found.name ?? names.join('_')]: values }) : values;
}

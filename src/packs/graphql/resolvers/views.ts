/** What the templates see of resolvers. */
import {
  type Code,
  code,
  type FieldContext,
  imported,
  key,
  literal,
  type Model,
  member,
  object,
} from '../../../pack-api/index.js';
import type { Part } from '../../shared/parts.js';
import type { Delegate } from '../classes/derive.js';
import { classOf, type Shape } from '../classes/shapes.js';
import type { GraphqlContext } from '../context.js';
import { TYPEGRAPHQL } from '../flavours.js';
import type { OfferedMethod } from '../operations.js';
import type { ClassViews } from '../views/class-view.js';
import { docOf } from '../views/enum-view.js';
import { fieldOptions } from '../views/field-options.js';
import { lowerFirst } from '../words.js';
import type { NamedAction } from './action-names.js';

const { symbols } = TYPEGRAPHQL;

export interface ResolverView {
  readonly anchor: Code;
  readonly declaration: Code;
  /** The model of the schema. */
  readonly source: Model;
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
  /** The parameter `args`, ready for Prisma Client. */
  readonly passed: Code;
  readonly selects: 'counts' | 'aggregates' | null;
  /** Prisma's name for each renamed field, by its name in GraphQL. */
  readonly names: Code | null;
}

export interface RelationView extends MethodView {
  readonly source: FieldContext;
  readonly model: Model;
  readonly doc: Code | null;
  readonly decorators: readonly Part[];
  /** Prisma's name for it, quoted. */
  readonly relation: Code;
  readonly args: Code | null;
  readonly passed: Code | null;
  readonly hasCounts: boolean;
  readonly names: Code | null;
}

export function resolverView({ model, shape }: Delegate, name: string, anchor: Code): ResolverView {
  return {
    anchor,
    source: model,
    declaration: symbols.declare(name, name),
    model: symbols.value(shape.name),
    delegate: literal(lowerFirst(model.name)),
    TypeGraphQL: imported('*', { from: 'type-graphql', alias: 'TypeGraphQL' }),
    GraphQLResolveInfo: imported('GraphQLResolveInfo', { from: 'graphql', as: 'type' }),
    helper: (helper) => symbols.value(`helpers.${helper}`),
  };
}

function hasCounts({ properties }: Shape): boolean {
  return properties.some(({ name, isHidden }) => name === '_count' && !isHidden);
}

/** Prisma's names of the renamed fields. `_count` of a model has only relations, and an aggregate has only the other fields. */
function renamed(
  model: Model | null,
  selects: OfferedMethod['selects'],
  { aliases }: ClassViews,
): Code | null {
  const fields = (model?.fields ?? []).filter(
    ({ type }) => (type.kind === 'relation') === (selects === 'counts'),
  );
  const names = fields.flatMap((field) => {
    const alias = aliases.get(field);
    return alias ? [[alias, literal(field.name)]] : [];
  });
  return names.length > 0 ? object(Object.fromEntries(names)) : null;
}

function resultOf(shape: Shape, isList: boolean, isNullable: boolean): Code {
  const type = symbols.type(shape.name);
  return isList ? code`${type}[]` : isNullable ? code`${type} | null` : type;
}

/** `withNulls` are the args that may contain a null for Json. */
export function passedArgs(args: Shape, withNulls: ReadonlySet<Shape>): Code {
  return withNulls.has(args) ? code`${symbols.value('helpers.withJsonNulls')}(args)` : code`args`;
}

export function actionView(
  action: NamedAction,
  views: ClassViews,
  withNulls: ReadonlySet<Shape>,
): ActionView {
  const { operation, name, args, result, isList, isNullable } = action;
  const type = symbols.value(result.name);
  return {
    key: key(name),
    decorator: action.isWrite ? 'Mutation' : 'Query',
    method: operation.method,
    type: isList ? code`[${type}]` : type,
    options: object({ nullable: isNullable }),
    args: symbols.value(args.name),
    passed: passedArgs(args, withNulls),
    result: resultOf(result, isList, isNullable),
    selects: operation.selects === 'counts' && !hasCounts(result) ? null : operation.selects,
    names: renamed(args.owner, operation.selects, views),
  };
}

export function relationViews(
  { model, shape, relationArgs }: Delegate,
  views: ClassViews,
  withNulls: ReadonlySet<Shape>,
  context: GraphqlContext,
): RelationView[] {
  return shape.properties.flatMap((property) => {
    const { field, isHidden, isList, isRequired } = property;
    const target = classOf(property);
    if (field?.type.kind !== 'relation' || isHidden || !target) return [];
    const args = relationArgs.get(field);
    return {
      source: field,
      model,
      key: key(views.aliases.get(field) ?? field.name),
      doc: docOf(field),
      decorators: property.decorators,
      relation: literal(field.name),
      type: views.types.graphql(shape, property),
      options: fieldOptions(shape, property, null, context),
      args: args ? symbols.value(args.name) : null,
      passed: args ? passedArgs(args, withNulls) : null,
      result: resultOf(target, isList, !isRequired),
      hasCounts: hasCounts(target),
      names: renamed(target.owner, 'counts', views),
    };
  });
}

/** The `where` that finds a row again. */
export function whereOf({ primaryKey, indexes, fields }: Model, row = 'root'): Code | null {
  const fieldOf = (name: string) => fields.find((field) => field.name === name);
  const found = [
    primaryKey,
    ...indexes.filter(({ kind, where }) => kind === 'unique' && !where),
  ].find((item) => item?.fields.every(({ name }) => fieldOf(name)?.isRequired));
  if (!found) return null;
  const names = found.fields.map(({ name }) => name);
  const values = object(Object.fromEntries(names.map((name) => [name, member(row, name)])));
  return names.length > 1 ? object({ [found.name ?? names.join('_')]: values }) : values;
}

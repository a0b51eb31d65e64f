/** A schema for the argument of each method of Prisma Client. */

import { type Code, code, globalName, join, literal } from '../../../pack-api/index.js';
import { capitalize } from '../../shared/camel-case.js';
import type { ClientModel, InputMember, InputValue, Operation } from '../../shared/client.js';
import { z } from '../symbols.js';
import { Access } from './access.js';
import { type InputsContext, memberView, type Planned, prismaType, schemaOf } from './context.js';
import {
  aggregateSelections,
  aggregatesOf,
  blindSelection,
  returnsRows,
  rowSelections,
  type Selection,
  selectionOf,
} from './selections.js';
import { scalarSchema, unionSchema } from './unions.js';

const NOTHING: Selection = { members: [], rules: [] };

export function* argumentsOf(model: ClientModel, context: InputsContext): Generator<Planned> {
  const { allArguments } = context.scope.options;
  const row = context.client.rowOf(model);
  if (row) yield* rowSelections(row, context);
  // Raw queries get no schema, because we could not hide fields from them.
  for (const operation of context.client
    .operationsOf(model)
    .filter(({ method }) => !method.endsWith('Raw'))) {
    const { method, result } = operation;
    const kept = context.access.kept(operation.args);
    if (result.kind !== 'output' || Access.lost(operation.args, kept).length > 0) continue;
    if (allArguments && returnsRows(result.type) && result.type !== row)
      yield* rowSelections(result.type, context);
    if (allArguments && method === 'aggregate') yield* aggregateSelections(result.type, context);
    const own = kept.map((arg) => {
      const schema = argumentSchema(arg, method, context);
      return memberView(
        arg.name,
        arg.isRequired ? code`${context.scope.helper.required}(${schema})` : schema,
      );
    });
    const planned = (name: string, { members, rules }: Selection): Planned => {
      const id = `${model.name}${capitalize(name)}Args`;
      const type = narrowed(typeOf(id, name, context), operation, context);
      return {
        id,
        kind: 'arguments',
        model: model.source,
        type,
        members: [...members, ...own],
        rules,
      };
    };
    yield planned(method, selectionFor(operation, context));
    if (!allArguments || method !== 'aggregate') continue;
    // `count` is Prisma Client's short form of an aggregate.
    const counts = aggregatesOf(result.type, context).filter(({ name }) => name === '_count');
    yield planned('count', {
      members: counts.map(({ schema }) => memberView('select', schema)),
      rules: [],
    });
  }
}

function selectionFor({ method, result }: Operation, context: InputsContext): Selection {
  if (result.kind !== 'output') return NOTHING;
  const { allArguments } = context.scope.options;
  if (!allArguments && result.type.purpose !== 'row')
    return method === 'groupBy'
      ? { members: [], rules: [context.scope.helper.grouping] }
      : blindSelection(result.type, context);
  if (returnsRows(result.type)) {
    const { members, rules } = selectionOf(result.type, context);
    return { members: members.filter(({ name }) => !refused(context).includes(name)), rules };
  }
  if (method !== 'aggregate' && method !== 'groupBy') return NOTHING;
  const { helper } = context.scope;
  const aggregates = aggregatesOf(result.type, context);
  const members = aggregates.map(({ name, schema }) => memberView(name, schema));
  const names = join(aggregates.map(({ name }) => literal(name)));
  return {
    members,
    rules: [method === 'groupBy' ? helper.grouping : code`${helper.hasKey}(${names})`],
  };
}

/** The arguments that the options leave out of every method. */
function refused({ scope: { options } }: InputsContext): string[] {
  return [
    ...(options.addSelectType ? [] : ['select']),
    ...(options.addIncludeType ? [] : ['include']),
  ];
}

/** The argument type without the refused arguments, and with each `data` typed as its own schema is. */
function narrowed(type: Code, { args, result }: Operation, context: InputsContext): Code {
  const lacks = (value: InputValue): boolean =>
    value.kind === 'input' &&
    value.type.purpose !== 'unique' &&
    context.access.omittedFrom(value.type).length > 0;
  const changed = args.filter(({ union }) => union.some(lacks));
  const selects = result.kind === 'output' && result.type.purpose === 'row';
  const keys = [...(selects ? refused(context) : []), ...changed.map(({ name }) => name)];
  if (keys.length === 0) return type;
  const rest = code`${globalName('Omit')}<${type}, ${join(keys.map(literal), ' | ')}>`;
  const members = changed.map(({ name, union }) => {
    const types = union.map(
      (value) => code`${z}.infer<typeof ${schemaOf(value.name)}>${value.isList ? code`[]` : ''}`,
    );
    return code`${name}: ${join(types, ' | ')}`;
  });
  return members.length > 0 ? code`${rest} & { ${join(members, '; ')} }` : rest;
}

function argumentSchema(
  { name, union }: InputMember,
  method: string,
  context: InputsContext,
): Code {
  const int = scalarSchema('Int', context);
  if (name === 'skip' || name === 'limit') return code`${int}.nonnegative()`;
  if (name === 'take' && method.startsWith('findFirst'))
    return code`${z}.union([${z}.literal(1), ${z}.literal(-1)])`;
  const isListOnly = name === 'by' && !context.scope.options.allArguments;
  const schema = unionSchema(isListOnly ? union.filter(({ isList }) => isList) : union, context);
  const [unique] = union;
  if (name === 'cursor' && unique?.kind === 'input') {
    const { access, scope } = context;
    const keys = access
      .membersOf(unique.type)
      .filter((key) => unique.type.uniqueKeys.includes(key.name));
    return code`${scope.helper.cursor}(${join([schema, ...keys.map((key) => literal(key.name))])})`;
  }
  const mustChange = name === 'data' && method === 'updateManyAndReturn';
  return mustChange ? code`${context.scope.helper.changing}(${schema})` : schema;
}

/**
 * Prisma's `groupBy` types can check only an argument that is written as a literal. Any other argument compiles only if
 * its type has `orderBy` and no `having`.
 */
function typeOf(id: string, method: string, context: InputsContext): Code {
  // Prisma capitalizes the model's name in the type for `aggregate`.
  const type = prismaType(method === 'aggregate' ? capitalize(id) : id, context);
  if (method !== 'groupBy' || !context.scope.options.allArguments) return type;
  return code`${globalName('Omit')}<${type}, 'having'> & { orderBy: ${type}['orderBy'] }`;
}

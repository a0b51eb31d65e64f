/** Derives the classes from Prisma Client's types, names them, and decides what is hidden. */

import type { FieldContext, Model } from '../../../pack-api/index.js';
import type { ClientTypes, InputMember, OutputMember } from '../../shared/client.js';
import type { GraphqlContext } from '../context.js';
import { OFFERED_METHODS, type OfferedMethod } from '../operations.js';
import { upperFirst } from '../words.js';
import { addChecks } from './checks.js';
import { settleNames } from './class-names.js';
import { addUserDecorators } from './decorators.js';
import { enumsOf } from './enums.js';
import { hide } from './hiding.js';
import { Inputs } from './inputs.js';
import { Outputs } from './outputs.js';
import { addNestedValidation, addTypes, protectDecimals } from './pipe-decorators.js';
import {
  classOf,
  newProperty,
  newShape,
  type Property,
  type Shape,
  spellsOwner,
} from './shapes.js';
import { stemOf } from './stems.js';
import { keepFromWhitelist } from './whitelist.js';

/** What Prisma Client offers for one model. */
export interface Delegate {
  readonly model: Model;
  readonly shape: Shape;
  /** The form of the model's name that is used in the names of its classes. */
  readonly stem: string;
  readonly actions: readonly Action[];
  readonly relationArgs: ReadonlyMap<FieldContext, Shape>;
  /** The args class of each `_count` member that takes a filter. */
  readonly countArgs: Map<Property, Shape>;
}

export interface Action {
  readonly operation: OfferedMethod;
  readonly isWrite: boolean;
  readonly args: Shape;
  readonly result: Shape;
  readonly isList: boolean;
  readonly isNullable: boolean;
}

export interface Classes {
  /** In order of precedence: if two want the same name, the first gets it. */
  readonly shapes: readonly Shape[];
  readonly delegates: readonly Delegate[];
}

export function derive(client: ClientTypes, context: GraphqlContext): Classes {
  const { flavour, settings } = context;
  const bySpelling = settings.ownerBy === 'spelling';
  const { all: enums, enumOf } = enumsOf(client.enums, context);
  const inputs = new Inputs(client.inputs, enumOf, context);
  const outputs = new Outputs(enumOf, context);
  const argsOf = (
    name: string,
    model: Model,
    args: readonly InputMember[],
    of: Shape['argsOf'] = 'operation',
  ): Shape => {
    const shape = newShape('args', name, model, { argsOf: of });
    inputs.fill(shape, args);
    return shape;
  };

  const counted = new Map<Model, readonly OutputMember[]>();
  const delegates = client.models.flatMap((known): Delegate[] => {
    const { source: model } = known;
    const row = client.rowOf(known);
    const shape = row && outputs.shapeOf(row);
    if (!model || !shape) return [];
    const stem = stemOf(row, context);
    const operations = client.operationsOf(known);
    const actions = OFFERED_METHODS.flatMap((operation): Action[] => {
      const found = operations.find(({ method }) => method === operation.method);
      const name = flavour.argsName(operation, stem, bySpelling);
      if (found?.result.kind !== 'output' || !name) return [];
      const { isWrite, isNullable } = found;
      const { type, isList } = found.result;
      const result = outputs.shapeOf(type) as Shape;
      const args = argsOf(name, model, found.args);
      return [{ operation, isWrite, args, result, isList, isNullable }];
    });
    const relationArgs = new Map<FieldContext, Shape>();
    for (const { name, field, value, args } of flavour.hasResolvers ? row.members() : []) {
      if (field?.source && field.isRelation && args.length > 0) {
        const className = `${stem}${upperFirst(name)}Args`;
        relationArgs.set(field.source, argsOf(className, model, args, 'relation'));
      }
      if (settings.countFilters && value.kind === 'output' && !field)
        counted.set(model, value.type.members());
    }
    return [{ model, shape, stem, actions, relationArgs, countArgs: new Map() }];
  });

  const objects = outputs.finish();
  for (const { model, shape, countArgs } of settings.countFilters ? delegates : []) {
    const counts = shape.properties.find(({ name }) => name === '_count');
    const counter = counts && classOf(counts);
    if (!counter) continue;
    const offers = new Map(counted.get(model)?.map(({ name, args }) => [name, args]));
    for (const property of counter.properties) {
      const name = `${counter.name}${upperFirst(property.name)}Args`;
      countArgs.set(property, argsOf(name, model, offers.get(property.name) ?? [], 'count'));
    }
  }
  const actions = delegates.flatMap((delegate) => delegate.actions);
  const selectors = flavour.hasResolvers ? [] : addSelectors(actions, bySpelling);
  const shapes = [
    ...objects.filter(({ kind }) => kind === 'model'),
    ...enums,
    ...inputs.finish(),
    ...selectors,
    ...objects.filter(({ kind }) => kind !== 'model'),
    ...actions.map(({ args }) => args),
    ...delegates.flatMap(({ relationArgs, countArgs }) => [
      ...relationArgs.values(),
      ...countArgs.values(),
    ]),
  ];
  settleNames(shapes, context);
  hide(shapes, context);
  addNestedValidation(shapes, addUserDecorators(shapes, context), context);
  addChecks(shapes, context);
  addTypes(shapes, context);
  protectDecimals(shapes, context);
  keepFromWhitelist(shapes, context);
  return { shapes, delegates };
}

/** Adds `_count`, `_avg` and so on to the args of `aggregate` and `groupBy`. Returns the input classes of these properties. */
function addSelectors(actions: readonly Action[], bySpelling: boolean): Shape[] {
  const selectors = new Map<Shape, Shape>();
  for (const { operation, args, result } of actions) {
    if (operation.selects !== 'aggregates') continue;
    for (const property of result.properties) {
      const output = property.field ? null : classOf(property);
      if (!output || (bySpelling && !spellsOwner(output))) continue;
      const selector =
        selectors.get(output) ??
        newShape('input', `${output.name}Input`, output.owner, {
          properties: output.properties.map(({ name, field }) => newProperty(name, field, 'True')),
        });
      selectors.set(output, selector);
      if (!bySpelling || spellsOwner(args))
        args.properties.push(newProperty(property.name, null, selector));
    }
  }
  return [...selectors.values()];
}

/** From Prisma's description of its client to the classes, their names, and what is hidden. */
import type { DMMF } from '@prisma/generator-helper';
import type { FieldContext, Model } from '../../../pack-api/index.js';
import type { Context } from '../context.js';
import { upperFirst } from '../words.js';
import { settleNames } from './class-names.js';
import { addUserDecorators } from './decorators.js';
import { enumsOf } from './enums.js';
import { hide } from './hiding.js';
import { Inputs } from './inputs.js';
import { filled, OPERATIONS, type Operation } from './operations.js';
import { Outputs } from './outputs.js';
import { Owners } from './owners.js';
import { addNestedValidation, addTypes, protectDecimals } from './pipe-decorators.js';
import {
  classOf,
  newProperty,
  newShape,
  type Property,
  type Shape,
  spellsOwner,
} from './shapes.js';

/** What Prisma Client offers for one model. */
export interface Delegate {
  readonly model: Model;
  readonly shape: Shape;
  /** The model's part in the names of its classes. */
  readonly stem: string;
  readonly actions: readonly Action[];
  readonly relationArgs: ReadonlyMap<FieldContext, Shape>;
  /** For each member of its `_count` that takes a filter. */
  readonly countArgs: Map<Property, Shape>;
}

export interface Action {
  readonly operation: Operation;
  readonly args: Shape;
  readonly result: Shape;
  readonly isList: boolean;
  readonly isNullable: boolean;
}

export interface Classes {
  /** In order of their right to a name. */
  readonly shapes: readonly Shape[];
  readonly delegates: readonly Delegate[];
}

export function derive({ schema, datamodel }: DMMF.Document, context: Context): Classes {
  const { flavour, settings } = context;
  const bySpelling = settings.ownerBy === 'spelling';
  const owners = new Owners(datamodel, context);
  const { all: enums, enumOf } = enumsOf(schema, owners, context);
  const inputs = new Inputs(schema, owners, enumOf, context);
  const outputs = new Outputs(schema, owners, enumOf, context);
  const offered = new Map(
    ['Query', 'Mutation']
      .flatMap((name) => outputs.fieldsOf(name, 'prisma'))
      .map((field) => [field.name, field]),
  );
  const argsOf = (
    name: string,
    model: Model,
    args: readonly DMMF.SchemaArg[],
    of: Shape['argsOf'] = 'operation',
  ): Shape => {
    const shape = newShape('args', name, model, { argsOf: of });
    inputs.fill(shape, args, null);
    return shape;
  };

  const delegates = owners.all.flatMap((owner): Delegate[] => {
    const { model } = owner;
    const shape = outputs.shapeOf(owner.name);
    if (!model || !shape) return [];
    const stem = owners.spell(owner, model.name);
    const actions = OPERATIONS.flatMap((operation): Action[] => {
      const field = offered.get(filled(operation.prisma, model.name));
      const name = flavour.argsName(operation, stem, bySpelling);
      if (!field || !name) return [];
      const { type, namespace, isList } = field.outputType;
      const result = outputs.shapeOf(type, namespace) as Shape;
      const isNullable = field.isNullable === true;
      return [{ operation, args: argsOf(name, model, field.args), result, isList, isNullable }];
    });
    const relationArgs = new Map<FieldContext, Shape>();
    for (const { name, args } of flavour.hasResolvers ? outputs.fieldsOf(model.name) : []) {
      const field = owner.fields.get(name);
      if (field?.type.kind === 'relation' && args.length > 0)
        relationArgs.set(field, argsOf(`${stem}${upperFirst(name)}Args`, model, args, 'relation'));
    }
    return [{ model, shape, stem, actions, relationArgs, countArgs: new Map() }];
  });

  const objects = outputs.finish();
  for (const { model, shape, countArgs } of settings.countFilters ? delegates : []) {
    const counts = shape.properties.find(({ name }) => name === '_count');
    const counter = counts && classOf(counts);
    if (!counter) continue;
    const members = outputs.fieldsOf(`${upperFirst(model.name)}CountOutputType`, 'prisma');
    const offers = new Map(members.map(({ name, args }) => [name, args]));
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
  addTypes(shapes, context);
  protectDecimals(shapes, context);
  return { shapes, delegates };
}

/** Gives the args of `aggregate` and `groupBy` their `_count`, `_avg` and so on, and returns the classes of those. */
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

/** The fields of output types that a method of the class resolves: filtered counts, and the relations of new rows. */
import { type Code, code, imported, key, literal } from '../../../pack-api/index.js';
import { functionCall } from '../../shared/parts.js';
import type { Delegate } from '../classes/derive.js';
import { classOf, type Property, type Shape } from '../classes/shapes.js';
import { TYPEGRAPHQL } from '../flavours.js';
import type { ClassViews, ComputedView } from '../views/class-view.js';
import { asciiName, lowerFirst, upperFirst } from '../words.js';
import { passedArgs, whereOf } from './views.js';

const { symbols, framework } = TYPEGRAPHQL;
const helper = (name: string): Code => symbols.value(`helpers.${name}`);

/** Adds each computed field to `views`, and returns their args classes. `withNulls` are the args that may contain a null for Json. */
export function addComputedFields(
  delegates: readonly Delegate[],
  views: ClassViews,
  withNulls: ReadonlySet<Shape>,
): Shape[] {
  const needed: Shape[] = [];
  const methods = new Map<Property, string>();
  const add = (shape: Shape, property: Property, view: Omit<ComputedView, 'key'>): void => {
    let name = `get${upperFirst(asciiName(property.name))}`;
    const isTaken = (other: Property): boolean =>
      [other.name, other.field && views.aliases.get(other.field)].includes(name) ||
      methods.get(other) === name;
    while (shape.properties.some(isTaken)) name += '_';
    methods.set(property, name);
    views.computed.set(property, { ...view, key: key(name) });
  };

  for (const { model, shape, actions, countArgs, relationArgs } of delegates) {
    const counts = shape.properties.find(({ name }) => name === '_count');
    const counter = counts && !counts.isHidden && classOf(counts);
    const where = whereOf(model, 'row');
    if (counter && where && countArgs.size > 0) {
      counts.decorators = [
        ...counts.decorators,
        functionCall('UseMiddleware', framework('UseMiddleware'), helper('keepRow')),
      ];
      views.withMiddleware.add(counts);
      const keyOf = code`(row: ${symbols.type(shape.name)}) => (${where})`;
      for (const [property, args] of countArgs) {
        if (property.isHidden || args.properties.every(({ isHidden }) => isHidden)) continue;
        const relation = code`${literal(lowerFirst(model.name))}, ${literal(property.name)}`;
        needed.push(args);
        add(counter, property, {
          root: symbols.type(counter.name),
          args: symbols.value(args.name),
          info: null,
          value: code`${helper('countOf')}(context, ${relation}, root, ${passedArgs(args, withNulls)}, ${keyOf})`,
        });
      }
    }

    const created = actions.find(({ operation }) => operation.method === 'createManyAndReturn');
    for (const property of created?.result.properties ?? []) {
      const { field, isHidden } = property;
      if (!created || isHidden || field?.type.kind !== 'relation') continue;
      const name = literal(views.aliases.get(field) ?? field.name);
      const args = relationArgs.get(field);
      if (args) needed.push(args);
      add(created.result, property, {
        root: symbols.type(created.result.name),
        args: args ? symbols.value(args.name) : null,
        info: imported('GraphQLResolveInfo', { from: 'graphql', as: 'type' }),
        value: code`${helper('resolveAs')}(${literal(shape.graphqlName)}, ${name}, root, ${args ? code`args` : code`{}`}, context, info)`,
      });
    }
  }
  return needed;
}

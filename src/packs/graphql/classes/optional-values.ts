/** Nest's pipe also validates a missing property, so a partial update would fail. TypeGraphQL skips missing properties. */
import { code, type Node } from '../../../pack-api/index.js';
import { functionCall, type Part } from '../../shared/parts.js';
import type { GraphqlContext } from '../context.js';
import type { DecoratorRule } from '../options/rule-options.js';
import { lastWord } from '../words.js';
import { isInput, type Property, type Shape } from './shapes.js';

/**
 * The decorator that allows the property to be missing, and null if its column is nullable. `rules` are the rules that match the
 * property.
 */
export function skipsAbsent(
  shape: Shape,
  { field, isRequired }: Property,
  rules: readonly DecoratorRule[],
  context: GraphqlContext,
): Part | null {
  const { flavour } = context;
  if (!field || isRequired || !isInput(shape) || flavour.instantiates) return null;
  const own = validatorNames(field, context);
  const names = [...own, ...rules.map(({ name }) => lastWord(name))];
  if (own.length === 0 || names.includes('IsDefined') || names.includes('IsOptional')) return null;
  return allowsAbsent(field.isRequired || field.isList || names.includes('IsNotEmpty'), context);
}

export function allowsAbsent(checksNull: boolean, { flavour }: GraphqlContext): Part {
  return checksNull
    ? functionCall(
        'ValidateIf',
        flavour.validator('ValidateIf'),
        code`(_, value) => value !== undefined`,
      )
    : functionCall('IsOptional', flavour.validator('IsOptional'));
}

/** The decorators of class-validator that the comments of a field put on its inputs. */
function validatorNames(field: Node, { notes, rules }: GraphqlContext): string[] {
  return [
    ...field.attributes.flatMap(({ namespace, name }) => (namespace === 'Validator' ? name : [])),
    ...notes(field).decorators.flatMap(({ name, chain }) => {
      const namespace = rules.namespaces.get(name);
      return namespace?.from === 'class-validator' && namespace.input
        ? (chain[0]?.name ?? name)
        : [];
    }),
  ];
}

/** The user's decorators: those of comments, plugins and `decorators` rules. */
import {
  code,
  globalName,
  imported,
  literal,
  type Node,
  warning,
} from '../../../pack-api/index.js';
import { functionCall, type Part, part } from '../../shared/parts.js';
import type { GraphqlContext } from '../context.js';
import type { DecoratorRule } from '../options/rule-options.js';
import { lastWord } from '../words.js';
import { infoOf } from './field-info.js';
import { skipsAbsent } from './optional-values.js';
import { classOf, isInput, NONE, type Property, type ScalarName, type Shape } from './shapes.js';
import { reaches } from './targets.js';

export const TYPE = imported('Type', { from: 'class-transformer' });

/** The value of `{propertyType.0}` for a property whose type is not a class. */
const CONSTRUCTORS: Partial<Record<ScalarName, string>> = {
  String: 'String',
  Boolean: 'Boolean',
  True: 'Boolean',
  Int: 'Number',
  Float: 'Number',
  DateTime: 'Date',
};

/** The decorators that the comments of a field or a model add to a class. */
export function writtenDecorators(node: Node, shape: Shape, context: GraphqlContext): Part[] {
  const { flavour, notes, rules, userDecorators, project } = context;
  const { decorators, directives } = notes(node);
  if (!shape.owner || decorators.length + directives.length + node.attributes.length === 0)
    return [];
  const site = {
    className: shape.name,
    role: isInput(shape) ? ('input' as const) : ('output' as const),
    model: shape.owner,
    field: shape.owner.fields.find((field) => field === node) ?? null,
  };
  return [
    ...(shape.kind === 'model' ? directives : []).map((text) =>
      functionCall('Directive', flavour.framework('Directive'), literal(text)),
    ),
    ...decorators.flatMap((annotation) => {
      const namespace = rules.namespaces.get(annotation.name);
      return namespace && reaches(namespace, shape) ? userDecorators.ofAnnotation(annotation) : [];
    }),
    ...project.decorators(site).map((decorator) => userDecorators.ofPlugin(decorator)),
  ];
}

/** Returns the properties that got a validator. */
export function addUserDecorators(
  shapes: readonly Shape[],
  context: GraphqlContext,
): Set<Property> {
  const { flavour, rules, project, calling } = context;
  const adders = rules.decorators.filter(({ name }) => name !== 'HideField');
  const validated = new Set<Property>();
  // A user who sets `validateNested` may have custom validators, so then every decorator counts as a validator.
  const countsAny = project.isSet('validateNested');

  for (const shape of shapes) {
    for (const property of shape.properties) {
      const { field, isOwnType, isHidden } = property;
      if (isHidden) continue;
      const written = field && isOwnType ? writtenDecorators(field, shape, context) : NONE;
      if (written.length + adders.length === 0) continue;
      const info = infoOf(shape, property, context);
      const matching = adders.filter(({ match }) => calling('decorators', () => match(info)));
      const added = matching.map((rule) => ruleDecorator(rule, property, context));
      if (written.length + added.length === 0) continue;
      const isChecked = written.length > 0 && field !== null && hasValidator(field, context);
      if (countsAny || isChecked || matching.some(({ from }) => from === 'class-validator'))
        validated.add(property);
      const optional = isChecked ? skipsAbsent(shape, property, matching, context) : null;
      const held = isInput(shape) && !flavour.instantiates && classOf(property);
      // Without `@Type` the value stays a plain object, in which `@ValidateNested()` finds nothing to check.
      const needsType = held && isNamed(matching, 'ValidateNested') && !isNamed(matching, 'Type');
      property.decorators = distinct([
        ...(optional ? [optional] : []),
        ...written,
        ...added,
        ...(needsType ? [typeDecorator(held, context)] : []),
      ]);
    }
  }
  warnOfWrappedValues(shapes, context);
  return validated;
}

/** Several fields share the class of a `{ set }` object, so that class cannot have the validators of one field. */
function warnOfWrappedValues(shapes: readonly Shape[], context: GraphqlContext): void {
  for (const { purpose, properties } of shapes) {
    if (purpose !== 'create' && purpose !== 'update') continue;
    for (const { field, isOwnType, isHidden } of properties) {
      if (!field || isOwnType || isHidden || field.type.kind === 'relation') continue;
      if (!hasValidator(field, context) || field.type.kind === 'composite') continue;
      const message = `The validators of \`${field.name}\` do not check a value that is written as \`{ set: … }\`.`;
      const fix = `Set \`${context.flavour.plainUpdatesOption} = true\`, so that inputs take plain values.`;
      context.report(warning('graphql-no-effect', field.at, message, fix));
      return;
    }
  }
}

export function distinct(decorators: readonly Part[]): Part[] {
  return decorators.filter(
    ({ text }, at) => decorators.findIndex((other) => other.text === text) === at,
  );
}

function hasValidator(field: Node, { notes, rules }: GraphqlContext): boolean {
  return (
    field.attributes.some(({ namespace }) => namespace === 'Validator') ||
    notes(field).decorators.some(
      ({ name }) => name === 'Validator' || rules.namespaces.get(name)?.from === 'class-validator',
    )
  );
}

function isNamed(rules: readonly DecoratorRule[], wanted: string): boolean {
  return rules.some(({ name }) => lastWord(name) === wanted);
}

export function typeDecorator({ name }: Shape, { flavour }: GraphqlContext): Part {
  return functionCall('Type', TYPE, code`() => ${flavour.symbols.value(name)}`);
}

function ruleDecorator(rule: DecoratorRule, { type }: Property, context: GraphqlContext): Part {
  const { importer, flavour } = context;
  const callee = importer.reference(rule.name, rule, 'named');
  if (!rule.arguments) return part(lastWord(rule.name), [], code`${callee}`);
  const held =
    typeof type === 'string' || type.kind === 'enum'
      ? globalName(typeof type === 'string' ? (CONSTRUCTORS[type] ?? 'Object') : 'String')
      : flavour.symbols.value(type.name);
  const args = rule.arguments.map((text) => importer.source(text, held));
  return functionCall(lastWord(rule.name), callee, ...args);
}

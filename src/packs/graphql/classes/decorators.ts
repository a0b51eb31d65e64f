/** The decorators other than `@Field`: the user's, and those that make validation and transformation work. */
import {
  type Code,
  code,
  embed,
  embedCall,
  globalName,
  imported,
  join,
  literal,
  type Node,
} from '../../../pack/api.js';
import type { Context } from '../context.js';
import type { DecoratorRule } from '../options/rules.js';
import { SYMBOLS, TO_DECIMAL } from '../views/scalars.js';
import { infoOf, reaches } from '../views/value-types.js';
import {
  classOf,
  isInput,
  leadingTo,
  memoised,
  NONE,
  type Property,
  type ScalarName,
  type Shape,
} from './shapes.js';

const TYPE = imported('Type', { from: 'class-transformer' });
const AS_OBJECT = code`${TYPE}(() => Object)`;
const TRANSFORM = imported('Transform', { from: 'class-transformer' });

/** What `{propertyType.0}` stands for in a property that holds no class. */
const CONSTRUCTORS: Partial<Record<ScalarName, string>> = {
  String: 'String',
  Boolean: 'Boolean',
  True: 'Boolean',
  Int: 'Number',
  Float: 'Number',
  DateTime: 'Date',
};

/** What the comments of a field or a model put on a class. */
export function writtenDecorators(node: Node, shape: Shape, context: Context): Code[] {
  const { flavour, notes, rules, importer, project } = context;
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
    ...(shape.kind === 'model' ? directives : []).map(
      (text) => code`${flavour.framework('Directive')}(${literal(text)})`,
    ),
    ...decorators.flatMap(({ name, args, chain }) => {
      const namespace = rules.namespaces.get(name);
      if (!namespace || !reaches(namespace, shape)) return [];
      const call = args ? code`(${embed(args, importer.options)})` : '';
      const links = chain.map((link) => embedCall(link, importer.options));
      return join([importer.reference(name, namespace, '*'), call, ...links], '');
    }),
    ...project.decorators(site),
  ];
}

export function addDecorators(shapes: readonly Shape[], context: Context): void {
  const { flavour, settings, rules, project, calling } = context;
  const adders = rules.decorators.filter(({ name }) => name !== 'HideField');
  const validated = new Set<Property>();
  // Whoever asks for nested validation may have validators of their own.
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
      const optional = isChecked && needsIsOptional(shape, property, context);
      const first = optional ? [code`${flavour.validator('IsOptional')}()`] : [];
      property.decorators = distinct([...first, ...written, ...added]);
    }
  }

  // A transforming pipe would rebuild a Decimal object with no digits.
  const hasDecimalObjects = !flavour.instantiates && settings.scalars !== 'exact';
  const toDecimal = hasDecimalObjects ? leadingTo(shapes, ({ type }) => type === 'Decimal') : null;
  const toValidator = settings.validateNested ? leadingTo(shapes, (p) => validated.has(p)) : null;
  const keepDecimal =
    settings.scalars === 'strings'
      ? code`${TRANSFORM}(${TO_DECIMAL})`
      : code`${TRANSFORM}(({ obj, key }) => obj[key])`;
  const forClass = memoised((held: Shape): readonly Code[] => {
    const isNested = toValidator?.has(held);
    const isTyped = toDecimal?.has(held) || (isNested && !flavour.instantiates);
    return [
      ...(isNested ? [code`${flavour.validator('ValidateNested')}()`] : []),
      ...(isTyped ? [code`${TYPE}(() => ${SYMBOLS[flavour.pack].value(held.name)})`] : []),
    ];
  });
  const forDecimal = hasDecimalObjects ? [AS_OBJECT, keepDecimal] : NONE;
  const optional = code`${flavour.validator('IsOptional')}()`;
  for (const shape of toDecimal?.size || toValidator?.size ? shapes.filter(isInput) : []) {
    for (const property of shape.properties) {
      const held = classOf(property);
      let more = held ? forClass(held) : property.type === 'Decimal' ? forDecimal : NONE;
      if (property.isHidden || more.length === 0) continue;
      // `@ValidateNested()` refuses null, which is how a filter asks for a missing relation.
      if (held && toValidator?.has(held) && !property.isRequired && !flavour.instantiates)
        more = [optional, ...more];
      const own = property.decorators;
      property.decorators = own.length > 0 ? distinct([...own, ...more]) : more;
    }
  }
}

function distinct(decorators: readonly Code[]): Code[] {
  return [...new Map(decorators.map((decorator) => [decorator.text, decorator])).values()];
}

function hasValidator(field: Node, { notes, rules }: Context): boolean {
  return (
    field.attributes.some(({ namespace }) => namespace === 'Validator') ||
    notes(field).decorators.some(
      ({ name }) => name === 'Validator' || rules.namespaces.get(name)?.from === 'class-validator',
    )
  );
}

/** Nest's pipe checks a property that is left out, so a partial update would fail. TypeGraphQL skips it. */
function needsIsOptional(
  shape: Shape,
  { field, isRequired }: Property,
  { flavour }: Context,
): boolean {
  const names = (field?.attributes ?? [])
    .filter(({ namespace }) => namespace === 'Validator')
    .map(({ name }) => name);
  const mayBeAbsent = isInput(shape) && !isRequired && !flavour.instantiates;
  return mayBeAbsent && names.length > 0 && !names.includes('IsDefined');
}

function ruleDecorator(rule: DecoratorRule, { type }: Property, context: Context): Code {
  const { importer, flavour } = context;
  const callee = importer.reference(rule.name, rule, 'named');
  if (!rule.arguments) return callee;
  const held =
    typeof type === 'string' || type.kind === 'enum'
      ? globalName(typeof type === 'string' ? (CONSTRUCTORS[type] ?? 'Object') : 'String')
      : SYMBOLS[flavour.pack].value(type.name);
  return code`${callee}(${join(rule.arguments.map((text) => importer.source(text, held)))})`;
}

/** The decorators that the user wrote in comments. */
import {
  type Annotation,
  code,
  embedCall,
  type FieldContext,
  itemsOf,
  join,
  type Snippet,
  verbatim,
} from '../../../pack-api/index.js';
import { type Part, part } from '../../shared/parts.js';
import { pluginDecorator } from '../../shared/plugin-decorators.js';
import {
  arityOf,
  type DecoratorRule,
  inputOf,
  isForItems,
  isValidatorAttribute,
} from '../rules.js';
import type { DtoScope } from '../scope.js';
import { isRequest, type Property, type Shape } from '../shapes/shape.js';
import { TRANSFORMERS } from '../vocabulary.js';

/** The decorators for a rule in a request. `isConverted` is true if validation sees the value after conversion. */
export function ruleDecorators(
  rule: DecoratorRule,
  { member, isList }: Property,
  shape: Shape,
  isConverted: boolean,
  scope: DtoScope,
): Part[] {
  const { name, written } = rule;
  const isAttribute = 'namespace' in written;
  // A decorator from `extraDecorators` belongs in every class, so `foreignDecorators` adds it.
  if (!member || (!isAttribute && scope.context.extras.extraDecorators.has(name))) return [];
  const { field } = member;
  const calls = isAttribute
    ? pluginDecorators(shape, { ...field, attributes: [written] }, scope)
    : [isList && isForItems(name) ? callForEach(written, scope) : callOf(written, scope)];
  const isJson = field.type.kind === 'scalar' && field.type.name === 'Json';
  const input = isConverted && !isJson ? inputOf(rule) : null;
  return input ? calls.map((call) => scope.helper(`On${input}`, call)) : calls;
}

/** The decorators from `extraDecorators` and from plugins. They are for the class if `field` is null. */
export function foreignDecorators(
  shape: Shape,
  field: FieldContext | null,
  scope: DtoScope,
): Part[] {
  const { options, extras } = scope.context;
  const { annotations, attributes } = field ?? shape.subject.model;
  if (!options.isDecorated || annotations.length + attributes.length === 0) return [];
  const configured = annotations.filter(
    ({ name }) => extras.extraDecorators.has(name) && name !== 'ApiProperty',
  );
  const withoutRules =
    field?.attributes.some(isValidatorAttribute) && isRequest(shape.kind)
      ? { ...field, attributes: field.attributes.filter((each) => !isValidatorAttribute(each)) }
      : field;
  return [
    ...configured.map((annotation) => callOf(annotation, scope)),
    ...pluginDecorators(shape, withoutRules, scope),
  ];
}

function pluginDecorators(shape: Shape, field: FieldContext | null, scope: DtoScope): Part[] {
  const { model } = shape.subject;
  const className = scope.placeOf(shape).name;
  const role = isRequest(shape.kind) ? 'input' : 'output';
  return scope.context.project
    .decorators({ className, role, model, field })
    .map((decorator) => pluginDecorator(decorator, (field ?? model).at));
}

function callOf({ name, args, chain }: Annotation, scope: DtoScope): Part {
  const library = TRANSFORMERS.includes(name) ? 'class-transformer' : 'class-validator';
  const calls = chain.map(
    (link) =>
      code`${embedCall({ ...link, args: null })}${link.args ? code`(${scope.embed(link.args)})` : ''}`,
  );
  const isCalled = (chain.at(-1) ?? { args }).args !== null;
  const whole = code`${scope.library(name, library)}${args ? code`(${scope.embed(args)})` : ''}${join(calls, '')}${isCalled ? '' : code`()`}`;
  return part(name, args ? itemsOf(args).map((item) => scope.embed(item)) : [], whole);
}

/** The call with `each: true` added to its validation options, unless the user has set `each`. */
function callForEach(annotation: Annotation, scope: DtoScope): Part {
  const { name, args, chain } = annotation;
  const items = args ? itemsOf(args) : [];
  const arity = arityOf(name, items);
  const settings = items[arity];
  if (chain.length > 0 || /[{,]\s*each\s*[:,}]/.test(settings?.text ?? ''))
    return callOf(annotation, scope);

  const own = Array.from({ length: arity }, (_, index) => {
    const item = items[index];
    return item ? scope.embed(item) : verbatim('undefined');
  });
  const entries = [...entriesOf(settings).map((entry) => scope.embed(entry)), code`each: true`];
  return scope.validator(name, ...own, code`{ ${join(entries)} }`);
}

/** The entries of an object literal. Any other expression is spread. */
export function entriesOf(args: Snippet | null | undefined): Snippet[] {
  if (!args?.text) return [];
  const isLiteral = /^\{[\s\S]*\}$/.test(args.text);
  if (isLiteral) return itemsOf({ ...args, text: args.text.slice(1, -1) });
  return [
    {
      ...args,
      text: `...${args.text}`,
      names: args.names.map((name) => ({ ...name, offset: name.offset + 3 })),
    },
  ];
}

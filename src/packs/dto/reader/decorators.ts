/** Translates the decorators of class-validator into library-independent rules. */
import {
  type Annotation,
  type Attribute,
  type AttributeValue,
  itemsOf,
  type Rule,
  type Snippet,
  type Span,
  staticValues,
} from '../../../pack-api/index.js';
import { bound, type Demand, FOREIGN, pattern, rule } from '../../shared/rules.js';
import { arityOf, type DecoratorRule, isForItems } from '../rules.js';
import { SPELLING } from '../vocabulary.js';

/** A decorator's own arguments, and its validation options. The options are null if they are known only at run time. */
interface Arguments {
  readonly own: readonly Snippet[];
  readonly options: Readonly<Record<string, unknown>> | null;
}

const VALIDATION_OPTIONS = ['options', 'message', 'each', 'groups', 'always', 'context'];

type Reader = (own: readonly Snippet[]) => Demand[];

const limit =
  (side: 'min' | 'max', of: 'value' | 'length'): Reader =>
  ([first]) => [bound(side, of, first?.text)];
/** With its own settings, the decorator would check a different format. */
const format =
  (name: 'email' | 'url' | 'uuid'): Reader =>
  (own) => [own.length === 0 ? { kind: 'format', format: name } : FOREIGN];

const READERS: Readonly<Record<string, Reader>> = {
  Min: limit('min', 'value'),
  Max: limit('max', 'value'),
  MinLength: limit('min', 'length'),
  MaxLength: limit('max', 'length'),
  ArrayMinSize: limit('min', 'length'),
  ArrayMaxSize: limit('max', 'length'),
  ArrayNotEmpty: () => [bound('min', 'length', '1')],
  IsPositive: () => [bound('min', 'value', '0', false)],
  IsNegative: () => [bound('max', 'value', '0', false)],
  Length: ([min, max]) => [
    bound('min', 'length', min?.text),
    ...(max ? [bound('max', 'length', max.text)] : []),
  ],
  Matches([source, modifiers]) {
    const demand = pattern(source);
    if (!modifiers || demand.kind !== 'pattern') return [demand];
    const [flags] = staticValues(modifiers) ?? [];
    return [typeof flags === 'string' ? { ...demand, flags } : FOREIGN];
  },
  IsEmail: format('email'),
  IsUrl: format('url'),
  IsUUID: format('uuid'),
};

/** `isPlain` is true if this is the library's own decorator and no condition turns it off. */
export function decoratorRules(
  written: Annotation | Attribute,
  isList: boolean,
  isPlain: boolean,
): DecoratorRule[] {
  const { name, at } = written;
  const isAttribute = 'namespace' in written;
  const read = isPlain && (isAttribute || written.chain.length === 0) ? READERS[name] : undefined;
  const given = read && (isAttribute ? attributeArguments(written) : annotationArguments(written));
  const { message, each, groups } = given?.options ?? {};
  // The pack adds `each` to an annotation, but prints a `@Validator` attribute unchanged.
  const isForEach = each ?? (!isAttribute && isForItems(name));
  const appliesTo: Rule['appliesTo'] = isList && !isForEach ? 'list' : 'value';
  const fits = (appliesTo === 'list') === name.startsWith('Array');
  const demands = read && given?.options && !groups && fits ? read(given.own) : [FOREIGN];
  const rest = {
    appliesTo,
    message: typeof message === 'string' ? message : null,
    call: isAttribute ? null : { name, typeArgs: null, args: written.args, at },
  };
  return demands.map((demand) => ({ ...rule(demand, SPELLING, at, rest), name, written }));
}

function annotationArguments(annotation: Annotation): Arguments {
  const items = annotation.args ? itemsOf(annotation.args) : [];
  const arity = arityOf(annotation.name, items);
  const own = items.slice(0, arity).filter(({ text }) => !isNothing(text));
  return { own, options: optionsIn(items[arity]) };
}

function attributeArguments(attribute: Attribute): Arguments {
  const { args, at } = attribute;
  const own = ownArgumentsOf(attribute).map((value) => snippetOf(value, at));
  const options = optionsIn(
    isAttributeValue(args.options) ? snippetOf(args.options, at) : undefined,
  );
  const named = Object.entries(args).filter(([, value]) => value !== undefined);
  return {
    own: own.filter(({ text }) => !isNothing(text)),
    options: options && { ...options, ...Object.fromEntries(named) },
  };
}

/** Whether the argument is only a placeholder before the validation options. */
function isNothing(text: string): boolean {
  return text === 'undefined' || text === '{}';
}

function optionsIn(written: Snippet | undefined): Arguments['options'] {
  if (!written) return {};
  const [value] = staticValues(written) ?? [];
  const isObject = typeof value === 'object' && value !== null && 'kind' in value;
  return isObject && value.kind === 'object' ? Object.fromEntries(value.entries) : null;
}

function snippetOf(value: AttributeValue, at: Span): Snippet {
  const isCode = typeof value === 'object' && 'type' in value;
  return { text: isCode ? value.value : JSON.stringify(value), names: [], at };
}

/** The arguments before the validation options. */
function ownArgumentsOf({ args }: Attribute): AttributeValue[] {
  return Object.entries(args).flatMap(([name, value]) =>
    isAttributeValue(value) && !VALIDATION_OPTIONS.includes(name) ? [value] : [],
  );
}

/** A user's plugin may replace the namespace, so the arguments can have any type. */
function isAttributeValue(value: unknown): value is AttributeValue {
  if (Array.isArray(value)) return value.every(isAttributeValue);
  if (typeof value !== 'object') return ['string', 'number', 'boolean'].includes(typeof value);
  return value !== null && 'type' in value && value.type === 'code';
}

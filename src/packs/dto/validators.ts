/** The decorators of class-validator and class-transformer on a property of a request. */
import {
  type Annotation,
  member as access,
  type Code,
  code,
  embedCall,
  join,
  literal,
  object,
} from '../../pack/api.js';
import { isReplaced, takesDbNull } from './property-type.js';
import { rowOf } from './scalars.js';
import type { Scope } from './scope.js';
import type { Property, Shape } from './shapes/shape.js';
import { isValidator, TRANSFORMERS } from './vocabulary.js';

/** A decorator that we infer. The user's own of that name replaces it. */
interface Inferred {
  readonly name: string;
  readonly call: () => Code;
}

const VALIDATOR = 'class-validator';
/** These work on a converted value. Any other of class-validator's wants it as it came. */
const AFTER_CONVERSION =
  /^(?:Allow|Array.*|Is(?:Array|Date|Defined|Instance|NotEmpty|Optional)|M(?:in|ax)Date|Validate.*)$/;

export function requestDecorators(property: Property, shape: Shape, scope: Scope): Code[] {
  const { options, extras } = scope.context;
  const { member } = property;
  const annotations = (options.classValidation ? (member?.field.annotations ?? []) : []).filter(
    ({ name }) =>
      isValidator(name) || TRANSFORMERS.includes(name) || extras.extraValidators.has(name),
  );
  const attributes = (member?.field.attributes ?? []).filter(
    ({ namespace }) => namespace === 'Validator',
  );
  const written = new Set([...annotations, ...attributes].map(({ name }) => name));
  const ownCondition =
    shape.kind === 'create' || shape.kind === 'update'
      ? member?.marks.get(`condition in ${shape.kind}`)?.args
      : null;

  const checks = options.classValidation ? typeChecks(property, scope) : [];
  const inferred = [...checks, ...conversion(property, shape, written, scope)].filter(
    ({ name }) => !written.has(name),
  );
  if (!options.classValidation) return inferred.map(({ call }) => call());
  // `@IsOptional()` would let null through to a column that cannot hold it.
  const isBareOptional = ({ name, args }: Annotation): boolean =>
    name === 'IsOptional' && !args?.text;
  const isLetOff = annotations.some(isBareOptional) && shape.kind !== 'connect';
  const rejectsNull = checks.some(({ name }) => name !== 'Type' && !written.has(name));
  return [
    ...presence(property, shape, { written, isLetOff, rejectsNull }, scope),
    ...(ownCondition
      ? [code`${scope.library('ValidateIf', VALIDATOR)}(${scope.embed(ownCondition)})`]
      : []),
    ...inferred.map(({ call }) => call()),
    ...annotations
      .filter(
        (annotation) => !isBareOptional(annotation) && !extras.extraDecorators.has(annotation.name),
      )
      .map((annotation) => writtenDecorator(annotation, scope)),
  ];
}

export function writtenDecorator({ name, args, chain }: Annotation, scope: Scope): Code {
  const callee = scope.library(name, TRANSFORMERS.includes(name) ? 'class-transformer' : VALIDATOR);
  const calls = chain.map(
    (link) =>
      code`${embedCall({ ...link, args: null })}${link.args ? code`(${scope.embed(link.args)})` : ''}`,
  );
  const isCalled = (chain.at(-1) ?? { args }).args !== null;
  return code`${callee}${args ? code`(${scope.embed(args)})` : ''}${join(calls, '')}${isCalled ? '' : code`()`}`;
}

/** Whether the property may be missing, or null. */
function presence(
  property: Property,
  shape: Shape,
  {
    written,
    isLetOff,
    rejectsNull,
  }: { written: ReadonlySet<string>; isLetOff: boolean; rejectsNull: boolean },
  scope: Scope,
): Code[] {
  const { options } = scope.context;
  const { properties, needsOne } = shape.body;
  const call = (name: string, args: Code | '' = ''): Code =>
    code`${scope.library(name, VALIDATOR)}(${args})`;
  const unlessWritten = (name: string): Code[] => (written.has(name) ? [] : [call(name)]);

  if (needsOne && property === properties[0]) {
    const others = join(
      properties.slice(1).map(({ key }) => code`${access('dto', key)} === undefined`),
      ' && ',
    );
    const grouped = properties.length > 2 ? code`(${others})` : others;
    const message = literal(`one of ${properties.map(({ key }) => key).join(', ')} must be given`);
    return [
      call('ValidateIf', code`(dto, value) => value !== undefined || ${grouped}`),
      call('IsDefined', object({ message })),
    ];
  }
  if (!property.isOptional && !isLetOff)
    return unlessWritten(
      options.classValidation === true ? options.requiredValidator : 'IsDefined',
    );
  if (!options.cvIsOptional && !isLetOff && !needsOne) return [];
  if (property.isNullable) return [call('IsOptional')];
  return [
    call('ValidateIf', code`(_, value) => value !== undefined`),
    ...(rejectsNull ? [] : unlessWritten('IsDefined')),
  ];
}

function typeChecks(property: Property, scope: Scope): Inferred[] {
  const { options } = scope.context;
  const { member, target, isList } = property;
  const each = isList ? object({ each: true }) : null;
  const check = (name: string, ...args: (Code | null)[]): Inferred => ({
    name,
    call: () =>
      code`${scope.library(name, VALIDATOR)}(${join(args.filter((arg) => arg !== null))})`,
  });
  const isFull = options.classValidation === true;
  const list = isList && (isFull || target) ? [check('IsArray')] : [];
  if (isReplaced(property, scope)) return list;
  if (target) {
    const call = (): Code =>
      code`${scope.library('Type', 'class-transformer')}(() => ${scope.class(target, 'value')})`;
    // `@ValidateNested()` by itself takes a list where an object belongs.
    return [
      ...list,
      check('IsObject', each),
      check('ValidateNested', each),
      { name: 'Type', call },
    ];
  }

  const type = member?.field.type;
  const isDate = type?.kind === 'scalar' && type.name === 'DateTime';
  if (isDate ? !options.cvIsDateString : !isFull) return list;
  if (type?.kind === 'enum')
    return [...list, check('IsEnum', scope.client(type.name, 'value'), each)];
  if (type?.kind !== 'scalar') return [check('IsBoolean')];
  const { validator, wire } = rowOf(type.name, scope);
  if (wire && options.convertValues)
    return [
      ...list,
      {
        name: validator ?? '',
        call: () => code`${scope.helper(`Is${wire.helper}`)}(${each ?? ''})`,
      },
    ];
  if (!validator) return list;
  const takesSettings = ['IsNumber', 'IsDecimal', 'IsDateString'].includes(validator);
  return [...list, check(validator, each && takesSettings ? code`{}` : null, each)];
}

/** Turns what JSON holds into what Prisma Client takes. */
function conversion(
  property: Property,
  shape: Shape,
  written: ReadonlySet<string>,
  scope: Scope,
): Inferred[] {
  const type = property.member?.field.type;
  if (!scope.context.options.convertValues || type?.kind !== 'scalar') return [];
  if (TRANSFORMERS.some((name) => written.has(name))) return [];
  if (type.name === 'Json' && takesDbNull(property, shape, scope))
    return [{ name: '', call: () => code`${scope.helper('AsNullableJson')}()` }];
  if (isReplaced(property, scope)) return [];
  if (type.name === 'Json') return [{ name: '', call: () => code`${scope.helper('AsJson')}()` }];
  const { wire } = rowOf(type.name, scope);
  // Prisma Client takes the text of a date, a decimal or a BigInt as well.
  const wantsText = [...written].some((name) => isValidator(name) && !AFTER_CONVERSION.test(name));
  return wire && !wantsText
    ? [{ name: '', call: () => code`${scope.helper(`As${wire.helper}`)}()` }]
    : [];
}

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
import { conversion, isImplied, typeChecks, VALIDATOR } from './inferred.js';
import type { Scope } from './scope.js';
import type { Property, Shape } from './shapes/shape.js';
import { isValidator, TRANSFORMERS } from './vocabulary.js';

export function requestDecorators(property: Property, shape: Shape, scope: Scope): Code[] {
  const { options, extras } = scope.context;
  const { member } = property;
  const annotations = (options.classValidation ? (member?.field.annotations ?? []) : [])
    .filter(
      ({ name }) =>
        isValidator(name) || TRANSFORMERS.includes(name) || extras.extraValidators.has(name),
    )
    .filter((annotation) => !isImplied(annotation, property, scope));
  const attributes = (member?.field.attributes ?? []).filter(
    ({ namespace }) => namespace === 'Validator',
  );
  const written = new Set([...annotations, ...attributes].map(({ name }) => name));
  const ownCondition =
    shape.kind === 'create' || shape.kind === 'update'
      ? member?.marks.get(`condition in ${shape.kind}`)?.args
      : null;

  const checks = options.classValidation ? typeChecks(property, written, scope) : [];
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

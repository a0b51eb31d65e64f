/** All that differs between the classes for NestJS and those for TypeGraphQL, apart from their templates. */
import { type Code, code, imported } from '../../pack/api.js';
import { filled, type Operation } from './classes/operations.js';
import { memoised, upperFirst } from './classes/shapes.js';

export interface Flavour {
  readonly pack: 'graphql' | 'typegraphql';
  /** An export of the framework. */
  framework(name: string): Code;
  /** An export of class-validator. */
  validator(name: string): Code;
  /** Model names start with a capital. */
  readonly capitalises: boolean;
  readonly affectedRows: string;
  /** The key of `registerEnumType` that describes the values. */
  readonly valuesKey: string;
  readonly hasAbstractTypes: boolean;
  /** Null for an operation that gets no class. */
  argsName(operation: Operation, model: string, bySpelling: boolean): string | null;
  /** Resolvers serve relations and select aggregates, so relations have args and no `@Field`, and aggregates have no inputs. */
  readonly hasResolvers: boolean;
  /** The framework makes instances of the classes, so accessors work and nothing needs `@Type`. */
  readonly instantiates: boolean;
  /** In a model, a nullable field is optional too, as is `_count` in GraphQL. */
  readonly hasOptionalFields: boolean;
  /** In a model, a list of scalars is nullable, and a literal default is a `defaultValue`. */
  readonly hasLooseModels: boolean;
}

/** The words of a name. Digits are words of their own. */
export function wordsOf(name: string): string[] {
  return name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|\p{N}+|\p{L}+/gu) ?? [name];
}

function pascalCase(name: string): string {
  return wordsOf(name)
    .map((word) => upperFirst(word.toLowerCase()))
    .join('');
}

const inNamespace = (from: string, alias: string): ((name: string) => Code) =>
  memoised((name) => code`${imported('*', { from, alias })}.${name}`);
const byName = (from: string): ((name: string) => Code) =>
  memoised((name) => imported(name, { from }));

export const NEST: Flavour = {
  pack: 'graphql',
  framework: byName('@nestjs/graphql'),
  validator: byName('class-validator'),
  capitalises: false,
  affectedRows: 'AffectedRows',
  valuesKey: 'valuesMap',
  hasAbstractTypes: true,
  argsName({ method, action, selects }, model, bySpelling) {
    if (method === 'createManyAndReturn') return null;
    const name = pascalCase(`${filled(action, model)}Args`);
    const isModelFirst = selects === 'aggregates' && (!bySpelling || name.includes(model));
    return isModelFirst ? `${model}${upperFirst(method)}Args` : name;
  },
  hasResolvers: false,
  instantiates: false,
  hasOptionalFields: false,
  hasLooseModels: true,
};

export const TYPEGRAPHQL: Flavour = {
  pack: 'typegraphql',
  framework: inNamespace('type-graphql', 'TypeGraphQL'),
  validator: inNamespace('class-validator', 'ClassValidator'),
  capitalises: true,
  affectedRows: 'AffectedRowsOutput',
  valuesKey: 'valuesConfig',
  hasAbstractTypes: false,
  argsName: ({ action }, model) => `${upperFirst(filled(action, model))}Args`,
  hasResolvers: true,
  instantiates: true,
  hasOptionalFields: true,
  hasLooseModels: false,
};

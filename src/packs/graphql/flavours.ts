/** All that differs between the classes for NestJS and those for TypeGraphQL, apart from their templates. */
import { type Code, code, defineSymbol, imported } from '../../pack-api/index.js';
import { memoised } from './memoised.js';
import { filled, type OfferedMethod } from './operations.js';
import { pascalCase, upperFirst } from './words.js';

export interface Flavour {
  /** The name of the pack. It is also the `spelling` of the entries that the pack adds to a field's `exposure`. */
  readonly pack: string;
  /** What the pack exports, by name. */
  readonly symbols: ReturnType<typeof defineSymbol>;
  /** An export of the framework. */
  framework(name: string): Code;
  /** An export of class-validator. */
  validator(name: string): Code;
  /** The packages with which the framework validates arguments. */
  readonly validatesWith: readonly string[];
  /** Model names start with a capital. */
  readonly capitalises: boolean;
  readonly affectedRows: string;
  /** The key of `registerEnumType` that describes the values. */
  readonly valuesKey: string;
  readonly hasAbstractTypes: boolean;
  /** The option that turns off `{ set }` objects. */
  readonly plainUpdatesOption: string;
  /** Null for an operation that gets no class. */
  argsName(operation: OfferedMethod, model: string, bySpelling: boolean): string | null;
  /** Generated resolvers load relations and select aggregates. So relations have args and no `@Field`, and aggregates have no inputs. */
  readonly hasResolvers: boolean;
  /** The framework makes instances of the classes, so accessors work and nothing needs `@Type`. */
  readonly instantiates: boolean;
  /** In a model class, a nullable field is also optional, and `_count` is optional in GraphQL. */
  readonly hasOptionalFields: boolean;
  /** In a model, a list of scalars is nullable, and a literal default is a `defaultValue`. */
  readonly hasLooseModels: boolean;
}

const inNamespace = (from: string, alias: string): ((name: string) => Code) =>
  memoised((name) => code`${imported('*', { from, alias })}.${name}`);
const byName = (from: string): ((name: string) => Code) =>
  memoised((name) => imported(name, { from }));

export const NEST: Flavour = {
  pack: 'graphql',
  symbols: defineSymbol('graphql.export'),
  framework: byName('@nestjs/graphql'),
  validator: byName('class-validator'),
  validatesWith: ['class-validator', 'class-transformer'],
  capitalises: false,
  affectedRows: 'AffectedRows',
  valuesKey: 'valuesMap',
  hasAbstractTypes: true,
  plainUpdatesOption: 'graphql_noAtomicOperations',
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
  symbols: defineSymbol('typegraphql.export'),
  framework: inNamespace('type-graphql', 'TypeGraphQL'),
  validator: inNamespace('class-validator', 'ClassValidator'),
  validatesWith: ['class-validator'],
  capitalises: true,
  affectedRows: 'AffectedRowsOutput',
  valuesKey: 'valuesConfig',
  hasAbstractTypes: false,
  plainUpdatesOption: 'typegraphql_useSimpleInputs',
  argsName: ({ action }, model) => `${upperFirst(filled(action, model))}Args`,
  hasResolvers: true,
  instantiates: true,
  hasOptionalFields: true,
  hasLooseModels: false,
};

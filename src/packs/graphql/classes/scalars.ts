/** The GraphQL and TypeScript types of Prisma's scalars, by the `scalars` option. */
import {
  type Code,
  code,
  globalName,
  imported,
  type Scalar,
  warning,
} from '../../../pack-api/index.js';
import type { GraphqlContext } from '../context.js';
import type { ClassSettings } from '../options/options.js';
import type { ScalarName, Shape } from './shapes.js';

export const SCALAR_EXPORTS = [
  'BigIntScalar',
  'DecimalScalar',
  'DecimalJSScalar',
  'JsonScalar',
  'BytesScalar',
] as const;
export type OwnScalar = (typeof SCALAR_EXPORTS)[number];

type Special = 'BigInt' | 'Decimal' | 'Json' | 'Bytes';
/** A scalar that the pack writes, an export of a package, or null for GraphQL's `String`. */
type Source = OwnScalar | readonly [name: string, from: string] | null;

const DECIMAL_PACKAGE = 'prisma-graphql-type-decimal';
const SOURCES: Readonly<Record<ClassSettings['scalars'], Readonly<Record<Special, Source>>>> = {
  exact: {
    BigInt: 'BigIntScalar',
    Decimal: 'DecimalScalar',
    Json: 'JsonScalar',
    Bytes: 'BytesScalar',
  },
  strings: {
    BigInt: null,
    Decimal: ['GraphQLDecimal', DECIMAL_PACKAGE],
    Json: ['GraphQLJSON', 'graphql-type-json'],
    Bytes: null,
  },
  'graphql-scalars': {
    BigInt: ['BigIntResolver', 'graphql-scalars'],
    Decimal: 'DecimalJSScalar',
    Json: ['JSONResolver', 'graphql-scalars'],
    Bytes: ['ByteResolver', 'graphql-scalars'],
  },
};

export const TO_DECIMAL = imported('transformToDecimal', { from: DECIMAL_PACKAGE });

function sourceOf(name: ScalarName, { settings, rules }: GraphqlContext): Source | undefined {
  const sources: Partial<Record<ScalarName, Source>> = SOURCES[settings.scalars];
  return rules.scalars.has(name) ? undefined : sources[name];
}

export function graphqlScalar(name: ScalarName, context: GraphqlContext): Code {
  const { flavour, rules, importer } = context;
  const scalar = name === 'True' ? 'Boolean' : name;
  const chosen = rules.scalars.get(scalar);
  if (chosen?.specifier) return imported(chosen.name, { from: importer.module(chosen.specifier) });
  if (chosen) return builtInType(chosen.name, context);
  const source = sourceOf(name, context);
  if (typeof source === 'string') return flavour.symbols.value(source);
  if (source) return imported(source[0], { from: source[1] });
  return builtInType(source === null ? 'String' : scalar === 'DateTime' ? 'Date' : scalar, context);
}

export function builtInType(name: string, { flavour }: GraphqlContext): Code {
  return ['Int', 'Float', 'ID'].includes(name) ? flavour.framework(name) : globalName(name);
}

/** The TypeScript types of a scalar. An output has only the first type, and an input accepts all of them. */
export function typeScriptScalar(
  name: ScalarName,
  isInput: boolean,
  context: GraphqlContext,
): Code[] {
  const prisma = context.prisma('type');
  const { scalars } = context.settings;
  const json = code`${prisma}.${isInput ? 'InputJsonValue' : 'JsonValue'}`;
  const types = {
    String: [code`string`],
    Boolean: [code`boolean`],
    True: [code`true`],
    Int: [code`number`],
    Float: [code`number`],
    DateTime: [globalName('Date'), code`string`],
    BigInt: [code`bigint`, code`number`],
    Decimal: [code`${prisma}.Decimal`, ...(scalars === 'exact' ? [code`string`] : [])],
    Json: [scalars === 'strings' ? code`any` : json],
    Bytes: [context.bytes],
  } satisfies Record<ScalarName, Code[]>;
  return isInput ? types[name] : types[name].slice(0, 1);
}

/** GraphQL's `ID` can serialize only strings and numbers. prisma-nestjs-graphql uses it for an id of any type. */
export function fitsId(name: string, { settings, rules }: GraphqlContext): boolean {
  return (
    settings.scalars === 'strings' || (['String', 'Int'].includes(name) && !rules.scalars.has(name))
  );
}

/** The scalars that the pack must write for these classes. */
export function ownScalars(shapes: readonly Shape[], context: GraphqlContext): OwnScalar[] {
  const used = new Set<unknown>();
  for (const { properties } of shapes)
    for (const { type } of properties) if (typeof type === 'string') used.add(type);
  // Applications written for typegraphql-prisma import the Decimal scalar even if their schema has no Decimal.
  if (context.settings.scalars === 'graphql-scalars' && context.flavour.instantiates)
    used.add('Decimal');
  const sources = [...used].map((name) => sourceOf(name as Scalar, context));
  return SCALAR_EXPORTS.filter((name) => sources.includes(name));
}

export function warnOfStrings(shapes: readonly Shape[], context: GraphqlContext): void {
  const found = shapes
    .filter(({ kind }) => kind === 'model')
    .flatMap(({ properties }) => properties)
    .find(
      ({ type, isHidden }) =>
        !isHidden && typeof type === 'string' && sourceOf(type, context) === null,
    );
  if (!found?.field) return;
  const message = `\`${found.name}\` is a GraphQL \`String\`, which does not convert BigInt or Bytes values.`;
  const fix = `Choose a scalar from graphql-scalars with \`graphqlScalars_${found.type}_name\` and \`_specifier\`, or set \`scalars = "exact"\`.`;
  context.report(warning('graphql-string-scalar', found.field.at, message, fix));
}

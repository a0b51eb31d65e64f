import { type Code, code, globalName, imported } from '../../../pack-api/index.js';
import type { OwnScalar } from '../classes/scalars.js';
import type { GraphqlContext } from '../context.js';

export interface ScalarView {
  /** The template that prints the scalar. */
  readonly kind: (typeof KINDS)[OwnScalar];
  readonly declaration: Code;
  /** The class that a Decimal argument becomes. Null if it stays text. */
  readonly Decimal: Code | null;
  graphql(name: string): Code;
  global(name: string): Code;
}

const KINDS = {
  BigIntScalar: 'bigint',
  DecimalScalar: 'decimal',
  DecimalJSScalar: 'decimal',
  JsonScalar: 'json',
  BytesScalar: 'bytes',
} as const satisfies Record<OwnScalar, string>;

export function scalarView(name: OwnScalar, context: GraphqlContext): ScalarView {
  return {
    kind: KINDS[name],
    declaration: context.flavour.symbols.declare(name, name),
    Decimal: name === 'DecimalJSScalar' ? decimalClass(context) : null,
    graphql: (exported) => imported(exported, { from: 'graphql' }),
    global: globalName,
  };
}

function decimalClass({ settings, project, prisma }: GraphqlContext): Code {
  // Compiled files cannot load a client that is still TypeScript.
  return settings.isCompiled && project.clientModule.endsWith('ts')
    ? imported('Decimal', { from: '@prisma/client/runtime/client' })
    : code`${prisma('value')}.Decimal`;
}

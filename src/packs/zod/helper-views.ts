import { type Code, globalName, literal, local, verbatim } from '../../pack-api/index.js';
import { isPostgres } from '../shared/engine.js';
import { plainDomain } from '../shared/plain-domains.js';
import type { ZodContext } from './context.js';
import {
  HELPER_NAMES,
  type HelperName,
  type HelperReferences,
  helperKey,
  helperSymbol,
} from './helpers.js';
import { isNullableJson, type PrismaValues } from './prisma-values.js';
import { z } from './symbols.js';

const GLOBALS = ['Date', 'NonNullable', 'Partial', 'Buffer', 'Uint8Array'] as const;

/** Deeper JSON is refused even where the database has no limit. */
const MOST_JSON_DEPTH = 100;

export interface HelperView {
  readonly template: `helpers/${HelperName}`;
  readonly name: Code;
  readonly z: Code;
  /** `export `, where other files use the helper. */
  readonly export: Code;
  readonly helper: HelperReferences;
  readonly global: Readonly<Record<(typeof GLOBALS)[number], Code>>;
  readonly firstInstant: Code;
  readonly lastInstant: Code;
  /** The period of MySQL's `TIMESTAMP`. */
  readonly timestamps: { readonly min: Code; readonly max: Code };
  readonly jsonDepth: number;
  readonly isZod3: boolean;
  readonly isPostgres: boolean;
  readonly isMysql: boolean;
  /** True if the values do not go through Prisma Client. This includes the Kysely shape. */
  readonly isDrizzle: boolean;
  readonly prisma: PrismaValues;
  /** A request may give `DbNull` in place of `null`. */
  readonly hasDbNull: boolean;
  /** The input type of an input schema is `unknown`, so that a caller may pass a date as a string. */
  readonly takesUnknown: boolean;
  /** `simpleJson` takes `null`. */
  readonly hasJsonNull: boolean;
}

/** Gives the views of the helpers that are used. A helper's view is the same object each time. */
export function helperViews(context: ZodContext): (used: readonly string[]) => HelperView[] {
  const { schema, shape, sharesHelpers, provider, major, helper, isPrisma, prisma } = context;
  const instants = plainDomain('DateTime', provider);
  const timestamps = plainDomain('DateTime', 'mysql', 'Timestamp');
  const shared = {
    z,
    export: verbatim(sharesHelpers ? 'export ' : ''),
    helper,
    global: Object.fromEntries(
      GLOBALS.map((name) => [name, globalName(name)]),
    ) as HelperView['global'],
    isZod3: major === 3,
    firstInstant: literal(instants.min),
    lastInstant: literal(instants.max),
    timestamps: { min: literal(timestamps.min), max: literal(timestamps.max) },
    jsonDepth: plainDomain('Json', provider).maxDepth ?? MOST_JSON_DEPTH,
    isPostgres: isPostgres(provider),
    isMysql: provider === 'mysql',
    isDrizzle: !isPrisma,
    prisma,
    takesUnknown: context.options.layout === 'combined',
    hasJsonNull: !context.options.prismaJsonNullability,
    hasDbNull:
      shape === 'json' &&
      provider !== 'mongodb' &&
      schema.models.some(({ fields }) => fields.some(isNullableJson)),
  };
  const views = HELPER_NAMES.map((name): [HelperName, HelperView] => [
    name,
    {
      ...shared,
      template: `helpers/${name}`,
      name: sharesHelpers ? helperSymbol.declare(helperKey(name, shape), name) : local(name),
    },
  ]);
  // Users import `JsonValue`, so it is written even in the Drizzle shape, whose rows use `unknown` instead.
  return (used) =>
    views
      .filter(([name]) => used.includes(name) || (name === 'JsonValue' && used.includes('json')))
      .map(([, view]) => view);
}

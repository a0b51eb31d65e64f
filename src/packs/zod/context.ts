import type { Code, PlanInput, Provider, Report, Schema } from '../../pack-api/index.js';
import type { Domain } from '../shared/engine.js';
import { siblingPath } from '../shared/file-name.js';
import { withoutHiddenColumns } from '../shared/hidden-columns.js';
import { isPackOn, type SharedOptions, sharedOptions } from '../shared/other-packs.js';
import type { ColumnSchema } from './column-schema.js';
import { type HelperReferences, helperReferences } from './helpers.js';
import { jsonSchemas } from './json-schemas.js';
import type { Shape, ZodOptions } from './options.js';
import { clientModuleOf, type PrismaValues, prismaValues } from './prisma-values.js';
import { exportKey, type Variant } from './symbols.js';
import { type Major, zodVersion } from './version.js';

export type { Major };

/** A row that a client returns, or a value on its way into the database. */
export type Side = 'read' | 'write';

/** All that the schemas of one shape depend on. */
export interface ZodContext {
  readonly schema: Schema;
  readonly provider: Provider;
  readonly options: ZodOptions;
  readonly shape: Shape;
  /** The values go through Prisma Client, as in the shapes `prisma` and `json`. */
  readonly isPrisma: boolean;
  readonly fileName: string;
  /** The key that identifies the symbols of an export. Each shape has different keys. */
  keyOf(owner: string, variant: Variant): string;
  readonly major: Major;
  /** Zod measures a string in code points from 4.5 on, and in UTF-16 units before. */
  readonly countsCodePoints: boolean;
  readonly hasDrizzlePack: boolean;
  /** The `client` pack gives Prisma Client the types of `@tsType`. */
  readonly hasClientPack: boolean;
  /** The options of the Kysely pack, if it is on. */
  readonly kysely: SharedOptions['kysely'] | null;
  /** The module that has `DietSchema` for `[Diet]`. */
  readonly schemaModule: string | null;
  /** Where `Prisma` is imported from. */
  readonly clientModule: string;
  readonly prisma: PrismaValues;
  readonly report: Report;
  /** A cache of the schemas built in this run. Thousands of fields share a few dozen domains. */
  readonly known: Partial<Record<Shape, Record<Side, Map<Domain, ColumnSchema>>>>;
  /** True if a separate file exports the helpers. False if they are private to a file that borrows the schemas. */
  readonly sharesHelpers: boolean;
  readonly helper: HelperReferences;
  /** The schema of any JSON. */
  readonly json: Readonly<Record<Side, Code>>;
}

/** The first shape gets the pack's main file and symbols. The inputs need the Prisma shape. */
export function shapesOf({ shape, inputs }: ZodOptions): [Shape, ...Shape[]] {
  return [...new Set([shape, inputs ? 'prisma' : []].flat())] as [Shape, ...Shape[]];
}

export function zodContext(
  input: PlanInput<ZodOptions>,
  shape: Shape,
  sharesHelpers: boolean,
): ZodContext {
  const { schema, options, project, report } = input;
  const { major, isAtLeast4 } = zodVersion(input);
  const drizzlePack = sharedOptions(project, 'drizzle');
  const isFirst = shape === shapesOf(options)[0];
  const hidesColumns = shape === 'drizzle' && drizzlePack?.hiddenColumns === false;
  const helper = helperReferences(sharesHelpers ? shape : null);
  const clientModule = clientModuleOf(options, project);
  return {
    schema: hidesColumns ? withoutHiddenColumns(schema) : schema,
    provider: schema.provider,
    options,
    shape,
    isPrisma: shape === 'prisma' || shape === 'json',
    fileName: isFirst ? options.fileName : siblingPath(options.fileName, shape),
    keyOf: isFirst ? exportKey : (owner, variant) => `${exportKey(owner, variant)} ${shape}`,
    major,
    countsCodePoints: isAtLeast4(5),
    hasDrizzlePack: drizzlePack !== null,
    hasClientPack: isPackOn(project, 'client'),
    kysely: sharedOptions(project, 'kysely'),
    schemaModule: project.typedJson?.schemaModule ?? null,
    clientModule,
    prisma: prismaValues(project, clientModule, options),
    report,
    known: {},
    sharesHelpers,
    helper,
    json: jsonSchemas(options, helper),
  };
}

import {
  error,
  type PlanInput,
  type Provider,
  type Report,
  type Schema,
} from '../../pack-api/index.js';
import type { Domain } from '../shared/engine.js';
import { withoutHiddenColumns } from '../shared/hidden-columns.js';
import { sharedOptions } from '../shared/other-packs.js';
import type { ColumnSchema } from './column-schema.js';
import { type HelperReferences, helperReferences } from './helpers.js';
import type { ZodOptions } from './options.js';

export type Major = 3 | 4;

/** A row that a client returns, or a value on its way into the database. */
export type Side = 'read' | 'write';

/** All that one run of the pack depends on. */
export interface ZodContext {
  readonly schema: Schema;
  readonly provider: Provider;
  readonly options: ZodOptions;
  readonly major: Major;
  /** Zod measures a string in code points from 4.5 on, and in UTF-16 units before. */
  readonly countsCodePoints: boolean;
  /** The schemas describe Drizzle's values, and not Prisma Client's. */
  readonly isDrizzle: boolean;
  readonly hasDrizzlePack: boolean;
  /** The module that has `DietSchema` for `[Diet]`. */
  readonly schemaModule: string | null;
  /** Where `Prisma` is imported from. */
  readonly clientModule: string;
  readonly report: Report;
  /** The schemas that this run has made. Thousands of fields have a few dozen domains between them. */
  readonly known: Readonly<Record<ZodOptions['shape'], Record<Side, Map<Domain, ColumnSchema>>>>;
  readonly helper: HelperReferences;
}

export function zodContext(input: PlanInput<ZodOptions>): ZodContext {
  const { schema, options, project, report } = input;
  const [installed, minor = 0] = project.installedVersion('zod')?.split('.').map(Number) ?? [];
  const major = Number(options.version ?? installed ?? 4) < 4 ? 3 : 4;
  const drizzlePack = sharedOptions(project, 'drizzle');
  const isAtLeast4 = (wanted: number): boolean =>
    major === 4 && (installed === 4 ? minor >= wanted : (installed ?? 0) > 4);
  checkShape(input);
  if (options.exactOptional && (major === 3 || (installed === 4 && !isAtLeast4(3)))) {
    const message = '`zod_exactOptional` needs Zod 4.3 or later.';
    report(
      error(
        'zod-version',
        project.optionAt('exactOptional'),
        message,
        'Upgrade Zod, or remove the option.',
      ),
    );
  }
  const isDrizzle = options.shape === 'drizzle';
  return {
    schema:
      isDrizzle && drizzlePack?.hiddenColumns === false ? withoutHiddenColumns(schema) : schema,
    provider: schema.provider,
    options,
    major,
    countsCodePoints: isAtLeast4(5),
    isDrizzle,
    hasDrizzlePack: drizzlePack !== null,
    schemaModule: project.typedJson?.schemaModule ?? null,
    clientModule: project.clientModule,
    report,
    known: {
      prisma: { read: new Map(), write: new Map() },
      drizzle: { read: new Map(), write: new Map() },
    },
    helper: helperReferences(options.splitFiles),
  };
}

function checkShape({ schema, options, project, report }: PlanInput<ZodOptions>): void {
  if (options.shape === 'drizzle' && ['mongodb', 'sqlserver'].includes(schema.provider)) {
    const message = `The Drizzle pack does not support \`${schema.provider}\`, so there is no Drizzle shape to follow.`;
    report(error('zod-shape', project.optionAt('shape'), message, 'Remove `zod_shape`.'));
  }
}

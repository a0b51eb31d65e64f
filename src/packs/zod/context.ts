import {
  type Code,
  error,
  type PlanInput,
  type Project,
  type Provider,
  type Report,
  type Schema,
} from '../../pack-api/index.js';
import { withoutHiddenColumns } from '../shared/hidden-columns.js';
import type { Column } from './columns/column.js';
import { type HelperName, helperReference } from './helpers.js';
import type { Options } from './options.js';
import type { Print } from './rules/print.js';

export type Major = 3 | 4;

/** A row that a client returns, or a value on its way into the database. */
export type Side = 'read' | 'write';

/** How the Drizzle pack is set up. */
export interface DrizzleSettings {
  readonly isOn: boolean;
  readonly bigint: 'bigint' | 'number';
  readonly dates: 'date' | 'string';
  /** Whether `@type` counts on an enum field. */
  readonly retypesEnums: boolean;
  /** Whether its tables have the columns that Prisma Client lacks. */
  readonly hiddenColumns: boolean;
}

/** All that one run of the pack depends on. */
export interface Context {
  readonly schema: Schema;
  readonly provider: Provider;
  readonly options: Options;
  readonly major: Major;
  /** Zod measures a string in code points from 4.5 on, and in UTF-16 units before. */
  readonly countsCodePoints: boolean;
  readonly drizzlePack: DrizzleSettings;
  /** `drizzlePack` in the Drizzle shape, and null in the Prisma shape. */
  readonly drizzle: DrizzleSettings | null;
  /** The module that has `DietSchema` for `[Diet]`. */
  readonly schemaModule: string | null;
  /** Where `Prisma` is imported from. */
  readonly clientModule: string;
  readonly report: Report;
  /** Those of scalars that this run has met. */
  readonly columns: Map<string, Column>;
  helper(name: HelperName): Code;
}

/** The context once the exports have their names. */
export interface Scope extends Context {
  readonly print: Print;
}

export function contextOf(input: PlanInput<Options>): Context {
  const { schema, options, project, report } = input;
  const [installed, minor = 0] = project.installedVersion('zod')?.split('.').map(Number) ?? [];
  const major = Number(options.version ?? installed ?? 4) < 4 ? 3 : 4;
  const drizzlePack = drizzleSettings(project);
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
  const drizzle = options.shape === 'drizzle' ? drizzlePack : null;
  return {
    schema: drizzle?.hiddenColumns === false ? withoutHiddenColumns(schema) : schema,
    provider: schema.provider,
    options,
    major,
    countsCodePoints: isAtLeast4(5),
    drizzlePack,
    drizzle,
    schemaModule: project.typedJson?.schemaModule ?? null,
    clientModule: project.clientModule,
    report,
    columns: new Map(),
    helper: (name) => helperReference(name, options.splitFiles),
  };
}

function checkShape({ schema, options, project, report }: PlanInput<Options>): void {
  if (options.shape === 'drizzle' && ['mongodb', 'sqlserver'].includes(schema.provider)) {
    const message = `The Drizzle pack does not support \`${schema.provider}\`, so there is no Drizzle shape to follow.`;
    report(error('zod-shape', project.optionAt('shape'), message, 'Remove `zod_shape`.'));
  }
}

function drizzleSettings(project: Project): DrizzleSettings {
  const options = project.optionsOf('drizzle');
  return {
    isOn: options !== null,
    bigint: options?.bigint === 'number' ? 'number' : 'bigint',
    dates: options?.dates === 'string' ? 'string' : 'date',
    hiddenColumns: options?.hiddenColumns !== false,
    retypesEnums: options?.builders !== 'metamorph',
  };
}

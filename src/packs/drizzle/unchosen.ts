/** Warnings about defaults that may be wrong for the project. Each stops when the user sets the option. */
import {
  type FieldContext,
  type PlanInput,
  type Scalar,
  type Schema,
  warning,
} from '../../pack-api/index.js';
import type { DrizzleOptions } from './options.js';

function firstField({ models }: Schema, scalar: Scalar): FieldContext | undefined {
  return models
    .flatMap(({ fields }) => fields)
    .find(({ type }) => type.kind === 'scalar' && type.name === scalar);
}

/** Warns only if `bigint = "number"` comes from a preset, because then the user did not choose it. */
export function warnOfRounding({
  schema,
  options,
  project,
  report,
}: PlanInput<DrizzleOptions>): void {
  if (options.bigint !== 'number' || project.isSet('bigint')) return;
  const field = firstField(schema, 'BigInt');
  if (!field) return;
  const fix = 'Set `drizzle_bigint = "bigint"` for exact values, or `"number"` to accept this.';
  report(
    warning(
      'lossy-type',
      field.at,
      'The preset reads every `BigInt` as a `number`, which rounds values above 2^53.',
      fix,
    ),
  );
}

/** Only the application's code shows whether Prisma Client uses an adapter. Since Prisma 7, an adapter is required. */
export function warnOfDateForm({ schema, project, report }: PlanInput<DrizzleOptions>): void {
  if (schema.provider !== 'sqlite' || project.isSet('sqliteDates')) return;
  const version = project.installedVersion('@prisma/client') ?? project.installedVersion('prisma');
  const major = Number.parseInt(version ?? '7', 10);
  const field = major < 7 && firstField(schema, 'DateTime');
  if (!field) return;
  report(
    warning(
      'unknown-date-form',
      field.at,
      `Drizzle will store dates as text, but Prisma ${major} stores milliseconds unless it has a driver adapter. If a column contains both formats, filters and sorting give wrong results.`,
      'Set `drizzle_sqliteDates = "unixepoch-ms"`, or `"iso8601"` if your adapter stores text.',
    ),
  );
}

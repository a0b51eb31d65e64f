import { type FieldContext, warning } from '../../pack-api/index.js';
import { annotatedType } from '../shared/kysely-columns.js';
import type { KyselyContext } from './context.js';
import { isShown, type Selection } from './selection.js';

/** Only the application's code shows whether Prisma 5 or 6 uses an adapter. If the Drizzle pack is on, its warning covers both packs. */
export function checkDateForm({ tables }: Selection, context: KyselyContext): void {
  const { provider, options, project, report } = context;
  if (provider !== 'sqlite' || options.sqliteDates || options.dateTimeTypeOverride) return;
  const version = project.installedVersion('@prisma/client') ?? project.installedVersion('prisma');
  const major = Number.parseInt(version ?? '7', 10);
  const isText = (field: FieldContext): boolean =>
    field.type.kind === 'scalar' &&
    field.type.name === 'DateTime' &&
    isShown(field, context) &&
    !annotatedType(field);
  const field = major < 7 && tables.flatMap(({ fields }) => fields).find(isText);
  if (!field) return;
  const message = `Kysely's types have dates as text, but Prisma ${major} stores milliseconds unless it has a driver adapter. If a column contains both formats, filters and sorting give wrong results.`;
  const fix =
    'Set `kysely_sqliteDates = "unixepoch-ms"`, or `"iso8601"` if your adapter stores text.';
  report(warning('unknown-date-form', field.at, message, fix));
}

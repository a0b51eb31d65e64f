import { type Report, reportingAsync } from '../diagnostics/diagnostic.js';
import type { Schema } from '../model/types.js';
import type { Setup } from './setup.js';

/** Gives each unnamed `@check` the name that it has in the migrations. The migrations are read only if there is such a check. */
export async function withLastingCheckNames(
  schema: Schema,
  { environment, files }: Setup,
  report: Report,
): Promise<Schema> {
  if (schema.models.every(({ checks }) => checks.every(({ isNamed }) => isNamed))) return schema;
  const warn: Report = (fault) => {
    const message = `${fault.message} As a result, unnamed checks may get names that differ from their names in the migrations.`;
    report({ ...fault, severity: 'warning', message });
  };
  const renamed = await reportingAsync(warn, async () => {
    const { sources } = await environment.migrations(files);
    if (!sources.some(({ text }) => text.includes('_check_'))) return null;
    const { withKeptCheckNames } = await import('../migrations/check-names.js');
    return withKeptCheckNames(schema, sources);
  });
  return renamed ?? schema;
}

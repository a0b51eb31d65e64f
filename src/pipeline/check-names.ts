import { type Report, reportingAsync } from '../diagnostics/diagnostic.js';
import type { Schema } from '../model/types.js';
import type { Setup } from './setup.js';

/** Gives each `@check` without a name the one that it has in the migrations. Other schemas never have those read. */
export async function withLastingCheckNames(
  schema: Schema,
  { environment, files }: Setup,
  report: Report,
): Promise<Schema> {
  if (schema.models.every(({ checks }) => checks.every(({ isNamed }) => isNamed))) return schema;
  const warn: Report = (fault) => {
    const message = `${fault.message} So checks without a name may get other names than the migrations gave them.`;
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

import { definePack, error, type PlanInput } from '../../pack-api/index.js';
import { drizzleFileName } from '../shared/drizzle-file.js';
import type { Lend } from '../shared/lending.js';
import { createContext, type DrizzleContext } from './context.js';
import { warnOfDataApi } from './data-api.js';
import { DIALECTS } from './dialects/index.js';
import { planFiles } from './files.js';
import { lendColumns } from './lend.js';
import { warnOfLongAliases } from './long-aliases.js';
import { type DrizzleOptions, options } from './options.js';
import { shownSchema } from './shown.js';
import { warnOfDateForm, warnOfRounding } from './unchosen.js';

export default definePack({
  name: 'drizzle',
  templates: new URL('../../../templates/drizzle/', import.meta.url),
  options,
  plan(input) {
    const context = contextOf(
      input,
      'Remove "drizzle" from `packs`, as in `packs = ["zod", "enums"]`.',
    );
    if (!context) return [];
    warnOfLongAliases(context);
    return planFiles(drizzleFileName(input.options, input.project), context);
  },
});

export const lend: Lend<DrizzleOptions> = (input, isOn) => {
  const context = contextOf(input, 'Remove `drizzleColumn` from your templates.');
  return context && lendColumns(context, isOn);
};

/** On a database that Drizzle does not support, reports an error with this fix and returns null. */
function contextOf(input: PlanInput<DrizzleOptions>, fix: string): DrizzleContext | null {
  const { schema, options, report } = input;
  const dialect = DIALECTS[schema.provider];
  if (!dialect) {
    const message = `The \`drizzle\` pack cannot describe a ${schema.provider} database.`;
    report(error('unsupported-database', schema.at, message, fix));
    return null;
  }
  const context = createContext({ ...input, schema: shownSchema(schema, options) }, dialect);
  warnOfRounding(input);
  warnOfDateForm(input);
  warnOfDataApi(context);
  return context;
}

import { definePack, error } from '../../pack-api/index.js';
import { withoutHiddenColumns } from '../shared/hidden-columns.js';
import { createContext } from './context.js';
import { warnOfDataApi } from './data-api.js';
import { DIALECTS } from './dialects/index.js';
import { warnOfLongAliases } from './long-aliases.js';
import { options } from './options.js';
import { warnOfDateForm, warnOfRounding } from './unchosen.js';
import { schemaPlan } from './view.js';

export default definePack({
  name: 'drizzle',
  templates: new URL('../../../templates/drizzle/', import.meta.url),
  options,
  plan(input) {
    const { schema, options, project, report } = input;
    const dialect = DIALECTS[schema.provider];
    if (!dialect) {
      const fix = 'Leave "drizzle" out of `packs`, as in `packs = ["zod", "enums"]`.';
      report(
        error(
          'unsupported-database',
          schema.at,
          `The \`drizzle\` pack cannot describe a ${schema.provider} database.`,
          fix,
        ),
      );
      return [];
    }
    const context = createContext(
      options.hiddenColumns ? input : { ...input, schema: withoutHiddenColumns(schema) },
      dialect,
    );
    warnOfRounding(input);
    warnOfDateForm(input);
    warnOfDataApi(context);
    warnOfLongAliases(context);
    const path = options.fileName ?? project.outputFile ?? 'schema.ts';
    return [{ path, template: 'schema', ...schemaPlan(context) }];
  },
});

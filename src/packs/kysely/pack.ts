import { definePack, error } from '../../pack-api/index.js';
import { checkOutputFile } from '../shared/file-name.js';
import { checkAnnotations } from './annotation.js';
import type { KyselyContext } from './context.js';
import { DIALECTS } from './dialects.js';
import { driverFiles } from './driver-file.js';
import { typeFiles } from './files.js';
import { groupDeclarations } from './groups.js';
import { OPTIONS, settleOptions } from './options.js';
import { select } from './selection.js';
import { checkDateForm } from './sqlite-dates.js';

export default definePack({
  name: 'kysely',
  templates: new URL('../../../templates/kysely/', import.meta.url),
  options: OPTIONS,
  annotations: { kyselyType: { inline: true, syntax: (call) => (call === null ? 'type' : null) } },
  plan(input) {
    const { schema, project, report } = input;
    const { provider } = schema;
    const dialect = DIALECTS[provider];
    if (!dialect) {
      const fix = 'Take "kysely" out of `packs`, or remove the `prisma-kysely` preset.';
      report(
        error(
          'kysely-provider',
          schema.at,
          'Kysely builds SQL, so it has no types for MongoDB.',
          fix,
        ),
      );
      return [];
    }
    const context: KyselyContext = {
      provider,
      dialect,
      options: settleOptions(input),
      project,
      report,
    };
    checkOutputFile('kysely', context.options.fileName, project, report);
    checkAnnotations(schema, context);
    const selection = select(schema, context);
    checkDateForm(selection, context);
    const groups = groupDeclarations(selection, context);
    return [...typeFiles(groups, context), ...driverFiles(selection, context)];
  },
});

import * as z from 'zod';
import { definePack, error } from '../../pack-api/index.js';
import { changesOf } from './changes.js';
import { sectionsOf } from './sections.js';
import type { Templates } from './templates.js';

export default definePack({
  name: 'sql',
  templates: new URL('../../../templates/sql/', import.meta.url),
  options: z.object({
    fileName: z
      .string()
      .regex(/^[^\x00-\x1f]+(?<!\/)\.sql$/, 'Give it the name of a `.sql` file.')
      .default('extras.sql'),
  }),
  plan({ schema, options, project, report }) {
    if (schema.provider === 'mongodb' || schema.provider === 'sqlserver') {
      const message = `The \`sql\` pack cannot write statements for a ${schema.provider} database.`;
      report(error('unsupported-database', schema.at, message, 'Remove "sql" from `packs`.'));
      return [];
    }
    const { builders, modelPostfix = 'Table' } = project.optionsOf('drizzle') ?? {};
    const drizzle = {
      isMetamorph:
        builders === 'metamorph' && schema.provider !== 'mysql' && schema.provider !== 'sqlite',
      modelPostfix: String(modelPostfix),
    };
    const { changes, notes } = changesOf(schema, drizzle, options.fileName, report);
    return [
      {
        path: options.fileName,
        template: 'extras',
        view: { notes, sections: sectionsOf(changes, schema) } satisfies Templates['extras'],
      },
    ];
  },
});

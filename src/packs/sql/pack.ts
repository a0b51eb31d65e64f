import * as z from 'zod';
import { definePack, error } from '../../pack/api.js';
import { changesOf } from './changes.js';
import { sectionsOf } from './sections.js';
import type { Templates } from './templates.js';

export default definePack({
  name: 'sql',
  templates: new URL('../../../templates/sql/', import.meta.url),
  options: z.object({}),
  plan({ schema, project, report }) {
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
    const { changes, notes } = changesOf(schema, drizzle, report);
    return [
      {
        path: 'extras.sql',
        template: 'extras',
        view: { notes, sections: sectionsOf(changes, schema) } satisfies Templates['extras'],
      },
    ];
  },
});

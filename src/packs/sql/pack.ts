import * as z from 'zod';
import { definePack, error } from '../../pack-api/index.js';
import { type Builders, buildersOf, USUAL_CONVENTIONS } from '../shared/engine.js';
import { sharedOptions } from '../shared/other-packs.js';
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
    const drizzle = sharedOptions(project, 'drizzle');
    const meaning = {
      builders: buildersOf(schema.provider, drizzle ?? USUAL_CONVENTIONS) as Builders,
      modelPostfix: drizzle?.modelPostfix ?? 'Table',
    };
    const { changes, notes } = changesOf(schema, meaning, options.fileName, report);
    const sections = sectionsOf(changes, schema, (step) =>
      project.render({ path: options.fileName, template: `_${step.kind}`, view: step }).trimEnd(),
    );
    return [
      {
        path: options.fileName,
        template: 'extras',
        view: { notes, sections } satisfies Templates['extras'],
      },
    ];
  },
});

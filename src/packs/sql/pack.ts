import * as z from 'zod';
import { definePack } from '../../pack-api/index.js';
import { readDirectives } from './directives.js';
import { sectionsOf } from './sections.js';
import { printerOf } from './steps.js';
import type { Templates } from './templates.js';

export default definePack({
  name: 'sql',
  templates: new URL('../../../templates/sql/', import.meta.url),
  options: z.object({
    fileName: z
      .string()
      .regex(/^[^\x00-\x1f]+(?<!\/)\.sql$/, 'Use the name of a `.sql` file.')
      .default('extras.sql'),
  }),
  plan(input) {
    const { schema, options, project } = input;
    const read = readDirectives(input, options.fileName, 'Remove "sql" from `packs`.');
    if (!read) return [];
    const sections = sectionsOf(read.changes, schema, printerOf(project, options.fileName));
    return [
      {
        path: options.fileName,
        template: 'extras',
        view: { notes: read.notes, sections } satisfies Templates['extras'],
      },
    ];
  },
});

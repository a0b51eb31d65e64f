import { definePack, type FilePlan, type PlanInput } from '../../pack-api/index.js';
import { chaptersOf } from './chapters.js';
import { databaseView } from './database.js';
import { dbmlFile } from './dbml.js';
import { withDiagrams } from './diagrams.js';
import { FILTERS } from './filters.js';
import { markdownFile } from './markdown.js';
import { type DocsOptions, OPTIONS } from './options.js';
import { shownSchema } from './shown.js';
import { svgFile } from './svg.js';

export default definePack({
  name: 'docs',
  templates: new URL('../../../templates/docs/', import.meta.url),
  options: OPTIONS,
  filters: FILTERS,
  async plan(input) {
    const { schema, options } = input;
    const { formats } = options;
    const database = databaseView(shownSchema(schema, options), options);
    const chapters = withDiagrams(chaptersOf(database.tables, options), options);
    return [
      ...(formats.includes('markdown') ? [markdownFile(database, chapters, input)] : []),
      ...(formats.includes('dbml') ? [wholeDbmlFile(input)] : []),
      ...(formats.includes('svg') ? await svgFile(chapters, input) : []),
    ];
  },
});

/** Tools make SQL from DBML, so a strict file has the `@hidden` tables too. */
function wholeDbmlFile(input: PlanInput<DocsOptions>): FilePlan {
  const { schema, options } = input;
  const hiding = options.strictDbml ? { ...options, tags: 'none' as const } : options;
  const database = databaseView(shownSchema(schema, hiding), options);
  return dbmlFile(database, chaptersOf(database.tables, options), input);
}

import { definePack } from '../../pack-api/index.js';
import { chaptersOf } from './chapters.js';
import { databaseView } from './database.js';
import { dbmlFile } from './dbml.js';
import { withDiagrams } from './diagrams.js';
import { FILTERS } from './filters.js';
import { markdownFile } from './markdown.js';
import { OPTIONS } from './options.js';
import { shownSchema } from './shown.js';
import { svgFile } from './svg.js';

export default definePack({
  name: 'docs',
  templates: new URL('../../../templates/docs/', import.meta.url),
  options: OPTIONS,
  filters: FILTERS,
  async plan(input) {
    const { options } = input;
    const database = databaseView(shownSchema(input.schema, options), options);
    const chapters = withDiagrams(chaptersOf(database.tables, options), options);
    const { formats } = options;
    return [
      ...(formats.includes('markdown') ? [markdownFile(database, chapters, input)] : []),
      ...(formats.includes('dbml') ? [dbmlFile(database, chapters, input)] : []),
      ...(formats.includes('svg') ? await svgFile(chapters, input) : []),
    ];
  },
});

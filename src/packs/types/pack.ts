import { definePack, type PlanInput } from '../../pack-api/index.js';
import { siblingPath } from '../shared/file-name.js';
import { sharedOptions } from '../shared/other-packs.js';
import { createContext } from './context.js';
import { OPTIONS, type TypesOptions } from './options.js';
import { fileView } from './view.js';

const USUAL_FILE = 'types.ts';

export default definePack({
  name: 'types',
  templates: new URL('../../../templates/types/', import.meta.url),
  options: OPTIONS,
  formatter: ({ prettier }) => (prettier ? 'prettier' : null),
  plan(input) {
    const context = createContext(input);
    const path = pathOf(input);
    return [...new Set([input.options.shape].flat())].map((shape, index) => ({
      path: index === 0 ? path : siblingPath(path, shape),
      template: 'types',
      helpers: fileView({ ...context, shape, isFirst: index === 0 }),
      banner: bannerOf(input.options),
    }));
  },
});

/** If `output` names a file and the Drizzle pack uses that name, this pack does not use it. */
function pathOf({ options, project }: PlanInput<TypesOptions>): string {
  const drizzle = sharedOptions(project, 'drizzle');
  const named = drizzle && drizzle.fileName === undefined ? null : project.outputFile;
  return options.fileName ?? named ?? USUAL_FILE;
}

/** Unlike a comment from the schema, `headerComment` may contain a compiler directive such as `@ts-nocheck`. */
function bannerOf({ headerComment }: TypesOptions): string {
  if (headerComment === '') return '';
  return headerComment
    .replace(/[\x00-\x08\x0e-\x1f]/g, '')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => `// ${line}`.trimEnd())
    .join('\n');
}

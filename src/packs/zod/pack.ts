import { definePack } from '../../pack/api.js';
import { checkOutputFile } from '../enums/file-name.js';
import { contextOf } from './context.js';
import { planFiles } from './files.js';
import { OPTIONS } from './options.js';

export default definePack({
  name: 'zod',
  templates: new URL('../../../templates/zod/', import.meta.url),
  options: OPTIONS,
  annotations: { zod: { inline: true } },
  plan(input) {
    checkOutputFile('zod', input.options.fileName, input.project, input.report);
    return planFiles(contextOf(input));
  },
});

import * as z from 'zod';
import { definePack } from '../../pack-api/index.js';
import { checkOutputFile, FILE_NAME } from '../shared/file-name.js';
import { fileView } from './view.js';

export default definePack({
  name: 'factories',
  templates: new URL('../../../templates/factories/', import.meta.url),
  options: z.object({ fileName: FILE_NAME.default('factories.ts') }),
  plan({ schema, options, project, report }) {
    checkOutputFile('factories', options.fileName, project, report);
    return [{ path: options.fileName, template: 'factories', helpers: fileView(schema, project) }];
  },
});

import * as z from 'zod';
import { definePack } from '../../pack-api/index.js';
import { FILE_NAME } from '../shared/file-name.js';
import { checkedDriver } from './requirements.js';
import { connectView } from './view.js';

export default definePack({
  name: 'connect',
  templates: new URL('../../../templates/connect/', import.meta.url),
  options: z.object({ fileName: FILE_NAME.default('connect.ts') }),
  plan(input) {
    const driver = checkedDriver(input);
    if (!driver) return [];
    const path = input.options.fileName;
    return [{ path, template: 'connect', view: connectView(path, driver, input) }];
  },
});

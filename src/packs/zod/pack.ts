import { z } from 'zod';
import { definePack } from '../../pack/api.js';
export default definePack({
  name: 'zod',
  templates: new URL('../../../templates/zod/', import.meta.url),
  options: z.object({}),
  plan: () => [],
});

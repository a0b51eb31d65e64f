import { z } from 'zod';
import { definePack } from '../../pack/api.js';
export default definePack({
  name: 'sql',
  templates: new URL('../../../templates/sql/', import.meta.url),
  options: z.object({}),
  plan: () => [],
});

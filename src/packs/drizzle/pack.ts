import { z } from 'zod';
import { definePack } from '../../pack/api.js';
export default definePack({
  name: 'drizzle',
  templates: new URL('../../../templates/drizzle/', import.meta.url),
  options: z.object({}),
  plan: () => [],
});

import { z } from 'zod';
import { definePack } from '../../pack/api.js';
export default definePack({
  name: 'kysely',
  templates: new URL('../../../templates/kysely/', import.meta.url),
  options: z.object({}),
  plan: () => [],
});

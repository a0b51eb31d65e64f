import { z } from 'zod';
import { definePack } from '../../pack/api.js';
export default definePack({
  name: 'enums',
  templates: new URL('../../../templates/enums/', import.meta.url),
  options: z.object({}),
  plan: () => [],
});

import { definePack } from '../../pack/api.js';

export default definePack({
  name: 'dto',
  templates: new URL('../../../templates/dto/', import.meta.url),
  plan: () => [],
});

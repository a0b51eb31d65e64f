import { definePack } from '../../pack/api.js';

export default definePack({
  name: 'typegraphql',
  templates: new URL('../../../templates/typegraphql/', import.meta.url),
  plan: () => [],
});

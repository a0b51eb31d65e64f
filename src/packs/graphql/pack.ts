import { definePack } from '../../pack/api.js';

export default definePack({
  name: 'graphql',
  templates: new URL('../../../templates/graphql/', import.meta.url),
  plan: () => [],
});

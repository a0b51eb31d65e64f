import { error } from 'prisma-emit';
export default {
  name: 'c',
  templates: new URL('./', import.meta.url),
  plan({ schema, report }) {
    report(error('no-match', schema.models[0], 'A node stands for its place.', 'None.'));
    throw error('no-match', schema.at, 'A diagnostic may be thrown.', 'None.');
  },
};

import { definePack } from '../../pack-api/index.js';
import { readClient } from '../shared/client.js';
import type { Retype } from '../shared/retyping.js';
import { retypedFiles } from './files.js';
import { readMarks } from './marks.js';
import { type ClientOptions, OPTIONS } from './options.js';
import { targetsOf } from './targets.js';

export default definePack({
  name: 'client',
  templates: new URL('../../../templates/client/', import.meta.url),
  options: OPTIONS,
  plan: () => [],
});

export const retype: Retype<ClientOptions> = async (input, clients) => {
  const marks = readMarks(input);
  const targets =
    marks.size > 0 && clients.length > 0
      ? targetsOf(await readClient(input), marks, input.options)
      : [];
  return clients.flatMap((client) => retypedFiles(client, marks, targets, input));
};

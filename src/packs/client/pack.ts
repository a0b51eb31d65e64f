import { definePack } from '../../pack-api/index.js';
import { clientTypes, excerptOf, type Retype } from '../shared/retyping.js';
import { retypedFiles } from './files.js';
import { markedNames, readMarks } from './marks.js';
import { type ClientOptions, OPTIONS } from './options.js';
import { type Target, targetsOf } from './targets.js';

export default definePack({
  name: 'client',
  templates: new URL('../../../templates/client/', import.meta.url),
  options: OPTIONS,
  plan: () => [],
});

export const retype: Retype<ClientOptions> = async (input, clients, dmmfText) => {
  const { schema, project, options } = input;
  const marks = readMarks(input);
  let targets: Target[] = [];
  if (marks.size > 0 && clients.length > 0) {
    const text = dmmfText();
    const dmmf = (text && excerptOf(text, markedNames(marks))) || (await project.dmmf());
    targets = targetsOf(clientTypes(dmmf, schema), marks, options);
  }
  return clients.flatMap((client) => retypedFiles(client, marks, targets, input));
};

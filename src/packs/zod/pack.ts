import { definePack } from '../../pack-api/index.js';
import { checkOutputFile } from '../shared/file-name.js';
import { zodContext } from './context.js';
import { planFiles } from './files.js';
import { OPTIONS } from './options.js';
import { readZodComments } from './rules/reader.js';

export { lend } from './lend.js';

/** The pack reads the statements of `.import(…)` itself, and `.array(…)` may hold a chain. */
function syntaxOf(call: string | null, text: string): 'arguments' | 'calls' | null {
  if (call === 'import') return null;
  return call === 'array' && /^\.\D/.test(text) ? 'calls' : 'arguments';
}

export default definePack({
  name: 'zod',
  templates: new URL('../../../templates/zod/', import.meta.url),
  options: OPTIONS,
  annotations: { zod: { inline: true, takesSpaces: true, syntax: syntaxOf } },
  readField: readZodComments,
  plan(input) {
    checkOutputFile('zod', input.options.fileName, input.project, input.report);
    return planFiles(zodContext(input));
  },
});

import { definePack, type Report } from '../../pack-api/index.js';
import { checkOutputFile } from '../shared/file-name.js';
import { tellServed } from '../shared/served.js';
import { shapesOf, zodContext } from './context.js';
import { planFiles } from './files.js';
import { OPTIONS } from './options.js';
import { warnOfMissingClient } from './prisma-values.js';
import { readZodComments } from './rules/reader.js';
import { servedBy } from './served.js';
import { checkOptions } from './version.js';

export { lend } from './lend.js';

/** The pack reads the statements of `.import(…)` itself, and `.array(…)` may hold a chain. */
function syntaxOf(call: string | null, text: string): 'arguments' | 'calls' | null {
  if (call === 'import') return null;
  return call === 'array' && /^\.\D/.test(text) ? 'calls' : 'arguments';
}

/** Each shape reads the same comments, and finds the same faults. */
function withoutRepeats(report: Report): Report {
  const seen = new Set<string>();
  return (diagnostic) => {
    const id = JSON.stringify([diagnostic.at, diagnostic.message]);
    if (!seen.has(id)) report(diagnostic);
    seen.add(id);
  };
}

export default definePack({
  name: 'zod',
  templates: new URL('../../../templates/zod/', import.meta.url),
  options: OPTIONS,
  annotations: { zod: { inline: true, takesSpaces: true, syntax: syntaxOf } },
  readField: readZodComments,
  plan(input) {
    checkOutputFile('zod', input.options.fileName, input.project, input.report);
    if (!checkOptions(input)) return [];
    const shapes = shapesOf(input.options);
    if (shapes.includes('json')) warnOfMissingClient(input);
    const report = withoutRepeats(input.report);
    const contexts = shapes.map((shape) => zodContext({ ...input, report }, shape, true));
    tellServed(input.project, () => contexts.flatMap(servedBy));
    return contexts.flatMap(planFiles);
  },
});

import helper, { type GeneratorOptions } from '@prisma/generator-helper';
import { type Diagnostic, error, hasErrors } from '../../diagnostics/diagnostic.js';
import { formatDiagnostics } from '../../diagnostics/format.js';
import { BLOCK_OPTIONS } from '../../options/block-options.js';
import { PRESETS } from '../../options/presets/index.js';
import { save } from '../files/save.js';
import { endProgress, showProgressOn } from '../progress.js';
import { diskEnvironment, type GivenDmmf } from '../project/environment.js';
import { loadSchema } from '../project/schema-files.js';
import { Run } from '../run/run.js';
import { Requests } from './requests.js';

/** Answers the Prisma CLI, which started this process. */
export function servePrisma(): void {
  // The helper reads `process.stdin`, and takes no other stream. It would parse the whole DMMF, which most packs never read.
  // At 1000 models that alone takes longer than all our work: see the floor in docs/performance.md.
  const requests = process.stdin.pipe(new Requests());
  Object.defineProperty(process, 'stdin', { value: requests });
  helper.generatorHandler({
    onManifest: ({ config }) => ({
      prettyName: 'prisma-emit',
      defaultOutput: BLOCK_OPTIONS.shape.output.parse(
        PRESETS[String(config.preset)]?.options?.output,
      ),
    }),
    onGenerate: (options) =>
      onGenerate(options, {
        document: () => requests.dmmf() ?? options.dmmf,
        text: () => requests.dmmfText(),
      }).finally(endProgress),
  });
}

/** Prisma shows stdout and the message of a thrown error. It hides stderr. */
async function onGenerate(
  { generator, schemaPath }: GeneratorOptions,
  dmmf: GivenDmmf,
): Promise<void> {
  const environment = diskEnvironment(process.cwd(), process.env, dmmf);
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  showProgressOn(process.stdout);
  environment.showStep('reading the schema');
  const files = loadSchema(schemaPath, environment, report);
  const run = new Run(files, environment);
  const block = run.generators.find(({ name }) => name === generator.name);

  if (block && !hasErrors(diagnostics)) {
    const prepared = await run.prepare(block);
    prepared.diagnostics.forEach(report);
    if (prepared.job) await save(prepared.job, report);
  } else if (!hasErrors(diagnostics)) {
    const message = `The block \`${generator.name}\` was removed from the schema while Prisma was running.`;
    report(error('no-block', null, message, 'Run again.'));
  }
  const text = formatDiagnostics(diagnostics, environment.sources(), environment.cwd);
  if (hasErrors(diagnostics)) throw new Error(`\n${text}\n`);
  endProgress();
  if (text) console.log(`${text}\n`);
}

import helper, { type GeneratorOptions } from '@prisma/generator-helper';
import { type Diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import { formatDiagnostics } from '../diagnostics/format.js';
import { generateBlock } from '../pipeline/generate.js';
import { diskEnvironment } from './environment.js';
import { loadSchema } from './schema-files.js';
import { writeFiles } from './write.js';

/** Answers the Prisma CLI, which started this process. */
export function servePrisma(): void {
  helper.generatorHandler({
    onManifest: ({ config }) => ({
      prettyName: 'prisma-emit',
      defaultOutput:
        config.preset === '@metamorph/drizzle-prisma-generator' ? './src/drizzle/' : './generated',
    }),
    onGenerate,
  });
}

/** Prisma shows the message of a thrown error, and stdout. It swallows stderr. */
async function onGenerate({ generator, schemaPath }: GeneratorOptions): Promise<void> {
  const environment = diskEnvironment(process.cwd(), process.env);
  const diagnostics: Diagnostic[] = [];
  const files = loadSchema(schemaPath, environment, (diagnostic) => diagnostics.push(diagnostic));
  const block = files
    .flatMap(({ blocks }) => blocks)
    .find(({ keyword, name }) => keyword === 'generator' && name.text === generator.name);
  if (block && !hasErrors(diagnostics)) {
    const generated = await generateBlock(block, files, environment);
    diagnostics.push(...generated.diagnostics);
    writeFiles(generated.files);
  }
  const text = formatDiagnostics(diagnostics, environment.sources(), environment.cwd);
  if (hasErrors(diagnostics)) throw new Error(`\n${text}\n`);
  if (text) console.log(`${text}\n`);
}

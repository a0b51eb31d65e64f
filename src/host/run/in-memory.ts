import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Diagnostic, error, hasErrors, type Report } from '../../diagnostics/diagnostic.js';
import { formatDiagnostics } from '../../diagnostics/format.js';
import { Source } from '../../diagnostics/source.js';
import type { GenerateInput, GenerateResult } from '../../library/generate.js';
import { parseSchemaFile } from '../../syntax/schema.js';
import { ourBlocks } from '../prisma/generators.js';
import { withoutPrisma8 } from '../prisma/prisma-8.js';
import { parseAndValidate } from '../prisma/valid-schema.js';
import { diskEnvironment, withSources } from '../project/environment.js';
import { readSchema } from '../project/schema-files.js';
import { Run } from './run.js';

const USUAL_PATH = 'prisma/schema.prisma';
const EMPTY_BLOCK = 'generator emit {\n  provider = "prisma-emit"\n}\n';

/** The library's `generate`. */
export async function generateInMemory(input: GenerateInput): Promise<GenerateResult> {
  const { schema, config } = input;
  const pathOf = (given: string | URL): string =>
    given instanceof URL ? fileURLToPath(given) : given;
  const cwd = resolve(pathOf(input.cwd ?? '.'));
  const isUsual = schema === undefined && existsSync(join(cwd, USUAL_PATH));
  const schemaPath = pathOf(input.schemaPath ?? (isUsual ? USUAL_PATH : 'schema.prisma'));
  const location = resolve(cwd, schemaPath);
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const disk = diskEnvironment(cwd, process.env);
  const sources =
    schema === undefined
      ? readSchema(location, disk, report)
      : withoutPrisma8([new Source(location, schema)], report);
  if (sources.length === 0 && !hasErrors(diagnostics))
    report(
      error(
        'no-schema',
        null,
        `There is no schema at \`${schemaPath}\`.`,
        'Give `schemaPath`, or the text as `schema`.',
      ),
    );
  const environment = withSources(disk, sources);

  const parsed = hasErrors(diagnostics) ? [] : parseAndValidate(sources, report);
  if (ourBlocks(parsed, process.env).length === 0) {
    const folder = sources[0]?.path === location ? dirname(location) : location;
    parsed.push(parseSchemaFile(new Source(join(folder, 'config'), EMPTY_BLOCK)));
  }
  const run = new Run(parsed, environment, config);
  const files: GenerateResult['files'][] = [];
  for (const block of hasErrors(diagnostics) ? [] : run.blocks) {
    const prepared = await run.prepare(block);
    prepared.diagnostics.forEach(report);
    files.push(prepared.job?.files.map(({ path, text }) => ({ path, text })) ?? []);
  }
  return {
    files: files.flat(),
    diagnostics,
    messages: formatDiagnostics(diagnostics, environment.sources(), cwd),
  };
}

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Diagnostic, error, hasErrors, type Report } from '../../diagnostics/diagnostic.js';
import { formatDiagnostics } from '../../diagnostics/format.js';
import { Source } from '../../diagnostics/source.js';
import { blockWithoutOptions } from '../../options/generator-block.js';
import { withoutPrisma8 } from '../prisma/prisma-8.js';
import { parseAndValidate } from '../prisma/valid-schema.js';
import { diskEnvironment, withSources } from '../project/environment.js';
import { readSchema } from '../project/schema-files.js';
import { Run } from './run.js';

const USUAL_PATH = 'prisma/schema.prisma';

export interface InMemoryInput {
  /** The text of a schema. Without it, `schemaPath` is read. */
  readonly schema?: string;
  /**
   * A schema file or folder, by default `prisma/schema.prisma` or else `schema.prisma`. Paths in the block are relative
   * to it, even if `schema` is set.
   */
  readonly schemaPath?: string | URL;
  readonly cwd?: string | URL;
  /**
   * Takes precedence over each block and its config file. If the schema has no prisma-emit block, only these options
   * are used.
   */
  readonly config?: object;
}

export interface InMemoryResult {
  /** The paths are absolute. A block that has an error produces no files. */
  readonly files: readonly { readonly path: string; readonly text: string }[];
  readonly diagnostics: readonly Diagnostic[];
  /** The diagnostics as the command prints them. */
  readonly messages: string;
}

/** The library's `generate`. */
export async function generateInMemory(input: InMemoryInput): Promise<InMemoryResult> {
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
        'Set `schemaPath`, or pass the schema text as `schema`.',
      ),
    );
  const environment = withSources(disk, sources);

  const parsed = hasErrors(diagnostics) ? [] : parseAndValidate(sources, report);
  const run = new Run(parsed, environment, config);
  const folder = sources[0]?.path === location ? dirname(location) : location;
  const blocks = run.blocks.length > 0 ? run.blocks : [blockWithoutOptions(join(folder, 'config'))];
  const files: InMemoryResult['files'][] = [];
  for (const block of hasErrors(diagnostics) ? [] : blocks) {
    const prepared = await run.prepare(block);
    prepared.diagnostics.forEach(report);
    const wanted = [...(prepared.job?.files ?? []), ...(prepared.job?.clientFiles ?? [])];
    files.push(wanted.flatMap(({ path, text }) => (text === null ? [] : { path, text })));
  }
  return {
    files: files.flat(),
    diagnostics,
    messages: formatDiagnostics(diagnostics, environment.sources(), cwd),
  };
}

import { dirname, join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import {
  type Diagnostic,
  error,
  hasErrors,
  InputError,
  type Report,
  reporting,
} from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import { parseSchemaFile } from '../../syntax/schema.js';
import { itemsOf, type SchemaFile } from '../../syntax/schema-tree.js';
import { explain, isSystemError, portablePath } from '../disk.js';
import { type DiskEnvironment, diskEnvironment } from '../environment.js';
import { generatorsOf } from '../generators.js';
import { Run } from '../run.js';
import { readSchema } from '../schema-files.js';
import { existing, findSchema } from './find-schema.js';
import { findConfig, loadConfig } from './prisma-config.js';
import type { Terminal } from './terminal.js';
import { validate } from './validate.js';

export interface SchemaOptions {
  readonly schema?: string;
  readonly config?: string;
}

/** The start of every command. `run` is null if the schema cannot be used. */
export interface Opened {
  readonly environment: DiskEnvironment;
  readonly diagnostics: Diagnostic[];
  readonly run: Run | null;
}

/** Prisma's time for a syntax error grows with the square of the text, so above this our own message must do. */
const LONGEST_FOR_SYNTAX = 1 << 18;

/** Finds, reads, validates and parses the schema. It need not have a block of ours. */
export async function openSchema(options: SchemaOptions, terminal: Terminal): Promise<Opened> {
  const { cwd } = terminal;
  const variables = { ...terminal.variables };
  const environment = diskEnvironment(cwd, variables);
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  try {
    const config = options.config
      ? existing(resolve(cwd, options.config), '--config', environment)
      : findConfig(environment);
    const location = await findSchema(options.schema, config, environment);
    const sources = readSchema(location, environment, report);
    if (sources.length === 0 && !hasErrors(diagnostics)) {
      const message = `\`${portablePath(cwd, location)}\` holds no \`.prisma\` file.`;
      report(error('no-schema', null, message, 'Name the schema with `--schema`.'));
    }
    const files = hasErrors(diagnostics) ? [] : parseAndValidate(sources, report);
    if (hasErrors(diagnostics)) return { environment, diagnostics, run: null };

    if (usesVariables(files)) {
      // As in Prisma, `.env` counts only where there is no config file, which may load it itself.
      if (config && options.schema !== undefined) await loadConfig(config, environment);
      const folders = config ? [] : [dirname(sources[0]?.path ?? ''), join(cwd, 'prisma'), cwd];
      const texts = folders.map((folder) => environment.read(join(folder, '.env'))?.text ?? '');
      Object.assign(variables, ...texts.map(parseEnv), terminal.variables);
    }
    return { environment, diagnostics, run: new Run(files, environment) };
  } catch (thrown) {
    if (thrown instanceof InputError) report(thrown.diagnostic);
    else if (!isSystemError(thrown)) throw thrown;
    else {
      const { cause, fix } = explain(thrown);
      const name = portablePath(cwd, thrown.path ?? cwd);
      report(error('cannot-read', null, `\`${name}\` cannot be read: ${cause}.`, fix));
    }
    return { environment, diagnostics, run: null };
  }
}

/** Like `openSchema`, but a schema with no block of ours is an error. */
export async function openBlocks(options: SchemaOptions, terminal: Terminal): Promise<Opened> {
  const opened = await openSchema(options, terminal);
  if (!opened.run || opened.run.blocks.length > 0) return opened;
  const [message, fix] = opened.run.files.some(({ blocks }) => blocks.length > 0)
    ? [
        'The schema has no generator block with `provider = "prisma-emit"`.',
        'Run `prisma-emit init` to add one.',
      ]
    : ['The schema is empty.', 'Check that it is saved, and that it is the right file.'];
  const at = opened.run.files[0]?.source.span(0, 1) ?? null;
  opened.diagnostics.push(error('no-block', at, message, fix));
  return { ...opened, run: null };
}

export function parseAndValidate(sources: readonly Source[], report: Report): SchemaFile[] {
  const own: Diagnostic[] = [];
  const files = sources.flatMap(
    (source) =>
      reporting(
        (diagnostic) => own.push(diagnostic),
        () => parseSchemaFile(source),
      ) ?? [],
  );
  // A file that does not parse is judged alone, or all that refers to it would be an error too.
  const unread = sources.filter(({ path }) => own.some(({ at }) => at?.file === path));
  const isBeyondPrisma =
    own.some(({ code }) => code === 'limit') ||
    unread.some(({ text }) => text.length > LONGEST_FOR_SYNTAX);
  const prismas = isBeyondPrisma ? [] : validate(own.length > 0 ? unread : sources, files);
  for (const diagnostic of prismas.length > 0 ? prismas : own) report(sharpened(diagnostic, own));
  return files;
}

/** Prisma says which line does not parse, and our grammar where in it. */
function sharpened(diagnostic: Diagnostic, own: readonly Diagnostic[]): Diagnostic {
  const { file, line } = diagnostic.at ?? {};
  const ours = own.find(({ at }) => at?.file === file && at?.line === line);
  if (!ours || ours === diagnostic) return diagnostic;
  return { ...diagnostic, fix: `Column ${ours.at?.column}: ${ours.message} ${ours.fix}` };
}

function usesVariables(files: readonly SchemaFile[]): boolean {
  return generatorsOf(files).some(({ properties }) =>
    properties.some(({ value }) => itemsOf(value).some(({ kind }) => kind === 'call')),
  );
}

import { dirname, join } from 'node:path';
import { parseEnv } from 'node:util';
import {
  type Diagnostic,
  error,
  hasErrors,
  InputError,
  type Report,
} from '../../diagnostics/diagnostic.js';
import { nearest } from '../../diagnostics/suggest.js';
import { generatorBlocks } from '../../options/generator-block.js';
import { programOf, toolsFor } from '../../options/presets/providers.js';
import { explain, isSystemError, portablePath } from '../disk/paths.js';
import { parseAndValidate } from '../prisma/valid-schema.js';
import { type DiskEnvironment, diskEnvironment } from '../project/environment.js';
import { runConfig } from '../project/prisma-config.js';
import { readSchema } from '../project/schema-files.js';
import { Run } from '../run/run.js';
import { type FoundSchema, findSchema, type SchemaOptions } from './find-schema.js';
import type { Terminal } from './terminal.js';
import { checkUnreadFiles } from './unread-files.js';

export type { SchemaOptions };

/** The start of every command. `run` is null if the schema cannot be used. */
export interface Opened {
  readonly environment: DiskEnvironment;
  readonly diagnostics: Diagnostic[];
  readonly run: Run | null;
}

/** Finds, reads, validates and parses the schema. It does not need a prisma-emit block. */
export async function openSchema(options: SchemaOptions, terminal: Terminal): Promise<Opened> {
  const { cwd } = terminal;
  const variables = { ...terminal.variables };
  const found: Partial<FoundSchema> = {};
  const environment = diskEnvironment(cwd, variables, undefined, found);
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  environment.showStep('checking the schema');
  try {
    const { location, config } = Object.assign(
      found,
      await findSchema(options, environment, report),
    );
    const sources = readSchema(location, environment, report);
    if (sources.length === 0 && !hasErrors(diagnostics)) {
      const message = `\`${portablePath(cwd, location)}\` contains no \`.prisma\` file.`;
      report(error('no-schema', null, message, 'Pass the schema path with `--schema`.'));
    }
    const files = hasErrors(diagnostics) ? [] : parseAndValidate(sources, report);
    if (hasErrors(diagnostics)) return { environment, diagnostics, run: null };
    if (files[0]?.source.path === location) checkUnreadFiles(files[0], cwd, report);

    if (generatorBlocks(files, variables).some((block) => block.usesVariables)) {
      // As in Prisma, `.env` is loaded only if there is no config file. A config file may load it itself.
      if (config && options.schema !== undefined) await runConfig(config, environment);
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

/** Like `openSchema`, but a schema without a prisma-emit block is an error. */
export async function openBlocks(options: SchemaOptions, terminal: Terminal): Promise<Opened> {
  const opened = await openSchema(options, terminal);
  if (!opened.run || opened.run.blocks.length > 0) return opened;
  opened.diagnostics.push(noBlock(opened.run));
  return { ...opened, run: null };
}

function noBlock({ files, generators }: Run): Diagnostic {
  const start = files[0]?.source.span(0, 1) ?? null;
  if (files.every(({ blocks }) => blocks.length === 0)) {
    const fix = 'Check that the file is saved, and that it is the right file.';
    return error('no-block', start, 'The schema is empty.', fix);
  }
  const message = 'The schema has no generator block with `provider = "prisma-emit"`.';
  const near = generators.find(({ provider }) => nearest(provider?.text ?? '', ['prisma-emit']));
  if (near?.provider)
    return error('no-block', near.provider.at, message, 'Did you mean `prisma-emit`?');
  const old = generators.find(({ provider }) => {
    const program = programOf(provider?.text ?? '');
    return program !== null && toolsFor(program).length > 0;
  });
  const fix = old
    ? `Run \`prisma-emit adopt\` to move the block \`${old.name}\`, or \`prisma-emit init\` to add one.`
    : 'Run `prisma-emit init` to add one.';
  return error('no-block', start, message, fix);
}

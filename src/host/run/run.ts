import { join } from 'node:path';
import {
  type Diagnostic,
  error,
  hasErrors,
  InputError,
  quietly,
  type Report,
  type Span,
  warning,
} from '../../diagnostics/diagnostic.js';
import { counted } from '../../diagnostics/words.js';
import { type GeneratorBlock, generatorBlocks } from '../../options/generator-block.js';
import { clientFolders, isOurs, mayRetype } from '../../options/generators.js';
import { type Generated, generateBlock } from '../../pipeline/generate.js';
import { tooMuchOutput } from '../../pipeline/output-size.js';
import type { SchemaFile } from '../../syntax/schema-tree.js';
import { blockKey, type Job, type Neighbour } from '../files/job.js';
import { checkPlaces, outputAt } from '../files/places.js';
import { RECORD_NAME } from '../files/record.js';
import type { DiskEnvironment } from '../project/environment.js';

/** What one block would write. `job` is null if there is an error. */
export interface Prepared {
  readonly job: Job | null;
  readonly diagnostics: readonly Diagnostic[];
}

/** One run over a parsed schema, for Prisma and for our command alike. It writes nothing. */
export class Run {
  readonly generators: readonly GeneratorBlock[];
  /** The prisma-emit blocks among `generators`. */
  readonly blocks: readonly GeneratorBlock[];
  readonly #rendered = new Map<GeneratorBlock, Promise<Generated>>();

  constructor(
    readonly files: readonly SchemaFile[],
    readonly environment: DiskEnvironment,
    /** Options that take precedence over those of each block. */
    private readonly config: object = {},
  ) {
    this.generators = generatorBlocks(files, environment.variables);
    this.blocks = this.generators.filter(isOurs);
  }

  render(block: GeneratorBlock): Promise<Generated> {
    const rendered = this.#rendered.get(block) ?? this.#render(block);
    this.#rendered.set(block, rendered);
    return rendered;
  }

  async prepare(block: GeneratorBlock): Promise<Prepared> {
    const { environment } = this;
    const { settings, ...rendered } = await this.render(block);
    const diagnostics = [...rendered.diagnostics];
    const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
    if (!settings) return { job: null, diagnostics };
    const skip = settings.preset?.skipVariable;
    if (skip && environment.variables[skip] === 'true') {
      const message = `The block \`${block.name}\` is skipped, since \`${skip}\` is \`true\`.`;
      return {
        job: null,
        diagnostics: [
          warning(
            'skipped',
            block.at,
            message,
            'Unset the environment variable to generate the files.',
          ),
        ],
      };
    }

    let { files } = rendered;
    const { clientFiles = [] } = rendered;
    if (clientFiles[0]) await this.#refuseRivals(block, clientFiles[0].at, report);
    const clients = clientFolders(this.generators);
    // A block that only changes the client needs no folder of its own, and takes its lock in the client's.
    const needsFolder =
      files.length > 0 ||
      !settings.packs.includes('client') ||
      environment.exists(join(settings.outputFolder, RECORD_NAME));
    const folder = (!needsFolder && clientFiles[0]?.folder) || settings.outputFolder;
    if (needsFolder) checkPlaces(files, settings, clients, environment, report);
    if (settings.format && !hasErrors(diagnostics)) {
      environment.showStep(`formatting ${counted(files.length, 'file')}`);
      const { formatFiles } = await import('../format/format.js');
      files = await formatFiles(files, settings.format, settings, environment, report);
    }
    const job: Job = {
      folder,
      key: blockKey(folder, block),
      at: outputAt(settings),
      files,
      clientFiles,
      takesOver: settings.preset !== null,
      environment,
      neighbours: () => this.#neighbours(block, folder),
    };
    return { job: hasErrors(diagnostics) ? null : job, diagnostics };
  }

  async #render(block: GeneratorBlock): Promise<Generated> {
    const failed = (diagnostic: Diagnostic): Generated => ({
      settings: null,
      schema: null,
      files: [],
      diagnostics: [diagnostic],
    });
    try {
      const generated = await generateBlock(block, this, this.environment, this.config);
      // The user's code may fail in a file that we have not read. Read it now, so that the message can show the line.
      for (const { code, at } of generated.diagnostics)
        if (code === 'user-code' && at) quietly(() => this.environment.read(at.file));
      return generated;
    } catch (thrown) {
      if (thrown instanceof InputError) return failed(thrown.diagnostic);
      // V8's longest string is just under the limit on output.
      if (thrown instanceof RangeError && thrown.message === 'Invalid string length')
        return failed(tooMuchOutput(block.at));
      throw thrown;
    }
  }

  /** Two blocks would undo each other's changes to the client. Only blocks that may enable the `client` pack are rendered. */
  async #refuseRivals(own: GeneratorBlock, at: Span, report: Report): Promise<void> {
    for (const block of this.blocks.filter((other) => other !== own && mayRetype(other))) {
      if (!(await this.render(block)).settings?.packs.includes('client')) continue;
      const message = `The block \`${block.name}\` also changes the types of Prisma Client.`;
      report(error('client-rival', at, message, 'Keep the `client` pack in one block.'));
    }
  }

  async #neighbours(own: GeneratorBlock, folder: string): Promise<Neighbour[]> {
    const neighbours: Neighbour[] = [];
    for (const block of this.blocks.filter((other) => other !== own)) {
      const { settings, files, diagnostics } = await this.render(block);
      if (hasErrors(diagnostics)) continue;
      neighbours.push({
        key: blockKey(folder, block),
        sharesFolder: settings?.outputFolder === folder,
        paths: files.map(({ path }) => path),
      });
    }
    return neighbours;
  }
}

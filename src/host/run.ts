import { type Diagnostic, hasErrors, InputError } from '../diagnostics/diagnostic.js';
import type { Settings } from '../options/settings.js';
import { type EmittedFile, generateBlock } from '../pipeline/generate.js';
import type { Schema } from '../schema/types.js';
import type { Block, SchemaFile } from '../syntax/schema-tree.js';
import type { DiskEnvironment } from './environment.js';
import { blockKey, type Job, type Neighbour } from './files/job.js';
import { checkPlaces, outputAt, tooMuchOutput } from './files/places.js';
import { clientFolders, ourBlocks } from './generators.js';

/** What one block would write. `job` is null if there is an error. */
export interface Prepared {
  readonly job: Job | null;
  readonly diagnostics: readonly Diagnostic[];
}

/** A block's output before formatting. */
export interface Rendered {
  readonly settings: Settings | null;
  readonly schema: Schema | null;
  readonly files: readonly EmittedFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/** One run over a parsed schema, for Prisma and for our command alike. It writes nothing. */
export class Run {
  readonly blocks: readonly Block[];
  readonly #rendered = new Map<Block, Promise<Rendered>>();

  constructor(
    readonly files: readonly SchemaFile[],
    readonly environment: DiskEnvironment,
  ) {
    this.blocks = ourBlocks(files, environment.variables);
  }

  render(block: Block): Promise<Rendered> {
    const rendered = this.#rendered.get(block) ?? this.#render(block);
    this.#rendered.set(block, rendered);
    return rendered;
  }

  async prepare(block: Block): Promise<Prepared> {
    const { environment } = this;
    const { settings, ...rendered } = await this.render(block);
    const diagnostics = [...rendered.diagnostics];
    const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
    if (!settings) return { job: null, diagnostics };

    let { files } = rendered;
    const clients = clientFolders(this.files, environment.variables);
    checkPlaces(files, settings, clients, environment, report);
    if (settings.format && !hasErrors(diagnostics)) {
      const { formatFiles } = await import('./format/format.js');
      files = await formatFiles(files, settings.format, settings, environment, report);
    }
    const job: Job = {
      folder: settings.outputFolder,
      key: blockKey(settings.outputFolder, block),
      at: outputAt(settings),
      files,
      takesOver: settings.preset !== null,
      environment,
      neighbours: () => this.#neighbours(block, settings.outputFolder),
    };
    return { job: hasErrors(diagnostics) ? null : job, diagnostics };
  }

  async #render(block: Block): Promise<Rendered> {
    const failed = (diagnostic: Diagnostic): Rendered => ({
      settings: null,
      schema: null,
      files: [],
      diagnostics: [diagnostic],
    });
    try {
      return await generateBlock(block, this.files, this.environment);
    } catch (thrown) {
      if (thrown instanceof InputError) return failed(thrown.diagnostic);
      // V8's longest string is just under the limit on output.
      if (thrown instanceof RangeError && thrown.message === 'Invalid string length')
        return failed(tooMuchOutput(block.source.span(block.name.start, block.name.end)));
      throw thrown;
    }
  }

  async #neighbours(own: Block, folder: string): Promise<Neighbour[]> {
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

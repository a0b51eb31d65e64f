/** What the steps of the pipeline hand to each other. */
import type { Span } from '../diagnostics/diagnostic.js';
import type { GeneratorBlock } from '../options/generator-block.js';
import type { PackOptions } from '../options/pack-options.js';
import type { BlockSettings } from '../options/settings.js';
import type { AnnotationRule } from '../schema/comment-rules.js';
import type { SchemaFile } from '../syntax/schema-tree.js';
import type { Environment } from './environment.js';
import type { LoadedPack } from './load-packs.js';
import type { Plugins } from './load-plugins.js';

/** A parsed schema, and its generator blocks as values. */
export interface OpenSchema {
  readonly files: readonly SchemaFile[];
  readonly generators: readonly GeneratorBlock[];
}

/** What a block has asked for, loaded and ready. */
export interface Setup extends OpenSchema {
  readonly settings: BlockSettings;
  readonly packs: readonly LoadedPack[];
  /** By pack. Null for one that cannot run with them. */
  readonly options: ReadonlyMap<string, PackOptions | null>;
  readonly annotations: ReadonlyMap<string, AnnotationRule>;
  readonly plugins: Plugins;
  readonly environment: Environment;
}

export interface EmittedFile {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
  /** The option that asks for it. */
  readonly at: Span;
  /** It is written only if it is missing, and is not ours from then on. */
  readonly once?: boolean;
}

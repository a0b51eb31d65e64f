/** What the steps of the pipeline hand to each other. */
import type { Span } from '../diagnostics/diagnostic.js';
import type { LanguageOf } from '../languages/index.js';
import type { Provider, Schema } from '../model/types.js';
import type { GeneratorBlock } from '../options/generator-block.js';
import type { PackOptions } from '../options/pack-options.js';
import type { BlockSettings } from '../options/settings.js';
import type { FieldCode } from '../pack-api/pack.js';
import type { RetypedFile } from '../packs/shared/retyping.js';
import type { Served } from '../packs/shared/served.js';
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

/** The settings of a block, with its packs and plugins loaded. */
export interface Setup extends OpenSchema {
  readonly settings: BlockSettings;
  readonly packs: readonly LoadedPack[];
  /** The built-in packs that are not enabled, but whose code a template borrows. Their options and annotations still apply. */
  readonly borrowed: readonly LoadedPack[];
  /** The packs that a template needs and that are not loaded. The block is then run again with these packs. */
  readonly missing: Set<string>;
  readonly provider: Provider;
  /**
   * The options of each pack, or null if it cannot run with them. The key is not the name, because a user's pack may
   * have the name of a borrowed pack.
   */
  readonly options: ReadonlyMap<LoadedPack, PackOptions | null>;
  readonly annotations: ReadonlyMap<string, AnnotationRule>;
  readonly plugins: Plugins;
  readonly environment: Environment;
  /** Called with the fields that each API pack exposes. */
  readonly onServed?: (pack: string, served: readonly Served[]) => void;
}

/** The setup, after the schema model has been built. */
export interface PrintSetup extends Setup {
  readonly schema: Schema;
  readonly fieldCode: FieldCode;
  readonly languageOf: LanguageOf;
}

export interface EmittedFile {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
  /** The position of the option that produces this file. */
  readonly at: Span;
  /** The file is written only if it is missing. After that, it belongs to the user. */
  readonly once?: boolean;
}

/** A file in Prisma Client's folder, with its current and its new text. */
export interface ClientFile extends RetypedFile {
  /** Where the pack is turned on. */
  readonly at: Span;
}

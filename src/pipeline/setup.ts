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

/** What a block has asked for, loaded and ready. */
export interface Setup extends OpenSchema {
  readonly settings: BlockSettings;
  readonly packs: readonly LoadedPack[];
  /** The shipped packs that are off, and only lend their code. Their options and annotations count as if they were on. */
  readonly borrowed: readonly LoadedPack[];
  /** Those that a template has asked for, and that are not loaded. The block is then run again, with them. */
  readonly missing: Set<string>;
  readonly provider: Provider;
  /** Null for a pack that cannot run with them. A pack of the user's may have the name of one that is borrowed. */
  readonly options: ReadonlyMap<LoadedPack, PackOptions | null>;
  readonly annotations: ReadonlyMap<string, AnnotationRule>;
  readonly plugins: Plugins;
  readonly environment: Environment;
  /** Hears which fields each API pack serves. */
  readonly onServed?: (pack: string, served: readonly Served[]) => void;
}

/** The same, once there is a schema model to print from. */
export interface PrintSetup extends Setup {
  readonly schema: Schema;
  readonly fieldCode: FieldCode;
  readonly languageOf: LanguageOf;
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

/** A file in Prisma Client's folder, as it is and as it is to be. */
export interface ClientFile extends RetypedFile {
  /** Where the pack is turned on. */
  readonly at: Span;
}

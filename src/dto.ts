/** `prisma-emit/dto`: the config helpers and the plugin API of the older NestJS DTO generators. */
import type { z } from 'zod';
import type { Config } from './library/config.js';
import type { OPTIONS } from './packs/dto/options.js';

export type { ImportDescriptor } from './packs/dto/imports.js';
export {
  BaseGenerator,
  CreateDtoGenerator,
  EntityGenerator,
  isEntityHidden,
  UpdateDtoGenerator,
} from './packs/dto/plugins/base-generator.js';
export {
  from,
  fromDefault,
  fromDefault as defaultFrom,
  fromModule,
  fromNamespace,
  fromNamespace as namespaceFrom,
} from './packs/dto/plugins/descriptors.js';
export * from './packs/dto/plugins/names.js';
export type {
  Annotation,
  Field,
  File,
  GeneratorConfig,
  ImportType,
  Model,
} from './packs/dto/plugins/types.js';

type Options = z.input<typeof OPTIONS>;

/** The object of a config file under a DTO preset. One item may stand for a list of them. */
export type GeneratorConfigFile = Config & {
  readonly [Name in keyof Options]?:
    | Options[Name]
    | (NonNullable<Options[Name]> extends readonly (infer Item)[] ? Item : never);
};

/** Types the object of a config file. It returns it unchanged. */
export function defConfig(config: GeneratorConfigFile): GeneratorConfigFile {
  return config;
}

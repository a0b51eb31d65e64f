import type { z } from 'zod';
import type { AnyPlugin } from '../attributes/plugin.js';
import type { BLOCK_OPTIONS, TYPED_JSON_OPTIONS } from '../options/block-options.js';
import type { Hooks } from '../options/config.js';
import type { PresetName } from '../options/presets/index.js';
import type { Filter, Pack } from '../pack-api/pack.js';
import type { SHIPPED_PACKS } from '../packs/index.js';
import type { LATER_PACKS } from '../pipeline/own-namesake.js';

type Shipped = keyof typeof SHIPPED_PACKS;

type TypedJsonOptions = z.input<typeof TYPED_JSON_OPTIONS>;

type OptionsOf<Name extends Shipped> = z.input<
  NonNullable<Awaited<ReturnType<(typeof SHIPPED_PACKS)[Name]>>['default']['options']>
>;

type Prefixed<Prefix extends string, Options> = {
  readonly [Key in keyof Options & string as string extends Key
    ? never
    : `${Prefix}_${Key}`]?: Options[Key];
};

type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** The options of a generator block, and the hooks. */
export type Config = Hooks &
  Omit<
    z.input<typeof BLOCK_OPTIONS>,
    'packs' | 'plugins' | 'preset' | 'configFile' | 'fileConfig'
  > &
  Prefixed<'typedJson', TypedJsonOptions> &
  Partial<Pick<OptionsOf<'drizzle'>, 'modelPostfix' | 'enumPostfix' | 'exportRelations'>> &
  AllOf<{ [Name in Shipped]: Prefixed<Name, OptionsOf<Name>> }[Shipped]> & {
    readonly packs?: readonly (Shipped | (string & {}) | Pack)[];
    readonly plugins?: readonly (string | AnyPlugin)[];
    readonly preset?: PresetName;
    /** Numbered templates call them as `{{value|name}}`, and Eta templates as `it.name(…)`. */
    readonly filters?: Readonly<Record<string, Filter>>;
    readonly [numbered: `file${number}` | `template${number}` | `template${number}_${string}`]:
      | string
      | readonly string[]
      | Readonly<Record<string, string>>
      | undefined;
  };

/** A pack's options without their prefix, which a preset allows for its own pack. */
type Unprefixed<Key> = {
  [Name in Shipped]: string extends keyof OptionsOf<Name>
    ? never
    : OptionsOf<Name>[Key & keyof OptionsOf<Name>];
}[Shipped];

/** The types of keys that `Config` does not have. The options of your own packs are checked when the packs load. */
type OtherKeys<Key extends string> = {
  readonly [Each in Key]: Each extends keyof Config
    ? unknown
    : Each extends `${Exclude<Shipped, (typeof LATER_PACKS)[number]> | 'typedJson'}_${string}`
      ? never
      : Each extends `${string}_${string}`
        ? unknown
        : 'preset' extends Key
          ? Unprefixed<Each> | TypedJsonOptions[Each & keyof TypedJsonOptions]
          : never;
};

/** Types the object of a config file. It returns it unchanged. */
export function defineConfig<Key extends string = never>(config: Config & OtherKeys<Key>): Config {
  return config;
}

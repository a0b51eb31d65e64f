import type { Provider } from '../../model/types.js';

/** Replaces another generator. A preset consists only of option values, and has no code path of its own. */
export interface Preset {
  /** The pack that it turns on, and whose options need no prefix. */
  readonly pack: string;
  /** Defaults for the options of the block. */
  readonly options: Readonly<Record<string, unknown>>;
  /**
   * Maps each option of the tool to the pack option that it sets, or to null. If this is set, all other pack options
   * need their prefix.
   */
  readonly toolOptions?: Readonly<Record<string, string | null>>;
  /** The tool's config file, which is read if it is there and the block names no other. */
  readonly configFile?: string;
  /** While this environment variable is `true`, the block writes and removes nothing. */
  readonly skipVariable?: string;
  readonly habits?: Partial<Habits>;
  /**
   * For each pack option: how the old tool read a value that we would reject. If the function returns null, the value
   * is still an error.
   */
  readonly oldValues?: Readonly<Record<string, (text: string) => string | boolean | object | null>>;
  /** Defaults for the pack's options. */
  packOptions(provider: Provider): Readonly<Record<string, unknown>>;
}

/** Behaviours of older tools that only a preset can enable. */
export interface Habits {
  /** `fileN` and `imports` are relative to the working directory. */
  readonly pathsFromWorkingDirectory: boolean;
  /** `output` names a file, whatever its extension. */
  readonly outputIsFile: boolean;
  /** Directives are also recognised in the middle of a sentence. */
  readonly looseDirectives: boolean;
  /**
   * An unknown slot, variable or filter is a warning, and so is an invalid value. If a list is given for one value, its
   * first item is used.
   */
  readonly lenientNames: boolean;
  /** The `camelCase` filter keeps underscores and hyphens. */
  readonly simpleCamelCase: boolean;
  /** The `typedJson_` options need no prefix and take any text, and a type comment that cannot be read is a warning. */
  readonly ownsTypedJson: boolean;
}

export const OWN_HABITS: Habits = {
  pathsFromWorkingDirectory: false,
  outputIsFile: false,
  looseDirectives: false,
  lenientNames: false,
  simpleCamelCase: false,
  ownsTypedJson: false,
};

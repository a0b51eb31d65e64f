import type { Provider } from '../../model/types.js';

/** What stands in for a tool that the user is leaving: option values, and no code path of its own. */
export interface Preset {
  /** The pack that it turns on, and whose options need no prefix. */
  readonly pack: string;
  /** Defaults for the options of the block. */
  readonly options: Readonly<Record<string, unknown>>;
  /** The tool's options, each with the pack's that it sets, or null. If given, no other may go without its prefix. */
  readonly toolOptions?: Readonly<Record<string, string | null>>;
  /** The tool's config file, which is read if it is there and the block names no other. */
  readonly configFile?: string;
  /** While this environment variable is `true`, the block writes and removes nothing. */
  readonly skipVariable?: string;
  readonly habits?: Partial<Habits>;
  /** By option of the pack: what the tool made of a text that we would refuse. Null leaves it an error. */
  readonly oldValues?: Readonly<Record<string, (text: string) => string | boolean | object | null>>;
  /** Defaults for the pack's options. */
  packOptions(provider: Provider): Readonly<Record<string, unknown>>;
}

/** Ways of older tools that only a preset can ask for. */
export interface Habits {
  /** `fileN` and `imports` start at the working directory. */
  readonly pathsFromWorkingDirectory: boolean;
  /** `output` names a file, whatever its ending. */
  readonly outputIsFile: boolean;
  /** Directives count in mid-sentence. */
  readonly looseDirectives: boolean;
  /** An unknown slot, variable or filter is a warning, and so is a bad value. Of a list, the first item counts. */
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

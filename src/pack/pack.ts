import type { z } from 'zod';
import type { Report, Span } from '../diagnostics/diagnostic.js';
import type { TypedJson } from '../schema/typed-json.js';
import type { Schema } from '../schema/types.js';

/** One target: its options, and the files that it plans. TypeScript decides, and its templates lay out. */
export interface Pack<Options extends z.ZodObject = z.ZodObject> {
  readonly name: string;
  /** The folder of its `.eta` files. */
  readonly templates: URL;
  readonly options: Options;
  /** The `@words` that it reads from comments. `inline` ones count in mid-sentence too. */
  readonly annotations?: Readonly<Record<string, { readonly inline: boolean }>>;
  plan(input: PlanInput<z.output<Options>>): FilePlan[];
}

export interface PlanInput<Options> {
  readonly schema: Schema;
  readonly options: Options;
  readonly report: Report;
  readonly project: Project;
}

/** What a pack may know of the user's project. */
export interface Project {
  /** The name of the Drizzle file, if `output` gives one. */
  readonly outputFile: string | null;
  /** How `[Type]` comments are set up; null if they are not read. */
  readonly typedJson: TypedJson | null;
  /** The version of a package that the generated files would import, if it is installed. */
  installedVersion(name: string): string | null;
  /** The checked options of another pack; null if it is not on. */
  optionsOf(pack: string): Readonly<Record<string, unknown>> | null;
  /** Whether the user has set one of the pack's options, as opposed to a preset or its default. */
  isSet(name: string): boolean;
  /** Where one of the pack's options is set, or else where the generator block starts. */
  optionAt(name: string): Span;
}

export interface FilePlan {
  /** From the output folder. */
  readonly path: string;
  /** A file in the pack's `templates`, without `.eta`. */
  readonly template: string;
  readonly view: object;
  /** Text that goes unchanged between the header and the imports. */
  readonly banner?: string;
}

export function definePack<Options extends z.ZodObject>(pack: Pack<Options>): Pack<Options> {
  return pack;
}

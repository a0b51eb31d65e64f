import type { DMMF, GeneratorOptions } from '@prisma/generator-helper';
import type { z } from 'zod';
import type { AnyPlugin, DecoratorSite } from '../attributes/plugin.js';
import type { Code } from '../code/code.js';
import type { Report, Span } from '../diagnostics/diagnostic.js';
import type { FieldContext, Model, Node, Schema } from '../model/types.js';
import type { OutputFile } from '../options/config.js';
import type { FileHelpers } from '../render/helpers.js';
import type { AnnotationRule } from '../schema/comment-rules.js';
import type { TypedJson } from '../schema/typed-json.js';

/**
 * One kind of output: its options, and the files that it plans. The logic is in TypeScript, and the
 * layout in its templates.
 */
export interface Pack<Options extends z.ZodObject = z.ZodObject> {
  /** The prefix of its options, and its folder among ejected templates. */
  readonly name: string;
  /** The folder of its `.eta` files. */
  readonly templates: URL;
  /** Users write `<name>_<key>`. */
  readonly options?: Options;
  /** Plugins that are loaded with the pack. */
  readonly plugins?: readonly AnyPlugin[];
  /** Its templates call them as `it.name(…)`, and numbered templates as `{{value|name}}`. */
  readonly filters?: Readonly<Record<string, Filter>>;
  /** The names of further options, such as `fields_<Ns>_from`, which the `catchall` of `options` checks. */
  readonly optionFamilies?: RegExp;
  /** The `@words` that it reads from comments. */
  readonly annotations?:
    | AnnotationRules
    | { of(options: z.output<Options>): AnnotationRules }['of'];
  /**
   * The rules that its annotations give a field. They are added to the field's `rules` and `exposure`,
   * for every pack and template.
   */
  readField?(
    field: FieldContext,
    model: Model,
    options: z.output<Options>,
  ): Partial<Pick<FieldContext, 'rules' | 'exposure'>> | null;
  /** The formatter to use if the block does not set `format`. If it is not installed, the user gets only a warning. */
  formatter?(options: z.output<Options>): 'prettier' | 'biome' | null;
  plan(input: PlanInput<z.output<Options>>): readonly FilePlan[] | Promise<readonly FilePlan[]>;
  /** Receives the pack's rendered files, with their imports, and returns the files to write. */
  finish?(
    files: OutputFile[],
    input: PlanInput<z.output<Options>>,
  ): readonly OutputFile[] | Promise<readonly OutputFile[]>;
}

/** The keys are the words after `@`. */
export type AnnotationRules = Readonly<Record<string, AnnotationRule>>;

/** A returned string is checked like any other printed text. Returned `Code` is printed unchanged. */
export type Filter = (text: string, ...more: never[]) => string | Code;

export interface PlanInput<Options> {
  readonly schema: Schema;
  readonly options: Options;
  readonly report: Report;
  readonly project: Project;
}

/**
 * The code that the built-in packs would write for a field, whether they are on or not. Printing it adds its imports,
 * helpers and enums to the file. Each function returns null if its pack has no code for the field, as for a relation.
 */
export interface FieldCode {
  /** The type that Prisma Client reads. A relation has the name of its model. */
  valueType(field: FieldContext): Code | null;
  kyselyType(field: FieldContext): Code | null;
  /** The key of a column, or of a model's table in `DB`. It follows `kysely_camelCase`. */
  kyselyKey(node: FieldContext | Model): Code | null;
  /** The export `driverOptions`, which makes `pg` or `mysql2` match those types. */
  kyselyDriver(): Code | null;
  drizzleColumn(field: FieldContext): Code | null;
  /** The field's name as a key, or another key if Drizzle's tables reserve that name. */
  drizzleKey(field: FieldContext): Code | null;
  /** `pgTable`, or the equivalent function for the model's database, its database schema, or a view. */
  drizzleTable(model: Model): Code | null;
  zodSchema(field: FieldContext): Code | null;
  zodCreateSchema(field: FieldContext): Code | null;
}

/** Information about the user's project. */
export interface Project extends FieldCode {
  /** Absolute. */
  readonly outputFolder: string;
  /** Where `Prisma` is imported from: the absolute path of the generated client, or `@prisma/client`. */
  readonly clientModule: string;
  /** Prisma Client's input and output types, for the whole schema. It is slow to compute, so call it only if you need it. */
  dmmf(): Promise<DMMF.Document>;
  /** The options that Prisma passes to a generator, for code that expects them. They include the DMMF, so this is slow too. */
  generatorOptions(): Promise<GeneratorOptions>;
  /** The exports of a package, or of the file at a path, TypeScript included. Null if there is none. */
  load(name: string, folder: string): Promise<Readonly<Record<string, unknown>> | null>;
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
  /** The decorators, without `@`, that plugins return for the attributes of a field, or of a model if `field` is null. */
  decorators(site: Omit<DecoratorSite, 'pack'>): Code[];
  /**
   * Parses text as a field's comment, with every position at `at`. If `rules` are given, they replace
   * the packs' rules, and nothing is reported.
   */
  readComment(
    text: string,
    at: Span,
    rules?: AnnotationRules,
  ): Pick<Node, 'annotations' | 'attributes'>;
  /** The import path from one file to another. Both arguments are absolute paths. */
  importPath(importer: string, target: string): string;
  /** The text of one file by itself, with its imports. It can use no symbol of another file. */
  render(plan: FilePlan): string;
}

export interface FilePlan {
  /** Relative to the output folder. */
  readonly path: string;
  /** A file in the pack's `templates`, without `.eta`. */
  readonly template: string;
  /** What the template sees as `it`. */
  readonly view?: object;
  /** Definitions that are written only if they are printed. `helpers.view` is then used instead of `view`. */
  readonly helpers?: FileHelpers;
  /** Text that goes unchanged between the header and the imports. */
  readonly banner?: string;
  /** The user fills in this file. It is written only if it is missing, has no header, and is never formatted or deleted. */
  readonly once?: boolean;
}

export function definePack<Options extends z.ZodObject>(pack: Pack<Options>): Pack<Options> {
  return pack;
}

/** What a `BaseGenerator` plugin sees. */
import type { DMMF, GeneratorOptions } from '@prisma/generator-helper';
import type { DtoSettings } from '../options.js';
import type { Affixes, Kind } from '../shapes/shape.js';

type Open<Type> = { -readonly [Key in keyof Type]: Type[Key] };

export interface Annotation {
  name: string;
  /** Numbers are parsed, strings have no quotes, and any other argument is its source text. */
  params: (string | number)[];
}

export interface Field extends Open<DMMF.Field> {
  annotations: Annotation[];
  isNullable?: boolean;
}

export interface Model extends Open<Omit<DMMF.Model, 'fields'>> {
  fields: Field[];
  annotations: Annotation[];
}

export interface File {
  /** Absolute, or relative to the output folder. */
  path: string;
  content: string;
}

export interface ImportType {
  from: string;
  /** Named imports, each `A` or `A as B`. */
  destruct?: string[];
  /** The default or namespace import: `Name` or `* as Name`. */
  alias?: string;
}

type ImportOption = 'extraValidators' | 'extraDecorators' | 'extraImports';

export type GeneratorConfig = Omit<DtoSettings, ImportOption> &
  Record<ImportOption, ImportType[]> & {
    /** Absolute. */
    output: string;
  };

export interface TemplateInput {
  model: Model;
  classValidator?: boolean | 'declared' | undefined;
  swaggerDocs?: boolean | undefined;
  outputPath?: string | undefined;
}

/** The functions of the pack that the base class calls. */
export interface Host {
  readonly config: GeneratorConfig;
  readonly models: Model[];
  readonly affixes: Readonly<Record<Kind, Affixes>>;
  stemOf(name: string): string;
  /** Absolute. */
  pathOf(model: string, affixes: Affixes): string;
  importPath(importer: string, target: string): string;
  template(input: TemplateInput, affixes: Affixes): string;
  builtIn(kind: Kind, models: Model[], affixes: Affixes): File[];
}

/** A global symbol, because a plugin may load its own copy of this package. */
export const HOST: unique symbol = Symbol.for('prisma-emit.dto.host');

export type HostedOptions = GeneratorOptions & { readonly [HOST]: Host };

import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import type { GeneratorOptions } from '@prisma/generator-helper';
import { literal } from '../../../pack-api/index.js';
import type { Kind } from '../shapes/shape.js';
import {
  type Annotation,
  type File,
  type GeneratorConfig,
  HOST,
  type Host,
  type HostedOptions,
  type ImportType,
  type Model,
  type TemplateInput,
} from './types.js';

interface Annotated {
  readonly annotations?: readonly Annotation[];
}

const ENTITY_HIDDEN = ['DtoHidden', 'DtoEntityHidden', 'DtoApiHidden', 'Ignore', 'NoEntity'];

export function isEntityHidden({ annotations = [] }: Annotated): boolean {
  return annotations.some(({ name }) => ENTITY_HIDDEN.includes(name));
}

function hostOf(options: GeneratorOptions): Host {
  return (options as HostedOptions)[HOST];
}

/** A plugin that writes files in addition to the pack's files. */
export abstract class BaseGenerator {
  abstract filePrefix: string;
  abstract fileSuffix: string;
  abstract classPrefix: string;
  abstract classSuffix: string;

  /** All generators share this list. */
  models: Model[];
  protected config: GeneratorConfig;

  constructor(protected options: GeneratorOptions) {
    this.models = hostOf(options).models;
    this.config = hostOf(options).config;
  }

  /** Runs before any `generate`. It may change the list and the models in it. */
  async beforeAll(_models: Model[]): Promise<void> {}

  abstract generate(): Promise<File[]>;

  /** Runs after every `generate`. The files that it returns are added. */
  // biome-ignore lint/suspicious/noConfusingVoidType: an override may be declared as Promise<void>
  async afterAll(_files: File[]): Promise<File[] | void> {}

  getAnnotation({ annotations = [] }: Annotated, name: string): Annotation | undefined {
    return annotations.find((annotation) => annotation.name === name);
  }

  hasAnnotation(target: Annotated, name: string): boolean {
    return this.getAnnotation(target, name) !== undefined;
  }

  /** The path of a model's file. It is absolute, unless you pass the file `relativeFrom`. */
  getPath(model: Pick<Model, 'name'>, relativeFrom?: string): string {
    const path = hostOf(this.options).pathOf(model.name, this);
    if (relativeFrom === undefined) return path;
    const start = dirname(resolve(this.config.output, relativeFrom));
    return relative(start, path)
      .split(sep)
      .join('/')
      .replace(/^(?!\.\.\/)/, './');
  }

  getTemplate(input: TemplateInput): string {
    return hostOf(this.options).template(input, this);
  }

  protected getImportPath(model: Pick<Model, 'name'>, from?: string): string {
    return this.getPath(model, from).replace(/\.ts$/, '');
  }

  protected getModelName(name: string): string {
    return hostOf(this.options).stemOf(name);
  }

  protected addImport(imports: ImportType[], { from, destruct = [], alias }: ImportType): void {
    const same = imports.filter((entry) => entry.from === from);
    if (alias && !same.some((entry) => entry.alias === alias)) imports.push({ from, alias });
    if (destruct.length === 0) return;
    const named = same.find((entry) => entry.destruct);
    if (named) named.destruct = [...new Set([...(named.destruct ?? []), ...destruct])];
    else imports.push({ from, destruct: [...new Set(destruct)] });
  }

  /** Prints import statements. With `outputPath`, file paths are written as imports from that file. */
  protected formatImports(imports: readonly ImportType[], outputPath?: string): string {
    const importer = outputPath && resolve(this.config.output, outputPath);
    const specifierOf = (from: string): string =>
      importer && (isAbsolute(from) || from.startsWith('.'))
        ? hostOf(this.options).importPath(importer, resolve(dirname(importer), from))
        : from.replace(/\.[cm]?tsx?$/, '');
    return imports
      .flatMap(({ from, destruct = [], alias }) =>
        [
          ...(alias ? [alias] : []),
          ...(destruct.length > 0 ? [`{ ${destruct.join(', ')} }`] : []),
        ].map((names) => `import ${names} from ${literal(specifierOf(from))};`),
      )
      .join('\n');
  }
}

/** Writes the pack's own files of one kind. */
abstract class BuiltInGenerator extends BaseGenerator {
  filePrefix: string;
  fileSuffix: string;
  classPrefix: string;
  classSuffix: string;
  readonly #kind: Kind;

  constructor(options: GeneratorOptions, kind: Kind) {
    super(options);
    const affixes = hostOf(options).affixes[kind];
    this.#kind = kind;
    this.filePrefix = affixes.filePrefix;
    this.fileSuffix = affixes.fileSuffix;
    this.classPrefix = affixes.classPrefix;
    this.classSuffix = affixes.classSuffix;
  }

  async generate(): Promise<File[]> {
    return hostOf(this.options).builtIn(this.#kind, this.models, this);
  }
}

export class CreateDtoGenerator extends BuiltInGenerator {
  constructor(options: GeneratorOptions) {
    super(options, 'create');
  }
}

export class UpdateDtoGenerator extends BuiltInGenerator {
  constructor(options: GeneratorOptions) {
    super(options, 'update');
  }
}

export class EntityGenerator extends BuiltInGenerator {
  constructor(options: GeneratorOptions) {
    super(options, 'entity');
  }
}

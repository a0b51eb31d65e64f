/** Resolves the names that one generated file uses. */
import { posix, resolve } from 'node:path';
import {
  type Code,
  code,
  embed,
  imported,
  RESERVED_TYPE_NAMES,
  type Snippet,
  verbatim,
} from '../../pack-api/index.js';
import { functionCall, type Part } from '../shared/parts.js';
import type { Catalog, Place } from './catalog.js';
import type { DtoContext } from './context.js';
import { type ExportedHelper, HELPERS_FILE } from './helpers.js';
import type { Shape } from './shapes/shape.js';

export type Use = 'value' | 'type';
export type Library = '@nestjs/swagger' | 'class-validator' | 'class-transformer';

export const ENUMS_FILE = 'enums.ts';

/** The code that compilers generate for decorators uses these globals, so an import must not shadow them. */
const METADATA_NAMES: ReadonlySet<string> = new Set(
  'Array BigInt Boolean Date Function Number Object Promise Reflect String Symbol'.split(' '),
);

function aliasOf(name: string): string {
  return METADATA_NAMES.has(name) || RESERVED_TYPE_NAMES.has(name) ? `${name}_` : name;
}

/** A cache, because many files refer to one class and its path is slow to resolve. */
const CLASS_REFERENCES = new WeakMap<Place, Record<Use, Code>>();

/** The path of a file that all models share, relative to the output folder. */
export function atRoot(file: string, { options }: DtoContext): string {
  return posix.join(options.folder, file);
}

export class DtoScope {
  readonly context: DtoContext;
  /** The decorator lists that similar properties share. A file with its own options has its own cache. */
  readonly alike: Catalog['alike'];

  constructor(
    readonly catalog: Catalog,
    /** Relative to the output folder. */
    readonly path: string,
    /** The options that a plugin sets for this file only. */
    options?: Partial<DtoContext['options']>,
  ) {
    const { context } = catalog;
    this.context = options ? { ...context, options: { ...context.options, ...options } } : context;
    this.alike = options ? new Map() : catalog.alike;
  }

  /** The user's import of that name, if the options have one. */
  extra(name: string, use: Use): Code | null {
    const { extraValidators, extraDecorators, extraImports } = this.context.extras;
    const found = extraValidators.get(name) ?? extraDecorators.get(name) ?? extraImports.get(name);
    return found ? imported(found.exported, { from: found.from, alias: name, as: use }) : null;
  }

  library(name: string, from: Library): Code {
    return this.extra(name, 'value') ?? imported(name, { from });
  }

  /** A call of a library's decorator, without the arguments that are null. */
  decorator(name: string, from: Library, ...args: readonly (Code | null)[]): Part {
    const given = args.filter((arg) => arg !== null);
    return functionCall(name, this.library(name, from), ...given);
  }

  validator(name: string, ...args: readonly (Code | null)[]): Part {
    return this.decorator(name, 'class-validator', ...args);
  }

  /** `Prisma` or an enum. */
  client(name: string, use: Use): Code {
    const { options } = this.context;
    const own = options.noDependencies && this.catalog.enums.get(name);
    const from = own ? this.#absolute(atRoot(ENUMS_FILE, this.context)) : this.#clientModule();
    const exported = own || name;
    return this.extra(name, use) ?? imported(exported, { from, as: use, alias: aliasOf(exported) });
  }

  placeOf(shape: Shape): Place {
    return this.catalog.places.get(shape) ?? { name: shape.name, path: this.path };
  }

  class(shape: Shape, use: Use): Code {
    const place = this.placeOf(shape);
    const { name, path } = place;
    if (path === this.path) return verbatim(name);
    let references = CLASS_REFERENCES.get(place);
    if (!references) {
      const where = { from: this.#absolute(path), alias: aliasOf(name) };
      references = { value: imported(name, where), type: imported(name, { ...where, as: 'type' }) };
      CLASS_REFERENCES.set(place, references);
    }
    return this.extra(name, use) ?? references[use];
  }

  helper(name: ExportedHelper, argument: Code | null = null): Part {
    return functionCall(name, this.catalog.helpers[name], ...(argument ? [argument] : []));
  }

  /** Resolves a name in an annotation's arguments. Null means that the name is printed unchanged. */
  resolve(name: string, use: Use): Code | null {
    const shape = this.catalog.classes.get(name);
    if (shape && !METADATA_NAMES.has(name)) return this.class(shape, use);
    const isClients =
      this.catalog.enums.has(name) || (name === 'Prisma' && !this.context.options.noDependencies);
    return isClients ? this.client(name, use) : this.extra(name, use);
  }

  /** The user's code, with imports for the names in it. `own` resolves a name first. */
  embed(snippet: Snippet, use: Use = 'value', own?: (name: string) => Code | null): Code {
    return embed(snippet, {
      as: use,
      bind: ({ name, member }) => {
        const found = own?.(name) ?? this.resolve(name, use);
        return found && member !== null ? code`${found}.${member}` : found;
      },
    });
  }

  /** A relative `prismaClientImportPath` starts at the class files, and the helper files may be in a parent folder. */
  #clientModule(): string {
    const { project, options } = this.context;
    const path = options.prismaClientImportPath;
    if (!path?.startsWith('.') || this.path !== atRoot(HELPERS_FILE, this.context))
      return path || project.clientModule;
    const below = { flat: '', model: 'model', resource: 'model/dto' }[options.layout];
    return posix.join(below, path).replace(/^(?!\.\.\/)/, './');
  }

  #absolute(path: string): string {
    return resolve(this.context.project.outputFolder, path);
  }
}

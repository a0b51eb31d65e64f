import { basename, isAbsolute } from 'node:path';
import { error, InputError, type Span } from '../diagnostics/diagnostic.js';
import type { Import } from './import-lines.js';
import type { Reference } from './markers.js';
import { literal } from './quote.js';
import { EXPORT_SEPARATOR, USER_MODULE } from './references.js';

export interface TextFile {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
  /** The position of the option that produces this file. */
  readonly at?: Span | undefined;
  readonly own?: OwnNames | undefined;
}

/** The names that a user's template declares or imports in plain text. References never redeclare these names. */
export interface OwnNames {
  readonly names: ReadonlySet<string>;
  readonly imports: readonly Import[];
}

export interface Declaration {
  readonly name: string;
  readonly path: string;
}

/** Where each symbol is declared, by its id. */
export type Declarations = ReadonlyMap<string, Declaration>;

export interface Modules {
  /** The `imports` option: an absolute path, or a package name. */
  readonly userModule: string | null;
  specifier(importer: string, target: string): string;
}

/** Assigns the names in one file. Each reference gets its preferred name, unless an earlier reference has taken it. */
export class FileScope {
  readonly imports: Import[] = [];
  readonly #taken: Set<string>;
  /** The imports, by their preferred alias. */
  readonly #imported = new Map<string, (Import & { readonly module: string })[]>();
  /** The imports that replace local names of the file. */
  readonly #adopted = new Map<string, string>();

  constructor(
    private readonly file: TextFile,
    private readonly declarations: Declarations,
    private readonly modules: Modules,
  ) {
    this.#taken = new Set(file.own?.names);
  }

  nameOf({ kind, name, origin, use }: Reference): string {
    const { file, declarations, modules } = this;
    switch (kind) {
      case 'declaration':
        this.#taken.add(name);
        return name;
      case 'adoption': {
        const { path, name: exported } = declarationOf(origin, file, declarations);
        this.#adopted.set(exported, this.#import(path, exported, exported, use));
        return '';
      }
      case 'local':
        return (origin === '' && this.#adopted.get(name)) || this.#claim(name);
      case 'namespace':
        return this.#import(origin === USER_MODULE ? this.#userModule() : origin, '*', name, use);
      case 'symbol': {
        const declared = declarationOf(origin, file, declarations);
        if (declared.path === file.path) return declared.name;
        return this.#import(declared.path, declared.name, declared.name, use);
      }
      case 'module':
        return literal(modules.specifier(file.path, declarationOf(origin, file, declarations).path))
          .text;
      case 'named': {
        const end = origin.indexOf(EXPORT_SEPARATOR);
        if (end < 0) return this.#import(origin, name, name, use);
        return this.#import(origin.slice(0, end), origin.slice(end + 1), name, use);
      }
      case 'global':
        return this.#taken.has(name) ? `globalThis.${name}` : name;
      case 'note':
        return '';
    }
  }

  #claim(wanted: string): string {
    let name = wanted;
    // Never shadow `globalThis`: it is needed to reach the globals that the file shadows.
    while (this.#taken.has(name) || name === 'globalThis') name += '_';
    this.#taken.add(name);
    return name;
  }

  #import(module: string, name: string, alias: string, use: Reference['use']): string {
    const rivals = this.#imported.get(alias) ?? [];
    let entry = rivals.find((other) => other.name === name && other.module === module);
    if (!entry) {
      const specifier = isAbsolute(module)
        ? this.modules.specifier(this.file.path, module)
        : module;
      // `import * as z from 'zod'`, `import z` and `import { z }` are interchangeable.
      const written = this.file.own?.imports.find(
        (own) =>
          own.specifier === specifier &&
          (own.name === name ||
            (own.alias === name && ['*', 'default'].includes(own.name)) ||
            (specifier === 'zod' && name === '*' && ['z', 'default'].includes(own.name))) &&
          (use === 'type' || !own.isType),
      );
      if (written) return written.alias;
      entry = { module, specifier, name, alias: this.#claim(alias), isType: true };
      this.imports.push(entry);
      rivals.push(entry);
      this.#imported.set(alias, rivals);
    }
    entry.isType &&= use === 'type';
    return entry.alias;
  }

  #userModule(): string {
    if (this.modules.userModule !== null) return this.modules.userModule;
    const message = `\`${basename(this.file.path)}\` uses \`imports\`, but the \`imports\` option is not set.`;
    const fix = 'Name your module in the generator block: `imports = "./columns.ts"`.';
    throw new InputError(error('no-imports', this.file.at ?? null, message, fix));
  }
}

export function declarationOf(
  id: string,
  { path, at }: TextFile,
  declarations: Declarations,
): Declaration {
  const declared = declarations.get(id);
  if (declared) return declared;
  const [family = '', key = ''] = id.split(/:(?=[^:]*$)/);
  const [pack] = family.split('.');
  const message = `\`${basename(path)}\` uses the \`${family}\` of \`${decodeURIComponent(key)}\`, which no file declares.`;
  const fix = [...declarations.keys()].some((other) => other.startsWith(`${pack}.`))
    ? 'Use a schema name that the pack generates code for. To skip the file of an ignored model, call `it.skip()`.'
    : `Add "${pack}" to \`packs\`.`;
  throw new InputError(error('unknown-symbol', at ?? null, message, fix));
}

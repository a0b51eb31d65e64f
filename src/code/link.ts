import { basename, isAbsolute } from 'node:path';
import { error, InputError, type Span } from '../diagnostics/diagnostic.js';
import { type Import, importLines } from './import-lines.js';
import {
  declarationsIn,
  decodeMarker,
  HARD_BREAK,
  plainText,
  type Reference,
  splitAtMarkers,
} from './markers.js';
import { isSourceFile } from './module-path.js';
import { literal } from './quote.js';
import { EXPORT_SEPARATOR, USER_MODULE } from './references.js';

export interface TextFile {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
  /** The option that asks for it. */
  readonly at?: Span | undefined;
}

interface Declaration {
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

/** In order of their right to a name: declarations keep theirs, and a global is reached whatever hides it. */
const RANKS = { declaration: 0, local: 1, namespace: 2, symbol: 3, module: 4, named: 5, global: 6 };

interface ScannedFile extends TextFile {
  readonly pieces: string[];
  /** By marker body. */
  readonly references: ReadonlyMap<string, Reference>;
}

/** Replaces the references in rendered files by names, and gives each file the imports that it needs. */
export function link(
  files: readonly TextFile[],
  modules: Modules,
): { files: TextFile[]; declarations: Declarations } {
  const declarations = new Map<string, Declaration>();
  for (const { path, text } of files) {
    for (const { name, origin } of declarationsIn(text)) declarations.set(origin, { name, path });
  }
  // One file is taken apart at a time, since there may be tens of thousands.
  const decoded = new Map<string, Reference>();
  const linked = files.map((file) => ({
    path: file.path,
    text: isSourceFile(file.path)
      ? linkFile(scan(file, decoded), declarations, modules)
      : plainText(file.text, (id) => declarationOf(id, file, declarations).name),
  }));
  return { files: linked, declarations };
}

function scan(file: TextFile, decoded: Map<string, Reference>): ScannedFile {
  const pieces = splitAtMarkers(file.text);
  const references = new Map<string, Reference>();
  for (let index = 1; index < pieces.length; index += 2) {
    const body = pieces[index] as string;
    if (references.has(body)) continue;
    const reference = decoded.get(body) ?? decodeMarker(body);
    decoded.set(body, reference);
    references.set(body, reference);
  }
  return { path: file.path, text: file.text, at: file.at, pieces, references };
}

function declarationOf(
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
    ? 'Use the name in the schema, of something that the pack does not leave out.'
    : `Add "${pack}" to \`packs\`.`;
  throw new InputError(error('unknown-symbol', at ?? null, message, fix));
}

function linkFile(file: ScannedFile, declarations: Declarations, modules: Modules): string {
  const { path, pieces, references } = file;
  const taken = new Set<string>();
  const imports = new Map<string, Import>();

  const claim = (wanted: string): string => {
    let name = wanted;
    while (taken.has(name)) name += '_';
    taken.add(name);
    return name;
  };

  const importOf = (module: string, name: string, alias: string, use: Reference['use']): string => {
    const id = `${name} ${alias} ${module}`;
    const entry = imports.get(id) ?? {
      specifier: isAbsolute(module) ? modules.specifier(path, module) : module,
      name,
      alias: claim(alias),
      isType: true,
    };
    imports.set(id, entry);
    entry.isType &&= use === 'type';
    return entry.alias;
  };

  const resolvers: Record<Reference['kind'], (reference: Reference) => string> = {
    declaration: ({ name }) => {
      taken.add(name);
      return name;
    },
    local: ({ name }) => claim(name),
    namespace: ({ name, origin, use }) => {
      const module = origin === USER_MODULE ? modules.userModule : origin;
      if (module === null) {
        const message = `\`${basename(path)}\` uses \`imports\`, but the \`imports\` option is not set.`;
        const fix = 'Name your module in the generator block: `imports = "./columns.ts"`.';
        throw new InputError(error('no-imports', file.at ?? null, message, fix));
      }
      return importOf(module, '*', name, use);
    },
    symbol: ({ origin, use }) => {
      const declared = declarationOf(origin, file, declarations);
      return declared.path === path
        ? declared.name
        : importOf(declared.path, declared.name, declared.name, use);
    },
    module: ({ origin }) =>
      literal(modules.specifier(path, declarationOf(origin, file, declarations).path)).text,
    named: ({ name, origin, use }) => {
      const [module = origin, exported = name] = origin.split(EXPORT_SEPARATOR);
      return importOf(module, exported, name, use);
    },
    global: ({ name }) => (taken.has(name) ? `globalThis.${name}` : name),
  };

  const names = new Map<string, string>();
  const ranked = [...references].sort(([, a], [, b]) => RANKS[a.kind] - RANKS[b.kind]);
  for (const [body, reference] of ranked) names.set(body, resolvers[reference.kind](reference));
  for (let index = 1; index < pieces.length; index += 2)
    pieces[index] = names.get(pieces[index] as string) as string;
  const text = pieces.join('');
  return withImports(text.replaceAll(HARD_BREAK, '\n'), importLines([...imports.values()]));
}

/** Imports go first, but after a `#!` line or a `'use client'`, which work only at the very top. */
export function withImports(text: string, lines: readonly string[]): string {
  if (lines.length === 0) return text;
  const prologue = /^(?:#!.*\n)?(?:(['"])use \w+\1;?\n+)?/.exec(text)?.[0] ?? '';
  const body = text.slice(prologue.length).replace(/^\n+/, '');
  return `${prologue}${lines.join('\n')}\n${body.startsWith('import ') ? '' : '\n'}${body}`;
}

/** Functions that describe imports in a config file. */
import type { ImportDescriptor } from '../imports.js';

/** A path, or `() => import(…)`, which lets the compiler check the names and is never called. */
type Source<Module> = string | (() => Promise<Module>);
type Names<Module> = (keyof Module & string) | readonly (keyof Module & string)[];
type AnyModule = Record<string, unknown>;

export function from<Module = AnyModule>(
  source: Source<Module>,
  names: Names<Module>,
): ImportDescriptor {
  return { from: pathOf(source), names: listOf(names) };
}

export function fromNamespace(source: Source<unknown>, alias: string): ImportDescriptor {
  return { from: pathOf(source), namespace: alias };
}

export function fromDefault<Module = AnyModule>(
  source: Source<Module>,
  name: string,
  names?: Names<Module>,
): ImportDescriptor {
  return { from: pathOf(source), default: name, ...(names && { names: listOf(names) }) };
}

/** The names are the keys of `symbols`. */
export function fromModule(path: string, symbols: Readonly<AnyModule>): ImportDescriptor {
  return { from: path, names: Object.keys(symbols) };
}

function listOf(names: string | readonly string[]): readonly string[] {
  return typeof names === 'string' ? [names] : names;
}

/** Reads the path from the function's source. A compiler may rewrite `import`, but the path stays a call's argument. */
function pathOf(source: Source<unknown>): string {
  if (typeof source === 'string') return source;
  const path = /\(\s*(?:\/\*.*?\*\/\s*)*(['"`])([^'"`$]+)\1/s.exec(String(source))?.[2];
  if (path) return path;
  throw new TypeError(
    'an import must be a path, or `() => import(…)` with the path as a string literal.',
  );
}

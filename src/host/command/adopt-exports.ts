/** Compares the exports of the old tool's output, as it is on disk, with those that a block would write. */
import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { hasHeader } from '../../code/header.js';
import { type Meaning, type ModuleExports, readExports } from '../../syntax/exports.js';
import { bytesOf, isSystemError, isWithin } from '../disk/paths.js';
import type { Job } from '../files/job.js';

/** A module on disk, and the exports of that module that the block does not generate. */
export interface Loss {
  readonly path: string;
  readonly names: readonly string[];
}

export interface Comparison {
  /** How many modules on disk the block would replace. */
  readonly replaced: number;
  /** It writes files, and none of them is a module. */
  readonly isOnlyDocuments: boolean;
  readonly lost: readonly Loss[];
  /** The modules whose exports cannot be read. */
  readonly unread: readonly string[];
  /** Modules in the output folder that the block would not write. They may belong to the old tool or to the user. */
  readonly unwritten: readonly Loss[];
}

type Exported = ReadonlyMap<string, readonly Meaning[]>;

/** In the order in which the compiler tries them. */
const ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.d.ts', '.d.mts', '.d.cts', '.js', '.mjs', '.cjs'];
const ENDING = /(?:\.d)?\.(?:[cm]?[jt]s|tsx)$/;
/**
 * If the folder has more unknown modules than this, and more than the block writes, it probably contains application
 * code too.
 */
const FEW = 20;

/** `others` are the files and folders that belong to other blocks. */
export function compareExports(
  job: Job,
  ownsFolder: boolean,
  others: readonly string[],
): Comparison {
  const planned = new Map(
    job.files.flatMap(({ path, text, once }) => (once ? [] : [[path, text]])),
  );
  const before = new Modules(textOnDisk);
  const fresh = new Modules((path) => planned.get(path) ?? null);
  const after = new Modules((path) => planned.get(path) ?? textOnDisk(path));

  const stems = new Set([...planned.keys()].filter((path) => ENDING.test(path)).map(stemOf));
  const pairs = [...stems].flatMap((stem) => {
    const [old, next] = [before.find(stem), fresh.find(stem)];
    return old && next ? { old, next } : [];
  });
  const unread: string[] = [];
  const lost = pairs.map(({ old, next }): Loss => {
    const [had, has] = [before.exportsOf(old), after.exportsOf(next)];
    if (!had || !has) unread.push(old);
    return { path: old, names: had && has ? missing(had, has) : [] };
  });

  const known = new Set([...job.files.map(({ path }) => stemOf(path)), ...others.map(stemOf)]);
  const found = ownsFolder ? modulesUnder(job.folder, others).map(stemOf) : [];
  const strangers = [...new Set(found)].filter((stem) => !known.has(stem));
  const kinds = new Set([...stems].map(kindOf).filter(Boolean));
  const isShared = strangers.length > Math.max(FEW, stems.size);
  const unwritten = strangers
    .filter((stem) => !isShared || kinds.has(kindOf(stem)))
    .flatMap((stem) => before.find(stem) ?? [])
    .filter((path) => !hasHeader(textOnDisk(path) ?? ''))
    .map((path) => ({ path, names: [...(before.exportsOf(path)?.keys() ?? [])] }));

  const matters = ({ names }: Loss): boolean => names.length > 0;
  return {
    replaced: pairs.length,
    isOnlyDocuments: planned.size > 0 && stems.size === 0,
    lost: lost.filter(matters),
    unread,
    unwritten: unwritten.filter(matters),
  };
}

function missing(had: Exported, has: Exported): string[] {
  return [...had].flatMap(([name, meanings]) => {
    const now = has.get(name);
    if (!now) return name;
    const gone = meanings.find((meaning) => meaning !== 'unknown' && !now.includes(meaning));
    return gone && !now.includes('unknown') ? `${name} (as a ${gone})` : [];
  });
}

/** The modules on disk, either before or after the move. */
class Modules {
  readonly #read = new Map<string, ModuleExports | null>();

  constructor(private readonly textOf: (path: string) => string | null) {}

  find(stem: string): string | undefined {
    return ENDINGS.map((ending) => stem + ending).find(
      (path) => this.#read.has(path) || this.textOf(path) !== null,
    );
  }

  /** Includes the names that `export *` re-exports from other files. */
  exportsOf(entry: string): Exported | null {
    if (!this.#own(entry)) return null;
    const all = new Map<string, readonly Meaning[]>();
    const paths = new Set([entry]);
    for (const path of paths) {
      const { names = [], stars = [] } = this.#own(path) ?? {};
      for (const [name, meanings] of names)
        if (!all.has(name) && (path === entry || name !== 'default')) all.set(name, meanings);
      for (const star of stars.filter((name) => name.startsWith('.'))) {
        const target = resolve(dirname(path), star);
        const next = this.find(stemOf(target)) ?? this.find(join(target, 'index'));
        if (next) paths.add(next);
      }
    }
    return all;
  }

  #own(path: string): ModuleExports | null {
    if (!this.#read.has(path)) this.#read.set(path, readExports(this.textOf(path) ?? '', path));
    return this.#read.get(path) ?? null;
  }
}

function stemOf(path: string): string {
  return path.replace(ENDING, '');
}

/** The `dto` of `create-pet.dto`. */
function kindOf(stem: string): string {
  return /(?<=\.)\w+$/.exec(basename(stem))?.[0] ?? '';
}

function modulesUnder(folder: string, others: readonly string[]): string[] {
  const entries = unlessRefused(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return ENDING.test(path) ? path : [];
      return others.some((other) => isWithin(other, path)) ? [] : modulesUnder(path, others);
    });
}

function textOnDisk(path: string): string | null {
  const bytes = unlessRefused(() => bytesOf(path));
  return bytes && new TextDecoder().decode(bytes);
}

/** Ignores system errors. The files that the block must replace have already been read, and other files need not be readable. */
function unlessRefused<T>(work: () => T): T | null {
  try {
    return work();
  } catch (thrown) {
    if (isSystemError(thrown)) return null;
    throw thrown;
  }
}

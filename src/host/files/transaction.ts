import { chmodSync, mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isSystemError, isWithin, statOf, upFrom } from '../disk/paths.js';

/** Changes on disk that can be rolled back. A file is written in full under a temporary name (a draft), and then renamed. */
export class Transaction {
  readonly #undo: (() => void)[] = [];
  readonly #folders = new Set<string>();
  /** Where the drafts for each folder go. */
  readonly #nearest = new Map<string, string>();
  #drafts = 0;

  /** `prefix` starts the name of each draft. */
  constructor(private readonly prefix: string) {}

  /** Writes in the nearest folder that exists, which is on the file system of `path`. */
  draft(path: string, content: string | Buffer, mode: number | null = null): string {
    const home = dirname(path);
    const folder = this.#nearest.get(home) ?? upFrom(home).find((at) => this.#isFolder(at)) ?? home;
    this.#nearest.set(home, folder);
    const draft = join(folder, `${this.prefix}-${this.#drafts++}.tmp`);
    this.#undo.push(() => rmSync(draft, { force: true }));
    writeFileSync(draft, content, { flag: 'wx' });
    if (mode !== null) chmodSync(draft, mode);
    return draft;
  }

  place(draft: string, path: string, before: Buffer | null, mode: number | null = null): void {
    if (!this.#folders.has(dirname(path))) {
      const made = makeFolder(dirname(path));
      this.#undo.push(() => removeEmpty(made));
      this.#folders.add(dirname(path));
    }
    renameSync(draft, path);
    this.#undo.push(() => (before ? this.#restore(path, before, mode) : rmSync(path)));
  }

  remove(path: string, before: Buffer): void {
    rmSync(path, { force: true });
    this.#undo.push(() => this.#restore(path, before, null));
  }

  /** Removes the folders under `root` that these paths have left empty. */
  prune(paths: readonly string[], root: string): void {
    for (const folder of new Set(paths.map((path) => dirname(path))))
      removeEmpty(upFrom(folder).filter((at) => at !== root && isWithin(root, at)));
    this.#folders.clear();
    this.#nearest.clear();
  }

  /** Whether everything could be put back. */
  rollBack(): boolean {
    let isWhole = true;
    for (const step of this.#undo.splice(0).reverse()) {
      try {
        step();
      } catch (thrown) {
        if (!isSystemError(thrown)) throw thrown;
        isWhole = false;
      }
    }
    return isWhole;
  }

  #restore(path: string, bytes: Buffer, mode: number | null): void {
    makeFolder(dirname(path));
    this.#nearest.clear();
    renameSync(this.draft(path, bytes, mode), path);
  }

  #isFolder(path: string): boolean {
    if (!this.#folders.has(path) && statOf(path)?.isDirectory()) this.#folders.add(path);
    return this.#folders.has(path);
  }
}

/** Returns the folders that it made, deepest first. */
export function makeFolder(folder: string): string[] {
  const missing = upFrom(folder).filter((at) => !statOf(at));
  mkdirSync(folder, { recursive: true });
  return missing;
}

/** Stops at the first folder that is not empty. */
export function removeEmpty(deepestFirst: readonly string[]): void {
  try {
    for (const folder of deepestFirst) rmdirSync(folder);
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown;
  }
}

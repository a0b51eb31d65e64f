import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { upFrom } from './disk.js';

/** The paths that a run looked at, missing ones included, each with the state in which it found them. */
export class Inputs {
  readonly #seen = new Map<string, string>();
  readonly #facts = new Map<() => string, string>();

  /** Call it before reading, so that no change can fall between the two. */
  note(path: string): void {
    if (!this.#seen.has(path)) this.#seen.set(path, stateOf(path));
  }

  /** Notes what no single path shows, such as which schema files a folder holds. */
  noteFact(look: () => string): void {
    this.#facts.set(look, look());
  }

  /** Finds and notes the nearest file with one of these names, at or above `folder`. */
  nearest(names: readonly string[], folder: string): string | null {
    const places = upFrom(folder).flatMap((at) => names.map((name) => join(at, name)));
    const found = places.find((path) => existsSync(path)) ?? null;
    if (found) this.note(found);
    return found;
  }

  has(path: string): boolean {
    return this.#seen.has(path);
  }

  paths(): string[] {
    return [...this.#seen.keys()];
  }

  /** The present state of all inputs, as one text. */
  now(): string {
    const facts = [...this.#facts.keys()].map((look) => look());
    return [...this.paths().map(stateOf), ...facts].join('\n');
  }

  haveChanged(): boolean {
    return this.now() !== [...this.#seen.values(), ...this.#facts.values()].join('\n');
  }
}

function stateOf(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? 'folder' : `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
  } catch {
    return 'missing';
  }
}

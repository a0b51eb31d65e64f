import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { upFrom } from './paths.js';

/** The paths that a run looked at, missing ones included, each with the state in which it found them. */
export class Inputs {
  readonly #seen = new Map<string, string>();
  readonly #facts = new Map<unknown, { look(): string; seen: string }>();

  /** Call it before reading, so that no change can fall between the two. */
  note(path: string): void {
    if (!this.#seen.has(path)) this.#seen.set(path, stateOf(path));
  }

  /** Takes the present state of an input that the run has itself changed. `isOurs` says whether nobody else has since. */
  accept(path: string, isOurs: () => boolean): void {
    const state = stateOf(path);
    if (state !== this.#seen.get(path) && isOurs()) this.#seen.set(path, state);
  }

  /** Notes and returns what no single path shows, such as which schema files a folder holds. It looks once for each `id`. */
  noteFact(look: () => string, id: unknown = look): string {
    const fact = this.#facts.get(id) ?? { look, seen: look() };
    this.#facts.set(id, fact);
    return fact.seen;
  }

  /** Finds and notes the nearest file with one of these names, at or above `folder`. */
  nearest(names: readonly string[], folder: string): string | null {
    const places = upFrom(folder).flatMap((at) => names.map((name) => join(at, name)));
    const look = (): string => places.find((path) => existsSync(path)) ?? '';
    // A nearer one may appear. Noting each place would have `--watch` follow every folder up to the root.
    const found = this.noteFact(look, `${names} ${folder}`);
    if (found) this.note(found);
    return found || null;
  }

  has(path: string): boolean {
    return this.#seen.has(path);
  }

  hasChanged(path: string): boolean {
    return stateOf(path) !== this.#seen.get(path);
  }

  paths(): string[] {
    return [...this.#seen.keys()];
  }

  /** The present state of all inputs, as one text. */
  now(): string {
    const facts = [...this.#facts.values()].map(({ look }) => look());
    return [...this.paths().map(stateOf), ...facts].join('\n');
  }

  haveChanged(): boolean {
    const facts = [...this.#facts.values()].map(({ seen }) => seen);
    return this.now() !== [...this.#seen.values(), ...facts].join('\n');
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

import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { upFrom } from './paths.js';

/** The paths that a run has looked at, including missing ones, each with its state at that time. */
export class Inputs {
  readonly #seen = new Map<string, string>();
  readonly #facts = new Map<unknown, { look(): string; seen: string }>();

  /** Call this before reading the file, so that no change is missed. */
  note(path: string): void {
    if (!this.#seen.has(path)) this.#seen.set(path, stateOf(path));
  }

  /**
   * Records the current state of an input that the run itself has changed. `isOurs` checks that nobody else has changed
   * it since.
   */
  accept(path: string, isOurs: () => boolean): void {
    const state = stateOf(path);
    if (state !== this.#seen.get(path) && isOurs()) this.#seen.set(path, state);
  }

  /**
   * Records and returns a fact about several paths, such as the list of schema files in a folder. It is recorded once
   * for each `id`.
   */
  noteFact(look: () => string, id: unknown = look): string {
    const fact = this.#facts.get(id) ?? { look, seen: look() };
    this.#facts.set(id, fact);
    return fact.seen;
  }

  /** Finds and records the nearest file with one of these names, in `folder` or above it. */
  nearest(names: readonly string[], folder: string): string | null {
    const places = upFrom(folder).flatMap((at) => names.map((name) => join(at, name)));
    const look = (): string => places.find((path) => existsSync(path)) ?? '';
    // A nearer file may appear later. Record this as a fact: recording each path would make `--watch` watch every
    // folder up to the root.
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

  /** The current state of all inputs, as one string. */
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

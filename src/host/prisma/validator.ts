/** Validates a schema with the WebAssembly module that the Prisma CLI uses. */
import { createRequire } from 'node:module';
import { type Diagnostic, error } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import { nearest } from '../../diagnostics/suggest.js';
import { SCALARS } from '../../model/scalars.js';
import type { Range } from '../../syntax/run-parser.js';
import { type Block, itemsOf, type SchemaFile, textOf } from '../../syntax/schema-tree.js';
import { tuneForValidator } from './tuning.js';

interface Finding extends Range {
  readonly file_name: string;
  readonly text: string;
  readonly is_warning: boolean;
}

interface Validator {
  lint(input: string): string;
  get_dmmf(input: string): string;
  readonly __wasm: {
    __wbindgen_malloc(size: number, alignment: number): number;
    __wbindgen_free(address: number, size: number, alignment: number): void;
  };
}

/** The approximate amount of memory that the validator needs. */
const BYTES_PER_CHARACTER = 100;
const MODULE = '@prisma/prisma-schema-wasm';
/** The global through which the module says why it stopped. */
const PANIC_REGISTRY = 'PRISMA_WASM_PANIC_REGISTRY';
const require = createRequire(import.meta.url);
const FIX = 'Prisma rejects the schema here. Correct it.';
const MOST_SHOWN = 100;

/** Settings that Prisma 5 and 6 accept and this validator rejects. None of them affects the generated code. */
const OLDER_SETTINGS = ['url', 'directUrl', 'shadowDatabaseUrl'];
const OLDER_FEATURES = ['metrics'];
const OLDER_VIEWS = /Views cannot have (?:primary keys|indexes)/;

/** `files` are those of `sources` that our own grammar could read. */
export function validate(sources: readonly Source[], files: readonly SchemaFile[]): Diagnostic[] {
  const texts = withoutOlderParts(sources, files);
  const isOlder = texts.some(([, text], index) => text !== sources[index]?.text);
  const findings = lint(JSON.stringify(texts)).filter(
    ({ is_warning, text }) => !is_warning && !(isOlder && OLDER_VIEWS.test(text)),
  );

  const byPath = new Map(sources.map((source) => [source.path, source]));
  const diagnostics = findings.slice(0, MOST_SHOWN).map(({ file_name, start, end, text }) => {
    const at = byPath.get(file_name)?.span(start, end) ?? null;
    return error('invalid-schema', at, text.trim().replace(/\s*\n\s*/g, ' '), fixFor(text, files));
  });
  if (findings.length <= MOST_SHOWN) return diagnostics;
  const message = `Prisma finds ${findings.length} errors in all.`;
  return [...diagnostics, error('invalid-schema', null, message, 'Correct those above first.')];
}

/** Pairs of path and text, as Prisma's module takes them. */
export function withoutOlderParts(
  sources: readonly Source[],
  files: readonly SchemaFile[],
): [string, string][] {
  const older = new Map(files.map(({ source, blocks }) => [source, blocks.flatMap(olderParts)]));
  return sources.map((source) => [source.path, blank(source.text, older.get(source) ?? [])]);
}

export function loadValidator(): Validator {
  return require(MODULE);
}

/** Frees the module's memory, which never shrinks while it is loaded. The next use loads the module again. */
export function unloadValidator(): void {
  const path = require.resolve(MODULE);
  const loaded = require.cache[path];
  if (loaded) loaded.exports = {};
  delete require.cache[path];
}

function fixFor(complaint: string, files: readonly SchemaFile[]): string {
  const [, type] = /^Type "(.*?)" is neither/.exec(complaint) ?? [];
  if (type === undefined) return FIX;
  const declared = files
    .flatMap(({ blocks }) => blocks)
    .filter(({ keyword }) => keyword !== 'generator' && keyword !== 'datasource');
  const meant = nearest(type, [...SCALARS, ...declared.map(({ name }) => name.text)]);
  return meant ? `Did you mean \`${meant}\`?` : `Declare \`${type}\`, or name another type.`;
}

function lint(input: string): Finding[] {
  tuneForValidator();
  const wasm = loadValidator();
  let panic: string | null = null;
  const registry = { set_message: (message: string) => (panic = message) };
  const callers = Object.getOwnPropertyDescriptor(globalThis, PANIC_REGISTRY);
  Reflect.set(globalThis, PANIC_REGISTRY, registry);
  try {
    // Its memory grows in small steps, and V8 may collect garbage at each: 13% more CPU time for a run of 1000 models.
    // So we grow it once. Pages that stay unused cost nothing.
    const room = Math.min(input.length * BYTES_PER_CHARACTER, 2 ** 30);
    wasm.__wasm.__wbindgen_free(wasm.__wasm.__wbindgen_malloc(room, 1), room, 1);
    return JSON.parse(wasm.lint(input));
  } catch (thrown) {
    // After a panic the module is unusable, and `--watch` will need it again.
    unloadValidator();
    const text = `Prisma's validator stopped: ${panic ?? (thrown as Error).message}`;
    return [{ file_name: '', start: 0, end: 0, text, is_warning: false }];
  } finally {
    if (callers) Object.defineProperty(globalThis, PANIC_REGISTRY, callers);
    else Reflect.deleteProperty(globalThis, PANIC_REGISTRY);
  }
}

function olderParts({ keyword, properties }: Block): Range[] {
  return properties.flatMap(({ name, value }) => {
    if (keyword === 'datasource')
      return OLDER_SETTINGS.includes(name.text) ? { start: name.start, end: value.end } : [];
    if (name.text !== 'previewFeatures') return [];
    const items = itemsOf(value);
    return items.flatMap((item, index) => {
      if (!OLDER_FEATURES.includes(textOf(item) ?? '')) return [];
      // Also remove one comma: the one after the item, or else the one before it.
      const next = items[index + 1];
      if (next) return { start: item.start, end: next.start };
      if (value.kind !== 'array' || index === 0) return { start: name.start, end: value.end };
      return { start: items[index - 1]?.end ?? item.start, end: item.end };
    });
  });
}

/** Replaces each range with spaces, so that all positions stay the same. */
function blank(text: string, ranges: readonly Range[]): string {
  let result = '';
  for (const { start, end } of ranges) {
    const from = Math.max(start, result.length);
    result += text.slice(result.length, from) + ' '.repeat(Math.max(0, end - from));
  }
  return result + text.slice(result.length);
}

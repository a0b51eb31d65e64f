/** A generator block as a value. From here on, nothing needs to know the syntax of the schema. */
import { type Diagnostic, error, type Report, type Span } from '../diagnostics/diagnostic.js';
import { type Locate, Source } from '../diagnostics/source.js';
import {
  type Block,
  type Expression,
  itemsOf,
  type SchemaFile,
  textOf,
} from '../syntax/schema-tree.js';
import type { Variables, WrittenOption, WrittenText } from './written.js';

export interface GeneratorBlock {
  readonly name: string;
  /** The position of its name. */
  readonly at: Span;
  /** The file that contains the block. */
  readonly source: Source;
  /** Null if it is missing, or names a variable that is not set. */
  readonly provider: WrittenText | null;
  /** The options, with `env("…")` resolved. Options that Prisma itself reads are omitted. */
  readonly options: readonly WrittenOption[];
  /** Why some options could not be read. They matter only if the block is run. */
  readonly faults: readonly Diagnostic[];
  readonly usesVariables: boolean;
  /** The lines on which its last setting starts and ends. */
  readonly lastSetting: { readonly from: number; readonly to: number };
}

/** Options that Prisma itself reads from any generator block. */
const PRISMA_OPTIONS: ReadonlySet<string> = new Set([
  'provider',
  'previewFeatures',
  'binaryTargets',
]);

export function generatorBlocks(
  files: readonly SchemaFile[],
  variables: Variables,
): GeneratorBlock[] {
  return files
    .flatMap(({ blocks }) => blocks)
    .filter(({ keyword }) => keyword === 'generator')
    .map((block) => readBlock(block, variables));
}

/** An empty block, used when all options come from a config object. Its paths are relative to the folder of `path`. */
export function blockWithoutOptions(path: string): GeneratorBlock {
  const source = new Source(path, '');
  return {
    name: 'emit',
    at: source.span(0, 1),
    source,
    provider: null,
    options: [],
    faults: [],
    usesVariables: false,
    lastSetting: { from: 1, to: 1 },
  };
}

function readBlock({ source, name, properties }: Block, variables: Variables): GeneratorBlock {
  const faults: Diagnostic[] = [];
  const options = properties
    .filter((property) => !PRISMA_OPTIONS.has(property.name.text))
    .flatMap(({ name: key, value }): WrittenOption | [] => {
      const items = itemsOf(value).map((item) =>
        writtenText(item, source, variables, (fault) => faults.push(fault)),
      );
      if (!items.every((item) => item !== null)) return [];
      return {
        name: key.text,
        nameAt: source.span(key.start, key.end),
        at: source.span(value.start, value.end),
        isList: value.kind === 'array',
        items,
      };
    });
  const provider = properties.find((property) => property.name.text === 'provider')?.value;
  const last = properties.at(-1);
  const lineAt = (offset = name.start): number => source.span(offset, offset).line;
  return {
    name: name.text,
    at: source.span(name.start, name.end),
    source,
    provider: provider ? writtenText(provider, source, variables, () => {}) : null,
    options,
    faults,
    usesVariables: properties.some(({ value }) =>
      itemsOf(value).some(({ kind }) => kind === 'call'),
    ),
    lastSetting: { from: lineAt(last?.name.start), to: lineAt(last?.value.end) },
  };
}

function writtenText(
  value: Expression,
  source: Source,
  variables: Variables,
  report: Report,
): WrittenText | null {
  const at = source.span(value.start, value.end);
  if (value.kind === 'string')
    return { text: value.value, at, locate: locateInString(value, source) };
  if (value.kind === 'number' || value.kind === 'name')
    return { text: value.value, at, locate: () => at };
  if (value.kind !== 'call' || value.value !== 'env') {
    report(
      error(
        'bad-option',
        at,
        'An option takes a string, a number, a boolean or a list of them.',
        'Write the value in double quotes.',
      ),
    );
    return null;
  }
  const name = textOf(value.args[0]?.value) ?? '';
  const text = Object.hasOwn(variables, name) ? variables[name] : undefined;
  if (text !== undefined) return { text, at, locate: () => at };
  report(
    error(
      'unset-variable',
      at,
      `The environment variable \`${name}\` is not set.`,
      'Set it, or write the value here.',
    ),
  );
  return null;
}

function locateInString({ start, end }: Expression, source: Source): Locate {
  let offsets: number[] | undefined;
  return (from, to) => {
    const raw = source.text.slice(start + 1, end - 1);
    offsets ??= Array.from(raw.matchAll(/\\u[0-9a-fA-F]{4}|\\.|./gs), ({ index }) => index);
    return source.span(
      start + 1 + (offsets[from] ?? raw.length),
      start + 1 + (offsets[to] ?? raw.length),
    );
  };
}

import { error, type Report, type Span } from '../diagnostics/diagnostic.js';
import type { Locate, Source } from '../diagnostics/source.js';
import { type Block, type Expression, itemsOf, textOf } from '../syntax/schema-tree.js';

/** One line of a generator block, or one key of a config file. As in Prisma, every value is text or a list of texts. */
export interface WrittenOption {
  readonly name: string;
  readonly nameAt: Span;
  readonly at: Span;
  readonly isList: boolean;
  /** A value that is no list is the only item. */
  readonly items: readonly WrittenText[];
  /** In a config file: the value itself, which need not be text. */
  readonly value?: unknown;
}

export interface WrittenText {
  readonly text: string;
  readonly at: Span;
  /** Where a part of `text` stands in the file, escapes counted. */
  readonly locate: Locate;
}

export type Variables = Readonly<Record<string, string | undefined>>;

/** Options that Prisma itself reads from any generator block. */
const PRISMA_OPTIONS: ReadonlySet<string> = new Set([
  'provider',
  'previewFeatures',
  'binaryTargets',
]);

/** The options of a generator block, with `env("…")` looked up. */
export function writtenOptions(
  { source, properties }: Block,
  variables: Variables,
  report: Report,
): WrittenOption[] {
  return properties
    .filter(({ name }) => !PRISMA_OPTIONS.has(name.text))
    .flatMap(({ name, value }) => {
      const items = itemsOf(value).map((item) => writtenText(item, source, variables, report));
      if (!items.every((item) => item !== null)) return [];
      const at = source.span(value.start, value.end);
      return {
        name: name.text,
        nameAt: source.span(name.start, name.end),
        at,
        isList: value.kind === 'array',
        items,
      };
    });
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
        'An option takes text, a number, a boolean or a list of them.',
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

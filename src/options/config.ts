/** The object of a config file, as options and hooks. */
import { error, type Report, type Span } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import { isRecord } from '../diagnostics/unchecked.js';
import type { Check, FieldContext, Model, Schema } from '../model/types.js';
import type { WrittenOption } from './written.js';

export interface OutputFile {
  /** From the output folder, with `/`. */
  readonly path: string;
  /** Without the generated-by header. */
  readonly text: string;
}

type Returned<Value> = Value | void | Promise<Value | undefined> | Promise<void>;

/** These properties are computed again after the hook, so the hook may omit them. */
type Derived = 'column' | 'rules' | 'exposure';

type Given<Item extends Model> = Omit<Item, 'fields' | 'checks'> & {
  readonly checks: readonly (Omit<Check, 'sql' | 'field'> & Partial<Check>)[];
  readonly fields: readonly (Omit<FieldContext, Derived> & Partial<Pick<FieldContext, Derived>>)[];
};

type GivenSchema = {
  readonly [Key in keyof Schema]: Schema[Key] extends readonly (infer Item extends Model)[]
    ? readonly Given<Item>[]
    : Schema[Key];
};

export interface Hooks {
  /** Returns the schema model that packs and templates will see. */
  beforeAll?(schema: Schema): Returned<GivenSchema>;
  /** Returns the files that will be written. */
  afterAll?(files: OutputFile[]): Returned<readonly OutputFile[]>;
}

export interface Hook {
  readonly run: (input: unknown) => unknown;
  readonly at: Span;
}

export interface ConfigFilter {
  readonly run: (...args: never[]) => unknown;
  readonly at: Span;
}

export interface Configured {
  readonly options: readonly WrittenOption[];
  readonly hooks: { readonly [Name in keyof Hooks]?: Hook };
  readonly filters: Readonly<Record<string, ConfigFilter>>;
}

export const HOOKS: readonly string[] = ['beforeAll', 'afterAll'] satisfies (keyof Hooks)[];

/** `source` is the file that the object came from. Positions refer to it, and paths are relative to its folder. */
export function readConfig(config: object, source: Source, report: Report): Configured {
  const options: WrittenOption[] = [];
  const hooks: Record<string, Hook> = {};
  let filters: Configured['filters'] = {};
  for (const [name, value] of Object.entries(config)) {
    if (value === undefined) continue;
    const at = keyAt(name, source);
    if (name === 'configFile' || name === 'fileConfig') {
      report(
        error(
          'bad-config',
          at,
          'A config file cannot name another config file.',
          'Load the other file with `import`.',
        ),
      );
    } else if (name === 'filters') {
      filters = readFilters(value, at, source, report);
    } else if (!HOOKS.includes(name)) {
      const items = [value].flat().map((item) => ({ text: textOf(item), at, locate: () => at }));
      options.push({ name, nameAt: at, at, isList: Array.isArray(value), items, value });
    } else if (typeof value === 'function') {
      hooks[name] = { run: value.bind(config), at };
    } else {
      report(
        error('bad-config', at, `\`${name}\` is not a function.`, `Write \`${name}(…) { … }\`.`),
      );
    }
  }
  return { options, hooks, filters };
}

export function readFilters(
  given: unknown,
  at: Span,
  source: Source,
  report: Report,
): Configured['filters'] {
  if (!isRecord(given)) {
    const fix = 'Write `filters: { shout: (text) => text.toUpperCase() }`.';
    report(error('bad-config', at, '`filters` is not an object of functions.', fix));
    return {};
  }
  const entries = Object.entries(given).flatMap(([name, run]): [string, ConfigFilter][] => {
    const place = keyAt(name, source);
    if (typeof run === 'function') return [[name, { run: run as ConfigFilter['run'], at: place }]];
    report(
      error(
        'bad-config',
        place,
        `The filter \`${name}\` is not a function.`,
        `Write \`${name}: (text) => …\`.`,
      ),
    );
    return [];
  });
  return Object.fromEntries(entries);
}

function textOf(value: unknown): string {
  return typeof value === 'object' || typeof value === 'function' ? '' : String(value);
}

/** Returns the first position at which the name looks like a key. This is a guess, because the file is run but never parsed. */
export function keyAt(name: string, source: Source): Span {
  const key = new RegExp(
    `(?<=(?:^|[{,]|async)\\s*["']?)${name.replace(/\W/g, '\\$&')}["']?\\s*[:(,}]`,
    'm',
  );
  const start = source.text.search(key);
  return start < 0 ? source.span(0, 1) : source.span(start, start + name.length);
}

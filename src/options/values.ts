import type { z } from 'zod';
import { error, type Report, warning } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { WrittenOption } from './written.js';

/** Options by the names that their schema has for them. */
export type WrittenOptions = ReadonlyMap<string, WrittenOption>;

/** The written options that `schema` has a name for, or that `families` matches, by their names without `prefix`. */
export function optionsOf(
  schema: z.ZodObject,
  prefix: string,
  written: WrittenOptions,
  families?: RegExp,
): Map<string, WrittenOption> {
  const found = [...written].flatMap(([name, option]): [string, WrittenOption][] => {
    const bare = name.slice(prefix.length);
    const isKnown = Object.hasOwn(schema.shape, bare) || families?.test(bare);
    return name.startsWith(prefix) && isKnown ? [[bare, option]] : [];
  });
  return new Map(found);
}

/** Checks options against a schema in which all are optional. An invalid option is reported, and gets its default. */
export function parseOptions<Schema extends z.ZodObject>(
  schema: Schema,
  written: WrittenOptions,
  defaults: Readonly<Record<string, unknown>>,
  report: Report,
): z.output<Schema> {
  return schema.parse(validValues(schema, written, defaults, report));
}

/** Returns the defaults, overridden by each option that is valid by itself. Invalid options are reported. */
export function validValues(
  schema: z.ZodObject,
  written: WrittenOptions,
  defaults: Readonly<Record<string, unknown>>,
  report: Report,
): Record<string, unknown> {
  const values: Record<string, unknown> = { ...defaults };
  for (const [name, option] of written) {
    const type = (
      Object.hasOwn(schema.shape, name) ? schema.shape[name] : schema.def.catchall
    ) as z.ZodType;
    const reading = readingsOf(option).find((value) => type.safeParse(value).success);
    if (reading !== undefined) values[name] = reading;
    else reportValue(option, type, report);
  }
  return values;
}

/** If an option takes one value but has a list, keeps only the first item. An empty list is omitted. */
export function withFirstItems(
  schema: z.ZodObject,
  written: WrittenOptions,
  report: Report,
): WrittenOptions {
  const options = [...written].flatMap(([name, option]): [string, WrittenOption][] => {
    const type = schema.shape[name] as z.ZodType | undefined;
    const { isList, items, value } = option;
    if (!isList || value !== undefined || !type || type.safeParse([]).success)
      return [[name, option]];
    if (items[1]) {
      const message = `Only the first item of \`${option.name}\` is used.`;
      report(warning('unused-items', items[1].at, message, 'Write one value.'));
    }
    return items[0] ? [[name, { ...option, isList: false, items: [items[0]] }]] : [];
  });
  return new Map(options);
}

/** Prisma has only strings, so `"true"` may be a boolean, `"3"` a number, and `"a"` a list with one item. */
function readingsOf({ isList, items, value }: WrittenOption): unknown[] {
  if (isStructured(value)) return isList ? [value] : [value, [value]];
  const texts = items.map(({ text }) => text);
  const typed = texts.map((text) =>
    /^(?:true|false|-?\d+(?:\.\d+)?)$/.test(text) ? typedValue(text) : text,
  );
  if (texts.length !== 1) return [texts, typed];
  return isList ? [texts, typed, ...texts, ...typed] : [...texts, ...typed, texts, typed];
}

function typedValue(text: string): boolean | number {
  return text === 'true' || (text !== 'false' && Number(text));
}

/** Whether a value from a config file contains an object or a function, which a generator block cannot express. */
function isStructured(value: unknown): boolean {
  return [value].flat().some((item) => typeof item === 'object' || typeof item === 'function');
}

function reportValue(option: WrittenOption, type: z.ZodType, report: Report): void {
  const failures = readingsOf(option).map((value) => type.safeParse(value).error?.issues ?? []);
  // If a single value is allowed instead of a list, report what is wrong with that value.
  const wantsList = ([first]: z.core.$ZodIssue[]): boolean =>
    first?.code === 'invalid_type' && first.expected === 'array' && first.path.length === 0;
  const issues = failures.find((each) => !wantsList(each)) ?? failures[0] ?? [];
  if (isStructured(option.value)) {
    const steps = issues[0]?.path.map((step) =>
      typeof step === 'number' ? `[${step}]` : `.${String(step)}`,
    );
    const message = `\`${option.name}${steps?.join('') ?? ''}\` cannot have this value.`;
    const choices = issues.slice(0, 1).flatMap(choicesOf);
    const fix = choices.length > 0 ? `Use one of: ${choices.join(', ')}.` : adviceOf(issues[0]);
    report(error('bad-option', option.at, message, fix));
    return;
  }
  const [position] = issues[0]?.path ?? [];
  const item =
    typeof position === 'number'
      ? option.items[position]
      : option.isList
        ? undefined
        : option.items[0];
  const choices = issues.flatMap(choicesOf);
  const fix = choices.length > 0 ? didYouMean(item?.text ?? '', choices) : adviceOf(issues[0]);
  const message = `\`${option.name}\` cannot be ${item ? JSON.stringify(item.text) : 'this list'}.`;
  report(error('bad-option', item?.at ?? option.at, message, fix));
}

function choicesOf(issue: z.core.$ZodIssue): string[] {
  if (issue.code === 'invalid_union') return issue.errors.flat().flatMap(choicesOf);
  if (issue.code === 'invalid_value') return issue.values.map((value) => String(value) || '""');
  return issue.code === 'invalid_type' && issue.expected === 'boolean' ? ['true', 'false'] : [];
}

function adviceOf(issue: z.core.$ZodIssue | undefined): string {
  if (issue?.code !== 'invalid_type') return issue?.message ?? 'Remove it.';
  return `Set it to ${issue.expected === 'string' ? 'one string in double quotes' : `a ${issue.expected}`}.`;
}

import type { z } from 'zod';
import { error, type Report } from '../diagnostics/diagnostic.js';
import type { Provider } from '../model/types.js';
import { withOldValues } from './presets/old-values.js';
import type { BlockSettings } from './settings.js';
import { optionsOf, validValues, type WrittenOptions, withFirstItems } from './values.js';
import type { WrittenOption } from './written.js';

/** Drizzle's options that need no prefix. */
export const BARE_OPTIONS: readonly string[] = ['modelPostfix', 'enumPostfix', 'exportRelations'];

export interface PackWithOptions {
  readonly name: string;
  readonly options: z.ZodObject;
  readonly optionFamilies?: RegExp | undefined;
}

export interface PackOptions {
  readonly values: z.output<z.ZodObject>;
  readonly written: WrittenOptions;
}

/** Returns null if the pack cannot run with these options. */
export function readPackOptions(
  pack: PackWithOptions,
  settings: BlockSettings,
  provider: Provider,
  report: Report,
): PackOptions | null {
  const isPresetPack = settings.preset?.pack === pack.name;
  const toolOptions = isPresetPack ? settings.preset?.toolOptions : undefined;
  const bare = toolOptions
    ? renamed(toolOptions, settings.written)
    : ownOptions(pack, '', settings).filter(
        ([name]) => isPresetPack || (pack.name === 'drizzle' && BARE_OPTIONS.includes(name)),
      );
  const given = new Map([...bare, ...ownOptions(pack, `${pack.name}_`, settings)]);
  const preset = isPresetPack ? settings.preset : null;
  const written = preset ? withOldValues(pack.options, given, preset, report) : given;
  const defaults = isPresetPack ? settings.preset?.packOptions(provider) : undefined;
  const isLenient = isPresetPack && settings.habits.lenientNames;
  // The old tool accepted unknown names and also invalid values, for which it used its default.
  const lenient: Report = (fault) => report({ ...fault, severity: 'warning' });
  const values = isLenient
    ? validValues(
        pack.options,
        withFirstItems(pack.options, written, report),
        defaults ?? {},
        lenient,
      )
    : validValues(pack.options, written, defaults ?? {}, report);
  const result = pack.options.safeParse(values);
  if (result.success) return { values: result.data, written };

  for (const {
    path: [key],
    message,
  } of result.error.issues) {
    const name = String(key);
    const option = written.get(name);
    if (key !== undefined && !option && !(name in values)) {
      const fix = `Set \`${pack.name}_${name}\` in this block.`;
      report(
        error(
          'bad-option',
          settings.at,
          `The pack \`${pack.name}\` needs the option \`${name}\`.`,
          fix,
        ),
      );
    } else if (key === undefined || name in values) {
      report(
        error(
          'bad-option',
          option?.at ?? settings.at,
          `The options of the pack \`${pack.name}\` cannot be used together.`,
          message,
        ),
      );
    }
  }
  return null;
}

/** Returns the options that belong to the pack, by their names without `prefix`. */
export function ownOptions(
  pack: PackWithOptions,
  prefix: string,
  { written }: BlockSettings,
): [string, WrittenOption][] {
  return [...optionsOf(pack.options, prefix, written, pack.optionFamilies)];
}

function renamed(
  names: Readonly<Record<string, string | null>>,
  written: WrittenOptions,
): [string, WrittenOption][] {
  return Object.entries(names).flatMap(([theirs, ours]): [string, WrittenOption][] => {
    const option = written.get(theirs);
    return option && ours !== null ? [[ours, option]] : [];
  });
}

import type { z } from 'zod';
import { error, type Report, warning } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import type { Pack } from '../pack/pack.js';
import type { Provider } from '../schema/types.js';
import { BLOCK_OPTIONS, TYPED_JSON_OPTIONS } from './block-options.js';
import { optionsOf, type Settings } from './settings.js';
import { parseOptions, type WrittenOptions } from './values.js';

/** Drizzle's options that need no prefix. */
const BARE_OPTIONS: readonly string[] = ['modelPostfix', 'enumPostfix', 'exportRelations'];
const NUMBERED_OPTION = /^(?:file\d+$|template\d+(?:_|$))/;

export interface PackOptions {
  readonly values: z.output<z.ZodObject>;
  readonly written: WrittenOptions;
}

export function readPackOptions(
  pack: Pack,
  settings: Settings,
  provider: Provider,
  report: Report,
): PackOptions {
  const isPresetPack = settings.preset?.pack === pack.name;
  const bare = [...optionsOf(pack.options, '', settings.written)].filter(
    ([name]) => isPresetPack || (pack.name === 'drizzle' && BARE_OPTIONS.includes(name)),
  );
  const written = new Map([...bare, ...optionsOf(pack.options, `${pack.name}_`, settings.written)]);
  const defaults = isPresetPack ? settings.preset?.packOptions(provider) : undefined;
  return { values: parseOptions(pack.options, written, defaults ?? {}, report), written };
}

/** Reports the options that nothing reads. `shipped` names the packs that could be turned on. */
export function checkOptionNames(
  settings: Settings,
  packs: readonly Pack[],
  shipped: readonly string[],
  report: Report,
): void {
  const namesOf = (schema: z.ZodObject, prefix: string): string[] =>
    Object.keys(schema.shape).map((name) => prefix + name);
  const prefixed = packs.flatMap((pack) => namesOf(pack.options, `${pack.name}_`));
  const known = new Set([
    ...namesOf(BLOCK_OPTIONS, ''),
    ...namesOf(TYPED_JSON_OPTIONS, 'typedJson_'),
    ...BARE_OPTIONS,
    ...prefixed,
    ...packs.flatMap((pack) =>
      pack.name === settings.preset?.pack ? namesOf(pack.options, '') : [],
    ),
  ]);

  for (const { name, nameAt } of settings.written.values()) {
    if (known.has(name) || NUMBERED_OPTION.test(name)) continue;
    const idle = shipped.find(
      (pack) => name.startsWith(`${pack}_`) && !settings.packs.includes(pack),
    );
    if (idle) {
      const message = `\`${name}\` has no effect, since the \`${idle}\` pack is not on.`;
      report(
        warning(
          'idle-option',
          nameAt,
          message,
          `Add "${idle}" to \`packs\`, or remove the option.`,
        ),
      );
      continue;
    }
    const [, number = '1', slot = ''] = /(\d+)(_.*)?$/.exec(name) ?? [];
    const meant =
      prefixed.find((full) => full.endsWith(`_${name}`)) ??
      nearest(name, [...known, `file${number}`, `template${number}${slot}`]);
    const fix = meant
      ? `Did you mean \`${meant}\`?`
      : 'Remove it. docs/options.md lists the options.';
    report(
      (settings.habits.lenientNames ? warning : error)(
        'unknown-option',
        nameAt,
        `There is no option \`${name}\`.`,
        fix,
      ),
    );
  }
}

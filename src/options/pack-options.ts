import type { z } from 'zod';
import { error, type Report, warning } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import type { Provider } from '../schema/types.js';
import { BLOCK_OPTIONS, TYPED_JSON_OPTIONS } from './block-options.js';
import { HOOKS } from './config.js';
import type { Settings } from './settings.js';
import { optionsOf, validValues, type WrittenOptions } from './values.js';
import type { WrittenOption } from './written.js';

/** Drizzle's options that need no prefix. */
const BARE_OPTIONS: readonly string[] = ['modelPostfix', 'enumPostfix', 'exportRelations'];
const NUMBERED_OPTION = /^(?:file\d+$|template\d+(?:_|$))/;

interface Pack {
  readonly name: string;
  readonly options: z.ZodObject;
  readonly optionFamilies?: RegExp | undefined;
}

export interface PackOptions {
  readonly values: z.output<z.ZodObject>;
  readonly written: WrittenOptions;
}

/** Null if the pack cannot run with them. */
export function readPackOptions(
  pack: Pack,
  settings: Settings,
  provider: Provider,
  report: Report,
): PackOptions | null {
  const isPresetPack = settings.preset?.pack === pack.name;
  const bare = ownOptions(pack, '', settings).filter(
    ([name]) => isPresetPack || (pack.name === 'drizzle' && BARE_OPTIONS.includes(name)),
  );
  const written = new Map([...bare, ...ownOptions(pack, `${pack.name}_`, settings)]);
  const defaults = isPresetPack ? settings.preset?.packOptions(provider) : undefined;
  const values = validValues(pack.options, written, defaults ?? {}, report);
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
          `The options of the pack \`${pack.name}\` do not fit together.`,
          message,
        ),
      );
    }
  }
  return null;
}

/** The written options that the pack knows once `prefix` is taken off, by those names. */
function ownOptions(pack: Pack, prefix: string, { written }: Settings): [string, WrittenOption][] {
  return [...optionsOf(pack.options, prefix, written, pack.optionFamilies)];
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
    ...packs.flatMap((pack) =>
      [`${pack.name}_`, ...(pack.name === settings.preset?.pack ? [''] : [])].flatMap((prefix) =>
        ownOptions(pack, prefix, settings).map(([, { name }]) => name),
      ),
    ),
  ]);

  // A pack that did not load may be what reads an option with a prefix.
  const isPackMissing = packs.length < settings.packs.length;

  for (const { name, nameAt, value } of settings.written.values()) {
    if (known.has(name) || NUMBERED_OPTION.test(name)) continue;
    const idle = shipped.find(
      (pack) => name.startsWith(`${pack}_`) && !packs.some((loaded) => loaded.name === pack),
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
    if (
      isPackMissing &&
      name.includes('_') &&
      !packs.some((pack) => name.startsWith(`${pack.name}_`))
    )
      continue;
    const [, number = '1', slot = ''] = /(\d+)(_.*)?$/.exec(name) ?? [];
    const meant =
      prefixed.find((full) => full.endsWith(`_${name}`)) ??
      nearest(name, [
        ...known,
        ...(value === undefined ? [] : HOOKS),
        `file${number}`,
        `template${number}${slot}`,
      ]);
    const fix = meant
      ? `Did you mean \`${meant}\`?`
      : value !== undefined &&
          (name === 'hooks' || shipped.includes(name) || packs.some((pack) => pack.name === name))
        ? `Move its entries to the top level${name === 'hooks' ? '' : `, with the prefix \`${name}_\``}.`
        : 'Remove it. node_modules/prisma-emit/docs/options.md lists the options.';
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

import type { z } from 'zod';
import { error, type Report, warning } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import { BLOCK_OPTIONS, TYPED_JSON_OPTIONS } from './block-options.js';
import { HOOKS } from './config.js';
import { BARE_OPTIONS, ownOptions, type PackWithOptions } from './pack-options.js';
import { toolsWith } from './presets/tool-options.js';
import type { BlockSettings } from './settings.js';

const NUMBERED_OPTION = /^(?:file\d+$|template\d+(?:_|$))/;

/** Reports unknown options. `shipped` lists the built-in packs that could be enabled. */
export function checkOptionNames(
  settings: BlockSettings,
  on: readonly PackWithOptions[],
  borrowed: readonly PackWithOptions[],
  shipped: readonly string[],
  report: Report,
): void {
  const packs = [...on, ...borrowed];
  const namesOf = (schema: z.ZodObject, prefix: string): string[] =>
    Object.keys(schema.shape).map((name) => prefix + name);
  const prefixed = packs.flatMap((pack) => namesOf(pack.options, `${pack.name}_`));
  const { toolOptions } = settings.preset ?? {};
  const barePack = toolOptions ? null : settings.preset?.pack;
  const known = new Set([
    ...Object.keys(toolOptions ?? {}),
    ...namesOf(BLOCK_OPTIONS, ''),
    ...namesOf(TYPED_JSON_OPTIONS, 'typedJson_'),
    ...(settings.habits.ownsTypedJson ? namesOf(TYPED_JSON_OPTIONS, '') : []),
    ...BARE_OPTIONS,
    ...prefixed,
    ...packs.flatMap((pack) => (pack.name === barePack ? namesOf(pack.options, '') : [])),
    ...packs.flatMap((pack) =>
      [`${pack.name}_`, ...(pack.name === barePack ? [''] : [])].flatMap((prefix) =>
        ownOptions(pack, prefix, settings).map(([, { name }]) => name),
      ),
    ),
  ]);

  // An option with a prefix may belong to a pack that failed to load.
  const isPackMissing = on.length < settings.packs.length;

  const unknown = [...settings.written.values()].filter(
    ({ name }) => !known.has(name) && !NUMBERED_OPTION.test(name),
  );
  const toolsOf = toolsWith(unknown.map(({ name }) => name));

  for (const { name, nameAt, value } of unknown) {
    const tools = settings.preset ? [] : toolsOf(name);
    const idle = shipped.find(
      (pack) => name.startsWith(`${pack}_`) && !packs.some((loaded) => loaded.name === pack),
    );
    if (idle) {
      const message = `\`${name}\` has no effect, since the \`${idle}\` pack is not enabled.`;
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
      tools.length === 0 &&
      name.includes('_') &&
      !packs.some((pack) => name.startsWith(`${pack.name}_`))
    )
      continue;
    if (name === 'filters' && value === undefined && !settings.preset) {
      const fix = 'Move `filters` to a config file, and set `configFile` to that file.';
      report(
        error(
          'unknown-option',
          nameAt,
          '`filters` cannot be set in a generator block, because its values are functions.',
          fix,
        ),
      );
      continue;
    }
    const [, number = '1', slot = ''] = /(\d+)(_.*)?$/.exec(name) ?? [];
    const withPrefix = prefixed.find((full) => full.endsWith(`_${name}`));
    const meant =
      withPrefix ??
      nearest(name, [
        ...known,
        ...(value === undefined ? [] : [...HOOKS, 'filters']),
        `file${number}`,
        `template${number}${slot}`,
      ]);
    const fix = meant
      ? `Did you mean \`${meant}\`?`
      : value !== undefined &&
          (name === 'hooks' || shipped.includes(name) || packs.some((pack) => pack.name === name))
        ? `Move its entries to the top level${name === 'hooks' ? '' : `, with the prefix \`${name}_\``}.`
        : 'Remove it. node_modules/prisma-emit/docs/options.md lists the options.';
    // The tools that presets replace ignore unknown options, so with a preset this is only a warning.
    report(
      (settings.preset ? warning : error)(
        'unknown-option',
        nameAt,
        `There is no option \`${name}\`.`,
        tools.length > 0 ? presetFix(tools, withPrefix) : fix,
      ),
    );
  }
}

function presetFix(tools: readonly string[], withPrefix: string | undefined): string {
  const lines = tools.map((tool) => `\`preset = "${tool}"\``).join(' or ');
  const fix = `It is an option of another generator. To keep that tool's options, add ${lines}.`;
  return withPrefix ? `Did you mean \`${withPrefix}\`? ${fix}` : fix;
}

/** How a block reads `[Type]` comments. */
import { dirname, resolve } from 'node:path';
import type { Report } from '../diagnostics/diagnostic.js';
import type { TypedJson } from '../schema/typed-json.js';
import { TYPED_JSON_OPTIONS } from './block-options.js';
import type { GeneratorBlock } from './generator-block.js';
import { isOurs, optionText } from './generators.js';
import { JSON_TYPES_TOOL, jsonTypes } from './presets/json-types.js';
import { withOldValues } from './presets/old-values.js';
import type { Preset } from './presets/preset.js';
import { optionsOf, parseOptions, type WrittenOptions } from './values.js';

interface Asked {
  /** Undefined if the block neither enables nor disables it. */
  readonly isOn: boolean | undefined;
  readonly preset: Preset | null;
  readonly written: WrittenOptions;
  readonly block: GeneratorBlock;
  readonly generators: readonly GeneratorBlock[];
}

export function isJsonTypesTool({ provider }: GeneratorBlock): boolean {
  return provider?.text.includes(JSON_TYPES_TOOL) ?? false;
}

/** `schemaModule` is returned as written, and is not resolved. */
export function readTypedJson(asked: Asked, report: Report): TypedJson | null {
  const { isOn, preset, written } = asked;
  const isLenient = preset?.habits?.ownsTypedJson === true;
  const theirs = isLenient ? written : optionsOfTool(asked);
  const own = optionsOf(TYPED_JSON_OPTIONS, 'typedJson_', written);
  if (isOn === false || (!isOn && !theirs && own.size === 0)) return null;

  const bare = optionsOf(TYPED_JSON_OPTIONS, '', theirs ?? new Map());
  if (bare.get('useType')?.items[0]?.text === '') bare.delete('useType');
  const given = new Map([...withOldValues(TYPED_JSON_OPTIONS, bare, jsonTypes, report), ...own]);
  const values = parseOptions(TYPED_JSON_OPTIONS, given, {}, report);
  const start = dirname((given.get('clientOutput') ?? asked.block).at.file);
  return {
    namespace: values.namespace,
    useType: values.useType ?? null,
    allowAny: values.allowAny,
    schemaModule: values.schemaModule ?? null,
    clientOutput: values.clientOutput && resolve(start, values.clientOutput),
    isUnasked: preset !== null && !isOn && own.size === 0,
    isLenient,
  };
}

/** Returns the options of the old tool's block, or of the block that replaces it. Null if the schema has neither. */
function optionsOfTool({ generators }: Asked): WrittenOptions | null {
  const block = generators.find(
    (each) =>
      isJsonTypesTool(each) || (isOurs(each) && optionText(each, 'preset') === JSON_TYPES_TOOL),
  );
  return block ? new Map(block.options.map((option) => [option.name, option])) : null;
}

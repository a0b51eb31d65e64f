import type { Modules } from '../code/link.js';
import { toIdentifier } from '../code/names.js';
import { literal } from '../code/quote.js';
import type { Report } from '../diagnostics/diagnostic.js';
import type { LanguageOf } from '../languages/index.js';
import type { Enum, Model, Schema } from '../model/types.js';
import type { BlockSettings } from '../options/settings.js';
import type { FieldCode } from '../pack-api/pack.js';
import { enumSymbol, tableKey, tableSymbol } from '../packs/drizzle/symbols.js';
import type { Extras } from './check.js';
import type { WholeScope } from './scope.js';

/** The data of a generator block that its numbered files need. */
export interface NumberedBlock {
  readonly schema: Schema;
  readonly settings: BlockSettings;
  readonly extras: Extras;
  readonly code: FieldCode;
  readonly modules: Modules;
  readonly languageOf: LanguageOf;
  /** The name under which a pack exports a symbol, once the packs' files are rendered. */
  nameOf(id: string): string | undefined;
  /** Where the Drizzle pack writes. */
  drizzleFile(): string | null;
  readonly report: Report;
}

export function wholeScope(schema: Schema, path: string, block: NumberedBlock): WholeScope {
  const { settings, modules, code } = block;
  const exportName = (item: Model | Enum): string => {
    const [id, option, postfix] =
      'fields' in item
        ? [tableSymbol.id(tableKey(item)), 'modelPostfix', 'Table']
        : [enumSymbol.id(item.name), 'enumPostfix', 'Enum'];
    const name = item.name + (settings.written.get(option)?.items[0]?.text ?? postfix);
    // A relation's name is any text.
    return block.nameOf(id) ?? ('sides' in item ? toIdentifier(name) : name);
  };
  const imports = (models: readonly Model[]): string => {
    const names = models.map((model) => `  ${exportName(model)},\n`);
    return `import {\n${names.join('')}} from ${literal(modules.specifier(path, block.drizzleFile() ?? path))}`;
  };
  return { schema, code, exportName, imports, language: block.languageOf(path) };
}

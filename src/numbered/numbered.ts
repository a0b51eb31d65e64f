import { isAbsolute } from 'node:path';
import { importLines } from '../code/import-lines.js';
import { type Declarations, type Modules, withImports } from '../code/link.js';
import { isSourceFile } from '../code/module-path.js';
import { literal } from '../code/quote.js';
import { type Report, warning } from '../diagnostics/diagnostic.js';
import type { Enum, Model, Schema } from '../model/types.js';
import type { BlockSettings } from '../options/settings.js';
import { enumSymbol, tableSymbol } from '../packs/drizzle/symbols.js';
import { checkSlot, type Extras, type Parts } from './check.js';
import { expandFile } from './expand.js';
import { CONDITION_FILTERS } from './filters.js';
import { isEtaPath, type NumberedFile, type Slot } from './slots.js';

/** What numbered files may refer to among the packs' files. */
export interface Linked extends Modules {
  readonly declarations: Declarations;
  readonly drizzleFile: string | null;
}

export interface CheckedFile {
  readonly file: NumberedFile;
  readonly parts: ReadonlyMap<Slot, Parts>;
  readonly extras: Extras;
}

/** Whether `templateN` is the path of an Eta template, and not a text with placeholders. */
export function isEtaFile({ template }: NumberedFile): boolean {
  return isEtaPath(template.text.text);
}

export function checkFile(
  file: NumberedFile,
  { habits, packs }: BlockSettings,
  extras: Extras,
  report: Report,
): CheckedFile {
  const rules = {
    isLenient: habits.lenientNames,
    hasDrizzle: packs.includes('drizzle'),
    extras,
    report,
  };
  return {
    file,
    extras,
    parts: new Map(
      [file.template, ...file.slots.values()].map((slot) => [slot, checkSlot(slot, file, rules)]),
    ),
  };
}

export function renderFile(
  checked: CheckedFile,
  whole: Schema,
  settings: BlockSettings,
  linked: Linked,
  report: Report,
): string {
  const { path } = checked.file;
  const schema = visibleToClient(whole);
  const exportName = (item: Model | Enum): string => {
    const [symbol, option, postfix] =
      'fields' in item
        ? [tableSymbol, 'modelPostfix', 'Table']
        : [enumSymbol, 'enumPostfix', 'Enum'];
    return (
      linked.declarations.get(symbol.id(item.name))?.name ??
      item.name + (settings.written.get(option)?.items[0]?.text ?? postfix)
    );
  };
  const imports = (): string => {
    const names = schema.models.map((model) => `  ${exportName(model)},\n`);
    return `import {\n${names.join('')}} from ${literal(linked.specifier(path, linked.drizzleFile ?? path))}`;
  };

  const { value, unquoted } = expandFile(
    { ...checked, schema, simpleCamelCase: settings.habits.simpleCamelCase },
    { imports, exportName },
  );
  if (!isSourceFile(path)) return value;
  for (const { name, text, at } of new Map(
    unquoted.toReversed().map((use) => [`${use.at.line}:${use.at.column}`, use]),
  ).values()) {
    const message = `This puts the text ${JSON.stringify(text.slice(0, 60))} into a source file unquoted.`;
    report(
      warning(
        'unquoted-text',
        at,
        message,
        `Write {{${name}|literal}}, {{${name}|key}} or {{${name}|comment}}.`,
      ),
    );
  }
  return withImports(value, userImport(checked, value, linked));
}

/** Numbered templates see what Prisma Client sees. */
function visibleToClient(schema: Schema): Schema {
  const models = schema.models.filter((model) => !model.isIgnored);
  const shown = new Set(models.map(({ name }) => name));
  const isVisible = ({ isIgnored, type }: Model['fields'][number]): boolean =>
    !isIgnored &&
    type.kind !== 'unsupported' &&
    (type.kind !== 'relation' || shown.has(type.model));
  return {
    ...schema,
    models: models.map((model) => ({ ...model, fields: model.fields.filter(isVisible) })),
  };
}

/** `{{tsType}}` and attributes may name the user's module. It is imported then, unless the template does that itself. */
function userImport(
  { file, parts }: CheckedFile,
  text: string,
  { userModule, specifier }: Linked,
): string[] {
  const holes = [...parts.values()]
    .flat()
    .filter((part) => typeof part !== 'string')
    .filter(
      (part) =>
        // An attribute, whose name has a dot, may hold code.
        /^tsType$|\./.test(part.name?.text ?? '') &&
        part.filters.every(({ name }) => CONDITION_FILTERS.includes(name.text)),
    );
  if (
    holes.length === 0 ||
    !/\.[cm]?tsx?$/.test(file.path) ||
    !userModule ||
    !/(?<![\w$.'"])imports\./.test(text) ||
    /\bas imports\b/.test(text)
  )
    return [];
  const from = isAbsolute(userModule) ? specifier(file.path, userModule) : userModule;
  return importLines([
    {
      specifier: from,
      name: '*',
      alias: 'imports',
      isType: !holes.some(({ name }) => name?.text !== 'tsType'),
    },
  ]);
}

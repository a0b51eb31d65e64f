import type { Code, FilePlan } from '../../pack-api/index.js';
import { helpersPath, splitPaths } from '../shared/file-name.js';
import type { ZodContext } from './context.js';
import type { Entity } from './entities.js';
import { helperViews } from './helper-views.js';
import type { HelperName } from './helpers.js';
import { importsOf } from './names.js';
import { importLines } from './rules/imports.js';
import { schemaSymbol } from './symbols.js';
import type { Templates } from './templates.js';
import { type Unit, unitsOf } from './units.js';
import { wordsWritten } from './written-words.js';

type FileView = Templates['file'];

/** Users import these two types from the main file. Each is there if the file uses one of these helpers. */
const PUBLIC_TYPES = {
  DecimalLike: ['DecimalLike', 'anyDecimal', 'decimalText', 'decimal', 'floatDecimal'],
  JsonValue: ['JsonValue', 'json', 'jsonInput'],
} as const satisfies Partial<Record<HelperName, readonly HelperName[]>>;

/** The files of one shape. */
export function planFiles(context: ZodContext): FilePlan[] {
  const units = unitsOf(context);
  const { fileName, keyOf } = context;
  if (!context.options.splitFiles)
    return [singleFile(units, context), helpersFile(helpersPath(fileName), context)];
  const pathOf = splitPaths(fileName);
  const modules = units.map(({ name }) => schemaSymbol.module(keyOf(name, 'row')));
  return [
    { path: pathOf('index'), template: 'index', view: { modules } },
    helpersFile(pathOf('_helpers'), context),
    ...units.map((unit) => ({
      path: pathOf(unit.name),
      template: 'file',
      view: fileView([unit], context),
    })),
  ];
}

function singleFile(units: readonly Unit[], context: ZodContext): FilePlan {
  const { fileName, helper } = context;
  const { imports, parts } = fileView(units, context);
  const view = (used: readonly string[]): FileView => {
    const types = Object.entries(PUBLIC_TYPES)
      .filter(([, users]) => users.some((name) => used.includes(name)))
      .map(([name]) => helper[name as HelperName]);
    return { imports, parts: types.length > 0 ? [...parts, { template: 'types', types }] : parts };
  };
  const references = Object.fromEntries(
    Object.values(PUBLIC_TYPES).flatMap((users) => users.map((name) => [name, helper[name]])),
  );
  return { path: fileName, template: 'file', helpers: { references, view } };
}

/** It is left out if no helper is used. */
export function helpersFile(path: string, context: ZodContext): FilePlan {
  const viewsOf = helperViews(context);
  const view = (used: readonly string[]): FileView | null =>
    used.length > 0 ? { imports: [], parts: viewsOf(used) } : null;
  return { path, template: 'file', helpers: { references: context.helper, isShared: true, view } };
}

function fileView(units: readonly Unit[], context: ZodContext): FileView {
  const entities = units.flatMap(({ entity }) => entity ?? []);
  return { imports: usedImports(entities, context), parts: units.flatMap(({ parts }) => parts) };
}

export function usedImports(entities: readonly Entity[], context: ZodContext): Code[] {
  const imports = entities.flatMap(importsOf);
  if (imports.length === 0) return [];
  const words = new Set(entities.flatMap((entity) => wordsWritten(entity, context)));
  return importLines(imports, (name) => words.has(name), context.report);
}

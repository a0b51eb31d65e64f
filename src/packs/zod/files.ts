import type { Code, FilePlan } from '../../pack-api/index.js';
import { splitPaths } from '../shared/file-name.js';
import type { ZodContext } from './context.js';
import type { Entity } from './entities.js';
import { helperViews } from './helper-views.js';
import { importsOf } from './names.js';
import { importLines } from './rules/imports.js';
import { exportKey, schemaSymbol } from './symbols.js';
import type { Templates } from './templates.js';
import { type Unit, unitsOf } from './units.js';
import { wordsWritten } from './written-words.js';

type FileView = Templates['file'];

export function planFiles(context: ZodContext): FilePlan[] {
  const units = unitsOf(context);
  const { fileName, splitFiles } = context.options;
  const viewsOf = helperViews(context);
  const references = context.helper;
  if (!splitFiles) {
    const { imports, parts } = fileView(units, context);
    const view = (used: readonly string[]): FileView => ({
      imports,
      parts: [...viewsOf(used), ...parts],
    });
    return [{ path: fileName, template: 'file', helpers: { references, view } }];
  }
  const pathOf = splitPaths(fileName);
  const modules = units.map(({ name }) => schemaSymbol.module(exportKey(name, 'row')));
  const view = (used: readonly string[]): FileView | null =>
    used.length > 0 ? { imports: [], parts: viewsOf(used) } : null;
  return [
    { path: pathOf('index'), template: 'index', view: { modules } },
    { path: pathOf('_helpers'), template: 'file', helpers: { references, isShared: true, view } },
    ...units.map((unit) => ({
      path: pathOf(unit.name),
      template: 'file',
      view: fileView([unit], context),
    })),
  ];
}

function fileView(units: readonly Unit[], context: ZodContext): FileView {
  const entities = units.flatMap(({ entity }) => entity ?? []);
  return { imports: usedImports(entities, context), parts: units.flatMap(({ parts }) => parts) };
}

function usedImports(entities: readonly Entity[], context: ZodContext): Code[] {
  const imports = entities.flatMap(importsOf);
  if (imports.length === 0) return [];
  const words = new Set(entities.flatMap((entity) => wordsWritten(entity, context)));
  return importLines(imports, (name) => words.has(name), context.report);
}

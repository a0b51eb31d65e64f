import { type Code, docComment, type Enum, type FilePlan, literal } from '../../pack-api/index.js';
import { splitPaths } from '../shared/file-name.js';
import type { ZodContext } from './context.js';
import { type Entity, readEntities } from './entities.js';
import { helperViews } from './helper-views.js';
import { importsOf, nameExports, type ZodNames } from './names.js';
import { objectViews } from './objects.js';
import { inOrderOfUse } from './order.js';
import { importLines } from './rules/imports.js';
import { printer, type Reach } from './rules/print.js';
import { exportKey, schemaSymbol, z } from './symbols.js';
import type { EnumView, PartView, Templates } from './templates.js';
import { wordsWritten } from './written-words.js';

type FileView = Templates['file'];

/** All that is declared for one enum, model or composite type. */
interface Unit {
  readonly name: string;
  readonly entity: Entity | null;
  readonly parts: readonly PartView[];
}

export function planFiles(context: ZodContext): FilePlan[] {
  const entities = readEntities(context);
  const names = nameExports(entities, context);
  const scope = {
    ...context,
    print: printer(reachOf(entities, names, context), context),
    plainFields: new Map(),
  };
  const ordered = inOrderOfUse(entities, (name) => names.schemaNamed(name)?.owner);
  const units: Unit[] = [
    ...context.schema.enums.map((node) => ({
      name: node.name,
      entity: null,
      parts: [enumView(node, names, context)],
    })),
    ...ordered.map(({ entity, isRecursive }) => ({
      name: entity.model.name,
      entity,
      parts: objectViews(entity, isRecursive, names, scope),
    })),
  ];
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

function reachOf(
  entities: readonly Entity[],
  names: ZodNames,
  { schema, isDrizzle }: ZodContext,
): Reach {
  const imported = new Set(entities.flatMap(importsOf).map(({ local }) => local));
  const enums = new Map(schema.enums.map(({ name, values }) => [name, values]));
  return {
    schemaNamed: (name) => names.schemaNamed(name)?.reference,
    enumSchema: (name) =>
      enums.has(name) ? schemaSymbol.value(exportKey(name, 'row')) : undefined,
    enumValue(name, member) {
      const value = enums.get(name)?.find((each) => each.name === member);
      return value && literal(isDrizzle ? value.dbName : value.name);
    },
    isImported: (name) => imported.has(name),
  };
}

function enumView(source: Enum, names: ZodNames, { isDrizzle }: ZodContext): EnumView {
  const { name, doc, values } = source;
  const labels = values.map((value) => (isDrizzle ? value.dbName : value.name));
  const members = labels.map(literal);
  const width = members.reduce((sum, { text }) => sum + text.length + 2, name.length + 32);
  return {
    template: 'enum',
    source,
    z,
    ...names.declare(name, 'row'),
    doc: doc === null ? null : docComment(doc),
    values: members,
    inlineValues: width <= 100 ? literal(labels) : null,
  };
}

function usedImports(entities: readonly Entity[], context: ZodContext): Code[] {
  const imports = entities.flatMap(importsOf);
  if (imports.length === 0) return [];
  const words = new Set(entities.flatMap((entity) => wordsWritten(entity, context)));
  return importLines(imports, (name) => words.has(name), context.report);
}

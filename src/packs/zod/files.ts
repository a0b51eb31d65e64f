import { type Code, docComment, type Enum, type FilePlan, literal } from '../../pack-api/index.js';
import { splitPaths } from '../shared/file-name.js';
import type { Context } from './context.js';
import { type Entity, readEntities } from './entities.js';
import { helperViews, printedText } from './helpers.js';
import { importsOf, type Names, nameExports } from './names.js';
import { objectViews } from './objects.js';
import { inOrderOfUse } from './order.js';
import { importLines, type UserImport } from './rules/imports.js';
import { printer, type Reach } from './rules/print.js';
import { exportKey, schemaSymbol, z } from './symbols.js';
import type { EnumView, PartView, Templates } from './templates.js';

/** All that is declared for one enum, model or composite type. */
interface Unit {
  readonly name: string;
  readonly imports: readonly UserImport[];
  readonly parts: readonly PartView[];
}

export function planFiles(context: Context): FilePlan[] {
  const entities = readEntities(context);
  const names = nameExports(entities, context);
  const scope = { ...context, print: printer(reachOf(entities, names, context), context) };
  const ordered = inOrderOfUse(entities, (name) => names.schemaNamed(name)?.owner);
  const units: Unit[] = [
    ...context.schema.enums.map((node) => ({
      name: node.name,
      imports: [],
      parts: [enumView(node, names, context)],
    })),
    ...ordered.map(({ entity, isRecursive }) => ({
      name: entity.model.name,
      imports: importsOf(entity),
      parts: objectViews(entity, isRecursive, names, scope),
    })),
  ];
  const helpers = helperViews(printedText(units.map(({ parts }) => parts)), context);
  const file = (path: string, held: readonly Unit[], first: readonly PartView[] = []): FilePlan => {
    const parts = held.flatMap((unit) => unit.parts);
    return {
      path,
      template: 'file',
      view: {
        imports: usedImports(held, context),
        parts: [...first, ...parts],
      } satisfies Templates['file'],
    };
  };
  const { fileName, splitFiles } = context.options;
  if (!splitFiles) return [file(fileName, units, helpers)];
  const pathOf = splitPaths(fileName);
  const modules = units.map(({ name }) => schemaSymbol.module(exportKey(name, 'row')));
  return [
    { path: pathOf('index'), template: 'index', view: { modules } },
    ...(helpers.length > 0 ? [file(pathOf('_helpers'), [], helpers)] : []),
    ...units.map((unit) => file(pathOf(unit.name), [unit])),
  ];
}

function reachOf(entities: readonly Entity[], names: Names, { schema, drizzle }: Context): Reach {
  const imported = new Set(entities.flatMap(importsOf).map(({ local }) => local));
  const enums = new Map(schema.enums.map(({ name, values }) => [name, values]));
  return {
    schemaNamed: (name) => names.schemaNamed(name)?.reference,
    enumSchema: (name) =>
      enums.has(name) ? schemaSymbol.value(exportKey(name, 'row')) : undefined,
    enumValue(name, member) {
      const value = enums.get(name)?.find((each) => each.name === member);
      return value && literal(drizzle ? value.dbName : value.name);
    },
    isImported: (name) => imported.has(name),
  };
}

function enumView({ name, doc, values }: Enum, names: Names, { drizzle }: Context): EnumView {
  const labels = values.map((value) => (drizzle ? value.dbName : value.name));
  const members = labels.map(literal);
  const width = members.reduce((sum, { text }) => sum + text.length + 2, name.length + 32);
  return {
    template: 'enum',
    z,
    ...names.declare(name, 'row'),
    doc: doc === null ? null : docComment(doc),
    values: members,
    inlineValues: width <= 100 ? literal(labels) : null,
  };
}

function usedImports(units: readonly Unit[], { report }: Context): Code[] {
  const imports = units.flatMap((unit) => unit.imports);
  if (imports.length === 0) return [];
  const words = new Set(printedText(units.map(({ parts }) => parts)).match(/[\w$]+/g));
  return importLines(imports, (name) => words.has(name), report);
}

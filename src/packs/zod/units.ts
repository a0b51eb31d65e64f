import { type Code, type Enum, join, literal } from '../../pack-api/index.js';
import { enumSchema } from './columns/scalars.js';
import type { ZodContext } from './context.js';
import { documented } from './documented.js';
import { type Entity, readEntities } from './entities.js';
import { importsOf, nameExports, type ZodNames } from './names.js';
import { type ObjectView, objectViews } from './objects.js';
import { inOrderOfUse } from './order.js';
import type { UserImport } from './rules/imports.js';
import { printer, type Reach } from './rules/print.js';
import type { ZodScope } from './scope.js';
import { z } from './symbols.js';
import type { EnumView } from './templates.js';

/** All that is declared for one enum, model or composite type. */
export interface Unit {
  readonly name: string;
  readonly entity: Entity | null;
  readonly parts: readonly (EnumView | ObjectView)[];
}

/** Returns the code for a name from `@zod.import`, in a file that has no import line for it. */
export type ImportOf = (entry: UserImport) => Code;

/** The entities, and the names and scope that are needed to print their fields. */
export function readScope(
  context: ZodContext,
  importOf?: ImportOf,
): { entities: Entity[]; names: ZodNames; scope: ZodScope } {
  const entities = readEntities(context);
  const names = nameExports(entities, context);
  const scope = {
    ...context,
    print: printer(reachOf(entities, names, context, importOf), context),
    plainFields: new Map(),
  };
  return { entities, names, scope };
}

/** In the order of the file. */
export function unitsOf(context: ZodContext, importOf?: ImportOf): Unit[] {
  const { entities, names, scope } = readScope(context, importOf);
  const ordered = inOrderOfUse(entities, (name) => names.schemaNamed(name)?.owner);
  return [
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
}

export function reachOf(
  entities: readonly Entity[],
  names: Pick<ZodNames, 'schemaNamed'>,
  context: ZodContext,
  importOf?: ImportOf,
): Reach {
  const { schema, isPrisma } = context;
  const imported = new Map(entities.flatMap(importsOf).map((entry) => [entry.local, entry]));
  const enums = new Map(schema.enums.map(({ name, values }) => [name, values]));
  return {
    schemaNamed: (name) => names.schemaNamed(name)?.reference,
    enumSchema: (name) => (enums.has(name) ? enumSchema(name, context).start : undefined),
    enumValue(name, member) {
      const value = enums.get(name)?.find((each) => each.name === member);
      return value && literal(isPrisma ? value.name : value.dbName);
    },
    isImported: (name) => imported.has(name),
    importNamed(name) {
      const entry = imported.get(name);
      return entry && importOf?.(entry);
    },
  };
}

export function enumView(
  source: Enum,
  names: Pick<ZodNames, 'declare'>,
  context: ZodContext,
): EnumView {
  const { name, doc, values } = source;
  const labels = values.map((value) => (context.isPrisma ? value.name : value.dbName));
  const text = documented(doc, [], context);
  const members = labels.map(literal);
  const width = members.reduce((sum, { text }) => sum + text.length + 2, name.length + 48);
  return {
    template: 'enum',
    source,
    z,
    ...names.declare(name, 'row'),
    doc: text.comment,
    calls: join(text.calls, ''),
    values: members,
    inlineValues: width <= 100 ? literal(labels) : null,
  };
}

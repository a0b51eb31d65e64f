/** Relations for Drizzle 1.0: one `defineRelations()` call for the whole schema. */
import {
  type Code,
  code,
  type FieldContext,
  join,
  key,
  local,
  type Model,
  member,
} from '../../pack-api/index.js';
import type { DrizzleContext } from './context.js';
import { isShown, type Link } from './links.js';
import { orm } from './references.js';
import { relationsSymbol, tableKey, tableSymbol } from './symbols.js';

export interface AllRelationsView {
  readonly orm: typeof orm;
  readonly name: Code;
  /** The name of the callback's parameter. */
  readonly builder: Code;
  readonly tables: readonly Code[];
  readonly groups: readonly {
    readonly model: Model;
    readonly table: Code;
    readonly relations: readonly DefinedRelationView[];
  }[];
}

export interface DefinedRelationView {
  readonly source: FieldContext;
  readonly model: Model;
  readonly key: Code;
  /** `r.one.PetTable` */
  readonly helper: Code;
  readonly from: Code;
  readonly to: Code;
  readonly isRequired: boolean;
}

const BUILDER = local('r');

export function allRelationsView(context: DrizzleContext): AllRelationsView {
  const related = [...context.links]
    .map(
      ([model, links]) => [model, links.filter((link) => isShown(link, context.options))] as const,
    )
    .filter(([, links]) => links.length > 0);
  return {
    orm,
    name: relationsSymbol.declare('', 'relations'),
    builder: BUILDER,
    tables: context.tables.map(exportOf),
    groups: related.map(([model, links]) => ({
      model,
      table: exportOf(model),
      relations: links.map((link) => relationView(link, model, context)),
    })),
  };
}

function relationView(
  { field, target, from, to, through }: Link,
  model: Model,
  { names }: DrizzleContext,
): DefinedRelationView {
  const column = (table: Model, name: string): Code =>
    member(code`${BUILDER}.${exportOf(table)}`, names.key(table, name));
  const columns = (table: Model, fields: readonly string[], side: 'near' | 'far'): Code => {
    const all = join(fields.map((name) => column(table, name)));
    if (through) return code`${all}.through(${column(through.table, through[side])})`;
    return fields.length === 1 ? all : code`[${all}]`;
  };
  return {
    source: field,
    model,
    key: key(names.key(model, field.name)),
    helper: code`${BUILDER}.${field.isList ? 'many' : 'one'}.${exportOf(target)}`,
    from: columns(model, from, 'near'),
    to: columns(target, to, 'far'),
    isRequired: field.isRequired && !field.isList,
  };
}

function exportOf(table: Model): Code {
  return tableSymbol.value(tableKey(table));
}

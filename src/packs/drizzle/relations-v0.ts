/** Relations for Drizzle 0.4x: one `relations()` call per table. */
import {
  type Code,
  code,
  type FieldContext,
  type JoinTable,
  join,
  key,
  lineComment,
  literal,
  local,
  type Model,
  object,
  warning,
} from '../../pack-api/index.js';
import type { DrizzleContext } from './context.js';
import { isShown, type Link } from './links.js';
import { orm, tableColumn } from './references.js';
import { relationsSymbol, tableKey, tableSymbol } from './symbols.js';

export interface TableRelationsView {
  readonly model: Model;
  readonly orm: typeof orm;
  /** Comments about what Drizzle cannot describe, or describes only with a cast. */
  readonly notes: readonly Code[];
  readonly name: Code;
  readonly table: Code;
  /** `one`, `many`, or both. */
  readonly helpers: Code;
  readonly relations: readonly RelationView[];
}

export interface RelationView {
  /** Null in a join table, which has no relation fields. */
  readonly source: FieldContext | null;
  readonly model: Model;
  readonly key: Code;
  readonly helper: Code;
  readonly target: Code;
  /** The settings, by name. */
  readonly fields: Code | null;
  readonly references: Code | null;
  readonly relationName: Code | null;
  /** All the arguments on one line, for a relation without `fields`. */
  readonly inline: Code;
}

const ONE = local('one');
const MANY = local('many');
const CAST_NOTE = lineComment('A cast to `AnyColumn` keeps an optional relation nullable.');

export function tableRelationsViews(context: DrizzleContext): TableRelationsView[] {
  const { links } = context;
  const view = (table: Model, relations: RelationView[], notes: Code[]): TableRelationsView | [] =>
    relations.length + notes.length === 0
      ? []
      : {
          model: table,
          orm,
          notes,
          name: relationsSymbol.declare(tableKey(table), context.names.relationsOf(table)),
          table: tableSymbol.value(tableKey(table)),
          helpers: join(
            [ONE, MANY].filter((helper) =>
              relations.some((relation) => relation.helper === helper),
            ),
          ),
          relations,
        };

  return [
    ...[...links].flatMap(([model, all]) => {
      const touchesView = ({ target }: Link): boolean =>
        model.kind === 'view' || target.kind === 'view';
      const shown = all.filter((link) => isShown(link, context.options));
      const kept = shown.filter((link) => !touchesView(link));
      const notes = shown.filter(touchesView).map((link) => reportView(link, model, context));
      if (kept.some((link) => !isMany(link, context) && needsCast(link, model, all)))
        notes.push(CAST_NOTE);
      return view(
        model,
        kept.map((link) => modelRelation(link, model, all, links, context)),
        notes,
      );
    }),
    ...context.schema.joinTables.flatMap((table) =>
      view(table, [joinRelation(table, 'A', context), joinRelation(table, 'B', context)], []),
    ),
  ];
}

function modelRelation(
  link: Link,
  model: Model,
  siblings: readonly Link[],
  links: ReadonlyMap<Model, Link[]>,
  context: DrizzleContext,
): RelationView {
  const { field, type, target, through } = link;
  const owner = { source: field, model, name: context.names.key(model, field.name) };
  if (through)
    return relationView(owner, MANY, through.table, null, joinName(through.table, through.near));

  const isAmbiguous = hasRival(link, siblings);
  const relationName = isAmbiguous ? uniqueName(link, model, links) : null;
  if (isMany(link, context)) return relationView(owner, MANY, target, null, relationName);
  if (type.from.length === 0 && !isAmbiguous) return relationView(owner, ONE, target, null, null);

  const cast = needsCast(link, model, siblings)
    ? code` as ${orm('AnyColumn', 'type')}<{ tableName: ${context.namesakes.get(model)?.type ?? literal(model.dbName)} }>`
    : '';
  const columns = {
    fields: code`[${join(link.from.map((column) => code`${tableColumn(model, column, context)}${cast}`))}]`,
    references: code`[${join(link.to.map((column) => tableColumn(target, column, context)))}]`,
  };
  return relationView(owner, ONE, target, columns, relationName);
}

function isMany({ field, type }: Link, { options }: DrizzleContext): boolean {
  return field.isList || (options.backRelations === 'many' && type.from.length === 0);
}

/** Whether the table has another direct relation to the same model. */
function hasRival(link: Link, siblings: readonly Link[]): boolean {
  return siblings.some((other) => other !== link && other.target === link.target && !other.through);
}

/** Drizzle types a `one` relation as non-null if its columns are non-null, even if the field is optional. */
function needsCast(link: Link, { fields }: Model, siblings: readonly Link[]): boolean {
  return (
    !link.field.isRequired &&
    (link.type.from.length > 0 || hasRival(link, siblings)) &&
    fields.every((column) => column.isRequired || !link.from.includes(column.name))
  );
}

/** In Prisma, a relation's name must be unique between two models. In Drizzle, it must be unique among all relations of a table. */
function uniqueName(
  { type, target }: Link,
  model: Model,
  links: ReadonlyMap<Model, Link[]>,
): string {
  const isReused = (owner: Model, other: Model): boolean =>
    links
      .get(owner)
      ?.some((link) => link.type.relationName === type.relationName && link.target !== other) ===
    true;
  return isReused(model, target) || isReused(target, model)
    ? `${type.relationName} ${[model.name, target.name].sort().join(' ')}`
    : type.relationName;
}

function joinRelation(table: JoinTable, side: 'A' | 'B', context: DrizzleContext): RelationView {
  const { model, id } = table.sides[side];
  const target = context.model(model);
  const columns = {
    fields: code`[${tableColumn(table, side, context)}]`,
    references: code`[${tableColumn(target, id, context)}]`,
  };
  return relationView(
    { source: null, model: table, name: context.names.joinRelation(table, side) },
    ONE,
    target,
    columns,
    joinName(table, side),
  );
}

function joinName({ sides }: JoinTable, side: 'A' | 'B'): string | null {
  return sides.A.model === sides.B.model ? sides[side].field : null;
}

function relationView(
  { source, model, name }: Pick<RelationView, 'source' | 'model'> & { readonly name: string },
  helper: Code,
  table: Model,
  columns: Pick<RelationView, 'fields' | 'references'> | null,
  label: string | null,
): RelationView {
  const target = tableSymbol.value(tableKey(table));
  const relationName = label === null ? null : literal(label);
  const inline = relationName ? code`${target}, ${object({ relationName })}` : target;
  return {
    source,
    model,
    key: key(name),
    helper,
    target,
    fields: columns?.fields ?? null,
    references: columns?.references ?? null,
    relationName,
    inline,
  };
}

function reportView({ field }: Link, model: Model, { report }: DrizzleContext): Code {
  const message = `Drizzle 0.45 has no relations to or from a view, so \`${model.name}.${field.name}\` is left out.`;
  report(
    warning(
      'not-in-drizzle',
      field.at,
      message,
      'Use a join, or upgrade to Drizzle 1.0, which supports these relations.',
    ),
  );
  return lineComment(message);
}

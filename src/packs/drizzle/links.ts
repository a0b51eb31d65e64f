import type { FieldContext, JoinTable, Model, RelationType, Schema } from '../../pack-api/index.js';
import type { DrizzleOptions } from './options.js';

/** A relation field, with the columns that join its table to the other table. */
export interface Link {
  readonly field: FieldContext;
  readonly type: RelationType;
  readonly target: Model;
  readonly from: readonly string[];
  readonly to: readonly string[];
  /** For an implicit many-to-many relation: the join table, its column for this model, and its column for the other model. */
  readonly through: {
    readonly table: JoinTable;
    readonly near: 'A' | 'B';
    readonly far: 'A' | 'B';
  } | null;
}

/** Whether the relation is in the output. Hidden relations still affect which other relations need a name. */
export function isShown({ field }: Link, { ignoredModels }: DrizzleOptions): boolean {
  return ignoredModels || !field.isIgnored;
}

export function linksOf({ models, joinTables }: Schema): Map<Model, Link[]> {
  const byName = new Map(models.map((model) => [model.name, model]));
  const relationFields = new Map<string, RelationType>();
  for (const model of models)
    for (const { name, type } of model.fields)
      if (type.kind === 'relation') relationFields.set(`${model.name}.${name}`, type);
  const joins = new Map<string, NonNullable<Link['through']>>();
  for (const table of joinTables) {
    const { A, B } = table.sides;
    joins
      .set(`${A.model}.${A.field}`, { table, near: 'A', far: 'B' })
      .set(`${B.model}.${B.field}`, { table, near: 'B', far: 'A' });
  }

  const linkOf = (model: Model, field: FieldContext): Link | [] => {
    const { type } = field;
    if (type.kind !== 'relation') return [];
    const through = joins.get(`${model.name}.${field.name}`) ?? null;
    const target = byName.get(type.model) as Model;
    const link = (from: readonly string[], to: readonly string[]): Link => ({
      field,
      type,
      target,
      through,
      from,
      to,
    });
    if (through)
      return link([through.table.sides[through.near].id], [through.table.sides[through.far].id]);
    if (type.from.length > 0) return link(type.from, type.to);
    const opposite = relationFields.get(`${type.model}.${type.opposite}`) as RelationType;
    return opposite.from.length > 0 ? link(opposite.to, opposite.from) : [];
  };
  return new Map(
    models.map((model) => [model, model.fields.flatMap((field) => linkOf(model, field))]),
  );
}

/** The relationships between tables, with the cardinalities that the columns and keys allow. */
import { fieldsNamed } from './fields-named.js';
import type { FieldContext, ForeignKey, JoinTable, Model, Schema } from './types.js';
import { uniqueKeys } from './unique-keys.js';

type Cardinality = 'one' | 'zeroOrOne' | 'zeroOrMore';

/** The `fields` of a `child` row contain the values of the `references` of a `parent` row. */
export interface Relationship {
  /** A model, a view or a join table. */
  readonly child: Model;
  readonly fields: readonly FieldContext[];
  readonly parent: Model;
  readonly references: readonly FieldContext[];
  /** The back relation field in `parent`. */
  readonly backField: FieldContext;
  /** Null if the database has no foreign key: for a view, on MongoDB, and with `relationMode = "prisma"`. */
  readonly foreignKey: ForeignKey | null;
  /** How many parents one child has. */
  readonly parents: Cardinality;
  /** How many children one parent has. */
  readonly children: Cardinality;
}

/** A relationship that is described only by names. */
interface Written {
  readonly from: readonly string[];
  readonly model: string;
  readonly to: readonly string[];
  readonly opposite: string;
}

/** One for each relation field that has `fields`, and two for each join table. */
export function relationships(schema: Pick<Schema, 'models' | 'joinTables'>): Relationship[] {
  const models = new Map(schema.models.map((model) => [model.name, model]));
  const resolved = (child: Model, all: readonly Written[]): Relationship[] => {
    // Two relations may use the same columns. Each then has its own foreign key.
    const unclaimed = new Set(child.foreignKeys);
    return all.flatMap(({ from, model, to, opposite }) => {
      const parent = models.get(model);
      const [backField] = parent ? fieldsNamed(parent, [opposite]) : [];
      if (!parent || !backField) return [];
      const foreignKey = [...unclaimed].find(
        (key) => key.model === model && `${key.fields} ${key.references}` === `${from} ${to}`,
      );
      if (foreignKey) unclaimed.delete(foreignKey);
      const fields = fieldsNamed(child, from);
      return {
        child,
        fields,
        parent,
        references: fieldsNamed(parent, to),
        backField,
        foreignKey: foreignKey ?? null,
        ...cardinalities(child, fields),
      };
    });
  };
  return [
    ...schema.models.flatMap((model) => resolved(model, ofFields(model))),
    ...schema.joinTables.flatMap((table) => resolved(table, ofSides(table))),
  ];
}

function ofFields({ fields }: Model): Written[] {
  return fields.flatMap(({ type }) =>
    type.kind === 'relation' && type.from.length > 0 ? type : [],
  );
}

function ofSides({ sides }: JoinTable): Written[] {
  return Object.entries(sides).map(([column, { model, id, field }]) => ({
    from: [column],
    model,
    to: [id],
    opposite: field,
  }));
}

/**
 * Cardinalities come from the columns, not the relation fields: an optional field may use required
 * columns, and a list may use unique columns.
 */
function cardinalities(
  child: Model,
  fields: readonly FieldContext[],
): Pick<Relationship, 'parents' | 'children'> {
  // MongoDB keeps a many-to-many relation in lists of ids.
  if (fields.some(({ isList }) => isList)) return { parents: 'zeroOrMore', children: 'zeroOrMore' };
  const isUnique = uniqueKeys(child).some(
    (key) =>
      !key.isPartial && key.fields.every((part) => fields.some(({ name }) => name === part.name)),
  );
  return {
    parents: fields.every(({ isRequired }) => isRequired) ? 'one' : 'zeroOrOne',
    children: isUnique ? 'zeroOrOne' : 'zeroOrMore',
  };
}

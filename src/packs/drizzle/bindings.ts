import {
  code,
  didYouMean,
  type EmbedOptions,
  error,
  literal,
  type Model,
  member,
  type Snippet,
} from '../../pack-api/index.js';
import type { DrizzleContext } from './context.js';
import { hasColumn } from './drizzle-column.js';
import { orm, ownColumn, tableColumn } from './references.js';

/**
 * Resolves the free names in a directive: `sql`, Drizzle's types for type annotations, and `Model.field`.
 * A table cannot refer to itself in its own definition, so the code for its own columns depends on the position.
 */
export function bindings(
  table: Model,
  place: 'constraint' | 'expression' | 'column',
  context: DrizzleContext,
): EmbedOptions {
  const anyColumn = `Any${context.dialect.typePrefix}Column`;
  return {
    bind({ name, member: property, at }) {
      const model = modelNamed(name, table, context);
      const columns = model?.fields.filter(hasColumn) ?? [];
      const field = columns.find((column) => column.name === property);
      if (model && field) {
        if (model !== table || place === 'column') return tableColumn(model, field.name, context);
        return place === 'constraint'
          ? ownColumn(table, field.name, context)
          : code`${orm('sql')}.identifier(${literal(field.dbName)})`;
      }
      if (name === 'sql') return property === null ? orm('sql') : member(orm('sql'), property);
      if (property === null)
        return name === 'SQL'
          ? orm('SQL', 'type')
          : name === anyColumn
            ? context.core(anyColumn, 'type')
            : null;
      // A table's export has members besides its columns, and a global with the same name has different members.
      if (model?.name === name && !(name in globalThis)) {
        const fix = didYouMean(
          property,
          columns.map((column) => column.name),
        );
        context.report(
          error('unknown-field', at, `\`${name}\` has no column \`${property}\`.`, fix),
        );
      }
      return null;
    },
  };
}

/** Whether a directive names one of the table's own columns. */
export function namesOwnColumn({ names }: Snippet, table: Model, context: DrizzleContext): boolean {
  return names.some(
    ({ name, member: property }) =>
      modelNamed(name, table, context) === table &&
      table.fields.some((field) => field.name === property && hasColumn(field)),
  );
}

/** Finds a model by its Prisma name. The model that is being defined is also found by its export name. */
function modelNamed(
  name: string,
  table: Model,
  { model, names }: DrizzleContext,
): Model | undefined {
  if (name === table.name) return table;
  return (model(name) as Model | undefined) ?? (name === names.of(table) ? table : undefined);
}

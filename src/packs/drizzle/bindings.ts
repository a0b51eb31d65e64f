import {
  type Code,
  code,
  didYouMean,
  type EmbedOptions,
  error,
  literal,
  local,
  type Model,
  member,
  templateText,
} from '../../pack/api.js';
import { type Context, orm } from './context.js';
import { isRelation } from './names.js';
import { tableKey, tableSymbol } from './symbols.js';

/** The table's own columns, in its list of indexes and constraints. */
export const OWN_COLUMNS = local('t');

/** SQL text as a `sql` template without parameters, which is the form that drizzle-kit copies as it is. */
export function rawSql(text: string): Code {
  return code`${orm('sql')}\`${templateText(text)}\``;
}

/** `PetTable.name` */
export function columnOf(table: Model, field: string, { names }: Context): Code {
  return member(tableSymbol.value(tableKey(table)), names.key(table, field));
}

/** `t.name` */
export function ownColumn(table: Model, field: string, { names }: Context): Code {
  return member(OWN_COLUMNS, names.key(table, field));
}

/**
 * What the free names in a directive stand for: `sql`, Drizzle's types for annotations, and `Model.field`.
 * A table cannot mention itself while it is defined, so its own columns depend on the place.
 */
export function bindings(
  table: Model,
  place: 'constraint' | 'expression' | 'column',
  context: Context,
): EmbedOptions {
  const anyColumn = `Any${context.dialect.typePrefix}Column`;
  return {
    bind({ name, member: property, at }) {
      const model =
        name === table.name ? table : context.schema.models.find((other) => other.name === name);
      const columns = model?.fields.filter((field) => !isRelation(field)) ?? [];
      const field = columns.find((column) => column.name === property);
      if (model && field) {
        if (model !== table || place === 'column') return columnOf(model, field.name, context);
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
      if (model && !(name in globalThis)) {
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

import type { Provider } from '../../pack-api/index.js';
import { isPostgres } from '../shared/engine.js';
import { dbmlString, isDbmlExpression } from './quoting/dbml.js';
import type { ColumnView, EnumView, TableView } from './views.js';

export interface DbmlColumnView extends ColumnView {
  /** It is the whole primary key. */
  readonly isPrimaryKey: boolean;
  /** The `Enum` of the file that is its type. */
  readonly enumPath: readonly string[] | null;
  /** What follows `default:`. Null if there is none, or if DBML cannot hold it. */
  readonly dbmlDefault: string | null;
}

export function dbmlColumns(
  { columns, primaryKey }: TableView,
  enums: ReadonlySet<EnumView>,
  provider: Provider,
): DbmlColumnView[] {
  return columns.map((column) => {
    const { holds, isNamedType, keys } = column;
    const item = holds && 'values' in holds && enums.has(holds) ? holds : null;
    // DBML's tools turn an `Enum` into MySQL's `ENUM(…)`, but an `Enum` cannot have the empty label.
    const isEnum =
      isNamedType || (provider === 'mysql' && item?.values.every(({ label }) => label));
    return {
      ...column,
      type: isPostgres(provider) && !isNamedType ? lowerCased(column.type) : column.type,
      isPrimaryKey: primaryKey.length === 1 && keys.includes('PK'),
      enumPath: item && isEnum ? item.path : null,
      dbmlDefault: defaultOf(column),
    };
  });
}

/** DBML's tools put `VARCHAR(9)` in quotes in PostgreSQL's SQL, where it then names no type. They leave `varchar(9)` alone. */
function lowerCased(type: string): string {
  return type.includes('"') ? type : type.toLowerCase();
}

/** A literal where DBML reads it back unchanged, and otherwise the SQL in backticks. */
function defaultOf({
  source: { default: written, type },
  holds,
  fill,
  fillSql,
}: ColumnView): string | null {
  if (fill !== 'default' || fillSql === null) return null;
  if (written?.kind === 'literal') {
    const { value } = written;
    const label =
      holds && 'values' in holds && holds.values.find(({ source }) => source.name === value);
    if (label) return dbmlString(label.label);
    if (type.kind === 'scalar' && type.name === 'String') return dbmlString(value);
    const isNumber = /^-?[\d.]+$/.test(fillSql) && String(Number(fillSql)) === fillSql;
    if (isNumber || fillSql === 'true' || fillSql === 'false') return fillSql;
  }
  return isDbmlExpression(fillSql) ? `\`${fillSql}\`` : null;
}

/** What each table is to be like, and which parts of the migrations' database that gives the command a say in. */
import {
  columnDefault,
  columnSqlType,
  type FieldContext,
  type Index,
  type Model,
  type Schema,
} from '../../../pack-api/index.js';
import {
  type Catalog,
  type ColumnState,
  isSameSql,
  isSameTypeName,
  type MemberState,
  type SqlTypeName,
  type TableState,
  tokensOf,
  typeNamed,
} from '../../shared/migrations.js';
import type { ColumnChange, TableChanges } from '../changes.js';
import { storedType } from '../columns.js';
import { nativeTypeFor } from '../conversions.js';

export interface ColumnGoal extends ColumnChange {
  /** `Item.code` */
  readonly label: string;
  /** A `@type` gives it another type than Prisma's. */
  readonly isRetyped: boolean;
  readonly sql: SqlTypeName;
  readonly default: string | null;
  readonly isRequired: boolean;
  readonly isSerial: boolean;
}

/** A table of the migrations, beside what the schema says of it. */
export class TableGoal {
  readonly model: Model;

  constructor(
    readonly state: TableState,
    readonly changes: TableChanges,
    private readonly schema: Schema,
  ) {
    this.model = changes.table;
  }

  fieldOf(name: string): FieldContext | undefined {
    return this.model.fields.find(
      ({ column, dbName }) => column && this.state.isSame(dbName, name),
    );
  }

  /** Null if no field has the column, or the field has a directive whose statement the user writes. */
  column(name: string): ColumnGoal | null {
    const { schema } = this;
    const field = this.fieldOf(name);
    if (!field) return null;
    const change = this.changes.columns.find((each) => each.field === field) ?? {
      field,
      type: null,
      generated: null,
      identity: null,
    };
    const isComputed = field.methods.some((call) => call.name.startsWith('generated'));
    if (isComputed && !change.generated && !change.identity) return null;
    const handWritten = this.#handWrittenType(field);
    const sql = change.type
      ? storedType(change.type, field, schema.provider)
      : columnSqlType(field, schema);
    return {
      ...change,
      label: `${this.model.name}.${field.name}`,
      isRetyped: change.type !== null || handWritten !== null,
      sql: handWritten ?? typeNamed(sql, schema.provider),
      default: columnDefault(field, schema),
      isRequired: field.isRequired && !field.isList,
      isSerial: change.type?.row.isSerial === true && !field.isList,
    };
  }

  /** Its goal, if a directive describes the column, or once did and has left its mark on it. */
  governed(column: ColumnState): ColumnGoal | null {
    const field = this.fieldOf(column.name);
    const isDescribed =
      field &&
      (this.#handWrittenType(field) ??
        this.changes.columns.some((change) => change.field === field));
    return isDescribed || column.hasOurType || isComputedByUs(column)
      ? this.column(column.name)
      : null;
  }

  /** The user writes the statement for a builder of their own. If Prisma has no such type, it can only have come from there. */
  #handWrittenType({ column, dbName, type: { kind } }: FieldContext): SqlTypeName | null {
    const type = column?.sql === null && kind === 'scalar' && this.state.column(dbName)?.type;
    const isPrismas =
      !type || /^(?:ENUM|BOOLEAN)$/.test(type.name) || nativeTypeFor(type, this.schema.provider);
    return isPrismas ? null : type;
  }

  /** Whether the column lacks the type of its goal. One that only running code can tell is left as it is. */
  needsType(column: ColumnState, { sql, field }: ColumnGoal): boolean {
    return (
      this.schema.provider !== 'sqlite' &&
      field.column?.sql !== null &&
      !isSameTypeName(column.type, sql)
    );
  }

  index(name: string): Index | undefined {
    return this.model.indexes.find(({ dbName }) => this.state.isSame(dbName, name));
  }

  /** The predicate that a directive gives the index of this name. */
  predicate(name: string): string | undefined {
    const index = this.index(name);
    return index && this.changes.predicates.get(index);
  }

  /** Whether a directive describes this check or index, or once did. */
  governs({ kind, name, isOurs }: MemberState): boolean {
    const isNamed = (other: string): boolean => this.state.isSame(other, name);
    if (kind === 'check')
      return (
        this.changes.checks.some((check) => isNamed(check.name)) ||
        (isOurs && !this.model.checks.some(({ dbName }) => isNamed(dbName)))
      );
    if (kind !== 'index') return false;
    return this.predicate(name) !== undefined || (isOurs && !this.index(name)?.methods.length);
  }

  /** Whether a check or an index that it governs is as the schema says. */
  isCurrent(member: MemberState): boolean {
    const { provider } = this.schema;
    const says = (sql: string | null): boolean =>
      isSameSql(member.condition, sql === null ? null : tokensOf(sql, provider), provider);
    if (member.kind === 'check')
      return this.changes.checks.some(
        ({ name, expression }) => this.state.isSame(name, member.name) && says(expression),
      );
    const index = this.index(member.name);
    return (
      index !== undefined &&
      this.hasShapeOf(index, member) &&
      says(this.predicate(member.name) ?? index.where)
    );
  }

  hasShapeOf({ kind, fields, method }: Index, member: MemberState): boolean {
    const words = member.body.flatMap((token) =>
      token.kind === 'word' ? token.text.toLowerCase() : [],
    );
    return (
      (kind === 'unique') === (member.prefix === 'UNIQUE') &&
      (method ?? 'btree') === (words[0] === 'using' ? words[1] : 'btree') &&
      fields.filter(({ isDescending }) => isDescending).length ===
        words.filter((word) => word === 'desc').length &&
      this.areColumns(
        fields.map(({ name }) => name),
        member.columns,
      )
    );
  }

  areColumns(fields: readonly string[], columns: readonly string[]): boolean {
    return (
      fields.length === columns.length &&
      columns.every((name, at) => this.fieldOf(name)?.name === fields[at])
    );
  }
}

export function isComputedByUs({ isOurs, generated, identity, sequence }: ColumnState): boolean {
  return isOurs && (generated ?? identity ?? sequence) !== null;
}

/** The tables that the schema and the migrations both have. */
export function goalsIn(
  catalog: Catalog,
  changes: readonly TableChanges[],
  schema: Schema,
): TableGoal[] {
  return changes.flatMap((change) => {
    const state = catalog.tableOf(change.table);
    return state ? new TableGoal(state, change, schema) : [];
  });
}

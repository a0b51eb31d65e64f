import {
  type Code,
  code,
  didYouMean,
  embed,
  embedCall,
  error,
  type ForeignKey,
  type Index,
  type IndexField,
  join,
  lineComment,
  literal,
  type Model,
  object,
  type ReferentialAction,
  type Span,
  templateText,
  warning,
} from '../../pack/api.js';
import { bindings, columnOf, ownColumn, rawSql } from './bindings.js';
import { type Context, orm } from './context.js';

export interface ConstraintsView {
  /** Comments on what Drizzle cannot say. */
  readonly notes: readonly Code[];
  /** The primary key if no column has it, then indexes, then checks. */
  readonly constraints: readonly Code[];
  readonly foreignKeys: readonly ForeignKeyView[];
}

export interface ForeignKeyView {
  readonly name: Code;
  readonly columns: Code;
  readonly foreignColumns: Code;
  readonly onDelete: Code;
  readonly onUpdate: Code;
}

const ACTIONS: Readonly<Record<ReferentialAction, string>> = {
  Cascade: 'cascade',
  Restrict: 'restrict',
  NoAction: 'no action',
  SetNull: 'set null',
  SetDefault: 'set default',
};

/** The field that can carry `.primaryKey()`: the key is that one column, and gets Prisma's name without being told. */
export function inlineKeyOf(
  { kind, primaryKey, dbName, fields }: Model,
  { dialect, isV1 }: Context,
): string | null {
  const field = fields.find(({ isId }) => isId);
  if (kind === 'view' || !primaryKey || !field) return null;
  const isNamedRight = {
    pg: primaryKey.dbName === `${dbName}_pkey`,
    // drizzle-kit makes up a name, which MySQL drops but first holds to its limit.
    mysql: isV1 || `${dbName}_${field.dbName}`.length <= 64,
    sqlite: true,
  };
  return isNamedRight[dialect.name] ? field.name : null;
}

export function constraintsView(table: Model, context: Context): ConstraintsView {
  const { core, report } = context;
  const notes: Code[] = [];
  const cannotSay = (at: Span, what: string): [] => {
    notes.push(lineComment(`Drizzle cannot describe ${what}.`));
    report(
      warning(
        'not-in-drizzle',
        at,
        `Drizzle cannot describe ${what}.`,
        'Queries are not affected. Leave migrations to Prisma.',
      ),
    );
    return [];
  };

  const key = table.primaryKey;
  if (key?.fields.some(isQualified))
    cannotSay(key.at, 'the prefix length or sort order of the primary key');
  const primaryKey =
    key && inlineKeyOf(table, context) === null
      ? object({
          // Drizzle 1.0 takes no name on MySQL, where every primary key is PRIMARY.
          name: context.isV1 && context.dialect.name === 'mysql' ? null : literal(key.dbName),
          columns: ownColumns(
            key.fields.map(({ name }) => name),
            table,
            context,
          ),
        })
      : null;

  const indexes = table.indexes.flatMap((index) => {
    if (index.kind === 'fulltext')
      return cannotSay(index.at, `the full-text index \`${index.dbName}\``);
    const namesake =
      context.dialect.name === 'mysql' &&
      index.kind === 'index' &&
      table.foreignKeys.find(({ dbName }) => dbName === index.dbName);
    if (!namesake) return indexDefinition(index, table, context);
    if (!isImpliedBy(namesake, index, table))
      return cannotSay(
        index.at,
        `the index \`${index.dbName}\`, which is named like a foreign key`,
      );
    notes.push(
      lineComment(`MySQL makes the index \`${index.dbName}\` for the foreign key of that name.`),
    );
    return [];
  });
  const checks = table.checks.map(
    ({ dbName, expression }) =>
      code`${core('check')}(${literal(dbName)}, ${embed(expression, bindings(table, 'constraint', context))})`,
  );

  return {
    notes,
    constraints: [
      ...(primaryKey ? [code`${core('primaryKey')}(${primaryKey})`] : []),
      ...indexes,
      ...checks,
    ],
    foreignKeys: table.foreignKeys.map((foreignKey) => foreignKeyView(foreignKey, table, context)),
  };
}

function indexDefinition(index: Index, table: Model, context: Context): Code {
  reportUnknownMethods(index, context);
  const parts = join(index.fields.map((part) => indexPart(part, table, context)));
  return join(
    [
      code`${context.core(index.kind === 'unique' ? 'uniqueIndex' : 'index')}(${literal(index.dbName)})`,
      index.method && index.method !== 'btree'
        ? code`.using(${literal(index.method)}, ${parts})`
        : code`.on(${parts})`,
      index.where === null || index.methods.some(({ name }) => name === 'where')
        ? ''
        : code`.where(${rawSql(index.where)})`,
      ...index.methods.map((call) => embedCall(call, bindings(table, 'constraint', context))),
    ],
    '',
  );
}

function reportUnknownMethods({ methods }: Index, { dialect, isV1, report }: Context): void {
  const known = dialect.indexMethods(isV1);
  for (const { name, at } of methods) {
    if (known.includes(name)) continue;
    const message = `An index of ${dialect.module} has no method \`.${name}()\`.`;
    const fix =
      name === 'where'
        ? 'MySQL has no partial indexes. Remove it, or index a generated column that is NULL in the other rows.'
        : didYouMean(name, known);
    report(error('unknown-method', at, message, fix));
  }
}

function indexPart(part: IndexField, table: Model, context: Context): Code {
  const column = ownColumn(table, part.name, context);
  const { isDescending, length, operatorClass } = part;
  if (!isQualified(part)) return column;
  // PostgreSQL's plain DESC has nulls first, and drizzle-kit drops the order of a column that has `.op()`.
  if (context.dialect.name === 'pg' && !operatorClass) return code`${column}.desc().nullsFirst()`;
  if (operatorClass && !isDescending) return code`${column}.op(${literal(operatorClass)})`;
  const rest = `${length === null ? '' : `(${length})`}${operatorClass ? ` ${operatorClass}` : ''}${isDescending ? ' DESC' : ''}`;
  return code`${orm('sql')}\`\${${column}}${templateText(rest)}\``;
}

function isQualified({ isDescending, length, operatorClass }: IndexField): boolean {
  return isDescending || length !== null || operatorClass !== null;
}

/** MySQL indexes a foreign key under the key's name, unless another index starts with its columns. */
function isImpliedBy(
  { fields }: ForeignKey,
  index: Index,
  { indexes, primaryKey }: Model,
): boolean {
  const serves = (parts: readonly IndexField[]): boolean =>
    fields.every((name, position) => parts[position]?.name === name);
  const others = [...indexes, primaryKey].filter((other) => other && other !== index);
  return (
    serves(index.fields) &&
    index.fields.length === fields.length &&
    !index.fields.some(isQualified) &&
    !others.some((other) => serves(other?.fields ?? []))
  );
}

function foreignKeyView(key: ForeignKey, table: Model, context: Context): ForeignKeyView {
  const target = context.model(key.model);
  return {
    name: literal(key.dbName),
    columns: ownColumns(key.fields, table, context),
    foreignColumns:
      target === table
        ? ownColumns(key.references, table, context)
        : code`[${join(key.references.map((name) => columnOf(target, name, context)))}]`,
    onDelete: literal(ACTIONS[key.onDelete]),
    onUpdate: literal(ACTIONS[key.onUpdate]),
  };
}

function ownColumns(fields: readonly string[], table: Model, context: Context): Code {
  return code`[${join(fields.map((name) => ownColumn(table, name, context)))}]`;
}

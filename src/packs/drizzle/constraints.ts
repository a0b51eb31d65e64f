import {
  type Code,
  code,
  embed,
  type ForeignKey,
  join,
  lineComment,
  literal,
  type Model,
  object,
  type ReferentialAction,
  type Span,
  warning,
} from '../../pack-api/index.js';
import { bindings } from './bindings.js';
import type { DrizzleContext } from './context.js';
import { indexDefinition, isImpliedBy, isQualified } from './indexes.js';
import { ownColumn, tableColumn } from './references.js';

export interface ConstraintsView {
  /** Comments about what Drizzle cannot describe. */
  readonly notes: readonly Code[];
  /** The primary key (unless it is declared on a column), then indexes, then checks. */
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

/** The field that can use `.primaryKey()`: it is the only column of the key, and the key's default name equals Prisma's. */
export function inlineKeyOf(
  { kind, primaryKey, dbName, fields }: Model,
  { dialect, isV1 }: DrizzleContext,
): string | null {
  const field = fields.find(({ isId }) => isId);
  if (kind === 'view' || !primaryKey || !field) return null;
  const isNamedRight = {
    pg: primaryKey.dbName === `${dbName}_pkey`,
    // drizzle-kit generates a name. MySQL does not keep that name, but rejects it if it is too long.
    mysql: isV1 || `${dbName}_${field.dbName}`.length <= 64,
    sqlite: true,
  };
  return isNamedRight[dialect.name] ? field.name : null;
}

export function constraintsView(table: Model, context: DrizzleContext): ConstraintsView {
  const { core, report } = context;
  const notes: Code[] = [];
  const cannotSay = (at: Span, what: string): [] => {
    notes.push(lineComment(`Drizzle cannot describe ${what}.`));
    report(
      warning(
        'not-in-drizzle',
        at,
        `Drizzle cannot describe ${what}.`,
        'Queries are not affected. Use Prisma for migrations.',
      ),
    );
    return [];
  };

  const key = table.primaryKey;
  if (key?.fields.some(isQualified))
    cannotSay(key.at, 'the prefix length or sort order of the primary key');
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
        `the index \`${index.dbName}\`, which has the same name as a foreign key`,
      );
    notes.push(
      lineComment(`MySQL creates the index \`${index.dbName}\` for the foreign key of that name.`),
    );
    return [];
  });
  const checks = table.checks.map(
    ({ dbName, expression }) =>
      code`${core('check')}(${literal(dbName)}, ${embed(expression, bindings(table, 'constraint', context))})`,
  );

  return {
    notes,
    constraints: [...tableLevelKey(table, context), ...indexes, ...checks],
    foreignKeys: table.foreignKeys.map((foreignKey) => foreignKeyView(foreignKey, table, context)),
  };
}

/** `primaryKey({ … })`, unless the key is declared on a column. */
function tableLevelKey(table: Model, context: DrizzleContext): Code[] {
  const key = table.primaryKey;
  if (!key || inlineKeyOf(table, context) !== null) return [];
  const settings = object({
    // Drizzle 1.0 takes no name on MySQL, where every primary key is PRIMARY.
    name: context.isV1 && context.dialect.name === 'mysql' ? null : literal(key.dbName),
    columns: ownColumns(
      key.fields.map(({ name }) => name),
      table,
      context,
    ),
  });
  return [code`${context.core('primaryKey')}(${settings})`];
}

function foreignKeyView(key: ForeignKey, table: Model, context: DrizzleContext): ForeignKeyView {
  const target = context.model(key.model);
  return {
    name: literal(key.dbName),
    columns: ownColumns(key.fields, table, context),
    foreignColumns:
      target === table
        ? ownColumns(key.references, table, context)
        : code`[${join(key.references.map((name) => tableColumn(target, name, context)))}]`,
    onDelete: literal(ACTIONS[key.onDelete]),
    onUpdate: literal(ACTIONS[key.onUpdate]),
  };
}

function ownColumns(fields: readonly string[], table: Model, context: DrizzleContext): Code {
  return code`[${join(fields.map((name) => ownColumn(table, name, context)))}]`;
}

/** The checks, generated columns and identities that a database refuses. */
import type { FieldContext, ForeignKey, Index, Model, Schema } from '../../pack-api/index.js';
import type { Expression } from '../shared/engine.js';

export interface Refusal {
  /** Ends a sentence, after "since". */
  readonly reason: string;
  readonly fix: string;
  /** MySQL and MariaDB share a provider. What only one of them refuses is still written. */
  readonly only?: 'MySQL' | 'MariaDB';
}

interface Place {
  readonly schema: Schema;
  readonly table: Model;
}

const CHANGING =
  /\b(?:(now|sysdate|curdate|curtime|rand|random|uuid|gen_random_uuid|clock_timestamp)\s*\(|(current_(?:date|time|timestamp|user)|utc_(?:date|time|timestamp)|localtime(?:stamp)?)\b)/i;
const LONGEST_MYSQL_NAME = 64;

export function checkRefusal(name: string, expression: Expression, place: Place): Refusal | null {
  const { schema, table } = place;
  if (schema.provider !== 'mysql') return subquery(expression);
  const used = expression.fields;
  return (
    subquery(expression) ??
    changing(expression) ??
    counted(used) ??
    followsKey(used, table) ??
    (Array.from(name).length > LONGEST_MYSQL_NAME
      ? {
          reason: `its name has more than ${LONGEST_MYSQL_NAME} characters`,
          fix: 'Use a shorter name: @check("short_name", sql`…`)',
        }
      : null)
  );
}

export function generatedRefusal(
  field: FieldContext,
  { expression, isStored }: { readonly expression: Expression; readonly isStored: boolean },
  place: Place,
): Refusal | null {
  const { schema, table } = place;
  const used = expression.fields;
  const everywhere = subquery(expression);
  if (everywhere) return everywhere;
  if (schema.provider === 'mysql') return mysqlGeneratedRefusal(field, expression, isStored, place);
  if (schema.provider === 'sqlite') return changing(expression);
  if (schema.provider === 'cockroachdb' && isInPrimaryKey(field, table))
    return {
      reason: 'CockroachDB cannot leave a table without its primary key',
      fix: 'Define it as a generated column in the `CREATE TABLE` of your migration.',
    };
  const other = used.find(
    (each) => each !== field && each.column?.fill.database?.kind === 'computed',
  );
  if (other)
    return {
      reason: `it reads \`${other.name}\`, which is generated too`,
      fix: `Replace \`${other.name}\` with its expression.`,
    };
  return changing(expression) ?? followsKey([field], table);
}

function mysqlGeneratedRefusal(
  field: FieldContext,
  expression: Expression,
  isStored: boolean,
  { schema, table }: Place,
): Refusal | null {
  const used = expression.fields;
  const unsteady = changing(expression) ?? counted(used);
  const isPrimary = isInPrimaryKey(field, table);
  const store = "Add `{ mode: 'stored' }` after the expression.";
  if (isStored)
    return (
      unsteady ??
      followsKey([field, ...used], table) ??
      only('MySQL', deletesWithKey(used, table)) ??
      (isPrimary
        ? { only: 'MariaDB', reason: 'it is in the primary key', fix: 'Make it `@unique` instead.' }
        : null)
    );

  if (isPrimary) return { reason: 'a virtual column cannot be in the primary key', fix: store };
  const isLinked =
    keysOn([field], table).length > 0 ||
    keysTo(table, schema).some(({ references }) => references.includes(field.name));
  return (
    followsKey([field], table) ??
    only('MySQL', unsteady) ??
    (isLinked
      ? { only: 'MySQL', reason: 'a virtual column cannot be in a foreign key', fix: store }
      : null)
  );
}

export function identityRefusal(
  { column, isRequired, isList }: FieldContext,
  { schema }: Place,
): Refusal | null {
  if (schema.provider === 'mysql' || schema.provider === 'sqlite')
    return {
      reason: 'only PostgreSQL and CockroachDB have identity columns',
      fix: 'Use `@default(autoincrement())` instead.',
    };
  const { domain } = (column?.sql ? column : column?.declared) ?? {};
  // `oid` is the only unsigned integer type, and it cannot be an identity.
  const isInteger = domain?.kind === 'integer' && domain.min !== '0';
  if (isInteger && isRequired && !isList) return null;
  return {
    reason: 'an identity must be an integer that is never NULL',
    fix: 'Make the field a required `Int` or `BigInt`.',
  };
}

/** A foreign key needs a unique index that covers all rows. */
export function predicateRefusal(index: Index, { schema, table }: Place): Refusal | null {
  const columns = (names: readonly string[]): string => [...names].sort().join();
  const own = columns(index.fields.map(({ name }) => name));
  const hasTwin = [table.primaryKey, ...table.indexes.filter(isWholeUnique)].some(
    (key) => key && key !== index && columns(key.fields.map(({ name }) => name)) === own,
  );
  const key =
    index.kind === 'unique' &&
    !hasTwin &&
    keysTo(table, schema).find(({ references }) => columns(references) === own);
  if (!key) return null;
  return {
    reason: `the foreign key \`${key.dbName}\` needs that index to hold every row`,
    fix: 'Make the relation reference the id, or remove the `@.where`.',
  };
}

function isWholeUnique({ kind, where, methods }: Index): boolean {
  return kind === 'unique' && where === null && methods.length === 0;
}

function subquery(expression: Expression): Refusal | null {
  if (!/\(\s*select\b/i.test(expression.words)) return null;
  return { reason: 'it holds a subquery', fix: 'Use a trigger or a foreign key instead.' };
}

function changing(expression: Expression): Refusal | null {
  const [, call, word] = CHANGING.exec(expression.words) ?? [];
  if (!call && !word) return null;
  return {
    reason: `\`${call ? `${call}()` : word}\` does not always give the same value`,
    fix: 'Use a trigger instead.',
  };
}

function counted(used: readonly FieldContext[]): Refusal | null {
  const field = used.find(({ column }) => column?.fill.database?.kind === 'counter');
  if (!field) return null;
  return {
    reason: `it reads \`${field.name}\`, which counts up by itself`,
    fix: `Remove \`${field.name}\` from the expression, or use a trigger.`,
  };
}

/** A referential action changes such a column, and would bypass the check or the expression. */
function followsKey(fields: readonly FieldContext[], table: Model): Refusal | null {
  const isPassive = (action: string): boolean => action === 'Restrict' || action === 'NoAction';
  for (const { field, key } of keysOn(fields, table)) {
    const actions = [
      ...(key.onDelete.startsWith('Set') ? [['onDelete', key.onDelete]] : []),
      ...(isPassive(key.onUpdate) ? [] : [['onUpdate', key.onUpdate]]),
    ];
    if (actions.length === 0) continue;
    return {
      reason: `\`${field.name}\` is in a foreign key with \`${actions.map((it) => it.join(': ')).join(', ')}\``,
      fix: `Add \`${actions.map(([name]) => `${name}: Restrict`).join(', ')}\` to the \`@relation\` of \`${field.name}\`.`,
    };
  }
  return null;
}

function deletesWithKey(fields: readonly FieldContext[], table: Model): Refusal | null {
  const { field } = keysOn(fields, table).find(({ key }) => key.onDelete === 'Cascade') ?? {};
  if (!field) return null;
  return {
    reason: `\`${field.name}\` is in a foreign key with \`onDelete: Cascade\``,
    fix: "Remove `{ mode: 'stored' }`, or use `onDelete: Restrict`.",
  };
}

function keysOn(
  fields: readonly FieldContext[],
  { foreignKeys }: Model,
): { field: FieldContext; key: ForeignKey }[] {
  return fields.flatMap((field) =>
    foreignKeys.filter((key) => key.fields.includes(field.name)).map((key) => ({ field, key })),
  );
}

function keysTo({ name }: Model, { models }: Schema): ForeignKey[] {
  return models.flatMap(({ foreignKeys }) => foreignKeys.filter(({ model }) => model === name));
}

function isInPrimaryKey(field: FieldContext, { primaryKey }: Model): boolean {
  return primaryKey?.fields.some(({ name }) => name === field.name) ?? false;
}

function only(server: 'MySQL' | 'MariaDB', refusal: Refusal | null): Refusal | null {
  return refusal && { ...refusal, only: server };
}

import { type Call, type Code, code, imported, join, literal } from '../../pack/api.js';
import { checkedSchema } from './checked.js';
import type { Column } from './columns/column.js';
import { columnOf, jsonColumn } from './columns/index.js';
import type { Scope, Side } from './context.js';
import { type Member, takesNull } from './entities.js';
import { literalUnion } from './literal-union.js';
import { ownMethods } from './rules/methods.js';
import { descriptionOf } from './rules/params.js';
import { z } from './symbols.js';

/** After one of these, the value may be one that the column's checks never saw. */
const CHANGERS: readonly string[] = [
  'transform',
  'pipe',
  'or',
  'catch',
  'overwrite',
  'apply',
  'array',
];

/** The schema of a column's value, or of one element of a list: the user's checks, the column's, and then the user's other calls. */
export function elementSchema(
  member: Member,
  calls: readonly Call[],
  side: Side,
  scope: Scope,
): Code {
  const { model, field, rules } = member;
  const full = columnOf(model, field, side, scope);
  const column = rules.keepsLimits ? full : withoutLimits(full);
  const guard = (): Code[] => (side === 'write' ? columnGuard(column, member, scope) : []);
  const replaced = replacementOf(member, column, side, scope);
  if (replaced)
    return join(
      [
        replaced,
        ...descriptionOf(rules.params, scope.print),
        ...calls.map(scope.print.call),
        ...guard(),
      ],
      '',
    );

  const own = ownMethods(column.kind, scope.major);
  const leading = calls.slice(0, calls.findLastIndex(({ name }) => own.has(name)) + 1);
  const rest = calls.some(({ name }) => name === 'array') ? calls : calls.slice(leading.length);
  const checked = checkedSchema(column, rest === calls ? [] : leading, member, scope);
  const coerced =
    scope.options.coerce && column.coercion
      ? code`${z}.preprocess(${column.coercion}, ${checked})`
      : checked;
  const isChanged = rest.some(({ name }) => CHANGERS.includes(name));
  return join(
    [
      typedSchema(coerced, column, member, leading.length > 0, side, scope),
      ...descriptionOf(rules.params, scope.print),
      ...rest.map(scope.print.call),
      ...(isChanged ? guard() : []),
    ],
    '',
  );
}

function replacementOf(
  { field, rules }: Member,
  column: Column,
  side: Side,
  scope: Scope,
): Code | null {
  const schema = rules.replacement?.schema(scope.print);
  if (schema === 'json' && column.kind === 'json') return null;
  if (schema) return schema === 'json' ? jsonColumn(field.tsType, side, scope).start : schema;
  if (!field.jsonTypeName || !scope.schemaModule) return null;
  return imported(`${field.jsonTypeName}Schema`, { from: scope.schemaModule });
}

function withoutLimits(column: Column): Column {
  const isPlain = ['string', 'number', 'bigint', 'date'].includes(column.kind);
  const start = column.unlimited ?? (isPlain ? code`${z}.${column.kind}()` : column.start);
  return {
    ...column,
    start,
    unlimited: start,
    implied: [],
    checks: [],
    isSealed: false,
    holds: () => true,
  };
}

/** Gives a schema the field's `@tsType`. Only a union of literals is also checked. */
function typedSchema(
  schema: Code,
  column: Column,
  member: Member,
  hasChecks: boolean,
  side: Side,
  scope: Scope,
): Code {
  const { tsType, at } = member.field;
  if (!tsType) return schema;
  const union = literalUnion(tsType, at, namesOfLabels(member, scope));
  if (!union && column.isOpaque) return schema;
  if (!union)
    return column.kind === 'json'
      ? jsonColumn(tsType, side, scope).start
      : code`${scope.helper('typed')}<${tsType}>(${schema})`;
  const fits =
    side === 'read' ||
    column.kind === 'json' ||
    union.values.every((value) => typeof value !== 'boolean' && column.holds?.(value));
  const isBare = !hasChecks && Object.keys(member.rules.params).length === 0;
  return fits && isBare ? union.schema : code`${schema}.pipe(${union.schema})`;
}

/** A `@tsType` on an enum field lists the database's labels, which Prisma Client has under their names. */
function namesOfLabels(
  { field: { type } }: Member,
  { schema, options }: Scope,
): Map<string, string> {
  const isRenamed = type.kind === 'enum' && options.shape === 'prisma';
  const values = isRenamed ? schema.enums.find(({ name }) => name === type.name)?.values : [];
  return new Map(values?.map(({ name, dbName }) => [dbName, name]));
}

/** Holds what the user's own schema gives to the limits of the column. */
function columnGuard(column: Column, member: Member, scope: Scope): Code[] {
  const { field, isOmissible, rules } = member;
  const isNullable = takesNull(member, 'create', scope);
  const hasLimits =
    column.kind === 'json' ||
    column.kind === 'enum' ||
    column.implied.length + column.checks.length > 0 ||
    column.unlimited !== undefined;
  if (!hasLimits || !rules.keepsLimits) return [];
  const absent = field.isList
    ? ''
    : isNullable
      ? code`.nullish()`
      : isOmissible
        ? code`.optional()`
        : '';
  const type = {
    string: 'string',
    enum: 'string',
    number: 'number',
    bigint: 'bigint',
    date: 'object',
    json: null,
    other: null,
  }[column.kind];
  const schema = join([column.start, ...column.checks, absent], '');
  return [
    code`.superRefine(${scope.helper('fitsColumn')}(${schema}${type ? code`, ${literal(type)}` : ''}))`,
  ];
}

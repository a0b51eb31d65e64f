/** Checks the output of the user's own schemas and calls against the limits of the column. */
import { type Call, literal, staticValues } from '../../pack-api/index.js';
import { type Chain, chain, orAbsent, printed, wrapped, type ZodCall } from './chain.js';
import type { ColumnSchema, Kind } from './column-schema.js';
import { helperCheck } from './columns/checks.js';
import { type Member, takesNull } from './entities.js';
import { isListReplaced } from './rules/field-rules.js';
import type { ZodScope } from './scope.js';

/** The `typeof` of a kind's values. The guard leaves a value of another type to the compiler. */
const TYPE_OF: Readonly<Partial<Record<Kind, string>>> = {
  string: 'string',
  enum: 'string',
  number: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'object',
};

/** Zod 4 returns a default without checking it. `holds` says whether a literal is known to pass. */
export function skipsChecks(
  { name, args }: Call,
  holds: (value: unknown) => boolean,
  { major }: ZodScope,
): boolean {
  if (major === 3 || name !== 'default' || !args) return false;
  const [value] = staticValues(args) ?? [];
  return value !== null && !holds(value);
}

export function elementGuard(column: ColumnSchema, member: Member, scope: ZodScope): ZodCall[] {
  if (!member.rules.keepsLimits || column.isOpaque) return [];
  const schema =
    column.kind === 'json' ? chain(scope.helper.storedJson) : chain(column.start, column.checks);
  return [
    guard(
      member.field.isList ? schema : orMissing(schema, member, scope),
      TYPE_OF[column.kind],
      scope,
    ),
  ];
}

/** `list` is the schema that the list would have without any rule. */
export function listGuard(list: Chain, member: Member, scope: ZodScope): ZodCall[] {
  return member.rules.keepsLimits ? [guard(orMissing(list, member, scope), 'object', scope)] : [];
}

/** Removes `null` from the type of a user's schema if the guard rejects null. */
export function withoutRefusedNull(schema: Chain, member: Member, scope: ZodScope): Chain {
  const { field, rules } = member;
  const isElement = field.isList && !isListReplaced(field, rules);
  const refusesNull = rules.keepsLimits && (isElement || !takesNull(member, 'create', scope));
  // Without a replacement, the schema is that of a `[Type]` comment.
  const mayBeNull = rules.replacement?.mayBeAbsent ?? true;
  return refusesNull && mayBeNull ? wrapped(schema, 'nonNull', scope.helper.nonNull) : schema;
}

function orMissing(schema: Chain, member: Member, scope: ZodScope): Chain {
  const isNullable = takesNull(member, 'create', scope);
  return orAbsent(schema, isNullable, isNullable || member.isOmissible);
}

function guard(schema: Chain, type: string | undefined, scope: ZodScope): ZodCall {
  return helperCheck(scope, 'fitsColumn', printed(schema), ...(type ? [literal(type)] : []));
}

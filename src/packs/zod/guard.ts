/** Holds what the user's own schemas and calls give to the limits of the column. */
import { type Call, type Code, code, join, literal, staticValues } from '../../pack-api/index.js';
import type { Column, Kind } from './columns/column.js';
import type { Scope } from './context.js';
import { type Member, takesNull } from './entities.js';
import { isListReplaced } from './rules/field-rules.js';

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

/** The `typeof` of a kind's values. The guard leaves a value of another type to the compiler. */
const TYPE_OF: Readonly<Partial<Record<Kind, string>>> = {
  string: 'string',
  enum: 'string',
  number: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'object',
};

export function changesValue({ name }: Call): boolean {
  return CHANGERS.includes(name);
}

/** Zod 4 gives out a default unchecked. `holds` tells the literals that are known to fit. */
export function skipsChecks(
  { name, args }: Call,
  holds: (value: unknown) => boolean,
  { major }: Scope,
): boolean {
  if (major === 3 || name !== 'default' || !args) return false;
  const [value] = staticValues(args) ?? [];
  return value !== null && !holds(value);
}

export function elementGuard(column: Column, member: Member, scope: Scope): Code[] {
  if (!member.rules.keepsLimits || column.isOpaque) return [];
  const schema =
    column.kind === 'json'
      ? scope.helper('storedJson')
      : join([column.start, ...column.checks], '');
  return [
    guard(
      member.field.isList ? schema : orAbsent(schema, member, scope),
      TYPE_OF[column.kind],
      scope,
    ),
  ];
}

/** `list` is the schema that the list would have without any rule. */
export function listGuard(list: Code, member: Member, scope: Scope): Code[] {
  return member.rules.keepsLimits ? [guard(orAbsent(list, member, scope), 'object', scope)] : [];
}

/** A guarded schema of the user's, without the `null` in its type that the guard refuses. */
export function withoutRefusedNull(schema: Code, member: Member, scope: Scope): Code {
  const { field, rules } = member;
  const isElement = field.isList && !isListReplaced(field, rules);
  const refusesNull = rules.keepsLimits && (isElement || !takesNull(member, 'create', scope));
  // Without a replacement, the schema is that of a `[Type]` comment.
  const mayBeNull = rules.replacement?.mayBeAbsent ?? true;
  return refusesNull && mayBeNull ? code`${scope.helper('nonNull')}(${schema})` : schema;
}

function orAbsent(schema: Code, member: Member, scope: Scope): Code {
  if (takesNull(member, 'create', scope)) return code`${schema}.nullish()`;
  return member.isOmissible ? code`${schema}.optional()` : schema;
}

function guard(schema: Code, type: string | undefined, { helper }: Scope): Code {
  return code`.superRefine(${helper('fitsColumn')}(${schema}${type ? code`, ${literal(type)}` : ''}))`;
}

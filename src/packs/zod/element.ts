/** The schema of a column's value, or of one element of a list. */
import { type Call, type Code, imported, type Rule } from '../../pack-api/index.js';
import { carried, carriedToOwn, converted, withParsedDefault } from './carried.js';
import { type Chain, chain, followedBy, wrapped } from './chain.js';
import { checkedSchema } from './checked.js';
import { type ColumnSchema, isLiteral, withoutLimits } from './column-schema.js';
import { jsonSchema, schemaOfColumn } from './columns/index.js';
import type { Side } from './context.js';
import type { Member } from './entities.js';
import { elementGuard, skipsChecks, withoutRefusedNull } from './guard.js';
import { emitRulesOf, onAnyValue, withRules } from './rules/emit-rules.js';
import { type Class, changesValue, ownMethods } from './rules/methods.js';
import { descriptionOf } from './rules/params.js';
import type { ZodScope } from './scope.js';
import { PREPROCESS } from './symbols.js';
import { typedSchema } from './ts-type.js';

/** The user's checks, the column's, and then the user's other calls. */
export function elementSchema(
  member: Member,
  calls: readonly Call[],
  side: Side,
  scope: ZodScope,
): Chain {
  const { model, field, rules } = member;
  const full = schemaOfColumn(model, field, side, scope);
  const column = rules.keepsLimits ? full : withoutLimits(full);
  const replaced = replacementOf(member, column, side, scope);
  const { start, rest } = replaced
    ? ownStart(replaced, column, member, calls, scope)
    : columnStart(column, member, calls, side, scope);
  const isUnchecked = (call: Call): boolean =>
    changesValue(call) || skipsChecks(call, (value) => holds(column, value), scope);
  const needsGuard = side === 'write' && (replaced !== null || rest.some(isUnchecked));
  const schema = followedBy(start, [
    ...descriptionOf(rules.params, scope.print),
    ...rest.map(scope.print.call),
    ...(needsGuard ? elementGuard(column.stored ?? column, member, scope) : []),
  ]);
  const refusesNull = replaced && needsGuard && !column.isOpaque;
  const whole = refusesNull ? withoutRefusedNull(schema, member, scope) : schema;
  return converted(whole, column, replaced !== null || rest.length > 0, scope);
}

/** `start` has the calls that need methods of the schema's class. `rest` has the other calls. */
interface Started {
  readonly start: Chain;
  readonly rest: readonly Call[];
}

function ownStart(
  replaced: Code,
  column: ColumnSchema,
  { field }: Member,
  calls: readonly Call[],
  scope: ZodScope,
): Started {
  const ruled = (start: Chain): Chain => followedBy(start, onAnyValue(emitRulesOf(field), scope));
  const end = Math.max(leadingChecks(calls, 'unknown', scope).length, arrayEnd(calls));
  const own = chain(replaced, calls.slice(0, end).map(scope.print.call));
  if (column.carrier)
    return {
      start: ruled(carriedToOwn(own, column, scope)),
      rest: withParsedDefault(calls.slice(end), column, scope),
    };
  return emitRulesOf(field).length > 0
    ? { start: ruled(own), rest: calls.slice(end) }
    : { start: chain(replaced), rest: calls };
}

function columnStart(
  column: ColumnSchema,
  member: Member,
  calls: readonly Call[],
  side: Side,
  scope: ZodScope,
): Started {
  const emitRules = emitRulesOf(member.field);
  const checks = leadingChecks(calls, column.kind, scope);
  // A format that started the schema would come before the user's `.trim()`.
  const base = checks.length > 0 && emitRules.length > 0 ? { ...column, isText: false } : column;
  const ruled = withRules(withoutOutdated(base, checks, emitRules), emitRules, scope);
  const checked = checkedSchema(ruled, checks, member, scope);
  const coerced =
    scope.options.coerce && column.coercion
      ? wrapped(checked, 'preprocess', PREPROCESS, column.coercion)
      : checked;
  const hasChecks = checks.length + emitRules.length > 0;
  const typed = typedSchema(coerced, ruled, member, hasChecks, side, scope);
  const inner = column.carrier ? calls.slice(0, arrayEnd(calls)).map(scope.print.call) : [];
  return {
    start:
      inner.length > 0
        ? carriedToOwn(followedBy(typed, inner), column, scope)
        : carried(typed, column, scope),
    rest: withParsedDefault(calls.slice(checks.length + inner.length), column, scope),
  };
}

/** Removes the column's JSON Schema length keywords, which would override the user's own limit. */
function withoutOutdated(
  column: ColumnSchema,
  checks: readonly Call[],
  rules: readonly Rule[],
): ColumnSchema {
  const hasLimit =
    checks.some(({ name }) => name === 'max' || name === 'length') ||
    rules.some((rule) => rule.kind === 'bound' && rule.side === 'max');
  return hasLimit && column.kind === 'string'
    ? { ...column, checks: column.checks.filter(({ name }) => name !== 'meta') }
    : column;
}

function replacementOf(
  { field, rules }: Member,
  column: ColumnSchema,
  side: Side,
  scope: ZodScope,
): Code | null {
  const schema = rules.replacement?.schema(scope.print);
  // Many schemas use `z.coerce.date()`, and the carrier already does that conversion.
  const isCoercion = rules.replacement?.source?.text === 'z.coerce.date()';
  if (isCoercion && column.carrier && column.kind === 'date') return null;
  if (schema === 'json' && column.kind === 'json') return null;
  if (schema) return schema === 'json' ? jsonSchema(field.tsType, side, scope).start : schema;
  if (!field.jsonTypeName || !scope.schemaModule) return null;
  return imported(`${field.jsonTypeName}Schema`, { from: scope.schemaModule });
}

/** The calls up to the last method that is specific to the column's kind. After `.array()`, such methods belong to the array. */
function leadingChecks(calls: readonly Call[], kind: Class, { major }: ZodScope): Call[] {
  if (calls.some(({ name }) => name === 'array')) return [];
  const own = ownMethods(kind, major);
  return calls.slice(0, calls.findLastIndex(({ name }) => own.has(name)) + 1);
}

/** `.array()` combines many values into one Json value, so it is applied before the carrier. */
function arrayEnd(calls: readonly Call[]): number {
  return calls.findLastIndex(({ name }) => name === 'array') + 1;
}

/** The compiler checks the member of an enum. */
function holds(column: ColumnSchema, value: unknown): boolean {
  return column.kind === 'enum' || (isLiteral(value) && column.holds?.(value) === true);
}

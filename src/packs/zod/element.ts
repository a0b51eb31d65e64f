/** The schema of a column's value, or of one element of a list. */
import { type Call, type Code, imported } from '../../pack-api/index.js';
import { type Chain, chain, followedBy, wrapped } from './chain.js';
import { checkedSchema } from './checked.js';
import { type ColumnSchema, isLiteral, withoutLimits } from './column-schema.js';
import { jsonSchema, schemaOfColumn } from './columns/index.js';
import type { Side } from './context.js';
import type { Member } from './entities.js';
import { changesValue, elementGuard, skipsChecks, withoutRefusedNull } from './guard.js';
import { ownMethods } from './rules/methods.js';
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
  const finished = (start: Chain, rest: readonly Call[], needsGuard: boolean): Chain =>
    followedBy(start, [
      ...descriptionOf(rules.params, scope.print),
      ...rest.map(scope.print.call),
      ...(needsGuard && side === 'write' ? elementGuard(column, member, scope) : []),
    ]);

  const replaced = replacementOf(member, column, side, scope);
  if (replaced) {
    const schema = finished(chain(replaced), calls, true);
    return side === 'write' && !column.isOpaque
      ? withoutRefusedNull(schema, member, scope)
      : schema;
  }

  const checks = leadingChecks(calls, column, scope);
  const checked = checkedSchema(column, checks, member, scope);
  const coerced =
    scope.options.coerce && column.coercion
      ? wrapped(checked, 'preprocess', PREPROCESS, column.coercion)
      : checked;
  const rest = withParsedDefault(calls.slice(checks.length), column, scope);
  return finished(
    typedSchema(coerced, column, member, checks.length > 0, side, scope),
    rest,
    rest.some(
      (call) => changesValue(call) || skipsChecks(call, (value) => holds(column, value), scope),
    ),
  );
}

function replacementOf(
  { field, rules }: Member,
  column: ColumnSchema,
  side: Side,
  scope: ZodScope,
): Code | null {
  const schema = rules.replacement?.schema(scope.print);
  if (schema === 'json' && column.kind === 'json') return null;
  if (schema) return schema === 'json' ? jsonSchema(field.tsType, side, scope).start : schema;
  if (!field.jsonTypeName || !scope.schemaModule) return null;
  return imported(`${field.jsonTypeName}Schema`, { from: scope.schemaModule });
}

/** The calls up to the last that only the column's kind has. After `.array()`, such names are the array's. */
function leadingChecks(
  calls: readonly Call[],
  { kind }: ColumnSchema,
  { major }: ZodScope,
): Call[] {
  if (calls.some(({ name }) => name === 'array')) return [];
  const own = ownMethods(kind, major);
  return calls.slice(0, calls.findLastIndex(({ name }) => own.has(name)) + 1);
}

/** A decimal's schema turns a number into text. Zod 4 sends a default through it only as a `prefault`. */
function withParsedDefault(calls: Call[], { kind }: ColumnSchema, { major }: ZodScope): Call[] {
  if (major === 3 || kind !== 'decimal' || calls.some(changesValue)) return calls;
  return calls.map((call) => (call.name === 'default' ? { ...call, name: 'prefault' } : call));
}

/** The compiler checks the member of an enum. */
function holds(column: ColumnSchema, value: unknown): boolean {
  return column.kind === 'enum' || (isLiteral(value) && column.holds?.(value) === true);
}

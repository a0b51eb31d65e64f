/** The schema of a column's value, or of one element of a list. */
import { type Call, type Code, code, imported, type Rule } from '../../pack-api/index.js';
import { type Chain, chain, followedBy, limit, wrapped } from './chain.js';
import { checkedSchema } from './checked.js';
import { type ColumnSchema, isLiteral, withoutLimits } from './column-schema.js';
import { jsonSchema, schemaOfColumn } from './columns/index.js';
import type { Side } from './context.js';
import type { Member } from './entities.js';
import { elementGuard, skipsChecks, withoutRefusedNull } from './guard.js';
import { emitRulesOf, onAnyValue, withRules } from './rules/emit-rules.js';
import { changesValue, ownMethods } from './rules/methods.js';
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
  const emitRules = emitRulesOf(field);
  const finished = (start: Chain, rest: readonly Call[], needsGuard: boolean): Chain =>
    followedBy(start, [
      ...descriptionOf(rules.params, scope.print),
      ...rest.map(scope.print.call),
      ...(needsGuard && side === 'write'
        ? elementGuard(column.stored ?? column, member, scope)
        : []),
    ]);

  const replaced = replacementOf(member, column, side, scope);
  if (replaced) {
    const own = carried(chain(replaced), column);
    const schema = finished(followedBy(own, onAnyValue(emitRules, scope)), calls, true);
    const isGuarded = side === 'write' && !column.isOpaque;
    return converted(
      isGuarded ? withoutRefusedNull(schema, member, scope) : schema,
      column,
      true,
      scope,
    );
  }

  const checks = leadingChecks(calls, column, scope);
  const ruled = withRules(withoutOutdated(column, checks, emitRules), emitRules, scope);
  const checked = checkedSchema(ruled, checks, member, scope);
  const coerced =
    scope.options.coerce && column.coercion
      ? wrapped(checked, 'preprocess', PREPROCESS, column.coercion)
      : checked;
  const typed = typedSchema(
    coerced,
    ruled,
    member,
    checks.length + emitRules.length > 0,
    side,
    scope,
  );
  const isBare = column.isImplied && typed.start === column.start && typed.wrappers.length === 0;
  const needsStart =
    !isBare || typed.calls.some(({ name }) => ownMethods(column.kind, scope.major).has(name));
  const rest = withParsedDefault(calls.slice(checks.length), column, scope);
  const schema = finished(
    needsStart ? carried(typed, column) : chain(column.carrier as Code, typed.calls),
    rest,
    rest.some(
      (call) => changesValue(call) || skipsChecks(call, (value) => holds(column, value), scope),
    ),
  );
  return converted(schema, column, rest.length > 0, scope);
}

/** `carrier.pipe(schema)` */
function carried(schema: Chain, { carrier }: ColumnSchema): Chain {
  return carrier ? wrapped(schema, 'pipe', code`${carrier}.pipe`) : schema;
}

function converted(
  schema: Chain,
  { convert }: ColumnSchema,
  mayBeAbsent: boolean,
  { helper }: ZodScope,
): Chain {
  if (!convert) return schema;
  const safe = mayBeAbsent ? code`${helper.sentAs}(${convert})` : convert;
  return followedBy(schema, [limit('transform', safe)]);
}

/** What the column tells JSON Schema of a length would take the place of the user's own limit. */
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
function withParsedDefault(
  calls: Call[],
  { kind }: ColumnSchema,
  { major, shape }: ZodScope,
): Call[] {
  // JSON Schema cannot hold a `bigint` either.
  const isText = shape === 'json' && (kind === 'decimal' || kind === 'bigint');
  if (major === 3 || !(isText || kind === 'decimal') || calls.some(changesValue)) return calls;
  return calls.map((call) => {
    if (call.name !== 'default') return call;
    const [, digits] =
      /^(?:BigInt\()?['"]?(-?[\d._]+)n?['"]?\)?$/.exec(call.args?.text ?? '') ?? [];
    if (!isText || !call.args || !digits)
      return kind === 'decimal' ? { ...call, name: 'prefault' } : call;
    const text = `'${digits.replaceAll('_', '')}'`;
    return { ...call, name: 'prefault', args: { ...call.args, text, names: [] } };
  });
}

/** The compiler checks the member of an enum. */
function holds(column: ColumnSchema, value: unknown): boolean {
  return column.kind === 'enum' || (isLiteral(value) && column.holds?.(value) === true);
}

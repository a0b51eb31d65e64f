/** Schemas for a value that arrives in one form, is checked in another form, and may be converted to a third. */
import { type Call, code } from '../../pack-api/index.js';
import { type Chain, chain, followedBy, limit, wrapped } from './chain.js';
import type { ColumnSchema } from './column-schema.js';
import type { ZodContext } from './context.js';
import { changesValue, ownMethods } from './rules/methods.js';

const DIGITS = /^(?:BigInt\()?['"]?(-?[\d._]+)n?['"]?\)?$/;

/** `carrier.pipe(schema)`. If the schema adds no checks, only the carrier, with the calls that every schema has. */
export function carried(schema: Chain, column: ColumnSchema, { major }: ZodContext): Chain {
  const { carrier, isImplied, start, kind } = column;
  if (!carrier) return schema;
  const own = ownMethods(kind, major);
  const addsNothing =
    isImplied &&
    schema.start === start &&
    schema.wrappers.length === 0 &&
    !schema.calls.some(({ name }) => own.has(name));
  return addsNothing
    ? chain(carrier, schema.calls)
    : wrapped(schema, 'pipe', code`${carrier}.pipe`);
}

/**
 * For the user's own schema, whose input type may be wider than the carrier's output, as with `z.coerce.date()`. `.pipe()`
 * rejects such a type.
 */
export function carriedToOwn(
  schema: Chain,
  { carrier }: ColumnSchema,
  { helper }: ZodContext,
): Chain {
  return carrier ? wrapped(schema, 'pipedTo', helper.pipedTo, carrier) : schema;
}

/** `mayBeAbsent` is true if the user's calls may return null or `undefined`. */
export function converted(
  schema: Chain,
  { convert }: ColumnSchema,
  mayBeAbsent: boolean,
  { helper }: ZodContext,
): Chain {
  if (!convert) return schema;
  const safe = mayBeAbsent ? code`${helper.sentAs}(${convert})` : convert;
  return followedBy(schema, [limit('transform', safe)]);
}

/**
 * A decimal's schema converts a number to a string, and Zod 4 parses a default only if it is a `prefault`. In the json shape the
 * default is a string, as in a request body, because JSON Schema cannot contain a `bigint`.
 */
export function withParsedDefault(
  calls: readonly Call[],
  { kind }: ColumnSchema,
  { major, shape }: ZodContext,
): readonly Call[] {
  const isText = shape === 'json' && (kind === 'decimal' || kind === 'bigint');
  if (major === 3 || !(isText || kind === 'decimal') || calls.some(changesValue)) return calls;
  return calls.map((call) => {
    const { name, args } = call;
    if (name !== 'default' || !args) return call;
    const [, digits] = (isText && DIGITS.exec(args.text)) || [];
    if (!digits) return kind === 'decimal' ? { ...call, name: 'prefault' } : call;
    const text = `'${digits.replaceAll('_', '')}'`;
    return { ...call, name: 'prefault', args: { ...args, text, names: [] } };
  });
}

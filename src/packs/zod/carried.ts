/** A value that is given in one form, checked in another, and perhaps sent on in a third. */
import { type Call, code } from '../../pack-api/index.js';
import { type Chain, chain, followedBy, limit, wrapped } from './chain.js';
import type { ColumnSchema } from './column-schema.js';
import type { ZodContext } from './context.js';
import { changesValue, ownMethods } from './rules/methods.js';

const DIGITS = /^(?:BigInt\()?['"]?(-?[\d._]+)n?['"]?\)?$/;

/** `carrier.pipe(schema)`, or the carrier alone with the calls that any schema takes. */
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

/** For the user's own schema, which may take more than the carrier gives, as `z.coerce.date()` does. `.pipe()` refuses that type. */
export function carriedToOwn(
  schema: Chain,
  { carrier }: ColumnSchema,
  { helper }: ZodContext,
): Chain {
  return carrier ? wrapped(schema, 'pipedTo', helper.pipedTo, carrier) : schema;
}

/** `mayBeAbsent` says that the user's calls may give a null, or nothing. */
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
 * A decimal's schema turns a number into text, and Zod 4 sends a default through it only as a `prefault`.
 * In the json shape the default is the text that a body would have, since JSON Schema cannot hold a `bigint`.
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

import { type Code, code, type NativeType, type Provider } from '../../../pack-api/index.js';
import type { Context, Side } from '../context.js';
import { type Column, column } from './column.js';
import { plainString } from './strings.js';

type Digits = readonly [precision: number, scale: number];

const UNCONSTRAINED: Digits = [131_072 + 16_383, 16_383];

/** What `@db.Decimal` means without arguments. */
const BARE_DECIMAL: Readonly<Partial<Record<Provider, Digits>>> = {
  mysql: [10, 0],
  sqlserver: [18, 0],
};

/** A value goes to either client as text: Prisma Client rounds a number to 16 digits, and takes no list of mixed forms. */
export function decimalColumn(native: NativeType, side: Side, context: Context): Column {
  const { helper, drizzle } = context;
  if (side === 'read') return drizzle ? plainString() : column('decimal', helper('anyDecimal'));
  const unlimited = code`${helper('anyDecimal')}.transform(${helper('decimalText')})`;
  return column('decimal', limited(native, context), { unlimited });
}

function limited({ name, args }: NativeType, { helper, provider }: Context): Code {
  if (provider === 'sqlite') return helper('floatDecimal');
  const written = name === 'Money' ? [18, 2] : args.map(Number);
  const [precision = 0, scale = 0] =
    written.length > 0 ? written : (BARE_DECIMAL[provider] ?? UNCONSTRAINED);
  return code`${helper('decimal')}(${precision}, ${scale})`;
}

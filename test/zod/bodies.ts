// The boundary values of each column, as a JSON body has them.
import { Decimal } from '@prisma/client/runtime/client';
import { valuesFor } from './columns.js';

const TEXTS = {
  BigInt: ['', '007', '-0', '1.0', '1e3', ' 1', '0x10', 5],
  Bytes: ['AA==', 'AA', 'AA=', '-_8=', 'AA ==', 'AAAA\n'],
  DateTime: [
    ...['2024-02-29T12:30:45.123000Z', '2024-02-29T12:30:45.1234Z', '2024-02-29T12:30:45.1Z'],
    ...['2024-02-29T12:30:45.000-23:59', '2024-02-29T12:30:45', '2023-02-29T00:00:00Z', 0],
    ...['23:59:59.000', '23:59:59.', '23:59:60', '24:00:00', '12:30:45Z'],
  ],
};

export function inBody(value, column) {
  if (Array.isArray(value) && column.includes('[]'))
    return value.map((item) => inBody(item, column.replace('[]', '')));
  if (typeof value === 'bigint' && column.startsWith('BigInt')) return String(value);
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  if (!(value instanceof Date) || Number.isNaN(+value)) return value;
  const text = value.toISOString();
  if (column.endsWith('@db.Date')) return text.replace('T00:00:00.000Z', '');
  return /@db\.Time(?:tz)?\(/.test(column) ? text.replace(/^1970-01-01T|(?:\.000)?Z$/g, '') : text;
}

/** Each has been through `JSON.stringify`, which leaves out what it cannot write. */
export function bodiesFor(column) {
  return valuesFor(column, TEXTS).flatMap((value) => {
    try {
      return [JSON.parse(JSON.stringify(inBody(value, column)))];
    } catch {
      return [];
    }
  });
}

/** The one spelling that a response has for a value. */
export function usualForm(value, column) {
  if (value === null) return null;
  if (column.includes('[]')) return value.map((item) => usualForm(item, column.replace('[]', '')));
  if (column.startsWith('BigInt')) return String(BigInt(value));
  if (column.startsWith('Decimal')) return new Decimal(value).toFixed();
  if (column.endsWith('@db.Uuid')) return value.toLowerCase();
  if (!column.startsWith('DateTime')) return value;
  return inBody(new Date(/^\d\d:/.test(value) ? `1970-01-01T${value}Z` : value), column);
}

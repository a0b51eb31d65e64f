import type { Provider } from '../model/types.js';

/** The longest identifier, in bytes. */
const NAME_LIMITS: Readonly<Record<Provider, number>> = {
  postgresql: 63,
  cockroachdb: 63,
  mysql: 64,
  sqlite: 10_000,
  sqlserver: 128,
  mongodb: 127,
};

/** Shortens a name as Prisma Migrate does: it keeps the suffix, and cuts the rest at a character boundary. */
export function fitName(stem: string, suffix: string, provider: Provider): string {
  const room = NAME_LIMITS[provider] - suffix.length;
  if (Buffer.byteLength(stem) <= room) return stem + suffix;
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(room));
  return stem.slice(0, read) + suffix;
}

/** The name of an index or a foreign key that has no `map:`. */
export function constraintName(
  table: string,
  columns: readonly string[],
  suffix: string,
  provider: Provider,
): string {
  return fitName([table, ...columns].join('_'), suffix, provider);
}

/** The name of an unnamed `@check`. `field` is null for a check on the model. */
export function checkName(
  table: string,
  field: string | null,
  number: number,
  provider: Provider,
): string {
  const stem = field === null ? table : `${table}_${field}`;
  return fitName(stem.toLowerCase(), `_check_${number}`, provider);
}

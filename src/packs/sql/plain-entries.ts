import type { StaticValue } from '../../pack-api/index.js';

/** The plain entries of an object literal; null for any other value. */
export function plainEntries(
  value: StaticValue | undefined,
): Readonly<Record<string, string | number | boolean>> | null {
  if (
    typeof value !== 'object' ||
    value === null ||
    Array.isArray(value) ||
    value.kind !== 'object'
  )
    return null;
  return Object.fromEntries(
    [...value.entries].filter(
      (entry): entry is [string, string | number | boolean] => typeof entry[1] !== 'object',
    ),
  );
}

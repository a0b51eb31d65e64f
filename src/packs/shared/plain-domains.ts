import { scalarColumnType } from '../../columns/column-types.js';
import type { Provider } from '../../pack-api/index.js';
import type { Domain } from './engine.js';

interface Kinds {
  DateTime: 'instant';
  Json: 'json';
}

/** The values that a scalar's column accepts if it has no `@type`, and no `@db.*` other than `native`. */
export function plainDomain<Name extends keyof Kinds>(
  name: Name,
  provider: Provider,
  native: string | null = null,
): Extract<Domain, { kind: Kinds[Name] }> {
  const { domain } = scalarColumnType(
    { kind: 'scalar', name, native: native ? { name: native, args: [] } : null },
    provider,
  );
  return domain as Extract<Domain, { kind: Kinds[Name] }>;
}

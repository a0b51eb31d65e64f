import type { Code, PlanInput, Provider } from '../../pack-api/index.js';
import type { Dialect } from './dialects.js';
import type { Options } from './options.js';

/** What every step needs to know of the schema and the options. */
export interface Context extends Omit<PlanInput<Options>, 'schema'> {
  readonly provider: Provider;
  readonly dialect: Dialect;
}

/** How the types of one namespace or module name what the pack declares. */
export interface Scope extends Context {
  /** Null for a name that is no enum of the output. */
  enumType(name: string): Code | null;
  isNamespace(name: string): boolean;
}

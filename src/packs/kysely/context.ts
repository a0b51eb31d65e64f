import type { Code, PlanInput, Provider } from '../../pack-api/index.js';
import type { ColumnType } from '../shared/engine.js';
import type { KyselyDialect } from './dialects.js';
import type { KyselyOptions } from './options.js';
import type { KyselyColumn } from './view.js';

/** What every step needs to know of the schema and the options. */
export interface KyselyContext extends Omit<PlanInput<KyselyOptions>, 'schema'> {
  readonly provider: Provider;
  readonly dialect: KyselyDialect;
}

/** How the types of one namespace or module name what the pack declares. */
export interface KyselyScope extends KyselyContext {
  /** Null for a name that is no enum of the output. */
  enumType(name: string): Code | null;
  isNamespace(name: string): boolean;
  /** The types of fields that have no directive or annotation. Thousands have a few dozen between them. */
  readonly plainColumns: Map<ColumnType, KyselyColumn[]>;
}

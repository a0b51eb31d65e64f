import type { Code, PlanInput, Provider } from '../../pack-api/index.js';
import type { CamelCaseSettings } from '../shared/camel-case.js';
import type { ColumnType } from '../shared/engine.js';
import type { KyselyDialect } from './dialects.js';
import type { KyselyOptions } from './options.js';
import type { KyselyColumn } from './view.js';

/** The facts about the schema and the options that every step needs. */
export interface KyselyContext extends Omit<PlanInput<KyselyOptions>, 'schema'> {
  readonly provider: Provider;
  readonly dialect: KyselyDialect;
  /** The settings of `CamelCasePlugin` that fit the schema. */
  readonly camelCaseSettings: CamelCaseSettings;
}

/** How the types in one namespace or module refer to the pack's declarations. */
export interface KyselyScope extends KyselyContext {
  /** Null if the output has no enum with this name. */
  enumType(name: string): Code | null;
  isNamespace(name: string): boolean;
  /** A cache of the types of fields without directives or annotations. Thousands of fields share a few dozen types. */
  readonly plainColumns: Map<ColumnType, KyselyColumn[]>;
}

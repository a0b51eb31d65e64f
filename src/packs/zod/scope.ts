import type { Code } from '../../pack-api/index.js';
import type { Chain } from './chain.js';
import type { ColumnSchema } from './column-schema.js';
import type { ZodContext } from './context.js';
import type { Print } from './rules/print.js';

/** The context once the exports have their names. */
export interface ZodScope extends ZodContext {
  readonly print: Print;
  /** The schemas of fields that have no rules, by their column and by the ways in which they can differ. */
  readonly plainFields: Map<ColumnSchema, FieldSchema[]>;
}

export interface FieldSchema extends Chain {
  /** The complete schema. */
  readonly schema: Code;
}

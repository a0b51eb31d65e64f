import type { TableRelationsView } from './relations-v0.js';
import type { AllRelationsView } from './relations-v1.js';
import type { EnumView, SchemaView, TableView } from './view.js';

/** What each template sees. */
export interface Templates {
  schema: SchemaView;
  _enum: EnumView;
  _table: TableView & Pick<SchemaView, 'core'>;
  _relations: TableRelationsView & Pick<SchemaView, 'orm'>;
  '_define-relations': AllRelationsView & Pick<SchemaView, 'orm'>;
  [helper: `helpers/_${string}`]: SchemaView;
}

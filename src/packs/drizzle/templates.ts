import type { ColumnView } from './columns.js';
import type { HelpersView } from './files.js';
import type { RelationView, TableRelationsView } from './relations-v0.js';
import type { AllRelationsView, DefinedRelationView } from './relations-v1.js';
import type { EnumView, SchemaView, TableView } from './view.js';

/** What each template sees. */
export interface Templates {
  schema: SchemaView;
  helpers: HelpersView;
  _definitions: SchemaView;
  _enum: EnumView;
  _table: TableView;
  _column: ColumnView;
  _relations: TableRelationsView;
  _relation: RelationView;
  '_define-relations': AllRelationsView;
  '_define-relation': DefinedRelationView;
  [helper: `helpers/_${string}`]: SchemaView;
}

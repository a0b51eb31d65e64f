import type { Code } from '../../pack-api/index.js';
import type {
  ColumnView,
  DefaultsView,
  EnumView,
  FileView,
  MemberView,
  TableView,
} from './view.js';

/** What each template sees. */
export interface Templates {
  types: FileView;
  _enum: EnumView;
  _member: MemberView;
  _table: TableView;
  _column: ColumnView;
  json: object;
  defaults: DefaultsView;
  /** The functions that generate ids come from the Drizzle pack. */
  [helper: `../drizzle/helpers/_${string}`]: DefaultsView;
  pg: { readonly defaults: Code; readonly types: Code; readonly PoolClient: Code };
  mysql2: { readonly PoolOptions: Code; readonly hasBits: boolean; readonly hasJson: boolean };
}

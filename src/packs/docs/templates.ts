import type { DbmlTableView, DbmlView, RefView } from './dbml.js';
import type { DbmlColumnView } from './dbml-columns.js';
import type { DiagramView } from './diagrams.js';
import type { DotView } from './dot.js';
import type { FILTERS } from './filters.js';
import type { MarkdownView, Section } from './markdown.js';
import type { SvgView } from './svg.js';
import type { EnumView, IndexView, TableView } from './views.js';

/** What each template sees, beside the `Filters`. */
export interface Templates {
  markdown: MarkdownView;
  _table: Section<TableView>;
  _columns: Section<TableView>;
  _constraints: Section<TableView>;
  _enum: Section<EnumView>;
  _mermaid: DiagramView;
  dbml: DbmlView;
  '_dbml-table': DbmlTableView;
  '_dbml-column': DbmlColumnView;
  '_dbml-index': IndexView;
  '_dbml-ref': RefView;
  svg: SvgView;
  _dot: DotView;
}

export type Filters = typeof FILTERS;

import type { EnumView } from './enum-view.js';
import type { FileView, ScalarsView } from './files.js';
import type { ClassView } from './view.js';

/** What each template of the `graphql` pack sees. */
export interface Templates {
  file: FileView;
  _class: ClassView;
  _enum: EnumView;
  _scalars: ScalarsView;
}

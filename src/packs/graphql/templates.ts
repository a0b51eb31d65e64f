import type { FileView, ScalarsView } from './files/files.js';
import type { ClassView } from './views/class-view.js';
import type { EnumView } from './views/enum-view.js';

/** What each template of the `graphql` pack sees. */
export interface Templates {
  file: FileView;
  _class: ClassView;
  _enum: EnumView;
  _scalars: ScalarsView;
}

import type { BarrelView, FileView, InlineChecksView } from './files/files.js';
import type { ClassView, PropertyView } from './views/class-view.js';
import type { EnumView } from './views/enum-view.js';
import type { ScalarView } from './views/scalar-view.js';

/** What each template of the `graphql` pack sees. */
export interface Templates {
  file: FileView;
  barrel: BarrelView;
  _class: ClassView;
  _field: PropertyView;
  _enum: EnumView;
  'scalars/_bigint': ScalarView;
  'scalars/_decimal': ScalarView;
  'scalars/_json': ScalarView;
  'scalars/_bytes': ScalarView;
  'scalars/_checks': InlineChecksView;
  '../../dto/_checks': InlineChecksView;
}

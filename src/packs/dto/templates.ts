import type { Code } from '../../pack-api/index.js';
import type { ChecksName, ChecksView } from '../shared/checks/helpers.js';
import type { BarrelView } from './barrels.js';
import type { Helper } from './helpers.js';
import type { EnumsView } from './root-files/enums.js';
import type { HelpersView } from './root-files/helpers.js';
import type { EntityMapView, ManifestView } from './root-files/manifest.js';
import type { ClassView, FileView, PropertyView } from './view.js';

/** What each template sees. */
export interface Templates
  extends Record<`helpers/_${Helper}`, HelpersView>,
    Record<`checks/_${ChecksName}`, ChecksView> {
  file: FileView;
  _class: ClassView;
  _property: PropertyView;
  index: BarrelView;
  extension: object;
  helpers: HelpersView;
  checks: ChecksView;
  enums: EnumsView;
  manifest: ManifestView;
  'entity-map': EntityMapView;
  'plugin-file': { readonly text: Code };
}

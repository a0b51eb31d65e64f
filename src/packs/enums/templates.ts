import type { Code } from '../../pack-api/index.js';
import type { EnumView } from './view.js';

/** What each template sees. */
export interface Templates {
  enums: { readonly enums: readonly EnumView[] };
  index: { readonly modules: readonly Code[] };
}

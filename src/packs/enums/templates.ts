import type { Code } from '../../pack-api/index.js';
import type { EnumView, MemberView } from './view.js';

/** The variables of each template. */
export interface Templates {
  enums: { readonly enums: readonly EnumView[] };
  _member: MemberView;
  index: { readonly modules: readonly Code[] };
}

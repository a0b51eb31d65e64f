import type { Code } from '../../pack-api/index.js';
import type { EnumView, MemberView } from './view.js';

/** What each template sees. */
export interface Templates {
  enums: { readonly enums: readonly EnumView[] };
  _member: MemberView;
  index: { readonly modules: readonly Code[] };
}

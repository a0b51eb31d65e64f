import type { Section } from './sections.js';

/** What each template sees. */
export interface Templates {
  extras: { readonly notes: readonly string[]; readonly sections: readonly Section[] };
}

import type { Section } from './sections.js';
import type { KeyParts, StepViews } from './steps.js';

type Statements = { [Kind in keyof StepViews as `_${Kind}`]: StepViews[Kind] };

/** What each template sees. */
export interface Templates extends Statements {
  extras: { readonly notes: readonly string[]; readonly sections: readonly Section[] };
  '_key-parts': KeyParts;
}

import type { Code, FieldContext, Model } from '../../pack-api/index.js';

export interface FieldView {
  readonly source: FieldContext;
  readonly model: Model;
  readonly key: Code;
  /** On a list, the element's. */
  readonly type: Code;
}

export interface ModelView {
  readonly model: Model;
  readonly key: Code;
  readonly fields: readonly FieldView[];
}

/** What each template sees. */
export interface Templates {
  types: { readonly declaration: Code; readonly models: readonly ModelView[] };
  _field: FieldView;
}

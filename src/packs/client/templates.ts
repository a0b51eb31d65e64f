import type { Code, FieldContext, Model } from '../../pack-api/index.js';

export interface FieldView {
  readonly source: FieldContext;
  readonly model: Model;
  readonly key: Code;
  /** For a list, the type of one element. */
  readonly type: Code;
}

export interface ModelView {
  readonly model: Model;
  readonly key: Code;
  readonly fields: readonly FieldView[];
}

/** The variables of each template. */
export interface Templates {
  types: { readonly declaration: Code; readonly models: readonly ModelView[] };
  _field: FieldView;
}

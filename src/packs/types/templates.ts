import type { EnumView, FieldView, HelperView, ModelView, TypesView } from './view.js';

/** What each template sees. */
export interface Templates {
  types: TypesView;
  _enum: EnumView;
  _model: ModelView;
  _field: FieldView;
  _decimal: HelperView;
  _json: HelperView;
}

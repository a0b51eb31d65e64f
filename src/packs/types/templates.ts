import type { EnumView, FieldView, HelperView, ModelView, TypesView } from './view.js';

/** The variables of each template. */
export interface Templates {
  types: TypesView;
  _enum: EnumView;
  _model: ModelView;
  _field: FieldView;
  _decimal: HelperView;
  _json: HelperView;
}

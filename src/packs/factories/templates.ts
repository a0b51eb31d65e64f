import type { FieldView } from './fields.js';
import type { FactoriesView, ModelView } from './view.js';

/** What each template sees. */
export interface Templates {
  factories: FactoriesView;
  _api: FactoriesView;
  _model: ModelView;
  _field: FieldView;
  'runtime/_table': FactoriesView;
  'runtime/_given': FactoriesView;
  'runtime/_complete': FactoriesView;
  'runtime/_build': FactoriesView;
  'runtime/_create': FactoriesView;
  'runtime/_parents': FactoriesView;
  'runtime/_order': FactoriesView;
  'runtime/_draw': FactoriesView;
  'makers/_presence': FactoriesView;
  'makers/_numbers': FactoriesView;
  'makers/_dates': FactoriesView;
  'makers/_texts': FactoriesView;
  'makers/_others': FactoriesView;
  'makers/_samples': FactoriesView;
}

import type { Code, Enum } from '../../pack-api/index.js';
import type { FieldView } from './fields.js';
import type { HelperView } from './helper-views.js';
import type { InputPart, InputView, WithoutView, WordsView } from './input-views.js';
import type { ExportsView, LayoutPart, SupportView } from './layout-views.js';
import type { ObjectView } from './objects.js';

export interface EnumView extends Pick<ObjectView, 'z' | 'name' | 'typeName' | 'doc' | 'calls'> {
  readonly template: 'enum';
  readonly source: Enum;
  readonly values: readonly Code[];
  /** The list of values, if it fits on the line. */
  readonly inlineValues: Code | null;
}

/** The types of the helpers' file that the main file exports too. */
interface TypesView {
  readonly template: 'types';
  readonly types: readonly Code[];
}

export type PartView = EnumView | ObjectView | HelperView | TypesView | LayoutPart | InputPart;

/** What each template sees. */
export interface Templates {
  file: { readonly imports: readonly Code[]; readonly parts: readonly PartView[] };
  index: { readonly modules: readonly Code[] };
  inputs: { readonly parts: readonly InputPart[] };
  _input: InputView;
  _without: WithoutView;
  _words: WordsView;
  _enum: EnumView;
  _types: TypesView;
  _object: ObjectView & { readonly template: 'object' };
  _fields: Pick<Templates['_object'], 'z' | 'fields' | 'params'>;
  _field: FieldView;
  _derived: ObjectView & { readonly template: 'derived' };
  _linked: ObjectView & { readonly template: 'linked' };
  _related: LayoutPart & { readonly template: 'related' };
  _extended: LayoutPart & { readonly template: 'extended' };
  _relations: LayoutPart & { readonly template: 'relations' };
  _combined: LayoutPart & { readonly template: 'combined' };
  _exports: ExportsView;
  [support: `support/_${string}`]: SupportView;
  [helper: `helpers/_${string}`]: HelperView;
}

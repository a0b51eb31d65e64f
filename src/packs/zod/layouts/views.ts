import type { Code, Model } from '../../../pack-api/index.js';
import type { FieldView } from '../fields.js';

/** A relation, or a composite field, with its written-out type. */
export interface TypedField extends FieldView {
  readonly isOptional: boolean;
  readonly type: Code;
}

/** A model in the related layout. */
export interface RelatedView {
  readonly template: 'related';
  readonly model: Model;
  readonly z: Code;
  readonly name: Code;
  readonly doc: Code | null;
  readonly fields: readonly FieldView[];
  /** Its schema with relations, if it has one. */
  readonly related: {
    readonly name: Code;
    readonly typeName: Code;
    readonly links: readonly TypedField[];
    /** The schema is asserted to have the type. */
    readonly isCast: boolean;
  } | null;
}

export type LayoutPart = RelatedView;

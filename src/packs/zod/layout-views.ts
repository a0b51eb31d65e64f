import type { Code, Model } from '../../pack-api/index.js';
import type { FieldView } from './fields.js';
import type { PrismaValues } from './prisma-values.js';

/** A relation or a composite field, with its explicit type. */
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

interface Exported {
  readonly model: Model;
  readonly z: Code;
  readonly name: Code;
  readonly typeName: Code;
  /** The schema that it starts from. */
  readonly base: Code;
}

/** A model's schema with other fields, or with calls. */
interface ExtendedView extends Exported {
  readonly template: 'extended';
  readonly fields: readonly FieldView[];
  readonly calls: Code;
}

/** The type of a model's relations. */
interface RelationsView extends Pick<Exported, 'model' | 'typeName'> {
  readonly template: 'relations';
  readonly links: readonly TypedField[];
}

/** A model's schema with its relations. Its type is the intersection of `types`. */
interface CombinedView extends Exported {
  readonly template: 'combined';
  readonly types: readonly Code[];
  readonly links: readonly TypedField[];
  readonly isCast: boolean;
}

export type SupportName =
  | `${'JsonValue' | 'InputJsonValue'}${'Schema' | 'Type'}`
  | `NullableJson${'Value' | 'ValueType' | 'Input'}`
  | 'transformJsonNull'
  | 'DecimalJsLikeSchema'
  | 'isValidDecimalInput'
  | 'DECIMAL_STRING_REGEX'
  | 'ru';

export interface SupportView {
  readonly template: `support/${string}`;
  readonly z: Code;
  /** Each export by its name, where it is declared and where it is used. */
  readonly declare: Readonly<Record<SupportName, Code>>;
  readonly use: Readonly<Record<SupportName, Code>>;
  /** The types of Prisma Client. */
  readonly Prisma: Code;
  readonly prisma: PrismaValues;
  readonly Exclude: Code;
  readonly isZod3: boolean;
}

/** The lines that export what is declared elsewhere. */
export interface ExportsView {
  readonly template: 'exports';
  /** Without `name`, the entry exports the whole module. Without `from`, it exports a declaration of this file. */
  readonly entries: readonly { readonly name: Code | null; readonly from: Code | null }[];
  readonly byDefault: Code | null;
}

export type LayoutPart =
  RelatedView | ExtendedView | RelationsView | CombinedView | SupportView | ExportsView;

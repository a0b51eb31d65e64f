import {
  type Code,
  defineSymbol,
  docComment,
  type Enum,
  type FieldContext,
  join,
  key,
  literal,
  local,
  type Model,
} from '../../pack-api/index.js';
import type { FileHelpers } from '../shared/engine.js';
import { givenType } from '../shared/value-type.js';
import { fieldType, type ShapeContext } from './field-types.js';
import type { TypesOptions, TypesShape } from './options.js';
import { HELPERS } from './private-names.js';
import { splitAtLastLine } from './written-types.js';

export interface TypesView {
  readonly shape: TypesShape;
  readonly options: TypesOptions;
  readonly enums: readonly EnumView[];
  readonly models: readonly ModelView[];
  /** The user's own definitions, from `Name:definition`. */
  readonly definitions: readonly { readonly name: Code; readonly type: Code }[];
  /** Each is null unless the file prints it. */
  readonly decimal: HelperView | null;
  readonly json: HelperView | null;
  /** Whether the file exports nothing. */
  readonly isEmpty: boolean;
}

export interface HelperView {
  readonly name: Code;
  readonly isExported: boolean;
  readonly isExact: boolean;
}

interface Declared {
  readonly name: string;
  readonly declaration: Code;
  readonly doc: Code | null;
}

export interface EnumView extends Declared {
  readonly source: Enum;
  readonly isExported: boolean;
  /** Whether it is written as a TypeScript `enum`. */
  readonly isNative: boolean;
  /** The name of its `const`, if it has one. */
  readonly objectName: Code | null;
  readonly members: readonly {
    readonly source: Enum['values'][number];
    readonly key: Code;
    readonly value: Code;
    readonly doc: Code | null;
  }[];
  /** The union of its values, if that fits on the line. */
  readonly inline: Code | null;
}

export interface ModelView extends Declared {
  readonly model: Model;
  readonly isInterface: boolean;
  readonly fields: readonly FieldView[];
  /** Null if it has no `_count`. */
  readonly counts: { readonly isOptional: boolean; readonly keys: readonly Code[] } | null;
}

export interface FieldView {
  readonly source: FieldContext;
  readonly model: Model;
  readonly doc: Code | null;
  readonly key: Code;
  readonly isOptional: boolean;
  readonly type: Code;
}

const typeSymbol = defineSymbol('types.type');
const LONGEST_INLINE_ENUM = 80;

/** The file includes a helper, a definition or an unexported enum only if the file uses it. */
export function fileView(context: ShapeContext): FileHelpers<TypesView> {
  const { shape, options, schema, privateNames } = context;
  const models = context.models.map((model) => modelView(model, context));
  const enums = schema.enums
    .filter((item) => options.exportEnums || isNamed(item, context))
    .map((item) => enumView(item, context));
  const defined = Array.from(privateNames.definitions, ([id, type]) => ({
    id,
    name: local(id),
    type,
  }));
  return {
    references: { ...HELPERS, ...Object.fromEntries(defined.map(({ id, name }) => [id, name])) },
    view(used) {
      const helper = (id: keyof typeof HELPERS): HelperView | null =>
        used.includes(id) && !privateNames.definitions.has(id)
          ? {
              name: HELPERS[id],
              isExported: options.exportHelpers,
              isExact: options.scalars === 'exact',
            }
          : null;
      return {
        shape,
        options,
        enums,
        models,
        definitions: defined.filter(({ id }) => used.includes(id)),
        decimal: helper('Decimal'),
        json: helper('JsonValue'),
        isEmpty: models.length + enums.length === 0,
      };
    },
  };
}

/** Whether a field has this enum as its type, or one of the user's types refers to it. */
function isNamed({ name }: Enum, { models, names, written, schema }: ShapeContext): boolean {
  const inFile = names.types.get(name) as string;
  const hasIt = (field: FieldContext): boolean =>
    field.type.kind === 'enum' &&
    field.type.name === name &&
    !written.ofFields.has(field) &&
    !givenType(field, schema);
  return (
    models.some(({ fields }) => fields.some(hasIt)) ||
    [...written.ofScalars.values(), ...written.ofFields.values()].some(({ text, definition }) =>
      (definition ?? text).split(/[^\p{ID_Continue}$]+/u).includes(inFile),
    )
  );
}

function declared(item: Model | Enum, context: ShapeContext): Declared {
  const name = context.names.types.get(item.name) as string;
  return {
    name,
    declaration: typeSymbol.declare(`${context.shape} ${item.name}`, name),
    doc: docOf(item.doc, context),
  };
}

function docOf(text: string | null, { options }: ShapeContext): Code | null {
  return text && options.includeComments ? docComment(text) : null;
}

function enumView(item: Enum, context: ShapeContext): EnumView {
  const { options, names, shape } = context;
  const members = item.values.map((source) => ({
    source,
    key: key(source.name),
    value: literal(source.name),
    doc: docOf(source.doc, context),
  }));
  const union = join(
    members.map(({ value }) => value),
    ' | ',
  );
  const objectName = names.objects.get(item.name);
  return {
    source: item,
    ...declared(item, context),
    isExported: options.exportEnums,
    isNative: options.enumType === 'enum',
    objectName: objectName ? typeSymbol.declare(`${shape} ${item.name} object`, objectName) : null,
    members,
    inline: union.text.length + item.name.length <= LONGEST_INLINE_ENUM ? union : null,
  };
}

function modelView(model: Model, context: ShapeContext): ModelView {
  const { options, written } = context;
  // A relation that has a user's type is treated as an ordinary field.
  const isRelation = (field: FieldContext): boolean =>
    field.type.kind === 'relation' && !written.ofFields.has(field);
  const fields = model.fields.filter((field) => options.relations !== 'none' || !isRelation(field));
  const counted = fields.filter((field) => field.isList && isRelation(field));
  return {
    model,
    ...declared(model, context),
    isInterface: options.modelType === 'interface',
    fields: fields.map((field) => ({
      source: field,
      model,
      doc: docOf(proseOf(field, context), context),
      key: key(field.name),
      isOptional:
        (options.relations === 'optional' && isRelation(field)) ||
        (options.optionalNullables && !field.isRequired) ||
        (options.optionalDefaults && field.default !== null),
      type: fieldType(field, context),
    })),
    counts:
      options.counts === 'none' || counted.length === 0
        ? null
        : { isOptional: options.counts === 'optional', keys: counted.map(({ name }) => key(name)) },
  };
}

function proseOf(field: FieldContext, { written }: ShapeContext): string | null {
  return written.ofFields.has(field) ? splitAtLastLine(field.doc ?? '')[0] : field.doc;
}

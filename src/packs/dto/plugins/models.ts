/** Converts between our schema model and the DMMF models that plugins read and may change. */
import type { DMMF } from '@prisma/generator-helper';
import {
  type FieldContext,
  type FieldType,
  itemsOf,
  literal,
  type Node,
  type Annotation as OwnAnnotation,
  type Model as OwnModel,
  type Span,
  staticValues,
} from '../../../pack-api/index.js';
import { isClosedIn } from '../../shared/closed-links.js';
import { conventionsOf } from '../../shared/conventions.js';
import { columnDescriber } from '../../shared/engine.js';
import type { Catalog } from '../catalog.js';
import type { DtoContext } from '../context.js';
import { setAsideOf } from '../dialect.js';
import { readWritten, withReading } from '../reader/read-field.js';
import { SCALAR_NAMES } from '../scalars.js';
import { targetOf } from '../subjects.js';
import { KEYWORDS } from '../vocabulary.js';
import type { Annotation, Field, Model } from './types.js';

/** Links a plugin's object to our own node. It is enumerable, so a spread copy keeps it. */
const ORIGIN = Symbol('origin');
type From<Origin> = { [ORIGIN]?: Origin };

/** Marks an annotation that only plugins see. */
const STANDS_IN = Symbol('stands in');
const CLOSINGS = {
  DtoHidden: 'docs',
  DtoReadOnly: 'creates',
  DtoCreateHidden: 'creates',
  DtoUpdateHidden: 'updates',
  DtoEntityHidden: 'reads',
  DtoConnectHidden: 'filters',
} as const;

export function pluginModels(dmmf: DMMF.Document, { subjects, context }: Catalog): Model[] {
  const described = new Map(dmmf.datamodel.models.map((model) => [model.name, model]));
  return [...subjects.values()].flatMap((subject): (Model & From<OwnModel>) | [] => {
    const model = described.get(subject.model.name);
    if (!model) return [];
    const own = new Map(subject.members.map(({ field }) => [field.name, field]));
    const fields = model.fields.flatMap((field): (Field & From<FieldContext>) | [] => {
      const origin = own.get(field.name);
      return origin
        ? {
            ...structuredClone(field),
            annotations: [...annotationsOf(origin, context), ...closingsOf(origin)],
            [ORIGIN]: origin,
          }
        : [];
    });
    const annotations = annotationsOf(subject.model, context);
    return {
      ...structuredClone({ ...model, fields: [] }),
      fields,
      annotations,
      [ORIGIN]: subject.model,
    };
  });
}

/** The annotations that the pack knows, and every other `@word` in the comment. */
function annotationsOf(node: Node, { project }: DtoContext): Annotation[] {
  const { annotations, doc, at } = node;
  const rules = Array.from(doc?.matchAll(/@(\w+)/g) ?? [], ([, name]) => [name, { inline: true }]);
  const others =
    rules.length > 0
      ? project.readComment(doc ?? '', at, Object.fromEntries(rules)).annotations
      : [];
  return [...annotations, ...setAsideOf(node), ...others].map((origin) => ({
    name: origin.name,
    params: paramsOf(origin),
    [ORIGIN]: origin,
  }));
}

/** Plugins do not know `@Emit`, so they get the `@Dto…` annotations that hide the field in the same way. */
function closingsOf(field: FieldContext): Annotation[] {
  return Object.entries(CLOSINGS).flatMap(([name, place]) =>
    isClosedIn(field, place) ? { name, params: [], [STANDS_IN]: true } : [],
  );
}

function paramsOf({ name, args }: OwnAnnotation): Annotation['params'] {
  if (!args?.text) return [];
  return (KEYWORDS.has(name) ? [args] : itemsOf(args)).map((item) => {
    const [value, more] = staticValues(item) ?? [];
    return more === undefined && (typeof value === 'string' || typeof value === 'number')
      ? value
      : item.text;
  });
}

/** Converts a plugin's model back to our model, with the plugin's changes. */
export function ownModel(model: Model & From<OwnModel>, catalog: Catalog): OwnModel {
  const { context } = catalog;
  const { project, schema } = context;
  const at = project.optionAt('extraGenerators');
  const columnOf = columnDescriber(schema, conventionsOf(project.optionsOf));
  const origin = model[ORIGIN] ?? catalog.subjects.get(model.name)?.model;
  const known = new Map(origin?.fields.map((field) => [field.name, field]));
  const shown = new Set(
    catalog.subjects.get(origin?.name ?? '')?.members.map(({ field }) => field),
  );
  const fields = model.fields.map((field: Field & From<FieldContext>): FieldContext => {
    const before = field[ORIGIN] ?? known.get(field.name);
    const changed: FieldContext = {
      ...(before ?? { ...newNode(field.name, at), ...NEW_FIELD }),
      name: field.name,
      type: before && typeName(before) === field.type ? before.type : typeOf(field, catalog),
      isId: field.isId,
      isUnique: field.isUnique,
      isList: field.isList,
      isRequired: field.isRequired,
      annotations: ownAnnotations(field.annotations, at, context),
    };
    return { ...changed, column: columnOf(changed) };
  });
  return {
    ...(origin ?? { ...newNode(model.name, at), ...NEW_MODEL }),
    name: model.name,
    // Keeps the relations that plugins did not see, because they still affect their foreign keys.
    fields: [...fields, ...[...known.values()].filter((field) => !shown.has(field))],
    annotations: ownAnnotations(model.annotations, at, context),
  };
}

/** Recomputes the model's rules and exposure from its current annotations. */
export function readAgain(model: OwnModel, { options }: DtoContext): OwnModel {
  const fields = model.fields.map((field) => withReading(field, readWritten(field, options)));
  return { ...model, fields };
}

const NEW_MODEL = {
  kind: 'model',
  dbSchema: null,
  isIgnored: false,
  primaryKey: null,
  indexes: [],
  foreignKeys: [],
  checks: [],
} as const;
const NEW_FIELD = {
  default: null,
  isUpdatedAt: false,
  isIgnored: false,
  isForeignKey: false,
  isGenerated: false,
  generatedSql: null,
  columnType: null,
  tsType: null,
  jsonTypeName: null,
  methods: [],
  column: null,
  rules: [],
  exposure: [],
} as const;

function newNode(name: string, at: Span): Node {
  return {
    name,
    dbName: name,
    isMapped: false,
    doc: null,
    comment: null,
    annotations: [],
    attributes: [],
    at,
  };
}

function typeName(field: FieldContext): string | null {
  return 'name' in field.type ? field.type.name : targetOf(field);
}

function typeOf({ name, type }: Field, { enums, subjects }: Catalog): FieldType {
  const scalar = SCALAR_NAMES.find((each) => each === type);
  if (scalar) return { kind: 'scalar', name: scalar, native: null };
  if (enums.has(type)) return { kind: 'enum', name: type };
  const target = subjects.get(type)?.model;
  if (!target)
    throw new TypeError(
      `the field \`${name}\` has the type \`${type}\`, which is no scalar, enum or model.`,
    );
  if (target.kind === 'type') return { kind: 'composite', name: type };
  return {
    kind: 'relation',
    model: type,
    relationName: '',
    opposite: '',
    from: [],
    to: [],
    onDelete: null,
    onUpdate: null,
  };
}

function ownAnnotations(
  annotations: readonly (Annotation & From<OwnAnnotation>)[] | undefined,
  at: Span,
  { project }: DtoContext,
): OwnAnnotation[] {
  const written = (annotations ?? []).filter((annotation) => !(STANDS_IN in annotation));
  return written.flatMap(({ name, params = [], [ORIGIN]: origin }) => {
    if (origin?.name === name && JSON.stringify(paramsOf(origin)) === JSON.stringify(params))
      return origin;
    const takesLine = KEYWORDS.has(name);
    // Strings have no quotes here, so a string counts as code only if it looks like a name, a path or a bracket.
    const isCode = (param: unknown): boolean =>
      typeof param !== 'string' || name.startsWith('Dto') || /^(?:[[{(/]|[\w$.]+$)/.test(param);
    const args = params
      .map((param) => (takesLine || isCode(param) ? String(param) : literal(param).text))
      .join(', ');
    const text = takesLine ? `@${name} ${args}` : `@${name}${args && `(${args})`}`;
    return project.readComment(text, at, { [name]: { inline: true, takesLine } }).annotations;
  });
}

import { join } from '../code/code.js';
import { builderOf, embed, embedCall } from '../model/snippet.js';
import type { FieldContext, Model, RelationType } from '../model/types.js';
import { COLUMN_VARIABLES } from './column-variables.js';
import { defaultValue } from './defaults.js';
import type { RowScope, Variables } from './scope.js';
import { type Level, PARENTS } from './slots.js';
import type { Value } from './value.js';

const POSITION: Variables = {
  isFirst: ({ index }) => index === 0,
  isLast: ({ index, count }) => index === count - 1,
};

function described(node: 'model' | 'field' | 'enum' | 'value'): Variables {
  return {
    ...POSITION,
    isMapped: (scope) => scope[node].isMapped,
    description: (scope) => scope[node].doc ?? '',
  };
}

function ofRelation(read: (relation: RelationType) => Value | null): (scope: RowScope) => Value {
  return ({ field: { type } }) => (type.kind === 'relation' ? (read(type) ?? '') : '');
}

const FIELD: Variables = {
  ...described('field'),
  ...COLUMN_VARIABLES,
  name: ({ field }) => field.name,
  dbName: ({ field }) => (field.isMapped ? field.dbName : ''),
  columnName: ({ field }) => (field.type.kind === 'relation' ? '' : field.dbName),
  kind: ({ field: { type } }) =>
    type.kind === 'scalar' || type.kind === 'enum' ? type.kind : 'object',
  type: ({ field: { type } }) =>
    type.kind === 'relation' ? type.model : type.kind === 'unsupported' ? type.sql : type.name,
  tsType: ({ field }) => field.tsType?.toJSON() ?? '',
  nativeType: ({ field: { type } }) =>
    type.kind === 'scalar' && type.native ? [type.native.name, type.native.args] : '',
  isRequired: ({ field }) => field.isRequired,
  isList: ({ field }) => field.isList,
  isId: ({ field }) => field.isId,
  isUnique: ({ field, model }) =>
    field.isUnique &&
    model.indexes.some(({ isOnField, fields }) => isOnField && fields[0]?.name === field.name),
  isReadOnly: ({ field }) => field.isForeignKey,
  isUpdatedAt: ({ field }) => field.isUpdatedAt,
  isGenerated: ({ field }) =>
    (field.default?.kind === 'function' && field.default.name === 'dbgenerated') ||
    field.methods.some(({ name, args }) => /generated/i.test(`${name} ${args?.text}`)),
  hasDefaultValue: ({ field }) => field.default !== null,
  default: ({ field }) => defaultValue(field),
  relationName: ofRelation(({ relationName }) => relationName),
  relationOnDelete: ofRelation(({ onDelete }) => onDelete),
  relationOnUpdate: ofRelation(({ onUpdate }) => onUpdate),
  relationFromFields: ofRelation(({ from }) => from),
  relationToFields: ofRelation(({ to }) => to),
  documentation: ({ field }) => field.comment ?? '',
  isIgnored: ({ field }) => field.isIgnored,
  isRelation: ({ field }) => field.type.kind === 'relation',
  isEnum: ({ field }) => field.type.kind === 'enum',
  columnType: ({ field }) => (field.columnType ? builderOf(field.columnType) : ''),
  columnTypeArgs: ({ field }) => (field.columnType?.args?.text ? embed(field.columnType.args) : ''),
  methods: ({ field }) =>
    field.methods.length > 0
      ? join(
          field.methods.map((call) => embedCall(call)),
          '',
        )
      : '',
};

const OWN_VARIABLES: Readonly<Record<Level, Variables>> = {
  file: {
    imports: ({ imports, schema }) => imports(schema.models),
    kyselyDriver: ({ code }) => code.kyselyDriver() ?? '',
  },
  typeMapImports: { ...POSITION, fieldType: ({ importedType }) => importedType },
  content: {
    ...described('model'),
    modelName: ({ model, exportName }) => exportName(model),
    baseModelName: ({ model }) => model.name,
    tableName: ({ model }) => model.dbName,
    tableSchema: ({ model }) => (model.dbSchema === 'public' ? '' : (model.dbSchema ?? '')),
    kyselyKey: ({ model, code }) => code.kyselyKey(model) ?? '',
    isView: ({ model }) => model.kind === 'view',
    isIgnored: ({ model }) => model.isIgnored,
    drizzleTable: ({ model, code }) => code.drizzleTable(model) ?? '',
  },
  fieldsContent: {},
  fieldsMap: FIELD,
  importedTypesContent: {},
  importedTypesMap: { ...FIELD, type: ({ field }) => importedTypeOf(field) ?? '' },
  checksContent: {},
  checksMap: {
    ...POSITION,
    name: ({ check }) => check.dbName,
    fieldName: ({ check }) => check.field ?? '',
    expression: ({ check }) => embed(check.expression),
    sql: ({ check }) => check.sql ?? '',
  },
  enumsContent: {
    ...described('enum'),
    enumName: (scope) => scope.exportName(scope.enum),
    baseEnumName: (scope) => scope.enum.name,
  },
  valuesMap: {
    ...described('value'),
    name: ({ value }) => value.name,
    dbName: ({ value }) => value.dbName,
  },
};

export const LEVELS = Object.keys(OWN_VARIABLES) as readonly Level[];

/** The variables whose text the schema's author chooses freely, so that it may contain quotes. */
export const SCHEMA_TEXT: ReadonlySet<string> = new Set([
  'tableName',
  'tableSchema',
  'baseModelName',
  'name',
  'dbName',
  'columnName',
  'default',
  'relationName',
  'description',
  'documentation',
]);

/** A level's own variables, and those of the levels around it. */
export function variablesAt(level: Level): ReadonlyMap<string, (scope: RowScope) => Value> {
  return new Map([
    ...(level === 'file' ? [] : variablesAt(PARENTS[level])),
    ...Object.entries(OWN_VARIABLES[level]),
  ]);
}

/** The `X` of `@type(imports.X)`. */
export function importedTypeOf({ columnType }: FieldContext): string | null {
  return columnType?.name.startsWith('imports.') ? columnType.name.slice('imports.'.length) : null;
}

/** Each distinct imported type, in the order of first use. */
export function importedTypesOf(models: readonly Model[]): string[] {
  const fields = models.flatMap((model) => model.fields);
  return [...new Set(fields.flatMap((field) => importedTypeOf(field) ?? []))];
}

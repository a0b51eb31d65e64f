// Holds our model of a schema against Prisma's. A schema is a list of [path, text].
import { expect } from 'vitest';
import { Source } from '../../src/diagnostics/source.js';
import { generatorBlocks } from '../../src/options/generator-block.js';
import { buildSchema, readDatasource } from '../../src/schema/build.js';
import { parseSchemaFile } from '../../src/syntax/schema.js';
import { configOf, datamodelOf } from '../support/prisma-engine.js';

export function expectAgreement(files) {
  const parsed = files.map(([path, text]) => parseSchemaFile(new Source(path, text)));
  const rules = {
    annotations: new Map(),
    namespaces: new Map(),
    looseDirectives: false,
    hasImports: true,
    typedJson: null,
    report: () => {},
  };
  const schema = buildSchema(parsed, readDatasource(parsed), rules);
  const dmmf = datamodelOf(files);
  const models = schema.models.filter((model) => !model.isIgnored);

  const { datasources, generators } = configOf(files);
  expect([schema.provider]).toEqual(datasources.map(({ activeProvider }) => activeProvider));
  expect(generatorBlocks(parsed, {}).map(ourGenerator)).toEqual(generators.map(theirGenerator));
  expect(schema.enums.map(ourEnum)).toEqual(dmmf.enums.map(theirEnum));
  expect(models.map(({ name }) => name).sort()).toEqual(dmmf.models.map(({ name }) => name).sort());
  expect(schema.compositeTypes.map(({ name }) => name)).toEqual(dmmf.types.map(({ name }) => name));
  for (const model of [...models, ...schema.compositeTypes]) {
    const theirs = [...dmmf.models, ...dmmf.types].find(({ name }) => name === model.name);
    expect(ourModel(model, schema), model.name).toEqual(theirModel(theirs, dmmf));
  }
}

function ourGenerator({ name, options }) {
  const entries = options.map(({ name: key, isList, items }) => {
    const texts = items.map(({ text }) => text);
    return [key, isList ? texts : texts[0]];
  });
  return [name, Object.fromEntries(entries)];
}

/** We refuse an option that is a call or a list of lists, with a message of its own. */
function theirGenerator({ name, output, config }) {
  const isText = (item) => typeof item === 'string' && !/^[\w.-]+\(.*\)$/.test(item);
  const plain = Object.entries(config).filter(([, value]) => [value].flat().every(isText));
  return [name, { output: output?.value, ...Object.fromEntries(plain) }];
}

/** The DMMF keeps the indentation and the stars of block comments, and at times their first slash. */
const words = (comment) => (comment ?? '').replace(/[\s*/\u0085]+/g, ' ').trim();
const ourNode = ({ name, dbName, isMapped, comment }) => ({
  name,
  mapped: isMapped ? dbName : null,
  comment: words(comment),
});
const theirNode = ({ name, dbName, documentation }) => ({
  name,
  mapped: dbName ?? null,
  comment: words(documentation),
});
const ourEnum = (item) => ({ ...ourNode(item), values: item.values.map(ourNode) });
const theirEnum = (item) => ({ ...theirNode(item), values: item.values.map(theirNode) });
const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();

function ourModel(model, schema) {
  const isIgnored = (name) => schema.models.some((other) => other.name === name && other.isIgnored);
  const fields = model.fields.filter(
    ({ isIgnored: own, type }) => !own && type.kind !== 'unsupported' && !isIgnored(type.model),
  );
  const keys = [
    ...(model.primaryKey ? [{ ...model.primaryKey, kind: 'id' }] : []),
    ...model.indexes,
  ];
  return {
    ...ourNode(model),
    schema: model.dbSchema,
    fields: fields.map(ourField),
    keys: sorted(
      keys.map(({ kind, name, method, fields }) => [
        kind,
        name,
        method ?? null,
        fields.map((part) => [
          part.name,
          part.isDescending,
          // Prisma takes a negative length as an unsigned one.
          part.length && part.length >>> 0,
          part.operatorClass?.replaceAll('_', '') ?? null,
        ]),
      ]),
    ),
  };
}

function theirModel(model, dmmf) {
  const keys = dmmf.indexes.filter((index) => index.model === model.name);
  return {
    ...theirNode(model),
    schema: model.schema ?? null,
    fields: model.fields.map(theirField),
    keys: sorted(
      keys.map(({ type, name, algorithm, fields }) => [
        type === 'normal' ? 'index' : type,
        name ?? null,
        algorithm?.toLowerCase() ?? null,
        fields.map((part) => [
          part.name,
          part.sortOrder === 'desc',
          part.length ?? null,
          part.operatorClass?.toLowerCase().replaceAll('_', '') ?? null,
        ]),
      ]),
    ),
  };
}

function ourField(field) {
  const { type, isId, isRequired, isList, isUnique, isUpdatedAt, isForeignKey } = field;
  return {
    ...ourNode(field),
    flags: { isId, isRequired, isList, isUnique, isUpdatedAt, isForeignKey },
    kind: type.kind === 'scalar' || type.kind === 'enum' ? type.kind : 'object',
    type: type.model ?? type.name,
    native: type.native ? [type.native.name, type.native.args] : null,
    default: comparable(
      type.name,
      field.default?.kind === 'function'
        ? field.default
        : (field.default?.value ?? field.default?.values),
    ),
    relation:
      type.kind === 'relation'
        ? [type.relationName, type.from, type.to, type.onDelete, type.onUpdate]
        : null,
  };
}

function theirField(field) {
  const {
    isId,
    isRequired,
    isList,
    isUnique,
    isUpdatedAt = false,
    isReadOnly,
    relationName,
  } = field;
  return {
    ...theirNode(field),
    flags: { isId, isRequired, isList, isUnique, isUpdatedAt, isForeignKey: isReadOnly },
    kind: field.kind,
    type: field.type,
    native: field.nativeType ?? null,
    default: comparable(field.type, field.default),
    relation: relationName
      ? [
          relationName,
          field.relationFromFields,
          field.relationToFields,
          field.relationOnDelete ?? null,
          field.relationOnUpdate ?? null,
        ]
      : null,
  };
}

/** The DMMF fills in the versions of ids, has decimals as floats, and rewrites dates. */
function comparable(type, value) {
  if (value === undefined) return null;
  if (Array.isArray(value)) return value.map((item) => comparable(type, item));
  if (value.name)
    return value.name === 'sequence'
      ? 'sequence()'
      : `${value.name}(${value.args[0] ?? { uuid: 4, cuid: 1 }[value.name] ?? ''})`;
  if (type === 'DateTime') return new Date(value).getTime();
  return ['Int', 'Float', 'Decimal'].includes(type) ? Number(value).toPrecision(15) : String(value);
}

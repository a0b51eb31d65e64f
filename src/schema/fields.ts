import { isScalar, SCALARS } from '../columns/default-types.js';
import { error, InputError } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { DefaultValue, FieldContext, FieldType } from '../model/types.js';
import {
  type Attribute,
  type Block,
  type FieldNode,
  findAttribute,
  itemsOf,
  mainArgument,
  namedArgument,
  textOf,
} from '../syntax/schema-tree.js';
import { readNode, type SchemaContext } from './context.js';
import type { Place, WrittenCheck } from './directives.js';
import type { Relations } from './relations.js';
import { withTypeComment } from './typed-json.js';

const NONE: readonly never[] = [];

export interface BuiltField {
  readonly field: FieldContext;
  readonly checks: readonly WrittenCheck[];
}

export function buildFields(
  block: Block,
  relations: Relations,
  context: SchemaContext,
): BuiltField[] {
  const keyFields = new Set(block.fields.flatMap((node) => relations.get(node)?.from ?? []));
  const columnPlace: Place =
    block.keyword === 'model' ? 'a field' : 'a field of a view or a composite type';

  return block.fields.map((written) => {
    const type = relations.get(written) ?? typeOf(written, block, context);
    const { node, directives } = readNode(
      written,
      block.source,
      type.kind === 'relation' ? 'a relation field' : columnPlace,
      context,
    );
    const isId = isKeyOfOne('id', written, block);
    // No spread here: V8 gives each object that starts with a spread its own hidden class, which slows down all code that reads it.
    const field: FieldContext = {
      name: node.name,
      dbName: node.dbName,
      isMapped: node.isMapped,
      doc: node.doc,
      comment: node.comment,
      annotations: node.annotations,
      attributes: node.attributes,
      at: node.at,
      type,
      default: defaultOf(written),
      isId,
      isRequired: written.arity !== '?',
      isList: written.arity === '[]',
      isUnique: !isId && isKeyOfOne('unique', written, block),
      isUpdatedAt: findAttribute(written, 'updatedAt') !== undefined,
      isIgnored: findAttribute(written, 'ignore') !== undefined,
      isForeignKey: keyFields.has(node.name),
      isGenerated: directives.methods.some(({ name }) => name.startsWith('generatedAlwaysAs')),
      generatedSql: null,
      columnType: directives.columnType,
      tsType: directives.tsType,
      jsonTypeName: null,
      methods: directives.methods,
      // The pipeline fills these in when the model is complete.
      column: null,
      rules: NONE,
      exposure: NONE,
    };
    return {
      field: context.typedJson ? withTypeComment(field, context.typedJson, context) : field,
      checks: directives.checks,
    };
  });
}

/** Whether a field has `@id` or `@unique`, or is the only field of an `@@id` or `@@unique`. */
function isKeyOfOne(kind: 'id' | 'unique', field: FieldNode, block: Block): boolean {
  const isWhole = (key: Attribute): boolean => key.name === kind && !namedArgument(key, 'where');
  const listsOnlyField = (key: Attribute): boolean => {
    const parts = itemsOf(mainArgument(key, 'fields'));
    return parts.length === 1 && textOf(parts[0]) === field.name.text;
  };
  return (
    field.attributes.some(isWhole) ||
    block.attributes.some((key) => isWhole(key) && listsOnlyField(key))
  );
}

function typeOf(
  { name, type, attributes }: FieldNode,
  block: Block,
  { blocks }: SchemaContext,
): FieldType {
  if (type.isUnsupported) return { kind: 'unsupported', sql: type.text };
  if (isScalar(type.text)) {
    // The prefix of a native type is the datasource's name, and no other attribute has a dot.
    const native = attributes.find((attribute) => attribute.name.includes('.'));
    const args = native?.args.map(({ value }) => textOf(value) ?? '') ?? [];
    return {
      kind: 'scalar',
      name: type.text,
      native: native ? { name: native.name.replace(/^.*\./, ''), args } : null,
    };
  }
  const target = blocks.get(type.text);
  if (target) return { kind: target.keyword === 'enum' ? 'enum' : 'composite', name: type.text };
  const fix = didYouMean(type.text, [...SCALARS, ...blocks.keys()]);
  throw new InputError(
    error(
      'invalid-schema',
      block.source.span(name.start, name.end),
      `The type \`${type.text}\` is not defined.`,
      fix,
    ),
  );
}

function defaultOf(field: FieldNode): DefaultValue | null {
  const value = mainArgument(findAttribute(field, 'default'), 'value');
  if (!value || value.kind === 'object') return null;
  if (value.kind === 'array')
    return { kind: 'list', values: value.items.map((item) => textOf(item) ?? '') };
  if (value.kind !== 'call') return { kind: 'literal', value: value.value };
  const args = value.args.map(({ name, value }) => [name, textOf(value) ?? ''] as const);
  return {
    kind: 'function',
    name: value.value,
    // Only `sequence` has named arguments. For the other functions, Prisma ignores the names of arguments.
    args: args
      .filter(([name]) => name === null || value.value !== 'sequence')
      .map(([, text]) => text),
    namedArgs: Object.fromEntries(args.filter(([name]) => name !== null)),
  };
}

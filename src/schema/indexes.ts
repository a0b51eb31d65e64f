import { snakeCase } from 'change-case';
import { sqlIdentifier, sqlString } from '../model/sql-text.js';
import type {
  Call,
  FieldContext,
  Index,
  IndexField,
  Key,
  Model,
  Provider,
} from '../model/types.js';
import {
  type Argument,
  type Attribute,
  type Block,
  type Expression,
  itemsOf,
  mainArgument,
  namedArgument,
  textOf,
} from '../syntax/schema-tree.js';
import { readComment } from './comments.js';
import type { SchemaContext } from './context.js';
import { constraintName } from './db-names.js';
import { mergeDirectives } from './directives.js';

type Kind = Index['kind'] | 'id';

const SUFFIXES: Readonly<Record<Kind, string>> = {
  id: '_pkey',
  unique: '_key',
  index: '_idx',
  fulltext: '_idx',
};

/** A model's primary key and indexes, from its field attributes and block attributes. */
export function keysOf(
  block: Block,
  table: string,
  fields: ReadonlyMap<string, FieldContext>,
  context: SchemaContext,
): Pick<Model, 'primaryKey' | 'indexes'> {
  const { provider } = context;
  const column = (name: string): string => fields.get(name)?.dbName ?? name;
  const indexes: Index[] = [];
  let primaryKey: Key | null = null;

  const add = (attribute: Attribute, parts: IndexField[], methods: readonly Call[]): void => {
    const kind = attribute.name as Kind;
    const name = textOf(namedArgument(attribute, 'name'));
    const isKey = kind === 'id' || kind === 'unique';
    const columns = kind === 'id' ? [] : parts.map((part) => column(part.name));
    const key: Key = {
      name: isKey ? name : null,
      // On `@@index`, `name:` is the old spelling of `map:`.
      dbName:
        textOf(namedArgument(attribute, 'map')) ??
        (isKey ? null : name) ??
        constraintName(table, columns, SUFFIXES[kind], provider),
      fields: parts,
      at: block.source.span(attribute.start, attribute.end),
    };
    if (kind === 'id') {
      primaryKey = key;
      return;
    }
    const method = textOf(namedArgument(attribute, 'type'))?.toLowerCase() ?? null;
    indexes.push({
      kind,
      ...key,
      isOnField: !('comments' in attribute),
      method,
      where: predicateOf(namedArgument(attribute, 'where'), column, provider),
      predicate: null,
      methods,
    });
  };

  for (const field of block.fields) {
    for (const attribute of field.attributes) {
      if (attribute.name === 'id' || attribute.name === 'unique')
        add(attribute, [indexField(field.name.text, attribute.args)], []);
    }
  }
  for (const attribute of block.attributes) {
    const takesMethods = attribute.name === 'unique' || attribute.name === 'index';
    const comments =
      takesMethods && context.looseDirectives
        ? attribute.comments.map((comment) => ({
            ...comment,
            style: comment.style === 'plain' ? 'doc' : comment.style,
          }))
        : attribute.comments;
    const { directives } = readComment(comments, block.source, null, context);
    const { methods } = mergeDirectives(
      directives,
      takesMethods ? 'an index' : 'this attribute',
      context,
    );
    if (!Object.hasOwn(SUFFIXES, attribute.name)) continue;
    const parts = itemsOf(mainArgument(attribute, 'fields'));
    add(
      attribute,
      parts.map((part) => indexField(textOf(part) ?? '', 'args' in part ? part.args : [])),
      methods,
    );
  }
  return { primaryKey, indexes };
}

function indexField(name: string, args: readonly Argument[]): IndexField {
  const length = textOf(namedArgument({ args }, 'length'));
  const operators = namedArgument({ args }, 'ops');
  return {
    name,
    isDescending: textOf(namedArgument({ args }, 'sort')) === 'Desc',
    length: length === null ? null : Number(length),
    operatorClass: operators
      ? (rawText(operators) ?? operatorClassName(textOf(operators) ?? ''))
      : null,
  };
}

/** Converts `TimestampTzMinMaxOps` to `timestamptz_minmax_ops`. Except for VarBit and Bit, Prisma's names follow PostgreSQL's. */
function operatorClassName(name: string): string {
  return snakeCase(
    name.replace(/MinMax|Tz|VarBit/g, (word) =>
      word === 'MinMax' ? 'Minmax' : word.toLowerCase(),
    ),
  );
}

function rawText(expression: Expression): string | null {
  return expression.kind === 'call' && expression.value === 'raw'
    ? textOf(expression.args[0]?.value)
    : null;
}

/** `where: raw("…")` or `where: { field: value }`, as the SQL that Prisma Migrate writes for it. */
function predicateOf(
  where: Expression | undefined,
  column: (field: string) => string,
  provider: Provider,
): string | null {
  if (where?.kind !== 'object') return where ? rawText(where) : null;
  const conditions = where.entries.map(({ name, value: test }) => {
    const negated =
      test.kind === 'object' ? namedArgument({ args: test.entries }, 'not') : undefined;
    const value = negated ?? test;
    const text = textOf(value) ?? '';
    const left = sqlIdentifier(column(name ?? ''), provider);
    if (value.kind === 'name' && text === 'null') return `${left} IS ${negated ? 'NOT ' : ''}NULL`;
    return `${left} ${negated ? '!=' : '='} ${value.kind === 'string' ? sqlString(text, provider) : text}`;
  });
  return conditions.join(' AND ');
}

/** What a `@tsType` or a `[Type]` comment does to a schema. */
import { type Code, code, join, literal, type Span, staticValues } from '../../pack-api/index.js';
import { methodCall } from '../shared/parts.js';
import { type Chain, chain, followedBy, wrapped, zodCall } from './chain.js';
import { type ColumnSchema, isLiteral, type Literal } from './column-schema.js';
import { jsonSchema, schemaOfColumn } from './columns/index.js';
import type { Side } from './context.js';
import type { Member } from './entities.js';
import type { ZodScope } from './scope.js';
import { z } from './symbols.js';

interface LiteralUnion {
  readonly schema: Code;
  readonly values: readonly Literal[];
}

const LITERAL = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?|true|false/g;

/** Gives a schema the field's type. Only a union of literals is also checked. */
export function typedSchema(
  schema: Chain,
  column: ColumnSchema,
  member: Member,
  hasChecks: boolean,
  side: Side,
  scope: ZodScope,
): Chain {
  const { tsType, at } = member.field;
  if (!tsType || !takesType(column, member, side, scope)) return schema;
  // Prisma Client's row has the wide type, unless the `client` pack narrows it. It narrows no enum.
  const isResponse = scope.shape === 'json' && side === 'read';
  if (isResponse && column.kind === 'enum') return schema;
  const typed = narrowed(schema, column, member, hasChecks, side, scope);
  if (!isResponse || scope.hasClientPack) return typed;
  const wide = column.kind === 'json' ? scope.helper.JsonValue : column.kind;
  const checked = literalUnion(tsType, at, new Map()) ? typed : schema;
  return wrapped(checked, 'widened', code`${scope.helper.widened}<${tsType}, ${wide}>`);
}

function narrowed(
  schema: Chain,
  column: ColumnSchema,
  member: Member,
  hasChecks: boolean,
  side: Side,
  scope: ZodScope,
): Chain {
  const { at } = member.field;
  const tsType = member.field.tsType as Code;
  const names = namesOfLabels(member, scope);
  const union = literalUnion(tsType, at, names);
  if (!union) {
    if (column.isOpaque || names.size > 0) return schema;
    if (column.kind === 'json') return chain(jsonSchema(tsType, side, scope).start);
    return wrapped(schema, 'typed', code`${scope.helper.typed}<${tsType}>`);
  }
  const fits =
    side === 'read' ||
    column.kind === 'json' ||
    union.values.every((value) => column.holds?.(value));
  const isBare = !hasChecks && Object.keys(member.rules.params).length === 0;
  return fits && isBare
    ? chain(union.schema)
    : followedBy(schema, [zodCall(methodCall('pipe', union.schema), 'comment')]);
}

/** A `@tsType` describes Drizzle's value. It does not apply if this shape has a different kind of value. */
function takesType(
  column: ColumnSchema,
  { model, field }: Member,
  side: Side,
  scope: ZodScope,
): boolean {
  if (column.kind === 'json' || column.kind === 'enum') return true;
  if (column.carrier || (scope.shape === 'json' && column.kind === 'decimal')) return false;
  if (!scope.isPrisma) return true;
  const inDrizzle = { ...scope, shape: 'drizzle', isPrisma: false } as const;
  const { kind, isOpaque } = schemaOfColumn(model, field, side, inDrizzle);
  return !isOpaque && (kind === 'enum' ? 'string' : kind) === column.kind;
}

/** A `@tsType` on an enum field lists the database's labels. Maps each label to its name in Prisma Client, if the two differ. */
function namesOfLabels(
  { field: { type } }: Member,
  { schema, isPrisma }: ZodScope,
): Map<string, string> {
  if (!isPrisma || type.kind !== 'enum') return new Map();
  const values = schema.enums.find(({ name }) => name === type.name)?.values ?? [];
  return new Map(
    values.filter(({ name, dbName }) => name !== dbName).map(({ name, dbName }) => [dbName, name]),
  );
}

/** The schema of a type such as `'wet' | 'dry'`, or null for any other type. `spellings` maps some of the strings to replacements. */
function literalUnion(
  { text }: Code,
  at: Span,
  spellings: ReadonlyMap<unknown, string>,
): LiteralUnion | null {
  const outline = text.replace(LITERAL, '0').replace(/[\s\x03]/g, '');
  if (!/^(?:\|?0(?:\|0)*|\(\|?0(?:\|0)*\))$/.test(outline)) return null;
  const parsed = staticValues({ text: text.match(LITERAL)?.join(',') ?? '', names: [], at });
  if (!parsed) return null;
  const values = [...new Set(parsed.map((value) => spellings.get(value) ?? value))].filter(
    isLiteral,
  );
  if (values.every((value) => typeof value === 'string'))
    return { values, schema: code`${z}.enum(${literal(values)})` };
  const options = values.map((value) => code`${z}.literal(${literal(value)})`);
  return {
    values,
    schema: options.length > 1 ? code`${z}.union([${join(options)}])` : join(options),
  };
}

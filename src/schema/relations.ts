import { error, InputError } from '../diagnostics/diagnostic.js';
import type { FieldContext, ForeignKey, ReferentialAction, RelationType } from '../model/types.js';
import {
  type Block,
  type FieldNode,
  findAttribute,
  itemsOf,
  mainArgument,
  namedArgument,
  textOf,
} from '../syntax/schema-tree.js';
import type { SchemaContext } from './context.js';
import { constraintName } from './db-names.js';

export type Relations = ReadonlyMap<FieldNode, RelationType>;

/** Finds the two fields of every relation. */
export function pairRelations({ blocks }: SchemaContext): Relations {
  const pairs = new Map<string, { block: Block; field: FieldNode; relationName: string }[]>();
  for (const block of blocks.values()) {
    for (const field of block.fields) {
      const target = field.type.isUnsupported ? undefined : blocks.get(field.type.text);
      if (target?.keyword !== 'model' && target?.keyword !== 'view') continue;
      const models = [block.name.text, target.name.text].sort();
      const relationName =
        textOf(mainArgument(findAttribute(field, 'relation'), 'name')) ?? models.join('To');
      const id = `${models.join(' ')} ${relationName}`;
      pairs.set(id, [...(pairs.get(id) ?? []), { block, field, relationName }]);
    }
  }

  const relations = new Map<FieldNode, RelationType>();
  for (const sides of pairs.values()) {
    for (const [index, { block, field, relationName }] of sides.entries()) {
      const opposite = sides.length === 2 ? sides[1 - index] : undefined;
      if (opposite?.block.name.text !== field.type.text) {
        const message = `The relation field \`${field.name.text}\` needs exactly one opposite field in \`${field.type.text}\`.`;
        throw new InputError(
          error(
            'invalid-schema',
            block.source.span(field.name.start, field.name.end),
            message,
            'Run `prisma validate` for details.',
          ),
        );
      }
      const attribute = findAttribute(field, 'relation');
      const names = (argument: string): string[] =>
        itemsOf(namedArgument(attribute, argument)).map((item) => textOf(item) ?? '');
      relations.set(field, {
        kind: 'relation',
        model: field.type.text,
        relationName,
        opposite: opposite.field.name.text,
        from: names('fields'),
        to: names('references'),
        onDelete: textOf(namedArgument(attribute, 'onDelete')) as ReferentialAction | null,
        onUpdate: textOf(namedArgument(attribute, 'onUpdate')) as ReferentialAction | null,
      });
    }
  }
  return relations;
}

/** The foreign keys that Prisma Migrate creates for a model, with their names and actions. */
export function foreignKeysOf(
  block: Block,
  table: string,
  fields: ReadonlyMap<string, FieldContext>,
  { provider, hasForeignKeys, blocks }: SchemaContext,
): ForeignKey[] {
  if (!hasForeignKeys || block.keyword !== 'model') return [];
  return block.fields.flatMap((node): ForeignKey | [] => {
    const type = fields.get(node.name.text)?.type;
    if (
      type?.kind !== 'relation' ||
      type.from.length === 0 ||
      blocks.get(type.model)?.keyword === 'view'
    )
      return [];
    const columns = type.from.flatMap((name) => fields.get(name) ?? []);
    const restrict = provider === 'sqlserver' ? 'NoAction' : 'Restrict';
    const mapped = textOf(namedArgument(findAttribute(node, 'relation'), 'map'));
    return {
      dbName:
        mapped ??
        constraintName(
          table,
          columns.map(({ dbName }) => dbName),
          '_fkey',
          provider,
        ),
      fields: type.from,
      model: type.model,
      references: type.to,
      onDelete:
        type.onDelete ?? (columns.some((column) => column.isRequired) ? restrict : 'SetNull'),
      onUpdate: type.onUpdate ?? 'Cascade',
    };
  });
}

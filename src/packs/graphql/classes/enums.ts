/** The schema's enums, and Prisma's own. */
import type { DMMF } from '@prisma/generator-helper';
import type { Context } from '../context.js';
import { ENDINGS, type Owners } from './owners.js';
import { newShape, type Shape } from './shapes.js';

export type EnumOf = (type: DMMF.TypeRef<DMMF.FieldLocation>) => Shape | undefined;

export function enumsOf(
  { enumTypes }: DMMF.Schema,
  owners: Owners,
  { schema }: Context,
): { all: Shape[]; enumOf: EnumOf } {
  const own = new Map(
    schema.enums.map((node) => {
      const values = node.values.map((value) => ({
        name: value.name,
        node: value,
        field: null,
        isHidden: false,
      }));
      return [node.name, newShape('enum', node.name, null, { node, values })];
    }),
  );
  const prisma = new Map<string, Shape>();
  for (const type of enumTypes.prisma ?? []) {
    const parsed = owners.parse(type.name, ENDINGS.enum);
    if (parsed?.owner.model === null) continue;
    const name = parsed ? owners.spell(parsed.owner, parsed.stem) + parsed.rest : type.name;
    const values = type.values.flatMap((value) => {
      const field = parsed?.owner.fields.get(value);
      return field === null
        ? []
        : { name: value, node: null, field: field ?? null, isHidden: false };
    });
    const purpose = parsed?.rest === 'OrderByRelevanceFieldEnum' ? 'orderBy' : null;
    prisma.set(type.name, newShape('enum', name, parsed?.owner.model ?? null, { values, purpose }));
  }
  return {
    all: [...own.values(), ...prisma.values()],
    enumOf: ({ type, namespace }) => (namespace === 'model' ? own : prisma).get(type),
  };
}

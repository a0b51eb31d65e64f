import type { DMMF } from '@prisma/generator-helper';
import type { FieldContext, Scalar } from '../../../pack-api/index.js';

/** Prisma 5 has a scalar of its own for `@db.Uuid`. */
export function scalarOf(name: string): Scalar {
  return name === 'UUID' ? 'String' : (name as Scalar);
}

/** Whether a type of Prisma's is that of the field's own values. */
export function holds(
  { type, isList }: FieldContext,
  offer: DMMF.TypeRef<DMMF.FieldLocation>,
): boolean {
  if (offer.isList !== isList || type.kind === 'unsupported') return false;
  if (type.kind === 'scalar')
    return offer.location === 'scalar' && scalarOf(offer.type) === type.name;
  return offer.namespace === 'model';
}

import type { Column, ColumnType } from '../model/column.js';
import type { FieldContext, FieldType, Schema } from '../model/types.js';
import { chosenBuilder } from './chosen-builder.js';
import {
  asList,
  chosenColumnType,
  enumColumnType,
  scalarColumnType,
  unknownColumnType,
} from './column-types.js';
import { buildersOf, type Conventions } from './conventions.js';
import { fillOf } from './fill.js';
import { valuesOf } from './values.js';

type Natural = Pick<Column, 'declared' | 'values'>;

/** Returns a function that describes the column of a field. It returns null for a field without a column. */
export function columnDescriber(
  { provider, enums }: Pick<Schema, 'provider' | 'enums'>,
  conventions: Conventions,
): (field: FieldContext) => Column | null {
  const builders = buildersOf(provider, conventions);
  const byName = new Map(enums.map((item) => [item.name, item]));
  const declaredType = (type: FieldType): ColumnType => {
    if (type.kind === 'scalar') return scalarColumnType(type, provider);
    const item = type.kind === 'enum' && byName.get(type.name);
    if (item) return enumColumnType(item, provider);
    return unknownColumnType(type.kind === 'unsupported' ? type.sql : null, provider);
  };

  // Thousands of fields share only a few dozen types.
  const [singles, lists] = [new Map<string, Natural>(), new Map<string, Natural>()];
  const natural = ({ type, isList }: FieldContext): Natural => {
    const known = isList ? lists : singles;
    const id = typeId(type);
    let found = known.get(id);
    if (!found) {
      const item = declaredType(type);
      found = {
        declared: isList ? asList(item) : item,
        values: valuesOf(type, item, item, null, provider, conventions),
      };
      known.set(id, found);
    }
    return found;
  };

  return (field) => {
    if (field.type.kind === 'relation' || field.type.kind === 'composite') return null;
    const { declared, values } = natural(field);
    const chosen = chosenBuilder(field, builders);
    const item = chosen && chosenColumnType(chosen, provider);
    const type = item ? (field.isList ? asList(item) : item) : declared;
    return {
      sql: type.sql,
      domain: type.domain,
      scalar: type.scalar,
      declared,
      builder: chosen?.builder ?? null,
      isNullable: field.isList || !field.isRequired,
      fill: fillOf({ field, type, chosen, provider, conventions }),
      values: chosen ? valuesOf(field.type, declared, type, chosen, provider, conventions) : values,
    };
  };
}

/** Prisma does not allow an enum to have the name of a scalar, so the ids cannot collide. */
function typeId(type: FieldType): string {
  if (type.kind === 'unsupported') return `Unsupported ${type.sql}`;
  if (type.kind === 'relation') return type.model;
  const native = type.kind === 'scalar' && type.native;
  return native ? `${type.name} ${native.name} ${native.args.join()}` : type.name;
}

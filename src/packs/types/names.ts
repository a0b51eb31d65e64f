import {
  assignNames,
  type Enum,
  type Model,
  type PlanInput,
  RESERVED_TYPE_NAMES,
  RESERVED_WORDS,
} from '../../pack-api/index.js';
import type { TypesOptions } from './options.js';

/** Maps names in the schema to names in the file. One map is enough, because Prisma requires the names of its blocks to be unique. */
export interface TypeNames {
  readonly types: ReadonlyMap<string, string>;
  /** The `const` of each enum, under `enumType = "object"`. */
  readonly objects: ReadonlyMap<string, string>;
}

export function nameAll(
  models: readonly Model[],
  { schema, options, report }: PlanInput<TypesOptions>,
): TypeNames {
  const assign = <Item extends Model | Enum>(
    items: readonly Item[],
    nameOf: (item: Item) => string,
    reserved: ReadonlySet<string>,
  ): Map<string, string> => {
    const wanted = items.map((item) => ({ id: item.name, name: nameOf(item), at: item.at }));
    return new Map(
      Array.from(assignNames(wanted, reserved, report), ([{ id }, name]) => [id, name]),
    );
  };
  const typeName = (item: Model | Enum): string => {
    const kind = 'values' in item ? 'enum' : item.kind === 'type' ? 'type' : 'model';
    return options[`${kind}Prefix`] + item.name + options[`${kind}Suffix`];
  };
  const types = assign([...models, ...schema.enums], typeName, RESERVED_TYPE_NAMES);
  const objects = assign(
    options.enumType === 'object' && options.exportEnums ? schema.enums : [],
    ({ name }) => options.enumObjectPrefix + types.get(name) + options.enumObjectSuffix,
    RESERVED_WORDS,
  );
  return { types, objects };
}

import {
  assignNames,
  type Code,
  type Node,
  RESERVED_TYPE_NAMES,
  type WantedName,
} from '../../pack-api/index.js';
import type { ZodContext } from './context.js';
import type { Entity } from './entities.js';
import type { UserImport } from './rules/imports.js';
import { fieldsSymbol, inputSymbol, schemaSymbol, typeSymbol, type Variant } from './symbols.js';

const SUFFIXES = {
  row: '',
  create: 'Create',
  update: 'Update',
  relations: 'WithRelations',
} satisfies Record<Variant, string>;

type SymbolFamily = typeof schemaSymbol;

interface Wanted extends WantedName {
  readonly family: SymbolFamily;
  readonly owner: string;
  readonly key: string;
}

export interface ZodNames {
  /** The two names of an export, at the place where they are declared. */
  declare(owner: string, variant: Variant): { readonly name: Code; readonly typeName: Code };
  /** Declares an extra name that only some exports have. If it clashes with any other name, it is the one that is renamed. */
  declareMore(family: SymbolFamily, owner: Node, variant: Variant): Code;
  /** Finds the schema with this name for a rule that mentions it. `owner` is its model or enum. */
  schemaNamed(name: string): { readonly reference: Code; readonly owner: string } | undefined;
}

/** The name of each family's export, after the model's name and the variant's suffix. */
const ENDINGS = new Map([
  [schemaSymbol, 'Schema'],
  [typeSymbol, ''],
  [fieldsSymbol, 'Fields'],
  [inputSymbol, 'Input'],
]);

/** Models and enums are named first, so a model `PetCreate` keeps its name, and the create schema of `Pet` is renamed. */
export function nameExports(entities: readonly Entity[], context: ZodContext): ZodNames {
  const { schema, keyOf, report } = context;
  const owners: [Node, Variant][] = [
    ...[...schema.enums, ...entities.map(({ model }) => model)].map((node): [Node, Variant] => [
      node,
      'row',
    ]),
    ...entities.flatMap(({ model, variants }) =>
      variants.slice(1).map((variant): [Node, Variant] => [model, variant]),
    ),
  ];
  const want = (family: SymbolFamily, { name, at }: Node, variant: Variant): Wanted => ({
    family,
    owner: name,
    key: keyOf(name, variant),
    name: `${name}${SUFFIXES[variant]}${ENDINGS.get(family)}`,
    at,
  });
  const wanted = [schemaSymbol, typeSymbol].flatMap((family) =>
    owners.map(([node, variant]) => want(family, node, variant)),
  );
  const taken = new Set([
    ...RESERVED_TYPE_NAMES,
    ...entities.flatMap(importsOf).flatMap(({ local }) => local ?? []),
  ]);
  const given = [...assignNames(wanted, taken, report)];
  const declarations = new Map(
    given.map(([{ family, key }, name]) => [family.id(key), family.declare(key, name)]),
  );
  const byName = new Map(given.map(([item, name]) => [name, item]));
  return {
    declare: (owner, variant) => ({
      name: declarations.get(schemaSymbol.id(keyOf(owner, variant))) as Code,
      typeName: declarations.get(typeSymbol.id(keyOf(owner, variant))) as Code,
    }),
    declareMore(family, node, variant) {
      const item = want(family, node, variant);
      let { name } = item;
      while (byName.has(name) || taken.has(name)) name += '_';
      taken.add(name);
      return family.declare(item.key, name);
    },
    schemaNamed(name) {
      const found = byName.get(name);
      if (found?.family !== schemaSymbol) return undefined;
      return { reference: schemaSymbol.value(found.key), owner: found.owner };
    },
  };
}

export function importsOf({ rules, members }: Entity): UserImport[] {
  return [...rules.imports, ...members.flatMap((member) => member.rules.imports)];
}

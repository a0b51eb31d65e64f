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
  /** A name that only some exports have beside those two. It gives way to every other. */
  declareMore(family: SymbolFamily, owner: Node, variant: Variant): Code;
  /** The schema of this name, for a rule that mentions it, and the model or enum that it is of. */
  schemaNamed(name: string): { readonly reference: Code; readonly owner: string } | undefined;
}

/** The name of each family's export, after the model's name and the variant's suffix. */
const ENDINGS = new Map([
  [schemaSymbol, 'Schema'],
  [typeSymbol, ''],
  [fieldsSymbol, 'Fields'],
  [inputSymbol, 'Input'],
]);

/** Models and enums ask first, so `PetCreate` the model keeps its name beside the create schema of `Pet`. */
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

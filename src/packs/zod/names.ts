import { assignNames, type Code, type Node, RESERVED_TYPE_NAMES } from '../../pack-api/index.js';
import type { ZodContext } from './context.js';
import type { Entity } from './entities.js';
import type { UserImport } from './rules/imports.js';
import { exportKey, schemaSymbol, typeSymbol, type Variant } from './symbols.js';

const SUFFIXES = {
  row: '',
  create: 'Create',
  update: 'Update',
  relations: 'WithRelations',
} satisfies Record<Variant, string>;

export interface ZodNames {
  /** The two names of an export, at the place where they are declared. */
  declare(owner: string, variant: Variant): { readonly name: Code; readonly typeName: Code };
  /** The schema of this name, for a rule that mentions it, and the model or enum that it is of. */
  schemaNamed(name: string): { readonly reference: Code; readonly owner: string } | undefined;
}

/** Models and enums ask first, so `PetCreate` the model keeps its name beside the create schema of `Pet`. */
export function nameExports(entities: readonly Entity[], { schema, report }: ZodContext): ZodNames {
  const owners: [Node, Variant][] = [
    ...[...schema.enums, ...entities.map(({ model }) => model)].map((node): [Node, Variant] => [
      node,
      'row',
    ]),
    ...entities.flatMap(({ model, variants }) =>
      variants.slice(1).map((variant): [Node, Variant] => [model, variant]),
    ),
  ];
  const wanted = [schemaSymbol, typeSymbol].flatMap((family) =>
    owners.map(([{ name, at }, variant]) => ({
      family,
      owner: name,
      key: exportKey(name, variant),
      name: `${name}${SUFFIXES[variant]}${family === schemaSymbol ? 'Schema' : ''}`,
      at,
    })),
  );
  const taken = entities.flatMap(importsOf).flatMap(({ local }) => local ?? []);
  const given = [...assignNames(wanted, new Set([...RESERVED_TYPE_NAMES, ...taken]), report)];
  const declarations = new Map(
    given.map(([{ family, key }, name]) => [family.id(key), family.declare(key, name)]),
  );
  const byName = new Map(given.map(([item, name]) => [name, item]));
  return {
    declare: (owner, variant) => ({
      name: declarations.get(schemaSymbol.id(exportKey(owner, variant))) as Code,
      typeName: declarations.get(typeSymbol.id(exportKey(owner, variant))) as Code,
    }),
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

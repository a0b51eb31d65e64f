import { assignNames, type Code, type Node, RESERVED_TYPE_NAMES } from '../../../pack-api/index.js';
import type { ZodContext } from '../context.js';
import type { Entity } from '../entities.js';
import { importsOf } from '../names.js';
import { printer } from '../rules/print.js';
import type { ZodScope } from '../scope.js';
import { schemaSymbol } from '../symbols.js';
import { type ImportOf, reachOf } from '../units.js';

type Family = typeof schemaSymbol;

/** An export that a layout asks for. */
export interface Wanted {
  readonly family: Family;
  readonly owner: Node;
  /** Which of its owner's exports it is. */
  readonly role: string;
  readonly name: string;
}

export interface LayoutScope extends ZodScope {
  declare(family: Family, owner: string, role: string): Code;
  nameOf(family: Family, owner: string, role: string): string;
  /** The same scope, for a file that has no import statements for the names from `@zod.import`. */
  importing(importOf: ImportOf): ZodScope;
  /** The model or enum that has a schema of this name. */
  ownerOf(name: string): string | undefined;
}

export function roleKey(owner: string, role: string): string {
  return `${owner} ${role}`;
}

/** If two names are equal, the earlier one is kept unchanged. `fixed` are the layout's other exports. */
export function withNames(
  wanted: readonly Wanted[],
  fixed: readonly string[],
  entities: readonly Entity[],
  context: ZodContext,
): LayoutScope {
  const imports = entities.flatMap(importsOf).flatMap(({ local }) => local ?? []);
  const taken = new Set([...RESERVED_TYPE_NAMES, ...fixed, ...imports]);
  const items = wanted.map((each) => ({
    ...each,
    key: roleKey(each.owner.name, each.role),
    at: each.owner.at,
  }));
  const given = [...assignNames(items, taken, context.report)];
  const names = new Map(given.map(([{ family, key }, name]) => [family.id(key), name]));
  const nameOf: LayoutScope['nameOf'] = (family, owner, role) =>
    names.get(family.id(roleKey(owner, role))) as string;
  const schemas = new Map(
    given
      .filter(([{ family }]) => family === schemaSymbol)
      .map(([{ key, owner }, name]) => [
        name,
        { reference: schemaSymbol.value(key), owner: owner.name },
      ]),
  );
  const importing = (importOf?: ImportOf): ZodScope => ({
    ...context,
    print: printer(
      reachOf(entities, { schemaNamed: (name) => schemas.get(name) }, context, importOf),
      context,
    ),
    plainFields: new Map(),
  });
  return {
    ...importing(),
    importing,
    nameOf,
    declare: (family, owner, role) =>
      family.declare(roleKey(owner, role), nameOf(family, owner, role)),
    ownerOf: (name) => schemas.get(name)?.owner,
  };
}

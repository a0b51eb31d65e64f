/** GraphQL has no input unions, so each property takes one of the types that Prisma offers. */

import type { EnumValue, ObjectInput, ScalarValue } from '../../shared/client.js';
import type { GraphqlContext } from '../context.js';
import { fits } from '../options/globs.js';
import type { Candidate } from '../options/rule-options.js';
import { globIn } from '../options/rules.js';

/** The members of a union that GraphQL has a type for. */
export type Choice = ScalarValue | EnumValue | ObjectInput;

/** The names that the callbacks of a config file see. */
const LOCATIONS = { scalar: 'scalar', enum: 'enumTypes', input: 'inputObjectTypes' };

/** The union member that the user's `inputType` rules choose, if that member exists. */
export function userChoice(
  inputTypeName: string,
  fieldName: string,
  offers: readonly Choice[],
  nameOf: (offer: Choice) => string,
  { rules, settings: { inputType }, calling }: GraphqlContext,
): Choice | undefined {
  const wishes: (string | Candidate | undefined)[] = [];
  if (typeof inputType === 'function') {
    const fieldInputTypes = offers.map((offer) => ({
      type: nameOf(offer),
      isList: offer.isList,
      location: LOCATIONS[offer.kind],
    }));
    wishes.push(
      calling('inputType', () => inputType({ inputTypeName, fieldName, fieldInputTypes })),
    );
  }
  for (const ending of [`_${fieldName}`, '_ALL']) {
    for (const { key, pattern } of rules.inputTypes) {
      if (key.endsWith(ending) && inputTypeName.includes(key.slice(0, -ending.length)))
        wishes.push(pattern);
    }
  }
  for (const wish of wishes) {
    if (!wish) continue;
    if (typeof wish !== 'string')
      return offers.find((offer) => nameOf(offer) === wish.type && offer.isList === wish.isList);
    const glob = globIn(wish);
    const found = offers.find((offer) =>
      glob === null ? nameOf(offer).includes(wish) : fits(nameOf(offer), glob),
    );
    if (found) return asList(found, offers);
  }
  return undefined;
}

export function usualChoice(offers: readonly Choice[]): Choice | undefined {
  if (offers.length === 1) return offers[0];
  const found =
    offers.find(({ kind }) => kind === 'input') ??
    offers.find(({ name }) => name === 'Json') ??
    offers[0];
  return found && asList(found, offers);
}

function asList(chosen: Choice, offers: readonly Choice[]): Choice {
  return offers.find(({ name, isList }) => isList && name === chosen.name) ?? chosen;
}

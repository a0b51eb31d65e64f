/** GraphQL has no input unions, so each property takes one of the types that Prisma offers. */

import type { Context } from '../context.js';
import { fits } from '../options/globs.js';
import type { Candidate } from '../options/rule-options.js';
import { globIn } from '../options/rules.js';

/** The candidate that the user's `inputType` rules ask for, if they name one that is there. */
export function userChoice<Offer extends Candidate>(
  inputTypeName: string,
  fieldName: string,
  offers: readonly Offer[],
  { rules, settings: { inputType }, calling }: Context,
): Offer | undefined {
  const wishes: (string | Candidate | undefined)[] = [];
  if (typeof inputType === 'function') {
    const fieldInputTypes = offers.map(({ type, isList, location }) => ({
      type,
      isList,
      location,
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
      return offers.find(({ type, isList }) => type === wish.type && isList === wish.isList);
    const glob = globIn(wish);
    const found = offers.find(({ type }) =>
      glob === null ? type.includes(wish) : fits(type, glob),
    );
    if (found) return asList(found, offers);
  }
  return undefined;
}

export function usualChoice<Offer extends Candidate>(offers: readonly Offer[]): Offer | undefined {
  const found =
    offers.find(({ location }) => location === 'inputObjectTypes') ??
    offers.find(({ type }) => type === 'Json') ??
    offers[0];
  return found && asList(found, offers);
}

function asList<Offer extends Candidate>(chosen: Offer, offers: readonly Offer[]): Offer {
  if (offers.length === 1) return chosen;
  return offers.find(({ type, isList }) => isList && type === chosen.type) ?? chosen;
}

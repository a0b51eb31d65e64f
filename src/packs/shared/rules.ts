/** Shared helpers for the code that reads each tool's annotations into rules. */
import {
  type Call,
  type Rule,
  type Snippet,
  type Span,
  staticValues,
} from '../../pack-api/index.js';

type Common = 'spelling' | 'at' | 'appliesTo' | 'message' | 'call';
type Without<Union, Key extends PropertyKey> = Union extends unknown ? Omit<Union, Key> : never;

/** A rule without its source position. */
export type Demand = Without<Rule, Common>;

export const FOREIGN: Demand = { kind: 'foreign' };

export function rule(
  demand: Demand,
  spelling: string,
  at: Span,
  rest: { call?: Call | null; appliesTo?: Rule['appliesTo']; message?: string | null } = {},
): Rule {
  const { call = null, appliesTo = 'value', message = null } = rest;
  return { ...demand, appliesTo, message, call, spelling, at };
}

/** A bound whose limit is a number literal. Any other limit is code, and gives a `foreign` rule. */
export function bound(
  side: 'min' | 'max',
  of: 'value' | 'length',
  written: string | undefined,
  isInclusive = true,
): Demand {
  const [, limit] = /^(-?\d+(?:\.\d+)?)n?$/.exec(written?.replaceAll('_', '') ?? '') ?? [];
  return limit === undefined ? FOREIGN : { kind: 'bound', side, of, limit, isInclusive };
}

/** A pattern that is written as a regular expression or as a string. */
export function pattern(written: Snippet | undefined): Demand {
  const [, source, flags = ''] = /^\/(.+)\/([a-z]*)$/.exec(written?.text ?? '') ?? [];
  if (source !== undefined) return { kind: 'pattern', source, flags };
  const [text] = (written && staticValues(written)) ?? [];
  return typeof text === 'string' ? { kind: 'pattern', source: text, flags: '' } : FOREIGN;
}

import { parse } from '#grammar/placeholders';
import type { Locate } from '../diagnostics/source.js';
import { type Range, runParser, type Word } from './run-parser.js';

/** A condition is true if all terms of at least one alternative are true. */
export type Condition = readonly (readonly Term[])[];

export type Term = { readonly isNegated: boolean } & ({ readonly group: Condition } | Test);

export interface Test {
  readonly name: Word;
  readonly comparison: Comparison | null;
}

export interface Comparison {
  readonly operator: '==' | '!=' | '<' | '<=' | '>' | '>=';
  readonly word: Word & { readonly isQuoted?: boolean };
}

export interface Filter {
  readonly name: Word;
  readonly condition: Condition | null;
}

export interface Hole extends Range {
  readonly kind: 'hole';
  readonly name: Word | null;
  readonly filters: readonly Filter[];
  /** The `?yes:no` after the last filter, which is then an `if`. */
  readonly branch: { readonly yes: string; readonly no: string } | null;
}

export interface MalformedHole extends Range {
  readonly kind: 'malformed';
  readonly body: string;
  readonly isClosed: boolean;
}

export function parsePlaceholders(text: string, locate: Locate): (string | Hole | MalformedHole)[] {
  return runParser(parse, text, locate);
}

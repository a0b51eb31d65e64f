/** Parses the arguments of `@DtoOverrideType(Geo, ../geo, Point)` and similar annotations. */
import { itemsOf, type Snippet } from '../../pack-api/index.js';
import { isName } from './imports.js';
import { unquoted } from './keywords.js';

interface Replacement {
  readonly type: Snippet;
  /** The import for the first name in the type, if the annotation gives one. */
  readonly source: {
    readonly name: string;
    readonly exported: string;
    readonly from: string;
  } | null;
}

/** Returns null if the arguments are malformed. */
export function parseReplacement(args: Snippet): Replacement | null {
  // The comma in `Record<string, Geo>` is part of the type, and does not separate arguments.
  const items = itemsOf(args);
  let end = 0;
  let depth = 0;
  do {
    const { text = '' } = items.shift() ?? {};
    end = args.text.indexOf(text, end) + text.length;
    for (const [mark] of text.matchAll(/=>|'[^']*'|"[^"]*"|[<>]/g))
      depth += Number(mark === '<') - Number(mark === '>');
  } while (depth > 0 && items.length > 0);

  const type = {
    ...args,
    text: args.text.slice(0, end),
    names: args.names.filter(({ offset }) => offset < end),
  };
  const [from, written] = items.map(({ text }) => unquoted(text));
  if (from === undefined) return depth === 0 ? { type, source: null } : null;
  const name = type.names[0]?.name;
  const exported = written ?? name ?? '';
  const isSound =
    name &&
    items.length <= 2 &&
    (exported === '*' || isName(exported)) &&
    /^[^\x00-\x1f]+$/.test(from);
  return isSound ? { type, source: { name, exported, from } } : null;
}

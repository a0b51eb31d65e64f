/** Finds forms of text that match regular expressions, by walking through them at random and testing the results. */

/** Fixed text, and runs of characters from a set such as `a-z0-9`. */
export type Form = readonly (string | readonly [characters: string, length: number])[];

/** The characters that each place of a text may have. */
type Places = readonly (readonly string[])[];

interface Walk {
  random(limit: number): number;
  /** How many repetitions an open quantifier may add. */
  readonly stretch: number;
  /** Sets keep their capitals and punctuation, which a lookahead may ask for. */
  readonly isWide: boolean;
}

type Step = (walk: Walk) => Places;

const TOKEN =
  /\((?:\?(?:[ims-]*:|[=!]|<[=!]|<[^>]+>))?|\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|k<[^>]+>|c.|.)|(?:[*+?]|\{\d+,?\d*\})\??|./gsu;
const LONGEST = 10_000;
const WALKS = 400;
const SAMPLES = 20;
/** The search ends after walks of this length in all. */
const MOST_PLACES = 200_000;
/** A form with this many values needs no other beside it. */
const RICH = 1_000_000;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const ASCII = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));

export function formsOf(patterns: readonly RegExp[], min: number, max: number): Form[] {
  // With this flag, sets have a syntax that is not read here.
  if (patterns.some(({ flags }) => flags.includes('v'))) return [];
  const steps = patterns.map(({ source, flags }) =>
    choice((source.match(TOKEN) ?? []).reverse(), flags.includes('u') ? 'u' : ''),
  );
  const random = seeded();
  const found = new Map<string, Places>();
  const matches = (places: Places): boolean => {
    const text = places.map((characters) => characters[random(characters.length)]).join('');
    return patterns.every((pattern) => pattern.test(text));
  };
  const longest = Math.min(max, LONGEST);
  let hasRich = false;
  let walked = 0;

  for (let turn = 0; turn < WALKS && walked < MOST_PLACES; turn++) {
    // Later walks try what the earlier, plainer ones could not match.
    if ((turn >= WALKS / 8 && hasRich) || (turn === WALKS / 2 && found.size > 0)) break;
    const stretch = [6, 6, 2, 0, Math.min(min, LONGEST)][random(5)] as number;
    const walk = { random, stretch, isWide: turn >= WALKS / 2 };
    let places = (steps[turn % steps.length] as Step)(walk);
    if (places.length < min || turn >= WALKS / 4) places = extended(places, min, steps, walk);
    walked += places.length;
    if (places.length < min || places.length > longest) continue;
    const id = places.map((characters) => characters.join('')).join('\0');
    if (found.has(id) || places.some(({ length }) => length === 0)) continue;
    if (Array.from({ length: SAMPLES }).filter(() => matches(places)).length < 3) continue;
    found.set(id, places);
    hasRich ||= countOf(places) >= RICH;
  }
  return fewest([...found.values()]).map(asForm);
}

/** A pattern without anchors leaves room before or after it, for letters and for what another pattern asks. */
function extended(places: Places, min: number, steps: readonly Step[], walk: Walk): Places {
  const { random } = walk;
  const length = Math.min(LONGEST, Math.max(min - places.length, random(9)));
  const letters = Array<string[]>(length).fill(LETTERS);
  const gap = random(4) === 0 ? [['-']] : [];
  const end = random(2) ? (steps[random(steps.length)] as Step)(walk) : [];
  return random(2)
    ? [...letters, ...gap, ...places, ...end]
    : [...places, ...gap, ...letters, ...end];
}

function countOf(places: Places): number {
  return places.reduce((count, { length }) => count * length, 1);
}

/** One form with many values is enough. Of those, the one nearest to a comfortable length is taken. */
function fewest(all: readonly Places[]): Places[] {
  const [rich] = all
    .filter((places) => countOf(places) >= RICH)
    .sort((a, b) => Math.abs(a.length - 10) - Math.abs(b.length - 10));
  return rich ? [rich] : all.toSorted((a, b) => countOf(b) - countOf(a)).slice(0, 24);
}

function seeded(): Walk['random'] {
  let state = 1;
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor(state / 7) % limit;
  };
}

/** Takes tokens off the end of the list, up to the bracket that closes the group. */
function choice(tokens: string[], flags: string): Step {
  const sequences: Step[][] = [[]];
  for (let token = tokens.pop(); token !== undefined && token !== ')'; token = tokens.pop()) {
    if (token === '|') {
      sequences.push([]);
      continue;
    }
    const inner = token.startsWith('(') ? choice(tokens, flags) : null;
    // An assertion or a back reference adds no text. Testing the result tells whether it holds.
    const isEmpty = /^(?:[$^]|\\[bBk1-9].*|\(\?<?[=!])$/.test(token);
    const step = isEmpty ? (): Places => [] : (inner ?? character(token, flags));
    const isRepeated = /^(?:[*+?]|\{\d)/.test(tokens.at(-1) ?? '');
    sequences.at(-1)?.push(isRepeated ? repeated(step, tokens.pop() as string) : step);
  }
  return (walk) =>
    (sequences[walk.random(sequences.length)] as Step[]).flatMap((step) => step(walk));
}

function repeated(step: Step, quantifier: string): Step {
  const counts = { '*': '{0,}', '+': '{1,}', '?': '{0,1}' }[quantifier.charAt(0)] ?? quantifier;
  const [, least = '', comma, most] = /(\d+)(,?)(\d*)/.exec(counts) ?? [];
  const spare = comma ? Number(most || Infinity) - Number(least) : 0;
  return (walk) => {
    const count = Number(least) + walk.random(Math.min(spare, walk.stretch) + 1);
    const inner = { ...walk, stretch: Math.min(walk.stretch, 6) };
    const places: Places[number][] = [];
    for (let turn = 0; turn < Math.min(count, LONGEST) && places.length <= LONGEST; turn++)
      places.push(...step(inner));
    return places;
  };
}

/** The engine itself says which characters a class, an escape or a letter stands for. */
function character(token: string, flags: string): Step {
  const pattern = new RegExp(`^(?:${token})$`, flags);
  const isOwn = (text: string): boolean => pattern.test(text);
  let wide = ASCII.filter(isOwn);
  if (wide.length === 0) wide = [...new Set([' ', ...token])].filter(isOwn).slice(0, 1);
  if (
    wide.length === 0 ||
    (token.startsWith('[') && !ASCII.includes(wide[0] as string) && wide[0] !== ' ')
  )
    wide = beyondAscii(isOwn);
  const plain = [/[a-z\d]/, /[A-Z\d]/]
    .map((kind) => wide.filter((text) => kind.test(text)))
    .reduce((a, b) => (b.length > a.length ? b : a));
  return ({ isWide }) => [isWide || plain.length === 0 ? wide : plain];
}

function beyondAscii(isOwn: (text: string) => boolean): string[] {
  const found: string[] = [];
  for (let point = 1; point < 0x20000 && found.length < 26; point++) {
    const isSurrogate = point >= 0xd800 && point < 0xe000;
    if (!isSurrogate && isOwn(String.fromCodePoint(point))) found.push(String.fromCodePoint(point));
  }
  return found;
}

function asForm(places: Places): Form {
  const form: (string | [string, number])[] = [];
  for (const characters of places) {
    const last = form.at(-1);
    const set = setOf(characters);
    if (characters.length === 1 && typeof last === 'string') form[form.length - 1] = last + set;
    else if (characters.length === 1) form.push(set);
    else if (Array.isArray(last) && last[0] === set) last[1]++;
    else form.push([set, 1]);
  }
  return form;
}

/** A hyphen stands last, where it cannot be taken for a range. */
function setOf(characters: readonly string[]): string {
  const text = characters.filter((each) => each !== '-').join('');
  const short = text.replace(/[a-z]{4,}|[A-Z]{4,}|\d{4,}/g, (run) => {
    const isWhole = run.charCodeAt(run.length - 1) - run.charCodeAt(0) === run.length - 1;
    return isWhole ? `${run[0]}-${run.at(-1)}` : run;
  });
  return characters.includes('-') ? `${short}-` : short;
}

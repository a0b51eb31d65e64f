/**
 * Runs the regular expression of a glob without backtracking. The built-in engine tries every way to divide a name
 * among the wildcards, which takes minutes for ten wildcards. Here each part processes all its possible start positions
 * at once.
 */

type Positions = ReadonlySet<number>;
/** Maps the possible start positions of a part to its possible end positions. */
type Step = (starts: Positions, name: string) => Positions;

const TOKEN =
  /\((?:\?(?:[:=!]|<[=!]|<\w+>))?|\[(?:\\.|[^\]\\])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|[*+?]\??|./gs;
const START: Positions = new Set([0]);

/** `source` is valid, anchored at its start, and has no flags, counts or references to groups. */
export function linearTest(source: string): (name: string) => boolean {
  const step = choice((source.match(TOKEN) ?? []).reverse());
  return (name) => step(START, name).size > 0;
}

/** Takes tokens off the end of the list, up to the bracket that closes the group. */
function choice(tokens: string[]): Step {
  let sequence: Step[] = [];
  const sequences = [sequence];
  for (let token = tokens.pop(); token !== undefined && token !== ')'; token = tokens.pop()) {
    if (token === '|') {
      sequence = [];
      sequences.push(sequence);
      continue;
    }
    const part = token.startsWith('(') ? group(token, choice(tokens)) : single(token);
    const isRepeated = /^[*+?]/.test(tokens.at(-1) ?? '');
    sequence.push(isRepeated ? repeated(part, tokens.pop()?.[0]) : part);
  }
  return (starts, name) => {
    const ends = new Set<number>();
    for (const steps of sequences) {
      let positions = starts;
      for (const step of steps) {
        positions = step(positions, name);
        if (positions.size === 0) break;
      }
      for (const position of positions) ends.add(position);
    }
    return ends;
  };
}

/** One character, or an anchor. */
function single(token: string): Step {
  const pattern = new RegExp(token, 'y');
  return (starts, name) => {
    const ends = new Set<number>();
    for (const start of starts) {
      pattern.lastIndex = start;
      if (pattern.test(name)) ends.add(pattern.lastIndex);
    }
    return ends;
  };
}

/** A group is run only once from each position, even if the enclosing groups ask again. */
function group(opening: string, inside: Step): Step {
  let latest = '';
  let known: Positions[] = [];
  const endsFrom = (start: number, name: string): Positions => {
    if (name !== latest) [latest, known] = [name, []];
    known[start] ??= inside(new Set([start]), name);
    return known[start];
  };
  if (!/[=!]$/.test(opening))
    return (starts, name) => new Set([...starts].flatMap((start) => [...endsFrom(start, name)]));

  const isFound = (at: number, name: string): boolean =>
    opening.includes('<')
      ? Array.from({ length: at + 1 }, (_, start) => endsFrom(start, name).has(at)).includes(true)
      : endsFrom(at, name).size > 0;
  return (starts, name) =>
    new Set([...starts].filter((at) => isFound(at, name) === opening.endsWith('=')));
}

function repeated(part: Step, sign: string | undefined): Step {
  return (starts, name) => {
    if (sign === '?') return new Set([...starts, ...part(starts, name)]);
    const ends = new Set(sign === '*' ? starts : part(starts, name));
    for (const start of ends) for (const end of part(new Set([start]), name)) ends.add(end);
    return ends;
  };
}

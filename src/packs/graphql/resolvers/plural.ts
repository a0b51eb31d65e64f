/** The English plural of a model's name, for its list query. `@@TypeGraphQL.type(plural:)` overrides it. */

/** These count only as the whole name. */
const UNCOUNTABLE: ReadonlySet<string> = new Set(
  `advice aid aircraft alcohol analytics audio baggage cash chassis clothing commerce debris energy equipment expertise firmware fun
  garbage hardware health homework information labour literature luggage machinery mail media moose music news personnel police
  pollution research rice series sewage shrimp software species staff traffic transportation wealth welfare wildlife`.split(
    /\s+/,
  ),
);
const IRREGULAR: ReadonlyMap<string, string> = new Map(
  `ox:oxen axe:axes die:dice foot:feet goose:geese tooth:teeth quiz:quizzes human:humans proof:proofs thief:thieves genus:genera
  schema:schemata stigma:stigmata dogma:dogmata echo:echoes volcano:volcanoes tornado:tornadoes torpedo:torpedoes mouse:mice`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
);

/** The first ending that fits is replaced. */
const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/(?:fish|sheep|deer|pox|ois|[^aeiou]ese|men|people|children|eaux|[^\x00-\x7f])$/i, '$&'],
  [/(m)an$/i, '$1en'],
  [/(child)$/i, '$1ren'],
  [/(pe)rson$/i, '$1ople'],
  [/(matr|cod|vert|ind|append)[ie]x$/i, '$1ices'],
  [/(x|ch|ss|sh|zz)$/i, '$1es'],
  [/([^aeiou]|qu)y$/i, '$1ies'],
  [/(kni|wi|li)fe$/i, '$1ves'],
  [/(ar|l|ea|eo|oa|hoo)f$/i, '$1ves'],
  [/sis$/i, 'ses'],
  [/(criteri|phenomen|automat)(?:a|on)$/i, '$1a'],
  [/(dat|strat|bacteri|curricul|errat|addend|agend|symposi|millenni|quor|ov)(?:a|um)$/i, '$1a'],
  [/(her|at|gr)o$/i, '$1oes'],
  [/(alumn|syllab|radi|nucle|fung|cact|stimul|termin|foc|loc)(?:us|i)$/i, '$1i'],
  [/(ax|test)is$/i, '$1es'],
  [/(alias|[^aou]us|tlas|gas|ris)$/i, '$1es'],
  [/s$/i, '$&'],
];

export function plural(name: string): string {
  const word = name.toLowerCase();
  if (UNCOUNTABLE.has(word)) return name;
  const [ending, replacement] = ENDINGS.find(([pattern]) => pattern.test(name)) ?? [
    /$/,
    /[A-Z]$/.test(name) ? 'S' : 's',
  ];
  return IRREGULAR.get(word) ?? name.replace(ending, replacement);
}

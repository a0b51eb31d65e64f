/** Names as Kysely's `CamelCasePlugin` converts them. */

/** `born_on` and `BORN_ON` become `bornOn`. The first character of `Pet` and `_Likes` does not change. */
export function toCamelCase(name: string): string {
  const rest = name.slice(1);
  const text = rest === rest.toUpperCase() ? name.toLowerCase() : name;
  const converted = text
    .slice(1)
    .replace(/(?<=_)[^_]/g, (letter) => letter.toUpperCase())
    .replaceAll('_', '');
  return text.slice(0, 1) + (text[0] === '_' ? capitalize(converted) : converted);
}

/** The database names that the plugin can send for a key: first with its default settings, then with its other settings. */
export function namesSentFor(key: string): string[] {
  const words = [/(?<=\P{Lu})(?=\p{Lu})/gu, /(?<=.)(?=\p{Lu})/gu].map((boundary) =>
    key.replace(boundary, '_').toLowerCase(),
  );
  return words
    .flatMap((name) => [name, name.replace(/(?<=[^\d_])(?=\d)/g, '_')])
    .flatMap((name) => [name, name.toUpperCase()]);
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

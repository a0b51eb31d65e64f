/** Names as Kysely's `CamelCasePlugin` converts them. */
import type { Provider, Schema } from '../../pack-api/index.js';
import { isPostgres } from './engine.js';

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

const SWITCHES = [
  'underscoreBeforeDigits',
  'underscoreBetweenUppercaseLetters',
  'upperCase',
] as const;

/** The options of the plugin that are turned on. */
export type CamelCaseSettings = readonly (typeof SWITCHES)[number][];

/** Every combination. The first is the plugin's default. */
export const ALL_SETTINGS: readonly CamelCaseSettings[] = Array.from(
  { length: 2 ** SWITCHES.length },
  (_, bits) => SWITCHES.filter((_, index) => bits & (1 << index)),
);

/** The database name that the plugin sends for a key. */
export function nameSentFor(key: string, settings: CamelCaseSettings): string {
  const boundary = settings.includes('underscoreBetweenUppercaseLetters')
    ? /(?<=.)(?=\p{Lu})/gu
    : /(?<=\P{Lu})(?=\p{Lu})/gu;
  const words = key.replace(boundary, '_').toLowerCase();
  const name = settings.includes('underscoreBeforeDigits')
    ? words.replace(/(?<=[^\d_])(?=\d)/g, '_')
    : words;
  return settings.includes('upperCase') ? name.toUpperCase() : name;
}

/** Whether a query with this key finds the table or column of this name. Only PostgreSQL minds the letter case. */
export function isReached(
  key: string,
  name: string,
  settings: CamelCaseSettings,
  provider: Provider,
): boolean {
  const sent = nameSentFor(key, settings);
  return sent === name || (!isPostgres(provider) && sent === name.toLowerCase());
}

/** One plugin serves all tables, so this returns the settings that reach the most names. */
export function bestSettings({ models, provider }: Schema): CamelCaseSettings {
  const names = new Set(
    models
      .filter(({ isIgnored }) => !isIgnored)
      .flatMap((model) => [
        model,
        ...model.fields.filter(({ type, isIgnored }) => type.kind !== 'relation' && !isIgnored),
      ])
      .map(({ dbName }) => dbName),
  );
  const keyed = [...names].map((name) => ({ name, key: toCamelCase(name) }));
  const scores = ALL_SETTINGS.map((settings) => ({
    settings,
    reached: keyed.filter(({ key, name }) => isReached(key, name, settings, provider)).length,
    exact: keyed.filter(({ key, name }) => nameSentFor(key, settings) === name).length,
  }));
  return scores.sort((a, b) => b.reached - a.reached || b.exact - a.exact)[0]?.settings ?? [];
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

import { splitSeparateNumbers } from 'change-case';

export function upperFirst(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function lowerFirst(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}

/** Digits are words of their own: `OAuth2Key` gives `o-auth-2-key`. */
export function kebabCase(name: string): string {
  return splitSeparateNumbers(name).join('-').toLowerCase();
}

export function pascalCase(name: string): string {
  return kebabCase(name).split('-').map(upperFirst).join('');
}

/** GraphQL names are ASCII. */
export function asciiName(name: string): string {
  if (/^\w*$/.test(name)) return name;
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '');
  return plain.replace(/\W/gu, (letter) => `u${letter.codePointAt(0)?.toString(16)}`);
}

/** Returns `Member` for `Alias.Member`. */
export function lastWord(dotted: string): string {
  return dotted.slice(dotted.lastIndexOf('.') + 1);
}

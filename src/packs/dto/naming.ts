/** A schema name in the letter cases of classes and files. Capitals inside a name are kept, as in `APIKey`. */
import type { Options } from './options.js';

type Style = Pick<Options, 'fileNamingStyle' | 'wordBreaks'>;

export function pascalName(name: string, { wordBreaks }: Style): string {
  const isShouted = wordBreaks === 'words' && name === name.toUpperCase();
  return (isShouted ? name.toLowerCase() : name)
    .split('_')
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
}

export function fileStem(name: string, style: Style): string {
  const pascal = pascalName(name, style);
  if (style.fileNamingStyle === 'pascal') return pascal;
  if (style.fileNamingStyle === 'camel') return pascal.charAt(0).toLowerCase() + pascal.slice(1);
  const broken =
    style.wordBreaks === 'capitals'
      ? name.replace(/(?<=.)\p{Lu}/gu, '_$&')
      : name === name.toUpperCase()
        ? name
        : // A run of capitals that follows something else is a word, and its last one starts the next.
          name.replace(/(?<=\P{Lu})(\p{Lu}*)(\p{Lu})/gu, '_$1_$2').replace(/_+/g, '_');
  return broken.toLowerCase().replaceAll('_', style.fileNamingStyle === 'kebab' ? '-' : '_');
}

/** The language of a generated file, by its extension. */
import { lineCommentStart, typeOfFile } from '../code/header.js';
import { isSourceFile } from '../code/module-path.js';
import { commentLines, key, TYPESCRIPT_VALUES } from '../code/quote.js';
import type { Provider } from '../model/types.js';
import { GO } from './go.js';
import { JSON_LANGUAGE, JSON_WITH_COMMENTS } from './json.js';
import type { Language } from './language.js';
import { PYTHON } from './python.js';
import { sqlLanguage } from './sql.js';
import { YAML } from './yaml.js';

export const TYPESCRIPT: Language = {
  name: 'typescript',
  values: TYPESCRIPT_VALUES,
  key: (name) => key(name).text,
  commentLines,
  lineStart: '//',
  hasBlockComments: true,
};

const BY_TYPE: ReadonlyMap<string, Language> = new Map([
  ['py', PYTHON],
  ['pyi', PYTHON],
  ['go', GO],
  ['json', JSON_LANGUAGE],
  ['jsonc', JSON_WITH_COMMENTS],
  ['yaml', YAML],
  ['yml', YAML],
]);

export type LanguageOf = (path: string) => Language;

/**
 * An unknown type of file is quoted like TypeScript, because it may contain TypeScript. Only its line comments use its
 * own syntax.
 */
export function languagesFor(provider: Provider): LanguageOf {
  const known = new Map(BY_TYPE);
  return (path) => {
    if (isSourceFile(path)) return TYPESCRIPT;
    const type = typeOfFile(path);
    const language =
      known.get(type) ??
      (type === 'sql'
        ? sqlLanguage(provider)
        : { ...TYPESCRIPT, name: 'other', lineStart: lineCommentStart(type) ?? '//' });
    known.set(type, language);
    return language;
  };
}

import { commentLines } from '../code/quote.js';
import { printValue } from '../code/values.js';
import { sqlIdentifier, sqlString } from '../model/sql-text.js';
import type { Provider } from '../model/types.js';
import { JSON_LANGUAGE } from './json.js';
import type { Language } from './language.js';
import { reservedWords } from './sql-words.js';

/** The SQL of the schema's own database. */
export function sqlLanguage(provider: Provider): Language {
  const isPostgres = provider === 'postgresql' || provider === 'cockroachdb';
  const isSqlServer = provider === 'sqlserver';
  const reserved = reservedWords(provider);
  // PostgreSQL converts unquoted names to lower case.
  const plainName = isPostgres ? /^[a-z_][a-z0-9_]*$/ : /^[a-z]\w*$/i;
  const text = (value: string): string =>
    `${isSqlServer && /[^\x00-\x7f]/.test(value) ? 'N' : ''}${sqlString(value, provider)}`;
  return {
    name: 'sql',
    values: {
      text,
      plain: (value) => String(isSqlServer && typeof value === 'boolean' ? Number(value) : value),
      instant: (date) =>
        text(date.toISOString().replace(/T(.*)Z/, provider === 'mysql' ? ' $1' : 'T$1+00:00')),
      bytes(bytes) {
        const digits = Buffer.from(bytes).toString('hex');
        return isPostgres ? `'\\x${digits}'` : isSqlServer ? `0x${digits}` : `X'${digits}'`;
      },
      list(items) {
        if (!isPostgres) return `(${items.join(', ')})`;
        return items.length > 0 ? `ARRAY[${items.join(', ')}]` : "'{}'";
      },
      object: (_, value) => text(printValue(value, JSON_LANGUAGE.values)),
    },
    key: (name) =>
      plainName.test(name) && reserved?.has(name.toLowerCase()) === false
        ? name
        : sqlIdentifier(name, provider),
    // In PostgreSQL and SQL Server, comments nest.
    commentLines: (value) =>
      commentLines(value).map((line) =>
        isPostgres || isSqlServer ? line.replaceAll('/*', '/\\*') : line,
      ),
    lineStart: '--',
    hasBlockComments: true,
  };
}

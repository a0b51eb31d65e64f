/** Column types in one spelling, so that `int4` and `INTEGER` are the same. */
import { isPostgres } from '../columns/domains.js';
import type { Provider } from '../model/types.js';
import type { SqlTypeName } from './actions.js';
import { Cursor } from './cursor.js';
import { nameOf, partsOf, type Token, textOf, tokensOf } from './tokens.js';

const POSTGRES_ALIASES: Readonly<Record<string, string>> = {
  INT: 'INTEGER',
  INT2: 'SMALLINT',
  INT4: 'INTEGER',
  INT8: 'BIGINT',
  SMALLSERIAL: 'SMALLINT',
  SERIAL: 'INTEGER',
  BIGSERIAL: 'BIGINT',
  NUMERIC: 'DECIMAL',
  FLOAT: 'DOUBLE PRECISION',
  FLOAT4: 'REAL',
  FLOAT8: 'DOUBLE PRECISION',
  BOOL: 'BOOLEAN',
  BYTES: 'BYTEA',
  CHARACTER: 'CHAR',
  'CHARACTER VARYING': 'VARCHAR',
  'BIT VARYING': 'VARBIT',
  'TIMESTAMP WITH TIME ZONE': 'TIMESTAMPTZ',
  'TIMESTAMP WITHOUT TIME ZONE': 'TIMESTAMP',
  'TIME WITH TIME ZONE': 'TIMETZ',
  'TIME WITHOUT TIME ZONE': 'TIME',
};

const OTHER_ALIASES: Readonly<Record<string, string>> = {
  INT: 'INTEGER',
  'INT UNSIGNED': 'INTEGER UNSIGNED',
  SERIAL: 'BIGINT UNSIGNED',
  NUMERIC: 'DECIMAL',
  BOOL: 'BOOLEAN',
};

/** The type of a column, which ends where its constraints begin. */
export function readType(cursor: Cursor): SqlTypeName {
  const { provider } = cursor;
  const words: string[] = [];
  let args: string[] = [];
  let isList = false;
  const text = textOf(cursor.rest);
  while (!cursor.isDone) {
    if (cursor.sees('(')) args = partsOf(cursor.bracketed()).map(argumentOf);
    else if (cursor.take('.')) words.length = 0;
    else {
      const [token] = cursor.next() as [Token];
      if (token.text === '[') isList = true;
      else
        words.push(
          token.kind === 'name' ? `"${nameOf(token, provider)}"` : token.text.toUpperCase(),
        );
    }
  }
  const written = words.join(' ');
  const name = aliasOf(written, args, provider);
  return {
    name,
    args: wholeArgs(name, args, provider),
    isList,
    isSerial: /^(?:SMALL|BIG)?SERIAL$/.test(written),
    text,
  };
}

export function typeNamed(sql: string, provider: Provider): SqlTypeName {
  return readType(new Cursor(tokensOf(sql, provider), provider));
}

export function isSameTypeName(a: SqlTypeName, b: SqlTypeName): boolean {
  const spelled = ({ name, args, isList }: SqlTypeName): string =>
    // `mood` and `"mood"` are one enum.
    JSON.stringify([
      name.replace(/^"([a-z_\d]+)"$/, (_, plain) => plain.toUpperCase()),
      args,
      isList,
    ]);
  return spelled(a) === spelled(b);
}

function argumentOf(tokens: readonly Token[]): string {
  return tokens.map(({ kind, text }) => (kind === 'word' ? text.toUpperCase() : text)).join('');
}

function aliasOf(name: string, args: readonly string[], provider: Provider): string {
  if (name === 'STRING') return args.length > 0 ? 'VARCHAR' : 'TEXT';
  if (provider === 'mysql' && name === 'REAL') return 'DOUBLE';
  if (provider === 'mysql' && name === 'TINYINT' && args[0] === '1') return 'BOOLEAN';
  return (isPostgres(provider) ? POSTGRES_ALIASES : OTHER_ALIASES)[name] ?? name;
}

function wholeArgs(name: string, args: string[], provider: Provider): string[] {
  // The argument of MySQL's integers is only a width for display.
  if (/^(?:BOOLEAN|INTEGER|(?:TINY|SMALL|MEDIUM|BIG)INT)\b/.test(name)) return [];
  if (name.startsWith('DECIMAL') && (args.length > 0 || provider === 'mysql'))
    return [args[0] ?? '10', args[1] ?? '0'];
  if (args.length > 0 || provider === 'sqlite') return args;
  if (/^(?:DATE)?TIME(?:STAMP)?(?:TZ)?$/.test(name)) return [provider === 'mysql' ? '0' : '6'];
  return ['CHAR', 'BIT', 'BINARY'].includes(name) ? ['1'] : [];
}

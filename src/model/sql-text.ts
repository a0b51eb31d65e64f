import type { Provider } from './types.js';

export function sqlIdentifier(name: string, provider: Provider): string {
  if (provider === 'sqlserver') return `[${name.replaceAll(']', ']]')}]`;
  const quote = provider === 'mysql' ? '`' : '"';
  return `${quote}${name.replaceAll(quote, quote + quote)}${quote}`;
}

export function sqlString(text: string, provider: Provider): string {
  const escaped = provider === 'mysql' ? text.replaceAll('\\', '\\\\') : text;
  return `'${escaped.replaceAll("'", "''")}'`;
}

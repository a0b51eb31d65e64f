/** The sequence of a serial or identity column. PostgreSQL fits its name into 63 bytes by shortening whichever part is longer. */
export function sequenceName(table: string, column: string): string {
  const [first, second] = [Array.from(table), Array.from(column)];
  const size = (letters: string[]): number => Buffer.byteLength(letters.join(''));
  while (size(first) + size(second) > 58) (size(first) > size(second) ? first : second).pop();
  return `${first.join('')}_${second.join('')}_seq`;
}

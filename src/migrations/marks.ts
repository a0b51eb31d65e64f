/** The comments and names by which statements from directives are told from those of Prisma and of the user. */

/** Each starts a line comment. */
export const MARKS = {
  /** The next statement comes from a directive. */
  own: 'prisma-emit:',
  /** The next statement was written by the command, but what it makes is Prisma's or the user's. */
  restores: 'prisma-emit restores',
  /** The indented comments below hold a statement that was taken out. */
  removed: 'prisma-emit removed',
  /** The rest of the line is a statement that does not run, and is read as if the command had written it. */
  assumes: 'prisma-emit assumes:',
} as const;

/** The column, or the start of its name, that holds the values of a virtual column while they are copied. */
export const SPARE_COLUMN = 'prisma_emit_copy';

/** The first line of `extras.sql` after its header, and its headings. */
export const EXTRAS_OPENING = "What the schema's directives add to the database.";
export const EXTRAS_HEADINGS = [
  'Column types',
  'Generated columns. What they held before is lost.',
  'Keys and indexes',
  'Checks',
];

/** Whether this is a name that a `@check` without one gets. PostgreSQL's own end in `_check1`, and MySQL's in `_chk_1`. */
export function isNumberedCheck(name: string, table: string): boolean {
  const stem = /^(.+)_check_[1-9]\d*$/s.exec(name)?.[1];
  const prefix = `${table.toLowerCase()}_`;
  // A long name is cut short.
  return (
    stem !== undefined &&
    (`${stem}_`.startsWith(prefix) || (Buffer.byteLength(name) > 60 && prefix.startsWith(stem)))
  );
}

/** The text of a line comment after its dashes. */
export function remarkOf(comment: string): string {
  return comment.replace(/^--\s*/, '').trimEnd();
}

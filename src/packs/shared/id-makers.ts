/** The functions that make the ids of Prisma Client. Each is a partial in templates/drizzle/helpers. */

/** By partial, in the order of a file: the name that each defines. */
export const ID_HELPERS = {
  'uuid-v4': 'uuidV4',
  'uuid-v7': 'uuidV7',
  cuid: 'cuid',
  cuid2: 'cuid2',
  ulid: 'ulid',
  nanoid: 'nanoid',
  'random-text': 'randomText',
} as const;

export interface IdMaker {
  readonly helper: keyof typeof ID_HELPERS;
  /** The argument of the function. Null if it has none. */
  readonly length: number | null;
}

/** For `uuid()`, `cuid()`, `ulid()` and `nanoid()`. Null for any other default. */
export function idMaker(name: string, [argument]: readonly string[]): IdMaker | null {
  if (name === 'nanoid') return { helper: 'nanoid', length: Number(argument ?? 21) };
  if (name === 'uuid') return { helper: argument === '7' ? 'uuid-v7' : 'uuid-v4', length: null };
  if (name === 'cuid') return { helper: argument === '2' ? 'cuid2' : 'cuid', length: null };
  return name === 'ulid' ? { helper: 'ulid', length: null } : null;
}

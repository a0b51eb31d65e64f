import { camelCase } from 'change-case';
import { type Code, literal, local, RESERVED_WORDS, toIdentifier } from '../../pack-api/index.js';

/** The partials in templates/drizzle/helpers, in the order of the file: the name that each defines, and what it calls. */
const PARTIALS = {
  'pg-timestamp': { name: 'timestamp' },
  'pg-jsonb': { name: 'jsonb' },
  'pg-json': { name: 'json' },
  'pg-bytea': { name: 'bytea', needs: 'pg-read-bytes' },
  'pg-bytea-list': { name: 'byteaList', needs: 'pg-read-bytes' },
  'pg-read-bytes': { name: 'readBytes' },
  'pg-money': { name: 'money' },
  'pg-oid': { name: 'oid' },
  'pg-text-list': { name: 'textList' },
  'pg-cast': { name: 'cast' },
  'mysql-date': { name: 'date' },
  'mysql-bytes': { name: 'bytes' },
  'mysql-flag': { name: 'flag', needs: 'to-number' },
  'sqlite-datetime': { name: 'datetime', needs: 'sqlite-read-date' },
  'sqlite-read-date': { name: 'readDate' },
  'sqlite-fill-in': { name: 'fillIn' },
  'sqlite-now': { name: 'now', needs: 'sqlite-fill-in' },
  'sqlite-blob': { name: 'blob' },
  'sqlite-bytes': { name: 'bytes' },
  'sqlite-boolean': { name: 'boolean', needs: 'to-number' },
  'sqlite-bigint': { name: 'bigint' },
  'sqlite-decimal': { name: 'decimal', needs: 'to-number' },
  'sqlite-jsonb': { name: 'jsonb' },
  'checked-as': { name: 'checkedAs' },
  'to-number': { name: 'toNumber' },
  'uuid-v4': { name: 'uuidV4', needs: 'random-text' },
  'uuid-v7': { name: 'uuidV7' },
  cuid: { name: 'cuid', needs: 'random-text' },
  cuid2: { name: 'cuid2', needs: 'random-text' },
  ulid: { name: 'ulid', needs: 'random-text' },
  nanoid: { name: 'nanoid', needs: 'random-text' },
  'random-text': { name: 'randomText' },
} as const;

export type HelperName = keyof typeof PARTIALS;

/** A custom type that only names its SQL type. */
export interface PlainType {
  readonly name: Code;
  readonly data: Code;
  readonly sqlType: Code;
}

/** Collects the private definitions that the file needs, so that each is written once, and only if it is used. */
export class Helpers {
  readonly #used = new Set<string>();
  readonly #plainTypes = new Map<string, PlainType>();
  readonly #plainNames = new Set<string>([
    ...RESERVED_WORDS,
    ...Object.values(PARTIALS).map(({ name }) => name),
    't',
    'r',
    'one',
    'many',
  ]);

  use(helper: HelperName): Code {
    const partial = PARTIALS[helper];
    this.#used.add(helper);
    if ('needs' in partial) this.use(partial.needs);
    return local(partial.name);
  }

  /** `wanted` is made into the name of the builder. */
  plainType(sqlType: string, data: Code, wanted = sqlType): Code {
    const id = `${sqlType} ${data}`;
    const known = this.#plainTypes.get(id);
    if (known) return known.name;
    let name = toIdentifier(camelCase(wanted, { mergeAmbiguousCharacters: true }));
    while (this.#plainNames.has(name)) name += 'Type';
    this.#plainNames.add(name);
    this.#plainTypes.set(id, { name: local(name), data, sqlType: literal(sqlType) });
    return local(name);
  }

  partials(): string[] {
    return Object.keys(PARTIALS).filter((helper) => this.#used.has(helper));
  }

  plainTypes(): PlainType[] {
    return [...this.#plainTypes.values()];
  }
}

/** The definitions that columns need in addition to Drizzle's own. Each is written only if its name is printed. */
import { camelCase } from 'change-case';
import { type Code, literal, local, RESERVED_WORDS, toIdentifier } from '../../pack-api/index.js';
import { ID_HELPERS } from '../shared/id-makers.js';
import { type Callee, callee } from '../shared/parts.js';

/** The partials in templates/drizzle/helpers, in the order of the file, and the name that each defines. */
const PARTIALS = {
  'pg-timestamp': 'timestamp',
  'pg-jsonb': 'jsonb',
  'pg-json': 'json',
  'pg-bytea': 'bytea',
  'pg-bytea-list': 'byteaList',
  'pg-read-bytes': 'readBytes',
  'pg-money': 'money',
  'pg-oid': 'oid',
  'pg-text-list': 'textList',
  'pg-cast': 'cast',
  'mysql-date': 'date',
  'mysql-bytes': 'bytes',
  'mysql-flag': 'flag',
  'sqlite-datetime': 'datetime',
  'sqlite-read-date': 'readDate',
  'sqlite-fill-in': 'fillIn',
  'sqlite-now': 'now',
  'sqlite-blob': 'blob',
  'sqlite-bytes': 'bytes',
  'sqlite-boolean': 'boolean',
  'sqlite-bigint': 'bigint',
  'sqlite-decimal': 'decimal',
  'sqlite-jsonb': 'jsonb',
  'checked-as': 'checkedAs',
  'to-number': 'toNumber',
  ...ID_HELPERS,
} as const;

export type HelperName = keyof typeof PARTIALS;

const REFERENCES = Object.fromEntries(
  Object.entries(PARTIALS).map(([partial, name]) => [partial, callee(name, local(name))]),
) as Readonly<Record<HelperName, Callee>>;

export function helper(name: HelperName): Callee {
  return REFERENCES[name];
}

/** The helpers by partial. The helpers of other dialects are omitted, because some define the same names. */
export function helpersOf(dialect: string): Record<string, Callee> {
  return Object.fromEntries(
    Object.entries(REFERENCES).filter(
      ([partial]) => partial.startsWith(`${dialect}-`) || !/^(?:pg|mysql|sqlite)-/.test(partial),
    ),
  );
}

/** A custom type that only sets its SQL type. */
export interface PlainType {
  readonly name: Callee;
  readonly data: Code;
  readonly sqlType: Code;
}

/** Assigns a unique name to each plain type. */
export class PlainTypes {
  /** The keys are ids that differ from all partial names. */
  readonly all = new Map<string, PlainType>();
  readonly #names = new Set<string>([
    ...RESERVED_WORDS,
    ...Object.values(PARTIALS),
    'globalThis',
    't',
    'r',
    'one',
    'many',
  ]);

  /** The builder's name is derived from `wanted`. */
  builder(sqlType: string, data: Code, wanted = sqlType): Callee {
    const id = `${sqlType} ${data}`;
    const known = this.all.get(id);
    if (known) return known.name;
    let name = toIdentifier(camelCase(wanted, { mergeAmbiguousCharacters: true }));
    while (this.#names.has(name)) name += 'Type';
    this.#names.add(name);
    const type = { name: callee(name, local(name)), data, sqlType: literal(sqlType) };
    this.all.set(id, type);
    return type.name;
  }
}

/** The types that columns share, whatever the database. */
import { code, globalName } from '../../pack-api/index.js';
import { TIMESTAMP } from './symbols.js';
import { simpleType, type TypeText, unionOf } from './type-text.js';
import { type Alias, aliased, columnType, parsed, plain, type ValueType } from './value-type.js';

const STRING = simpleType(code`string`);
const NUMBER = simpleType(code`number`);
const BOOLEAN = simpleType(code`boolean`);
const BIGINT = simpleType(code`bigint`);
const DATE = simpleType(globalName('Date'));
const BUFFER = simpleType(globalName('Buffer'));
const T = simpleType(code`T`);
export const UNKNOWN: TypeText = { ...simpleType(code`unknown`), admitsNull: true };

export const string = parsed(plain(STRING));
export const number = parsed(plain(NUMBER));
export const boolean = parsed(plain(BOOLEAN));
export const date = parsed(plain(DATE));
export const buffer = parsed(plain(BUFFER));

/** A value in the database's own text format, which other clients convert. */
export const rawText = plain(STRING);
export const rawNumber = plain(NUMBER);
/** A driver-specific object, which the driver cannot write back. */
export const driverObject: ValueType = { select: UNKNOWN, write: STRING };

export const timestamp = parsed({
  select: DATE,
  write: unionOf(DATE, STRING),
  short: simpleType(TIMESTAMP, 'Timestamp'),
});

export const int8 = aliased(
  'Int8',
  'A 64-bit integer. It is read as a string, so that no digit is lost.',
  STRING,
  unionOf(BIGINT, STRING),
);

export const bytea = parsed(
  aliased('Bytea', 'Binary data.', BUFFER, unionOf(BUFFER, simpleType(globalName('Uint8Array')))),
);

export const day = parsed(
  aliased(
    'Day',
    'A calendar day: midnight UTC, or `YYYY-MM-DD`.',
    DATE,
    unionOf(DATE, simpleType(code`\`\${number}-\${number}-\${number}\``)),
  ),
);

export const tinyBool = aliased(
  'Bool',
  'A boolean, which is read as 0 or 1.',
  NUMBER,
  unionOf(BOOLEAN, NUMBER),
);

export const bitBool = aliased(
  'BitBool',
  'A boolean in a `BIT(1)` column, which is read as one byte.',
  BUFFER,
  unionOf(BOOLEAN, NUMBER),
);

export const roundedInt8: ValueType = {
  ...aliased(
    'Int8',
    'A 64-bit integer. Values above 2^53 are rounded when they are read.',
    NUMBER,
    unionOf(BIGINT, NUMBER),
  ),
  caveat: 'is read as a `number`, which rounds values above 2^53',
};

export const floatDecimal = aliased(
  'Numeric',
  'A decimal, which is read as a floating-point number.',
  NUMBER,
  unionOf(NUMBER, STRING),
);

const JSON_ALIAS = {
  name: 'Json',
  doc: 'JSON. It is read as a parsed value, and written as a string: `JSON.stringify(value)`.',
  parameter: code`T = unknown`,
  type: columnType(T, STRING).code,
};

export const json: ValueType = {
  select: UNKNOWN,
  write: STRING,
  alias: JSON_ALIAS,
  narrow: (argument) => ({
    select: argument,
    write: STRING,
    alias: JSON_ALIAS,
    argument: argument.code,
  }),
};

const jsonTextOf = (type: TypeText): TypeText =>
  unionOf(STRING, simpleType(code`${globalName('Extract')}<${type.code}, number>`));

const JSON_TEXT_ALIAS = {
  name: 'JsonText',
  doc: 'The JSON text of a `T`. If the JSON is only a number, SQLite returns a number.',
  parameter: code`T = number`,
  type: columnType(jsonTextOf(T), STRING).code,
};

export const jsonText: ValueType = {
  select: unionOf(STRING, NUMBER),
  write: STRING,
  alias: JSON_TEXT_ALIAS,
  narrow: (argument) => ({
    select: jsonTextOf(argument),
    write: STRING,
    alias: JSON_TEXT_ALIAS,
    argument: argument.code,
  }),
};

/** `kysely-json.ts` declares the same type. Neither file imports it, so a file that borrows a column's type needs no other file. */
export const JSON_OF: Alias = {
  name: 'JsonOf',
  doc: 'The JSON text of a `T`, as `toJson` returns it.',
  parameter: code`T`,
  type: code`string & { readonly __json: T }`,
};

/** Accepts any value, so the caller must stringify it. */
export const looseJson: ValueType = {
  ...plain(UNKNOWN),
  narrow: (select) => ({ select, write: UNKNOWN }),
};

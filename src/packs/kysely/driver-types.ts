/** The types that columns share, whatever the database. */
import { type Code, code, globalName } from '../../pack-api/index.js';
import { TIMESTAMP } from './symbols.js';
import { aliased, columnType, parsed, plain, type ValueType } from './value-type.js';

const DATE = globalName('Date');
const BUFFER = globalName('Buffer');

export const string = parsed(plain(code`string`));
export const number = parsed(plain(code`number`));
export const boolean = parsed(plain(code`boolean`));
export const date = parsed(plain(DATE));
export const buffer = parsed(plain(BUFFER));

/** The database's own form of a value, which other clients turn into something else. */
export const rawText = plain(code`string`);
export const rawNumber = plain(code`number`);
/** An object of the driver's own, which it cannot write back. */
export const driverObject: ValueType = { select: code`unknown`, write: code`string` };

export const timestamp = parsed({ select: DATE, write: code`${DATE} | string`, short: TIMESTAMP });

export const int8 = aliased(
  'Int8',
  'A 64-bit integer. It is read as a string, so that no digit is lost.',
  code`string`,
  code`bigint | string`,
);

export const bytea = parsed(
  aliased('Bytea', 'Binary data.', BUFFER, code`${BUFFER} | ${globalName('Uint8Array')}`),
);

export const day = parsed(
  aliased(
    'Day',
    'A calendar day: midnight UTC, or `YYYY-MM-DD`.',
    DATE,
    code`${DATE} | \`\${number}-\${number}-\${number}\``,
  ),
);

export const tinyBool = aliased(
  'Bool',
  'A boolean, which is read as 0 or 1.',
  code`number`,
  code`boolean | number`,
);

export const bitBool = aliased(
  'BitBool',
  'A boolean in a `BIT(1)` column, which is read as one byte.',
  BUFFER,
  code`boolean | number`,
);

export const roundedInt8: ValueType = {
  ...aliased(
    'Int8',
    'A 64-bit integer. Reading rounds one above 2^53.',
    code`number`,
    code`bigint | number`,
  ),
  caveat: 'is read as a `number`, which rounds values above 2^53',
};

export const floatDecimal = aliased(
  'Numeric',
  'A decimal, which is read as a floating-point number.',
  code`number`,
  code`number | string`,
);

const JSON_ALIAS = {
  name: 'Json',
  doc: 'JSON. It is read parsed, and written as text: `JSON.stringify(value)`.',
  parameter: code`T = unknown`,
  type: columnType(code`T`, code`string`),
};

export const json: ValueType = {
  select: code`unknown`,
  write: code`string`,
  alias: JSON_ALIAS,
  narrow: (argument) => ({ select: argument, write: code`string`, alias: JSON_ALIAS, argument }),
};

const jsonTextOf = (type: Code): Code => code`string | ${globalName('Extract')}<${type}, number>`;

const JSON_TEXT_ALIAS = {
  name: 'JsonText',
  doc: 'The JSON text of a `T`. SQLite turns the text of a bare number into that number.',
  parameter: code`T = number`,
  type: columnType(jsonTextOf(code`T`), code`string`),
};

export const jsonText: ValueType = {
  select: code`string | number`,
  write: code`string`,
  alias: JSON_TEXT_ALIAS,
  narrow: (argument) => ({
    select: jsonTextOf(argument),
    write: code`string`,
    alias: JSON_TEXT_ALIAS,
    argument,
  }),
};

/** Takes whatever it is given, so it is for the caller to stringify. */
export const looseJson: ValueType = {
  ...plain(code`unknown`),
  narrow: (select) => ({ select, write: code`unknown` }),
};

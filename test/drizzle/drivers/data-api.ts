// A stand-in for the client of the AWS Data API, on a PostgreSQL server of the tests.
// Like the service, it gives each parameter a type of its own, and hands JSON and times back as text.
import pg from 'pg';

const PARAMETER_TYPES = {
  stringValue: 'varchar',
  longValue: 'int8',
  doubleValue: 'float8',
  booleanValue: 'bool',
  blobValue: 'bytea',
};
const HINTS = { JSON: 'jsonb', DECIMAL: 'numeric' };

/** By the name of a type: the member of a field that holds it, and how that is made from PostgreSQL's text. */
const RESULTS = {
  ...Object.fromEntries(['int2', 'int4', 'int8', 'oid'].map((name) => [name, ['long', Number]])),
  float4: ['double', Number],
  float8: ['double', Number],
  bool: ['boolean', (text) => text === 't'],
  bytea: ['blob', (text) => Uint8Array.from(Buffer.from(text.slice(2), 'hex'))],
  timestamptz: ['string', (text) => text.replace(/\+00$/, '')],
};
const TEXT_LIST = 1009;

function fieldOf(text, type) {
  if (text === null) return { isNull: true };
  const [kind, read] = RESULTS[type.replace(/^_/, '')] ?? ['string', String];
  if (!type.startsWith('_')) return { [`${kind}Value`]: read(text) };
  return { arrayValue: { [`${kind}Values`]: pg.types.getTypeParser(TEXT_LIST)(text).map(read) } };
}

export async function dataApi(config) {
  const server = new pg.Client(config);
  await server.connect();
  const { rows: known } = await server.query('SELECT oid, typname FROM pg_type');
  const names = new Map(known.map(({ oid, typname }) => [oid, typname]));
  return {
    async send({ input: { sql, parameters } }) {
      const text = sql.replace(/(?<!:):(\d+)/g, (_, number) => {
        const { value, typeHint } = parameters[number - 1];
        const type = HINTS[typeHint] ?? typeHint ?? PARAMETER_TYPES[Object.keys(value)[0]];
        return type ? `$${number}::${type}` : `$${number}`;
      });
      const { fields, rows } = await server.query({
        text,
        values: parameters.map(({ value }) => (value.isNull ? null : Object.values(value)[0])),
        rowMode: 'array',
        types: { getTypeParser: () => (raw) => raw },
      });
      const typeAt = (index) => names.get(fields[index].dataTypeID);
      return { records: rows.map((row) => row.map((raw, index) => fieldOf(raw, typeAt(index)))) };
    },
  };
}

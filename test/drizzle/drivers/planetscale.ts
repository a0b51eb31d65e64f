// PlanetScale's real client, whose requests go to a MySQL server of the tests.
import { Client } from '@planetscale/database';
import mysql from 'mysql2/promise';

/** Vitess's names for the types of MySQL's protocol. The client tells all others apart by their character set. */
const TYPES = {
  TINY: 'INT8',
  SHORT: 'INT16',
  INT24: 'INT24',
  LONG: 'INT32',
  LONGLONG: 'INT64',
  FLOAT: 'FLOAT32',
  DOUBLE: 'FLOAT64',
  NEWDECIMAL: 'DECIMAL',
  ...Object.fromEntries('YEAR DATE TIME DATETIME TIMESTAMP JSON'.split(' ').map((it) => [it, it])),
};

export async function planetScale(config) {
  const server = await mysql.createConnection(config);
  const answer = async (sql) => {
    const typeCast = (field) => field.buffer();
    const [rows, fields] = await server.query({ sql, rowsAsArray: true, typeCast });
    if (!fields) return { rowsAffected: String(rows.affectedRows) };
    return {
      fields: fields.map(({ name, columnType, characterSet }) => ({
        name,
        type: TYPES[mysql.Types[columnType]] ?? 'VARCHAR',
        charset: characterSet,
      })),
      rows: rows.map((row) => ({
        lengths: row.map((bytes) => String(bytes?.length ?? -1)),
        values: Buffer.concat(row.filter(Boolean)).toString('base64'),
      })),
    };
  };
  return new Client({
    host: 'stub.invalid',
    fetch: (_, { body }) =>
      answer(JSON.parse(body).query).then(
        (result) => Response.json({ result }),
        ({ message }) => Response.json({ error: { message } }),
      ),
  });
}

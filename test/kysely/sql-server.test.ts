// Dates through Kysely's own dialect and tedious's encoder and decoder. `npm ci` in test/peers/kysely installs tedious.
import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Kysely, MssqlDialect } from 'kysely';
import { expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';

const PEERS = join(ROOT, 'test/peers/kysely');
const load = createRequire(join(PEERS, 'package.json'));
const OPTIONS = { useUTC: true };
const LAST_MOMENT = new Date('2024-12-31T23:59:59.999Z');
const LONG_AGO = new Date('1700-01-01T00:00:00.001Z');

/** What an insert puts on the wire for a value, decoded again. `types` stand in for some of tedious's. */
async function sent(at: Date | string, types = {}) {
  const tedious = load('tedious');
  const { readValue } = load('tedious/lib/value-parser');
  let arrived: unknown;
  const connection = Object.assign(new EventEmitter(), {
    connect: (done) => done(),
    close: () => connection.emit('end'),
    execSql(request) {
      request.validateParameters({ codepage: 'utf-8' });
      const [parameter] = request.parameters;
      const { type } = parameter;
      const resolved = { ...parameter, scale: type.resolveScale?.(parameter), length: 4000 };
      const bytes = Buffer.concat([
        type.generateParameterLength(resolved, OPTIONS),
        ...type.generateParameterData(resolved, OPTIONS),
      ]);
      // On the wire, a parameter of the old type has the name of its nullable form.
      const wireType = type.name === 'DateTime' ? { name: 'DateTimeN' } : type;
      arrived = readValue(bytes, 0, { type: wireType, scale: resolved.scale }, OPTIONS).value;
      request.callback(null, 1, []);
      request.emit('requestCompleted');
    },
  });
  const dialect = new MssqlDialect({
    tarn: { ...load('tarn'), options: { min: 0, max: 1 } },
    tedious: {
      ...tedious,
      TYPES: { ...tedious.TYPES, ...types },
      connectionFactory: () => connection,
    },
    validateConnections: false,
  });
  const db = new Kysely<{ Visit: { at: Date | string } }>({ dialect });
  await db
    .insertInto('Visit')
    .values({ at })
    .execute()
    .finally(() => db.destroy());
  return arrived;
}

test('a Date is rounded or refused, and both of the exact ways keep it', async ({ skip }) => {
  skip(
    !existsSync(join(PEERS, 'node_modules')),
    'tedious is not installed: run `npm ci` in test/peers/kysely',
  );
  expect(await sent(LAST_MOMENT)).toEqual(new Date('2025-01-01T00:00:00Z'));
  await expect(sent(LONG_AGO)).rejects.toThrow('Out of range');
  for (const date of [LAST_MOMENT, LONG_AGO]) {
    expect(await sent(date, { DateTime: load('tedious').TYPES.DateTime2 })).toEqual(date);
    expect(await sent(date.toISOString())).toBe(date.toISOString());
  }
});

test.for([
  ['DateTime', 'packs = ["kysely"]', 1],
  ['DateTime @db.Date', 'packs = ["kysely"]', 1],
  ['DateTime @db.DateTimeOffset', 'preset = "prisma-kysely"', 1],
  ['DateTime @db.DateTime', 'packs = ["kysely"]', 0],
  ['DateTime', 'packs = ["kysely"]\nkysely_dateTimeTypeOverride = "Timestamp"', 0],
] as const)('the warning for a %s under `%s`', async ([type, options, count]) => {
  const schema = schemaOf('sqlserver', `model Visit {\nid Int @id\nat ${type}\n}`, options);
  const { diagnostics, files } = await new Project({ 'schema.prisma': schema }).plan();
  expect(diagnostics.map(({ code }) => code)).toEqual(Array(count).fill('kysely-inexact-type'));
  expect(Object.values(files).join('')).toContain('at: Timestamp;');
});

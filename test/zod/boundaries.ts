// Feeds boundary values to a create schema, and whatever passes to a real database.
import { inspect, isDeepStrictEqual } from 'node:util';
import { Decimal } from '@prisma/client/runtime/client';
import { expect } from 'vitest';
import { ENGINES } from '../support/databases.js';
import { CLIENT_BLOCK, Project } from '../support/project.js';
import { COLUMNS, EXTREMES, modelsOf, valuesFor } from './columns.js';
import { passes } from './support.js';

const DECIMALS = {
  Decimal: [0, 7, ...['1.25', '1.255', '1e40', 'NaN'].map((text) => new Decimal(text))],
};

/** What another program may have stored, although the create schema refuses it. */
const FOREIGN_VALUES = {
  postgresql: [
    ['Float', "'NaN'"],
    ['Float', "'-Infinity'"],
    ['Float @db.Real', '1 / 3.0'],
    ['Decimal', "'NaN'"],
    ['DateTime @db.Timestamptz(2)', "'2024-01-01 10:00:00.12+02'"],
    ['Json', "'null'"],
    ['Json @db.Json', `'"\\u0000"'`],
    ['Json[]', `ARRAY['null'::jsonb]`],
    ['Int[]', 'NULL'],
    ['String @db.Char(3)', "'a'"],
    ['String @db.Inet', "'::ffff:1.2.3.4/100'"],
  ],
  sqlite: [
    ['Float', '9e999'],
    ['Decimal', '1 / 3.0'],
    ['Json', "'null'"],
  ],
};
export const show = (value) =>
  inspect(value, { breakLength: Infinity, maxStringLength: 70, maxArrayLength: 5 });

/**
 * A value without what does not count: the class of bytes, the spelling of a decimal or a time, the sign of zero.
 * Nor do the two limits that the docs give: MySQL's FLOAT, and the last digits of a long number in JSON where `roundsJson`.
 */
function meaning(value, column, roundsJson) {
  if (value === null) return null;
  if (column.includes('[]'))
    return value.map((item) => meaning(item, column.replace('[]', ''), roundsJson));
  if (column.startsWith('Decimal')) return new Decimal(value).toFixed();
  if (column.startsWith('Bytes')) return [...value];
  if (column.startsWith('Json'))
    return JSON.parse(JSON.stringify(value), (_, part) =>
      roundsJson && typeof part === 'number' && !Number.isSafeInteger(part)
        ? part.toPrecision(12)
        : part,
    );
  if (column.endsWith('@db.Float')) return Math.fround(value) + 0;
  if (column.startsWith('DateTime') && typeof value === 'string') {
    const whole = /^\d\d:/.test(value) ? `1970-01-01T${value}` : value.replace(' ', 'T');
    return new Date(/T[\d:.]+$/.test(whole) ? `${whole}Z` : whole.replace(/T.*[+-]\d\d$/, '$&:00'));
  }
  return value === 0 ? 0 : value;
}

/** What went wrong. `modules` have the same schemas, each with a `safeParse`. `client` writes a row and reads it back.
 * `plain` takes a value out of the client's own form. */
export async function faultsOf(
  columns,
  modules,
  client,
  { only = /^/, roundsJson, isLost = () => false, plain = (value) => value },
) {
  const faults = [];
  let id = 0;
  for (const [index, column] of columns.entries()) {
    if (!only.test(column)) continue;
    let stored = 0;
    for (const value of valuesFor(column, DECIMALS)) {
      const fault = (what) => faults.push(`${column}: ${show(value)} ${what}`);
      id++;
      const [result, ...others] = modules.map((schemas) =>
        schemas[`M${index}CreateSchema`].safeParse({ id, value }),
      );
      if (others.some(({ data }) => !isDeepStrictEqual(result.data, data)))
        fault('is not the same to each release');
      if (!result.success || isLost(column, value)) continue;
      try {
        const row = await client(`M${index}`, result.data);
        stored++;
        const [read, sent] = Object.entries({ read: row, sent: result.data }).map(
          ([side, { value }]) => {
            const one = (item) => (item === null ? null : plain(item, column, side));
            const whole = column.includes('[]') && value ? value.map(one) : one(value);
            return meaning(whole, column, roundsJson(column));
          },
        );
        if (!isDeepStrictEqual(read, sent)) fault(`came back as ${show(row.value)}`);
        if (!modules.every((schemas) => schemas[`M${index}Schema`].safeParse(row).success))
          fault('gave a row that the model schema refuses');
      } catch (thrown) {
        fault(
          `was refused: ${(thrown.cause?.message ?? thrown.message).trim().split('\n').at(-1).slice(0, 150)}`,
        );
      }
    }
    if (stored < 2) faults.push(`${column}: next to nothing passes`);
  }
  return faults;
}

const clients = new Map();

/** Prisma Client for a provider's columns, generated once. */
export async function prismaClientOf(provider) {
  if (!clients.has(provider)) {
    const project = new Project({
      'schema.prisma': `datasource db {\n provider = "${provider}"\n}\n${CLIENT_BLOCK}${modelsOf(COLUMNS[provider])}`,
    });
    expect(await project.prismaGenerate()).toMatchObject({ status: 0 });
    clients.set(provider, (await project.import('client/client.ts')).PrismaClient);
  }
  return clients.get(provider);
}

/** The same through Prisma Client. The last values that fit must pass, and so must rows that other programs wrote. */
export async function prismaFaults(engine, database, modules) {
  const { provider } = ENGINES[engine];
  const prisma = new (await prismaClientOf(provider))({ adapter: await database.adapter() });
  const faults = await faultsOf(
    COLUMNS[provider],
    modules,
    async (model, data) => {
      const delegate = prisma[model.toLowerCase()];
      await delegate.createMany({ data });
      return delegate.findUnique({ where: { id: data.id } });
    },
    { roundsJson: (column) => engine === 'mysql' || column === 'Json[]' },
  );
  for (const [index, column] of COLUMNS[provider].entries()) {
    for (const value of EXTREMES[provider][column] ?? []) {
      expect(valuesFor(column)).toContainEqual(value);
      if (!modules.every((schemas) => passes(schemas[`M${index}CreateSchema`], { id: 1, value })))
        faults.push(`${column}: the create schema refuses ${show(value)}`);
    }
  }
  for (const [index, [column, sql]] of (FOREIGN_VALUES[provider] ?? []).entries()) {
    const model = `M${COLUMNS[provider].indexOf(column)}`;
    await database.exec(`INSERT INTO "${model}" VALUES (${-1 - index}, ${sql})`);
    const row = await prisma[model.toLowerCase()].findUnique({ where: { id: -1 - index } });
    if (!modules.every((schemas) => schemas[`${model}Schema`].safeParse(row).success))
      faults.push(`${column}: the model schema refuses ${show(row)}`);
  }
  await prisma.$disconnect();
  return faults;
}

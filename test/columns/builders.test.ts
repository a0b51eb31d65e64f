// Made-up `@type` directives go through every pack, and each pack's word is held against a real PostgreSQL.
import { eq, getTableColumns } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connect, driverOptionsOf, TYPE_TESTS } from '../kysely/support.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';
import { faultsOf } from '../zod/boundaries.js';

const SETTINGS = { seed: 14, numRuns: 70 };

const upTo = (min, max) => fc.integer({ min, max });
const oneOf = (...values) => fc.constantFrom(...values);
const some = (settings, requiredKeys = []) => fc.record(settings, { requiredKeys });
const builder = (scalar, names, settings = fc.constant({})) =>
  fc.record({ scalar: fc.constant(scalar), name: oneOf(...names.split(' ')), settings });

const digits = upTo(1, 15).chain((precision) =>
  some(
    {
      precision: fc.constant(precision),
      scale: upTo(0, precision),
      mode: oneOf('string', 'number'),
    },
    ['precision'],
  ),
);
const clock = { precision: upTo(0, 6), withTimezone: fc.boolean() };
const dateMode = oneOf('date', 'string');

const COLUMNS = fc
  .sample(
    fc.noBias(
      fc.record({
        type: fc.oneof(
          builder('String', 'varchar VarChar char', some({ length: upTo(1, 6) })),
          builder('String', 'text string uuid inet'),
          builder('String', 'bit', some({ dimensions: upTo(3, 3) }, ['dimensions'])),
          builder('Int', 'smallint integer int smallserial serial'),
          builder(
            'BigInt',
            'bigint bigserial',
            some({ mode: oneOf('bigint', 'number') }, ['mode']),
          ),
          builder('Float', 'real doublePrecision float'),
          builder('Decimal', 'numeric decimal', digits),
          builder('Decimal', 'numeric decimal', digits),
          builder('DateTime', 'timestamp datetime', some({ ...clock, mode: dateMode })),
          builder('DateTime', 'time', some(clock)),
          builder('DateTime', 'date', some({ mode: dateMode })),
          builder('Json', 'json jsonb'),
          builder('Boolean', 'boolean'),
        ),
        isNarrowed: fc.boolean(),
        identity: oneOf(null, null, 'generatedByDefaultAsIdentity'),
      }),
    ),
    SETTINGS,
  )
  .map(({ type: { scalar, name, settings }, isNarrowed, identity }) => {
    const args = Object.keys(settings).length > 0 ? `, ${JSON.stringify(settings)}` : '';
    const method =
      identity && scalar.endsWith('Int') && !name.endsWith('serial') ? ` @.${identity}()` : '';
    // What Prisma declares must not show through.
    const native =
      isNarrowed &&
      { String: '@db.VarChar(2)', Decimal: '@db.Decimal(3, 1)', DateTime: '@db.Timestamp(1)' }[
        scalar
      ];
    return { scalar, directive: `@type(${name}${args})${method}`, native: native || '' };
  });

const MODELS = COLUMNS.map(
  ({ scalar, directive, native }, index) =>
    `model M${index} {\n  id Int @id\n  /// ${directive}\n  value ${scalar} ${native}\n}`,
).join('\n');

/** As the boundary test names a column: its scalar first. */
const NAMES = COLUMNS.map(({ scalar, directive }) => `${scalar} ${directive}`);

describe.runIf(needs.engine('postgres'))('with any builder and settings', () => {
  const project = new Project({
    'schema.prisma': schemaOf(
      'postgresql',
      CLIENT_BLOCK + MODELS,
      'packs = ["drizzle", "kysely", "zod", "sql", "dto"]\nzod_shape = "drizzle"',
    ),
  });
  const state = {};
  const inCatalog = async (table) => {
    const [row] = await state.database.query(
      `SELECT format_type(atttypid, atttypmod) AS type, atthasdef OR attidentity <> '' AS "isFilled"
       FROM pg_attribute WHERE attrelid = '"${table}"'::regclass AND attname = 'value'`,
    );
    return row;
  };
  /** PostgreSQL's own spelling of a type. */
  const meaningOf = async (type) => {
    await state.database.exec(`DROP TABLE IF EXISTS probe; CREATE TABLE probe (value ${type})`);
    return (await inCatalog('probe')).type;
  };
  const emptied = () => state.database.exec(`TRUNCATE ${COLUMNS.map((_, index) => `"M${index}"`)}`);

  beforeAll(async () => {
    const { schema, files, diagnostics } = await project.emit();
    expect(diagnostics.filter(({ code }) => code !== 'taken-back')).toEqual([]);
    state.database = await ENGINES.postgres.open();
    await state.database.exec(await prismaDdl(project.schemaFiles));
    await state.database.exec(files['generated/extras.sql']);
    state.columns = schema.models.map(({ fields }) => fields[1].column);
    state.tables = await project.import('generated/schema.ts');
    state.zod = await project.import('generated/zod.ts');
    state.prismaShape = new Project({
      'schema.prisma': schemaOf('postgresql', MODELS, 'packs = ["zod"]'),
    });
    await state.prismaShape.emit();
    expect((await project.prismaGenerate('--generator', 'client')).status).toBe(0);
  });
  afterAll(() => state.database?.close());

  const throughDrizzle = async (model, data) => {
    const db = drizzle(state.database.client);
    const table = state.tables[`${model}Table`];
    await db.insert(table).values(data);
    return (await db.select().from(table).where(eq(table.id, data.id)))[0];
  };

  test('the field context, Drizzle and Zod say what the column is, and who fills it in', async () => {
    for (const [index, column] of state.columns.entries()) {
      const { type, isFilled } = await inCatalog(`M${index}`);
      const { value } = getTableColumns(state.tables[`M${index}Table`]);
      expect(
        {
          types: [await meaningOf(column.sql.text), await meaningOf(value.getSQLType())],
          isFilled: [
            column.fill.database !== null,
            value.hasDefault,
            state.zod[`M${index}CreateSchema`].safeParse({ id: 1 }).success,
          ],
        },
        NAMES[index],
      ).toEqual({ types: [type, type], isFilled: [isFilled, isFilled, isFilled] });
    }
  });

  test('the last values of each domain are stored and pass Zod, and the next ones do neither', async () => {
    const { client } = state.database;
    const zod = await state.prismaShape.import('generated/zod.ts');
    let tried = 0;
    for (const [index, { domain, values }] of state.columns.entries()) {
      for (const [text, fits] of edgesOf(domain)) {
        await client.query(`DELETE FROM "M${index}"`);
        const isKept = await client
          .query(`INSERT INTO "M${index}" VALUES (1, $1) RETURNING value::text`, [text])
          .then(
            ({ rows }) => rows[0].value === text,
            () => false,
          );
        const value = { number: Number, bigint: BigInt }[values.prisma]?.(text) ?? text;
        const passes = zod[`M${index}CreateSchema`].safeParse({ id: 1, value }).success;
        expect([isKept, passes], `${NAMES[index]}: ${text}`).toEqual([fits, fits]);
        tried++;
      }
    }
    expect(tried).toBeGreaterThan(COLUMNS.length);
  });

  test("Drizzle stores what Zod's Drizzle shape passes", async () => {
    await emptied();
    expect(await faultsOf(NAMES, [state.zod], throughDrizzle, { roundsJson: () => false })).toEqual(
      [],
    );
  });

  test("Prisma Client stores what Zod's Prisma shape passes", async () => {
    await emptied();
    const { PrismaClient } = await project.import('client/client.ts');
    const prisma = new PrismaClient({ adapter: await state.database.adapter() });
    const zod = await state.prismaShape.import('generated/zod.ts');
    const client = (model, data) => prisma[model.toLowerCase()].create({ data });
    const faults = await faultsOf(NAMES, [zod], client, { roundsJson: () => false });
    await prisma.$disconnect();
    expect(faults).toEqual([]);
  });

  test("Kysely's types are those of the driver's values, and optional where the database fills in", async () => {
    await emptied();
    await faultsOf(NAMES, [state.zod], throughDrizzle, { roundsJson: () => false });
    const db = await connect('postgresql', state.database, await driverOptionsOf(project));
    const lines = [];
    for (const [index, { scalar }] of COLUMNS.entries()) {
      const { value } = await db.selectFrom(`M${index}`).select('value').executeTakeFirstOrThrow();
      const arrives = scalar === 'Json' ? 'unknown' : value instanceof Date ? 'Date' : typeof value;
      const required = (await inCatalog(`M${index}`)).isFilled ? "'id'" : "'id' | 'value'";
      lines.push(
        `same<Row<DB['M${index}']>['value'], ${arrives}>(true);`,
        `same<RequiredKeys<New<DB['M${index}']>>, ${required}>(true);`,
      );
    }
    await db.destroy();
    project.write({
      'types.ts': `import type { DB } from './generated/kysely';${TYPE_TESTS}${lines.join('\n')}`,
      'tsconfig.json': JSON.stringify({
        ...JSON.parse(project.read('tsconfig.json')),
        include: ['types.ts', 'generated/*.ts'],
      }),
    });
    expect(await project.typecheck()).toBe('');
  });
});

/** Texts at the edges of a domain, each with whether it fits. */
function edgesOf({ kind, length, format, min, max, precision, scale }) {
  if (kind === 'integer')
    return [
      [min, true],
      [max, true],
      [`${BigInt(min) - 1n}`, false],
      [`${BigInt(max) + 1n}`, false],
    ];
  if (kind === 'text' && length) {
    const unit = format === 'bits' ? '1' : '😀';
    return [
      [unit.repeat(length.max), true],
      [unit.repeat(length.max + 1), false],
    ];
  }
  if (kind === 'text' && !format) return [['a'.repeat(500), true]];
  if (kind !== 'decimal') return [];
  const number = (whole, fraction) =>
    `${'9'.repeat(whole) || 0}${fraction ? `.${'9'.repeat(fraction)}` : ''}`;
  const whole = precision - scale;
  return [
    [number(whole, scale), true],
    [number(whole + 1, scale), false],
    [number(whole, scale + 1), false],
  ];
}

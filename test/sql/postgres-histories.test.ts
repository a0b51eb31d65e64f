import { describe, expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { item, modelsIn, postgresHistories } from './history.js';

const cases = caseFiles('migrations');
const start = postgresHistories();
const SQL_PACK = 'packs = ["drizzle", "sql"]';

const checksOf = async ({ db }) =>
  Object.fromEntries(
    (
      await db.query(
        `SELECT conname, pg_get_constraintdef(oid) AS sql FROM pg_constraint WHERE contype = 'c' AND conrelid <> 0 AND connamespace = 'public'::regnamespace`,
      )
    ).map(({ conname, sql }) => [conname, sql]),
  );

/** Starts as the first release said: Prisma's migration, with `extras.sql` pasted at its end. */
async function pasted(models, reshape = (text) => text) {
  const history = await start(SQL_PACK);
  history.schema(models);
  await history.project.command('generate');
  history.add(
    reshape(`${await history.prismas()}\n${history.project.read('generated/extras.sql')}`),
  );
  await history.apply();
  return history;
}

const withoutComments = (text) => text.replace(/^--.*\n/gm, '');

describe('after `extras.sql` was pasted', () => {
  test.for(
    Object.entries({
      'as it is': undefined,
      'without its comments': withoutComments,
      'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
      'and formatted': (text) =>
        text
          .replace(/ (ADD CONSTRAINT|ALTER COLUMN) /g, '\n  $1\n\t')
          .replace(/CHECK \((.*)\)/g, 'check (\n  $1\n)')
          .replace('VARCHAR(8)', 'varchar (8)'),
    }),
  )('%s, checks keep their names and one that is removed is dropped', async ([, reshape]) => {
    const history = await pasted(modelsIn(cases['later/first.prisma']), reshape);
    await history.db.exec(`INSERT INTO "Item" VALUES (1, 2, 3, 'abc')`);
    expect((await history.sql()).out).toBe('The migrations match the directives.\n');

    const { out, err } = await history.step(modelsIn(cases['later/second.prisma']));
    expect(await checksOf(history)).toEqual({
      item_qty_check_1: 'CHECK ((qty > 0))',
      item_qty_check_2: 'CHECK ((qty < 1000))',
    });
    expect(out.split('\n').slice(0, 4)).toEqual([
      '+ ALTER TABLE "Item" DROP CONSTRAINT "priced";',
      '- ALTER TABLE "Item" ALTER COLUMN "code" SET DATA TYPE TEXT;',
      '  (removed, because it would undo @type on Item.code)',
      '+ ALTER TABLE "Item" ADD CONSTRAINT "item_qty_check_2" CHECK ("qty" < 1000);',
    ]);
    expect(err).toContain('fix: Add `@db.VarChar(8)` to the field.');
    expect(await history.db.query('SELECT * FROM "Item"')).toEqual([
      { id: 1, qty: 2, cents: 3, code: 'abc' },
    ]);
  });

  test('a check that could be hand-written stays, unless a run has seen its directive', async () => {
    const [priced, small] = ['priced', 'small'].map(
      (name, index) => `/// @check("${name}", sql\`id > ${index}\`)`,
    );
    const history = await pasted(item(priced, small, 'qty Int'), withoutComments);
    history.expected = /^check .*id > 0/;
    const { out } = await history.stepAlone(item(small, '/// @check(sql`qty > 0`)', 'qty Int'));
    expect(out).toMatch(
      /^Left alone.*\n {2}the check priced on Item \(migrations\/\d+_step\/migration.sql:\d+\)$/m,
    );
    await history.stepAlone(item('qty Int'));
    expect(Object.keys(await checksOf(history))).toEqual(['priced']);
  });

  test('every directive of the fixture is recognised, and can be removed', async () => {
    const schema = caseFiles('directives')['postgresql.prisma'].replace(/.*hstore.*\n/, '');
    const history = await start();
    const write = (text) => history.project.write({ 'schema.prisma': text });
    write(schema);
    await history.project.command('generate');
    history.add(`${await history.prismas()}\n${history.project.read('generated/extras.sql')}`);
    await history.apply();
    expect((await history.sql('--check')).out).toBe('The migrations match the directives.\n');
    await history.finish(history.add(await history.prismas()));
    expect(withoutComments(history.last).trim()).toBe('');

    write(schema.replace(/\/\/\/.*/g, '').replaceAll('@default(dbgenerated())', ''));
    await history.finish(history.add(await history.prismas()));
  });
});

test("Prisma's next migration would fail or undo the directives, and is left empty", async () => {
  const models = modelsIn(cases['drift/postgresql.prisma']);
  const history = await start('previewFeatures = ["partialIndexes"]');
  await history.step(models);
  const name = history.add(await history.prismas());
  const { status, err } = await history.project.command('sql --check');
  expect([status, err]).toEqual([1, expect.stringContaining('[migration-fails]')]);
  await history.finish(name);
  expect(withoutComments(history.last).trim()).toBe('');
});

test('what a later migration has taken back is found, and put back', async () => {
  const models = item('/// @type(varchar, { length: 8 })', 'code String');
  const history = await start();
  await history.step(models);
  history.add(await history.prismas());
  await history.apply();
  const before = history.project.tree();
  expect(await history.project.command('sql --check')).toMatchObject({
    status: 1,
    out: expect.stringContaining('TYPE VARCHAR(8)'),
  });
  expect(history.project.tree()).toEqual(before);
  await history.stepAlone(models);
});

test('hand-written checks, indexes and columns stay, also when their column is made again', async () => {
  const fields = (factor) =>
    item(
      'qty Int',
      `/// @.generatedAlwaysAs(sql\`qty * ${factor}\`)`,
      'twice Int? @default(dbgenerated())',
      'mine Int? @default(dbgenerated())',
    );
  const history = await start();
  await history.step(fields(2));
  history.add(`
    alter table "Item" add check (twice < 100), add constraint positive check (qty > 0) not valid;
    create index by_twice on "Item" ((twice + 1)) include (qty) where twice > 5;
    alter table "Item" drop mine, add mine int generated always as (id + 1) stored;
    create function refuse() returns trigger language plpgsql as $body$
      begin execute $$alter table "Item" drop column twice$$; raise 'no; never'; end $body$;
    /* DROP TABLE "Item"; /* nested */ DROP TABLE "Item"; */
    insert into "Item" (id, qty) select length(E'\\'; drop table "Item"; --'), 3;
    do $$ begin alter table "Item" add constraint other check (twice <> 7); exception when duplicate_object then null; end $$;
    alter table "Item" drop constraint other`);
  await history.apply();
  history.expected = /only in prisma|Item\.mine: generated/;
  await history.stepAlone(fields(3));
  await history.stepAlone(item('qty Int', 'twice Int?', 'mine Int? @default(dbgenerated())'));
  expect(Object.keys(await checksOf(history)).sort()).toEqual(['Item_twice_check', 'positive']);
  expect(
    await history.db.query("SELECT indexdef FROM pg_indexes WHERE indexname = 'by_twice'"),
  ).toEqual([
    { indexdef: expect.stringContaining('(((twice + 1))) INCLUDE (qty) WHERE (twice > 5)') },
  ]);
  expect(await history.db.query('UPDATE "Item" SET id = 1 RETURNING twice, mine')).toEqual([
    { twice: 9, mine: 2 },
  ]);
});

test('a column and a table that the user renames keep their directives', async () => {
  const models = (column, map) =>
    item(
      `/// @check(sql\`\${Item.${column}} > 0\`)`,
      `${column} Int`,
      `/// @.generatedAlwaysAs(sql\`\${Item.${column}} * 2\`)`,
      'twice Int? @default(dbgenerated())',
      map,
    );
  const history = await start();
  await history.step(models('qty', ''));
  const renames =
    'ALTER TABLE "Item" RENAME TO items;\nALTER TABLE items RENAME COLUMN qty TO "Count";\nALTER INDEX "Item_pkey" RENAME TO items_pkey;\n';
  await history.step(models('Count', '@@map("items")'), renames);
  expect(history.last).toBe(renames);
});

test('an enum loses a value while a check, a predicate and a `@type` depend on it', async () => {
  const models = (values) =>
    `enum Size {\n${values.join('\n')}\n}\n${item("/// @check(sql`size <> 'big'`)", 'size Size @default(small)', '/// @type(text)', 'label Size @default(small)', "/// @.where(sql`size = 'small'`)", '@@index([label])')}`;
  const history = await start();
  await history.step(models(['small', 'big', 'huge']));
  await history.db.exec('INSERT INTO "Item" VALUES (1)');
  await history.step(models(['small', 'big']));
  expect(await history.db.query('SELECT * FROM "Item"')).toEqual([
    { id: 1, size: 'small', label: 'small' },
  ]);
});

test('a baseline from pg_dump needs nothing', async () => {
  const history = await start();
  history.schema(
    item(
      '/// @check(sql`qty > 0`) @.generatedAlwaysAsIdentity()',
      'qty Int @default(autoincrement())',
      '/// @type(timestamp, { withTimezone: true })',
      'seen DateTime @db.Timestamptz',
      '/// @type(varchar, { length: 8 })',
      'code String?',
      '/// @.where(sql`code IS NULL`)',
      '@@index([seen])',
    ),
  );
  history.add(`SET statement_timeout = 0;
    CREATE TABLE public."Item" (id integer NOT NULL, qty integer NOT NULL, seen timestamp with time zone NOT NULL,
      code character varying(8), CONSTRAINT item_qty_check_1 CHECK ((qty > 0)));
    ALTER TABLE public."Item" ALTER COLUMN qty ADD GENERATED ALWAYS AS IDENTITY (
      SEQUENCE NAME public."Item_qty_seq" START WITH 1 INCREMENT BY 1 NO MINVALUE NO MAXVALUE CACHE 1);
    ALTER TABLE ONLY public."Item" ADD CONSTRAINT "Item_pkey" PRIMARY KEY (id);
    CREATE INDEX "Item_seen_idx" ON public."Item" USING btree (seen) WHERE (code IS NULL);`);
  await history.apply();
  await history.verify();
});

test('text that is too long for its new type is refused, and not cut', async () => {
  const history = await start();
  await history.step(item('code Int'));
  await history.db.exec('INSERT INTO "Item" VALUES (1, 12345)');
  await expect(
    history.stepAlone(item('/// @type(varchar, { length: 3 })', 'code Int')),
  ).rejects.toThrow('value too long');
});

test('a boolean goes back to an integer with its value', async () => {
  const history = await start();
  await history.step(item('/// @type(boolean)', 'flag Int'));
  await history.db.exec('INSERT INTO "Item" VALUES (1, true)');
  await history.step(item('flag Int'));
  expect(await history.db.query('SELECT flag FROM "Item"')).toEqual([{ flag: 1 }]);
});

test('`--into` leaves a pending migration alone that has `extras.sql` pasted into it', async () => {
  const history = await start(SQL_PACK);
  await history.step(item('qty Int'));
  const generated = '/// @.generatedAlwaysAs(sql`qty * 2`)';
  history.schema(
    item(
      'qty Int',
      generated,
      'twice Int? @default(dbgenerated())',
      '/// @.where(sql`qty > 0`)',
      '@@index([qty])',
    ),
  );
  await history.project.command('generate');
  const text = withoutComments(
    `${await history.prismas()}${history.project.read('generated/extras.sql')}`,
  );
  await history.finish(history.add(text));
  expect(history.last).toBe(text);
});

test('the type that the user wrote for a builder of their own is not taken back', async () => {
  const history = await start();
  history.schema(item('/// @type(imports.place)', 'place String'));
  history.add(
    `${await history.prismas()}ALTER TABLE "Item" ALTER place TYPE point USING place::point;`,
  );
  await history.apply();
  const { out } = await history.sql('--into', history.add(await history.prismas()));
  expect(out).toContain('it would undo @type on Item.place');
  expect(withoutComments(history.last).trim()).toBe('');
});

test('every directive of the fixture goes into a first migration, and its tables can be dropped', async () => {
  const history = await start();
  const schema = caseFiles('directives')['postgresql.prisma'].replace(/.*hstore.*\n/, '');
  history.project.write({ 'schema.prisma': schema });
  const { err } = await history.finish(history.add(await history.prismas()));
  expect(err).not.toContain('loses-data');
  history.project.write({
    'schema.prisma': schema.replace(/model (?:Part|Builders) \{.*?\n\}/gs, ''),
  });
  await history.finish(history.add(await history.prismas()));
});

test('awkward names stay names, in statements and in comments', async () => {
  const models = (limit) =>
    item(
      `/// @type(varchar, { length: ${limit} }) @check("a;\\n'b", sql\`\${Item.code} <> '--;${limit}' -- why\`)`,
      'code String @map("it\'s; -- a\\nDROP TABLE x")',
      '@@map("$$ /* order")',
    );
  const history = await start();
  // drizzle-kit cuts a check at its first semicolon, so there is no database to compare with.
  history.verify = () => history.sql('--check');
  await history.step(models(8));
  await history.step(models(9));
  expect(await checksOf(history)).toEqual({ "a;\n'b": expect.stringContaining("'--;9'") });
});

// The user's own SQL beside the command's. Each migration is applied to a real database.
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { History, item, postgresHistories } from './history.js';

const start = postgresHistories();
const TABLE =
  'CREATE TABLE "Item" ("id" INTEGER NOT NULL PRIMARY KEY, "qty" INTEGER NOT NULL, "total" INTEGER, "old" INTEGER);\n';
const COPY = 'UPDATE "Item" SET "old" = "total";';
const check = (test) => `/// @check(sql\`\${Item.qty} ${test}\`)`;
const times = (factor) => `/// @.generatedAlwaysAs(sql\`\${Item.qty} * ${factor}\`)`;
const models = ({ qty = [], total = [], more = [] } = {}) =>
  item(...qty, 'qty Int', ...total, 'total Int? @default(dbgenerated())', 'old Int?', ...more);
const rowsOf = ({ db }) => db.query('SELECT * FROM "Item" ORDER BY id');
const messagesOf = ({ err }) => err.trim().replace(/^ +\d* \|.*\n|^\n/gm, '');

/** Runs `--into` on a new migration with this text, or else on the last one. */
function into(history, schema, sql = null) {
  history.schema(schema);
  return history.sql('--into', sql === null ? history.names.at(-1) : history.add(sql));
}

function edit(history, change) {
  const path = `migrations/${history.names.at(-1)}/migration.sql`;
  history.project.write({ [path]: change(history.last) });
}

/** One row, with a `qty` of 5. Its `total` is 7 unless that is generated. */
async function begun(parts = {}, history = null) {
  const own = history ?? (await start());
  await into(own, models(parts), TABLE);
  await own.apply();
  const [column, value] = parts.total ? ['', ''] : [', total', ', 7'];
  await own.db.exec(`INSERT INTO "Item" (id, qty${column}) VALUES (1, 5${value})`);
  return own;
}

describe('a later `--into` keeps', () => {
  test.for([
    [COPY, 'old'],
    [`${COPY}\nALTER TABLE "Item" DROP COLUMN IF EXISTS "junk";`, 'old'],
    [
      `ALTER TABLE "Item" ADD "spare" INTEGER;\n-- Mine.\nUPDATE "Item" SET spare = total;`,
      'spare',
    ],
  ])('%s between a mark and its statement', async ([mine, column]) => {
    const history = await begun();
    await into(history, models({ total: [times(2)] }), '');
    edit(history, (text) => text.replace('ALTER TABLE', `${mine}\n$&`));
    const { err } = await into(history, models({ qty: [check('> 0')], total: [times(2)] }));
    expect(err).toContain('[loses-data]');
    expect(history.last.startsWith(`${mine}\n\n-- prisma-emit: `)).toBe(true);
    await history.apply();
    expect(await rowsOf(history)).toMatchObject([{ total: 10, [column]: 7 }]);
  });

  test.for([
    ['below', (text) => `${text}${COPY} -- Mine.\n`, 20],
    ['above', (text) => `${COPY}\n${text}`, 10],
  ])("the user's statement %s the command's", async ([, change, old]) => {
    const history = await begun({ total: [times(2)] });
    await into(history, models({ total: [times(3)] }), '');
    edit(history, change);
    const { err } = await into(history, models({ qty: [check('> 0')], total: [times(4)] }));
    expect(err).toBe('');
    await history.apply();
    expect(await rowsOf(history)).toMatchObject([{ total: 20, old }]);
  });

  test('no statement that an ejected partial printed, and says which it deletes', async () => {
    const history = await start('templates = "./templates"');
    history.project.write({
      'templates/sql/_add-check.eta':
        "ALTER TABLE <%= it.table %> ADD CONSTRAINT <%= it.name %> CHECK (<%= it.expression %>);\nCOMMENT ON CONSTRAINT <%= it.name %> ON <%= it.table %> IS 'x';",
    });
    await into(history, models({ qty: [check('> 0')] }), TABLE);
    const { out } = await into(history, models());
    expect(history.last).toBe(TABLE);
    expect(out).toContain("IS 'x';\n  (written by an earlier run, and no longer needed)");
  });
});

describe('a new statement', () => {
  test('comes before the backfill that reads its column, and a check after it', async () => {
    const history = await begun();
    const { err } = await into(
      history,
      models({ qty: [check('> 5')], more: [times(10), 'big Int? @default(dbgenerated())'] }),
      'ALTER TABLE "Item" ADD COLUMN "big" INTEGER;\nUPDATE "Item" SET old = big, qty = 6;\nALTER TABLE "Item" ALTER COLUMN "old" SET NOT NULL;\n',
    );
    expect(err).toBe('');
    await history.apply();
    expect(await rowsOf(history)).toMatchObject([{ old: 50, big: 60 }]);
  });

  test('makes a renamed column a plain one before the user writes to it', async () => {
    const history = await begun({ total: [times(2)] });
    await into(
      history,
      item('qty Int', 'sum Int?', 'old Int?'),
      'ALTER TABLE "Item" RENAME COLUMN "total" TO "sum";\nUPDATE "Item" SET "sum" = "sum" + 1;',
    );
    await history.apply();
    expect(await rowsOf(history)).toMatchObject([{ sum: 11 }]);
  });

  test.for(['("qty")', '("qty") WHERE old IS NULL', ''])(
    'serves `ON CONFLICT %s`',
    async (target) => {
      const history = await begun();
      await into(
        history,
        models({ more: ['/// @.where(sql`old IS NULL`)', '@@unique([qty])'] }),
        `CREATE UNIQUE INDEX "Item_qty_key" ON "Item"("qty");\nINSERT INTO "Item" (id, qty) VALUES (2, 5) ON CONFLICT ${target} DO NOTHING;\n`,
      );
      await history.apply();
      await history.db.exec('INSERT INTO "Item" (id, qty, old) VALUES (3, 5, 0)');
      expect(await rowsOf(history)).toMatchObject([{ id: 1 }, { id: 3 }]);
    },
  );

  test('that loses values comes after their copy', async () => {
    const history = await begun();
    const { err } = await into(history, models({ total: [times(2)] }), COPY);
    expect(err).not.toContain('statement-order');
    await history.apply();
    expect(await rowsOf(history)).toMatchObject([{ total: 10, old: 7 }]);
  });

  test('gets a warning where both orders make sense', async () => {
    const history = await begun({ total: [times(2)] });
    expect(
      messagesOf(await into(history, models({ total: [times(3)] }), COPY)),
    ).toMatchInlineSnapshot(`
      "migrations/20220101000000_step/migration.sql:7:1: warning: This statement runs after \`ALTER TABLE "Item" ADD COLUMN "total" INTEGER GENERATED ALWAYS AS ("qty" * 3) STORED\`, and prisma-emit cannot tell whether you want that. [statement-order]
        fix: If that is the wrong order, move your statement in the file. Later runs keep your order."
    `);
    await history.apply();
    expect(await rowsOf(history)).toMatchObject([{ old: 15 }]);
  });
});

test.for([
  ['add the same name', ['> 0', '< 100'], ['> 0', '<> 13'], ['> 0', '<> 13', '< 100'], 'added'],
  ['drop the same check', [], [], [], 'dropped'],
])(
  'two branches that %s are refused until `--into` has run',
  async ([, first, second, both, did]) => {
    const history = await begun({ qty: [check('> 0')] });
    const checked = (tests) => models({ qty: tests.map(check) });
    await into(history, checked(second), '');
    const other = history.last;
    await into(history, checked(first));
    await history.apply();
    history.add(other);
    history.schema(checked(both));
    const result = await history.project.command('sql --check');
    expect(result.status).toBe(1);
    expect(result.err).toMatch(new RegExp(`already ${did} .*\\[migration-conflict]`));
    await expect(history.db.exec(other)).rejects.toThrow();
    await into(history, checked(both));
    await history.apply();
    await history.sql('--check');
  },
);

test('a conflict in an earlier migration names both files', async () => {
  const history = await begun({ qty: [check('> 0')] });
  history.add(history.last.slice(TABLE.length).trimStart());
  history.add('');
  expect(messagesOf(await history.project.command('sql'))).toMatchInlineSnapshot(`
    "migrations/20220101000000_step/migration.sql:2:1: error: This statement will fail, because \`20210101000000_step/migration.sql:4\` has already added \`item_qty_check_1\`. The two migrations may come from different branches. [migration-conflict]
      fix: Delete this statement and its comment, and then run \`prisma-emit sql\`."
  `);
});

test('dropping a column that a generated one reads is a failure, even if both go', async () => {
  const history = await begun({ total: [times(2)] });
  history.schema(item('old Int?'));
  history.add('ALTER TABLE "Item" DROP COLUMN "qty",\nDROP COLUMN "total";\n');
  await expect(history.db.exec(history.last)).rejects.toThrow();
  expect((await history.project.command('sql --check')).err).toContain(
    'the generated column `total` reads `qty`. [migration-fails]',
  );
  await into(history, item('old Int?'));
  await history.apply();
});

test('what hangs on a column that is made again gets a warning', async () => {
  const history = await begun({ total: [times(2)] });
  const view = 'CREATE VIEW v AS SELECT * FROM "Item";';
  history.add(
    `COMMENT ON COLUMN "Item"."total" IS 'mine';\nGRANT SELECT (total) ON "Item" TO PUBLIC;\nGRANT SELECT ON "Item" TO PUBLIC;\n${view}\nALTER TABLE "Item" ADD CONSTRAINT mine CHECK (total < 99);`,
  );
  await history.apply();
  history.schema(models({ total: [times(3)] }));
  const result = await history.sql();
  expect(messagesOf(result)).toMatchInlineSnapshot(`
    "migrations/20220101000000_step/migration.sql:1:1: warning: This comment is lost, because the migration drops the column \`total\` of \`Item\` to make it again. [dependent-object]
      fix: Repeat this statement at the end of the migration that was written.
    migrations/20220101000000_step/migration.sql:2:1: warning: This grant is lost, because the migration drops the column \`total\` of \`Item\` to make it again. [dependent-object]
      fix: Repeat this statement at the end of the migration that was written.
    migrations/20220101000000_step/migration.sql:4:1: warning: The migration will fail where it drops the column \`total\` of \`Item\`, if this view still uses it. [dependent-object]
      fix: In the migration that was written, drop the view above that statement, and create it again at the end."
  `);
  expect(result.out).toContain('mine on Item (migrations/20220101000000_step/migration.sql:5)');
  await expect(history.db.exec(history.last)).rejects.toThrow();

  edit(history, () => `DROP VIEW v;\n${view}`);
  expect((await into(history, models({ total: [times(3)] }))).err).not.toContain('view');
  await history.apply();
  expect(await history.db.query('SELECT total FROM v')).toEqual([{ total: 15 }]);
});

test('a new type keeps the collation on PostgreSQL', async () => {
  const history = await start();
  const table = 'CREATE TABLE "Item" (id int PRIMARY KEY, code TEXT COLLATE "C" NOT NULL);';
  await into(history, item('/// @type(varchar, { length: 8 })', 'code String'), table);
  await history.apply();
  expect(
    await history.db.query(
      "SELECT collation_name, data_type FROM information_schema.columns WHERE table_name = 'Item' AND column_name = 'code'",
    ),
  ).toEqual([{ collation_name: 'C', data_type: 'character varying' }]);
});

test("on SQLite, the terminal shows what replaces Prisma's copy", async () => {
  const history = await begun({ total: [times(2)] }, await History.start('sqlite'));
  history.schema(item('qty Int?', times(2), 'total Int?', 'old Int?'));
  const { out } = await history.sql('--into', history.add(await history.prismas()));
  expect(out).toMatch(/leaves out total\)\n\+ INSERT INTO "new_Item" .*"total" FROM "Item";/);
});

describe.for(['mariadb', 'mysql'])('on %s', (engine) => {
  test.runIf(needs.engine(engine))('rows and attributes are left as they are', async () => {
    const history = await History.start(engine);
    const schema = (qty, total) =>
      item(
        `qty Int @map("${qty}")`,
        ...total,
        'total Int?',
        '/// @type(varchar, { length: 20 })',
        'code String',
        '/// @type(datetime, { fsp: 6 })',
        'at DateTime?',
      );
    await into(
      history,
      schema('qty', [times(2)]),
      "CREATE TABLE Item (id INT PRIMARY KEY, qty INT NOT NULL, total INT COMMENT 'sum', code VARCHAR(191) CHARACTER SET latin1 COLLATE latin1_bin NOT NULL COMMENT 'it''s', at DATETIME(3) NULL ON UPDATE CURRENT_TIMESTAMP(3));",
    );
    await history.apply();
    await history.db.exec("INSERT INTO Item (id, qty, code) VALUES (1, 5, 'a')");
    await into(history, schema('n', [times(2)]), 'ALTER TABLE Item RENAME COLUMN qty TO n;');
    expect(history.last).not.toContain('UPDATE `');
    await history.apply();

    history.add('CREATE TRIGGER t BEFORE UPDATE ON Item FOR EACH ROW SET @runs = 1;');
    await history.apply();
    expect((await into(history, schema('n', []), '')).err).toContain(
      'This trigger will run for every row of `Item`, because an `UPDATE` copies the values of a generated column. [dependent-object]',
    );
    await history.apply();
    expect(await history.db.query('SELECT total, at FROM Item')).toEqual([{ total: 10, at: null }]);
    const [{ 'Create Table': table }] = await history.db.query('SHOW CREATE TABLE Item');
    expect(table).toMatch(
      /varchar\(20\) CHARACTER SET latin1 COLLATE latin1_bin .*COMMENT 'it''s'/,
    );
    expect(table).toMatch(/datetime\(6\) .*ON UPDATE current_timestamp\(6\)/i);
    expect(table).toContain("COMMENT 'sum'");
  });
});

// `prisma-emit sql` on files alone: where it writes, how it edits, and what it refuses.
import { describe, expect, test } from 'vitest';
import { CommandProject } from '../host/support.js';
import { schemaOf } from '../support/project.js';
import { item } from './history.js';

const INIT =
  'CREATE TABLE "Item" ("id" INTEGER NOT NULL, "qty" INTEGER NOT NULL, "code" TEXT NOT NULL);\n';
const POSITIVE = '/// @check("positive", sql`qty > 0`)';
const SHORT = '/// @type(varchar, { length: 8 })';
const schemaWith = (lines, options = '') => schemaOf('postgresql', item(...lines), options);
const CHECKED = schemaWith([POSITIVE, 'qty Int', 'code String']);

function projectWith(schema, migrations = { '1_init': INIT }, others = {}) {
  const files = Object.entries(migrations).map(([name, sql]) => [
    `migrations/${name}/migration.sql`,
    sql,
  ]);
  return new CommandProject({ 'schema.prisma': schema, ...Object.fromEntries(files), ...others });
}

/** Runs a command that must fail and change nothing, and gives its messages. */
async function refusal(project, args = 'sql') {
  const before = project.tree();
  const { status, out, err } = await project.command(args);
  expect([status, out]).toEqual([1, '']);
  expect(project.tree()).toEqual(before);
  return err.trim();
}

const written = ({ out }) => /^Wrote (.*):/m.exec(out)?.[1];

describe('a new migration', () => {
  test.for([
    ['20200101000000_init', /^20[2-9]\d{11}_directives$/],
    ['29991231235959_init', /^30000101000000_directives$/],
    ['0_init', /^\d{14}_directives$/],
    ['v1', /^v1_directives$/],
  ])('sorts after %s', async ([last, name]) => {
    const project = projectWith(
      CHECKED,
      { [last]: INIT },
      { 'migrations/migration_lock.toml': '' },
    );
    const path = written(await project.command('sql'));
    expect(path.split('/')[1]).toMatch(name);
    expect(project.read(path)).toBe(
      '-- prisma-emit: @check on Item\nALTER TABLE "Item" ADD CONSTRAINT "positive" CHECK (qty > 0);\n',
    );
    expect(await project.command('sql')).toEqual({
      status: 0,
      out: 'The migrations match the directives.\n',
      err: '',
    });
  });

  test("goes in the folder that Prisma's config file names", async () => {
    const project = new CommandProject({
      'db/schema.prisma': CHECKED,
      'db/mine.config.ts':
        "export default { schema: 'schema.prisma', migrations: { path: 'history' } };",
      'db/history/1_init/migration.sql': INIT,
    });
    expect(written(await project.command('sql --config db/mine.config.ts'))).toMatch(
      /^db\/history\//,
    );
  });

  test.for([
    ['7.10.0', 'prisma/schema/migrations'],
    ['6.19.0', 'prisma/schema/base/migrations'],
    ['5.22.0', 'prisma/migrations'],
  ])('of a schema folder goes where Prisma %s looks', async ([version, folder]) => {
    const project = CommandProject.bare({
      'node_modules/prisma/package.json': JSON.stringify({ version }),
      'prisma/schema/base/main.prisma': schemaOf('postgresql', ''),
      'prisma/schema/item.prisma': item(POSITIVE, 'qty Int'),
      [`${folder}/1_init/migration.sql`]: INIT,
    });
    expect(written(await project.command('sql --schema prisma/schema'))).toContain(`${folder}/2`);
  });

  test('has the models that the block leaves out, and no external table', async () => {
    const other = 'model Other {\n id Int @id /// @check(sql`id > 0`)\n}';
    const project = projectWith(
      schemaWith([POSITIVE, 'qty Int'], 'exclude = ["Item"]') + other,
      undefined,
      {
        'prisma.config.ts': "export default { tables: { external: ['public.Other'] } };",
      },
    );
    expect((await project.command('sql')).out).toMatch(/^\+ ALTER TABLE "Item" [^\n]+\nWrote/);
  });

  test('prints through ejected partials, though the pack is off', async () => {
    const partial =
      'ALTER TABLE <%= it.table %> ADD CONSTRAINT <%= it.name %> CHECK (<%= it.expression %>) NOT VALID;\n';
    const schema = schemaWith([POSITIVE, 'qty Int'], 'packs = ["zod"]\ntemplates = "./templates"');
    const project = projectWith(schema, undefined, {
      'templates/sql/_add-check.eta': `SELECT add_check('<%= it.name %>');`,
    });
    expect(await refusal(project)).toContain('cannot read back the statements');
    project.write({ 'templates/sql/_add-check.eta': partial });
    expect(project.read(written(await project.command('sql')))).toContain('NOT VALID;');
  });

  test('warns of lost values on the terminal and in the file', async () => {
    const project = projectWith(
      schemaWith(['/// @.generatedAlwaysAs(sql`id * 2`)', 'qty Int @default(dbgenerated())']),
    );
    const result = await project.command('sql');
    expect(result.err.trim()).toMatchInlineSnapshot(`
      "schema.prisma:12:9: warning: The values in \`Item.qty\` are lost, because it becomes a generated column. [loses-data]
        12 |   /// @.generatedAlwaysAs(sql\`id * 2\`)
           |         ^^^^^^^^^^^^^^^^^
        fix: If you need the old values, copy them in a statement above that one, or remove the directive."
    `);
    expect(project.read(written(result))).toContain(
      '-- Warning: The values in `Item.qty` are lost, because it becomes a generated column.\nALTER TABLE "Item" DROP COLUMN "qty";',
    );
  });

  test.for([
    ['TIMESTAMP(3)', 'DateTime @db.Date', 'date', null],
    ['TIMESTAMP(3)', 'DateTime', 'date', 'the time of day is dropped'],
    [
      'TIMESTAMP(3)',
      'DateTime',
      'timestamp, { precision: 0 }',
      'fractions of a second are rounded',
    ],
    ['TIMESTAMP(3)', 'DateTime', 'timestamp, { withTimezone: true }', null],
    ['DECIMAL(65,30)', 'Decimal', 'numeric, { precision: 6, scale: 2 }', 'numbers are rounded'],
    ['DOUBLE PRECISION', 'Float', 'real', 'numbers are rounded'],
    ['INTEGER', 'Int', 'float', null],
    ['INTEGER', 'Int', 'smallint', null],
  ])('from %s, a `%s` with `@type(%s)` warns that: %s', async ([sql, type, builder, loss]) => {
    const project = projectWith(schemaWith([`x ${type} /// @type(${builder})`]), {
      '1_init': `CREATE TABLE "Item" (id int, x ${sql});`,
    });
    const { err } = await project.command('sql');
    expect(/, so (.*)\. \[loses-data]/.exec(err)?.[1] ?? null).toBe(loss);
  });
});

describe('`--into`', () => {
  const FIRST = {
    '1_init': `${INIT}\n-- prisma-emit: @type\nALTER TABLE "Item" ALTER COLUMN "code" TYPE VARCHAR(8);\n`,
  };
  const CAST =
    '  - You are about to alter the column `code` on the `Item` table. The data in that column could be lost.\n';
  const REQUIRED =
    '  - Added the required column `size` to the `Item` table without a default value.\n';
  const prismas = (...warnings) =>
    `/*\n  Warnings:\n\n${warnings.join('')}\n*/\n-- AlterTable\nALTER TABLE "Item" ADD COLUMN     "size" INTEGER NOT NULL,\nALTER COLUMN "code" SET DATA TYPE TEXT;\n`;
  const PATH = 'migrations/2_size/migration.sql';
  const schema = schemaWith([POSITIVE, 'qty Int', SHORT, 'code String', 'size Int']);

  test.for(['2_size', 'size', 'migrations/2_size/', PATH])(
    'takes %s, and edits only that file',
    async (name) => {
      const project = projectWith(schema, { ...FIRST, '2_size': prismas(CAST, REQUIRED) });
      const before = project.tree();
      expect((await project.command(['sql', '--check', '--into', name])).status).toBe(1);
      expect(project.tree()).toEqual(before);
      expect((await project.command(['sql', '--into', name])).status).toBe(0);
      expect(project.tree()).toEqual({
        ...before,
        [PATH]: `/*\n  Warnings:\n\n${REQUIRED}\n*/
-- AlterTable
-- prisma-emit removed this, because it would undo @type on Item.code:
--   ALTER TABLE "Item" ALTER COLUMN "code" SET DATA TYPE TEXT
ALTER TABLE "Item" ADD COLUMN     "size" INTEGER NOT NULL;

-- prisma-emit: @check on Item
ALTER TABLE "Item" ADD CONSTRAINT "positive" CHECK (qty > 0);
`,
      });
    },
  );

  test('keeps CRLF, and drops a comment of warnings that is left with none', async () => {
    const project = projectWith(schema, {
      ...FIRST,
      '2_size': `\uFEFF${prismas(CAST).replaceAll('\n', '\r\n')}`,
    });
    await project.command('sql --into size');
    expect(project.read(PATH)).toMatch(/^-- AlterTable\r\n(?:[^\r\n]*\r\n)+$/);
  });

  test("keeps the user's edits, and gives Prisma's clause back when the directives go", async () => {
    const project = projectWith(schema, { ...FIRST, '2_size': prismas(CAST) });
    await project.command('sql --into size');
    const edited = project
      .read(PATH)
      .replace('NOT NULL;', 'NOT NULL DEFAULT 1;')
      .replace('> 0);', '> 0) NOT VALID;');
    project.write({ [PATH]: edited });
    await project.command('sql --into size');
    expect(project.read(PATH)).toBe(edited);

    project.write({ 'schema.prisma': schemaWith(['qty Int', 'code String', 'size Int']) });
    await project.command('sql --into size');
    expect(project.read(PATH)).toBe(`-- AlterTable
ALTER TABLE "Item" ALTER COLUMN "code" SET DATA TYPE TEXT;
ALTER TABLE "Item" ADD COLUMN     "size" INTEGER NOT NULL DEFAULT 1;
`);
  });

  test("takes out the partial index that an older Prisma creates again, and keeps the user's own cast", async () => {
    const lines = [
      'qty Int',
      '/// @type(uuid)',
      'code String',
      '/// @.where(sql`qty > 0`)',
      '@@index([qty])',
    ];
    const index = 'CREATE INDEX "Item_qty_idx" ON "Item"("qty")';
    const cast = 'ALTER TABLE "Item" ALTER COLUMN "code" TYPE uuid USING md5(code)::uuid;\n';
    const project = projectWith(schemaWith(lines), {
      '1_init': `${INIT}${index} WHERE qty > 0;`,
      '2_size': `${index};\n${cast}`,
    });
    expect(await refusal(project, 'sql --check')).toContain(
      'the partial index `Item_qty_idx` is there already',
    );
    await project.command('sql --into size');
    expect(
      project
        .read(PATH)
        .replace(/^--.*\n/gm, '')
        .trim(),
    ).toBe(cast.trim());
  });

  test('refuses a migration that is not the last, or is not there', async () => {
    const project = projectWith(CHECKED, { '1_init': INIT, '2_size': '' });
    expect(await refusal(project, 'sql --into init')).toMatchInlineSnapshot(`
      "error: \`1_init\` is not the last migration, so it has most likely been applied, and later ones build on it. [wrong-migration]
        fix: Name \`2_size\` if that is not applied yet. Otherwise leave out \`--into\`, to get a new migration."
    `);
    expect(await refusal(project, 'sql --into 2_siez')).toMatchInlineSnapshot(`
      "error: \`migrations\` has no migration \`2_siez\`. [wrong-migration]
        fix: Did you mean \`2_size\`?"
    `);
  });

  test('refuses a file that it could not save as it is', async () => {
    const project = projectWith(CHECKED, { '1_init': Buffer.from(`-- café\n${INIT}`, 'latin1') });
    expect(await refusal(project, 'sql --into init')).toContain(
      'migration.sql:1:7: error: This byte is not UTF-8',
    );
  });
});

describe('it writes nothing', () => {
  test('if the migrations lack a table or a column', async () => {
    expect(await refusal(projectWith(CHECKED, {}))).toMatchInlineSnapshot(`
      "schema.prisma:12:7: error: No migration creates the table \`Item\`, which this directive needs. [not-migrated]
        12 |   /// @check("positive", sql\`qty > 0\`)
           |       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
        fix: Run \`prisma migrate dev --create-only\`, and then \`prisma-emit sql --into\` with the new migration."
    `);
    const project = projectWith(schemaWith(['size Int /// @check(sql`size > 0`)']));
    expect(await refusal(project)).toContain('No migration creates the column `size` of `Item`');
  });

  test('if a statement on one of its objects is not understood, until a comment says what it did', async () => {
    const add = 'ALTER TABLE "Item" ADD CONSTRAINT positive CHECK (qty > 0)';
    const project = projectWith(CHECKED, {
      '1_init': `${INIT}DO $$ BEGIN IF true THEN ${add}; END IF; END $$;`,
    });
    expect(await refusal(project)).toMatchInlineSnapshot(`
      "migrations/1_init/migration.sql:2:1: error: This statement may change \`positive\` of \`Item\`, which a directive describes or once did, and prisma-emit cannot tell what it does. [unknown-statement]
        2 | DO $$ BEGIN IF true THEN ALTER TABLE "Item" ADD CONSTRAINT positive CHECK (qty > 0); END IF; END $$;
          | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
        fix: Say how it ends up, in a migration that is not applied yet. Write the plain statement after \`-- prisma-emit assumes:\`, on one line."
    `);
    project.write({ 'migrations/2_note/migration.sql': `-- prisma-emit assumes: ${add}\n` });
    expect((await project.command('sql --check')).status).toBe(0);
  });

  test.for([
    `DO $$ BEGIN EXECUTE 'ALTER TABLE "Item" DROP CONSTRAINT positive'; END $$;`,
    'ALTER TABLE "Item" FROBNICATE positive;',
  ])('after %s', async (sql) => {
    expect(await refusal(projectWith(CHECKED, { '1_init': INIT + sql }))).toMatch(
      /migration.sql:2:1: error: .*\[unknown-statement]/,
    );
  });

  test.for(["SELECT 'open", 'SELECT $a$ open $b$', 'SELECT (1;', '/* /* */'])(
    'if a migration ends in %s',
    async (sql) => {
      expect(await refusal(projectWith(CHECKED, { '1_init': INIT + sql }))).toMatch(
        /migration.sql:2:\d+: error: .* is never closed/,
      );
    },
  );

  test("if a directive's SQL is not whole", async () => {
    const project = projectWith(schemaWith(["qty Int /// @check(sql`code <> 'a`)"]));
    expect(await refusal(project)).toMatch(/^schema.prisma:\d+:\d+: error: .* is never closed/);
  });

  test('if a hand-written generated column is in the way', async () => {
    const mine = 'ALTER TABLE "Item" ADD mine int GENERATED ALWAYS AS (qty * 2) STORED;';
    const project = projectWith(schemaWith(['qty Int /// @type(smallint)']), {
      '1_init': INIT + mine,
    });
    expect((await refusal(project)).split('\n\n')[0]).toMatchInlineSnapshot(`
      "migrations/1_init/migration.sql:2:1: error: The column \`qty\` cannot be changed, because the generated column \`mine\` reads it, and no directive describes that one. [blocked-change]
        2 | ALTER TABLE "Item" ADD mine int GENERATED ALWAYS AS (qty * 2) STORED;
          | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
        fix: Describe \`mine\` with \`@.generatedAlwaysAs\`, or change both columns in a migration of your own."
    `);
  });

  test('if MySQL would forget a hand-written expression', async () => {
    const project = projectWith(schemaOf('mysql', item('mine Int? /// @type(smallint)')), {
      '1_init': 'CREATE TABLE Item (id int PRIMARY KEY, mine int AS (id * 2));',
    });
    expect(await refusal(project)).toContain(
      'it is a generated column that no directive describes',
    );
  });

  test('if the last migration would fail', async () => {
    const add =
      'ALTER TABLE "Item" ADD COLUMN "twice" INTEGER GENERATED ALWAYS AS (qty * 2) STORED;';
    const project = projectWith(
      schemaWith([
        'qty Int',
        '/// @.generatedAlwaysAs(sql`qty * 2`)',
        'twice Int? @default(dbgenerated())',
      ]),
      {
        '1_init': INIT + add,
        '2_next': 'ALTER TABLE "Item" ALTER COLUMN "twice" DROP DEFAULT;',
      },
    );
    expect(await refusal(project)).toMatchInlineSnapshot(`
      "migrations/2_next/migration.sql:1:1: error: This statement will fail, because \`twice\` is a generated column. [migration-fails]
        1 | ALTER TABLE "Item" ALTER COLUMN "twice" DROP DEFAULT;
          | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
        fix: Run \`prisma-emit sql --into 2_next\`."
    `);
  });
});

test('a hand-written check below a pasted `extras.sql` is never dropped', async () => {
  const project = projectWith(schemaWith([POSITIVE, 'qty Int'], 'packs = ["sql"]'));
  await project.command('generate');
  const mine = 'ALTER TABLE "Item" ADD CONSTRAINT "mine" CHECK ("qty" < 9);';
  project.write({
    'migrations/1_init/migration.sql': `${INIT}-- Checks\n${mine.replace('mine', 'early')}\n${project.read('generated/extras.sql')}\n${mine}`,
    'schema.prisma': schemaWith(['qty Int']),
  });
  const { out, err } = await project.command('sql');
  expect(err.trim()).toMatchInlineSnapshot(`
    "migrations/1_init/migration.sql:8:1: warning: The check \`positive\` is dropped, because it seems to be pasted from \`extras.sql\` and no directive describes it any more. [pasted-check]
      8 | ALTER TABLE "Item" ADD CONSTRAINT "positive" CHECK (qty > 0);
        | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
      fix: If you wrote it yourself, describe it with \`@check\`, and run \`prisma-emit sql --into\` on the new migration."
  `);
  expect(out.match(/^\+.*/gm)).toEqual(['+ ALTER TABLE "Item" DROP CONSTRAINT "positive";']);
});

test('a check without a name keeps the one in the migrations, in the Drizzle schema and in `extras.sql`', async () => {
  const checks = (...limits) =>
    schemaWith(
      [...limits.map((limit) => `/// @check(sql\`qty > ${limit}\`)`), 'qty Int'],
      'packs = ["drizzle", "sql"]',
    );
  const project = projectWith(checks(1, 2));
  const names = async (...limits) => {
    project.write({ 'schema.prisma': checks(...limits) });
    await project.command('generate');
    const [drizzle, extras] = ['schema.ts', 'extras.sql'].map((name) =>
      project
        .read(`generated/${name}`)
        .match(/(?<=item_qty_check_)\d/g)
        .join(),
    );
    expect(extras).toBe(drizzle);
    await project.command('sql');
    expect((await project.command('check')).status).toBe(0);
    return drizzle;
  };
  expect(await names(1, 2)).toBe('1,2');
  expect(await names(3, 2, 1)).toBe('3,2,1');
  expect(await names(3, 1)).toBe('3,1');
  expect(await names(4, 3, 1)).toBe('2,3,1');
});

test('the rows of an `INSERT` are passed over, whatever they hold', async () => {
  const rows = `INSERT INTO "Item" VALUES (1, -2, ';)'), -- it's; one\n(2, /* ; */ 3, E'\\';'), (3, 4, $$;'$$)`;
  const project = projectWith(CHECKED, {
    '1_init': `${INIT}${rows};\nALTER TABLE "Item" ADD CONSTRAINT positive CHECK (qty > 0);\n${rows} -- done\n`,
  });
  expect((await project.command('sql --check')).out).toBe('The migrations match the directives.\n');
});

import { describe, expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { History, item, modelsIn } from './history.js';

const runs = (text) => text.replace(/^(?:--|PRAGMA).*\n/gm, '').trim();
const twice = (factor, mode = '') =>
  `/// @.generatedAlwaysAs(sql\`\${Item.qty} * ${factor}\`${mode})`;

describe('on SQLite', () => {
  test('the generated column that Prisma would add again is left as it is', async () => {
    const history = await History.start('sqlite');
    const models = modelsIn(caseFiles('migrations')['drift/sqlite.prisma']);
    await history.step(models);
    await history.step(models);
    expect(runs(history.last)).toBe('');
  });

  test.for(['', 'previewFeatures = ["partialIndexes"]'])(
    'rows and directives live through rebuilt tables %s',
    async (options) => {
      const history = await History.start('sqlite', options);
      const rows = () => history.db.query('SELECT * FROM Item');
      const partial = (limit) => [
        `/// @.where(sql\`\${Item.qty} > ${limit}\`)`,
        '@@unique([code])',
      ];
      const base = ['qty Int', 'code String'];
      const required = 'twice Int @unique @default(dbgenerated())';

      await history.step(item(...base, ...partial(5)));
      // Only the predicate lets these two share a code.
      await history.db.exec("INSERT INTO Item VALUES (1, 1, 'a'), (2, 2, 'a')");
      await history.step(item(...base, twice(2), required, ...partial(5)));
      await history.step(item(...base, twice(2), required, ...partial(5)));
      expect(runs(history.last)).toBe('');
      await history.step(item(...base, 'extra Int @default(1)', twice(2), required, ...partial(5)));
      await history.stepAlone(
        item(...base, 'extra Int @default(1)', twice(3), required, ...partial(6)),
      );
      expect(await rows()).toMatchObject([
        { qty: 1, twice: 3 },
        { qty: 2, twice: 6 },
      ]);

      history.schema(item(...base, 'extra Int @default(1)', 'twice Int @unique', ...partial(6)));
      expect((await history.project.command('sql')).err).toContain('[blocked-change]');
      await history.step(
        item(
          ...base,
          'twice Int @unique',
          twice(4),
          'more Int?',
          twice(5),
          'most Int?',
          '@@index([more])',
        ),
      );
      await history.step(item(...base, 'twice Int @unique', 'more Int?', '@@index([more])'));
      await history.db.exec('UPDATE Item SET qty = 9');
      expect(await rows()).toEqual([
        { id: 1, qty: 9, code: 'a', twice: 3, more: 4 },
        { id: 2, qty: 9, code: 'a', twice: 6, more: 8 },
      ]);
    },
  );

  test('values that are lost in a rebuilt table are a warning too', async () => {
    const history = await History.start('sqlite');
    await history.step(item('qty Int', 'twice Int?'));
    const { err } = await history.step(item('qty Int?', twice(2), 'twice Int?'));
    expect(history.last).toContain('new_Item');
    expect(err).toContain('[loses-data]');
  });

  test("the statements in a trigger are not taken for the migration's own", async () => {
    const history = await History.start('sqlite');
    const models = item('qty Int', twice(2), 'twice Int?');
    await history.step(models);
    const trigger =
      "CREATE TRIGGER [a;b] AFTER INSERT ON Item BEGIN\n SELECT CASE WHEN 1 THEN ';' END;\n DELETE FROM Item WHERE 0;\nEND";
    await history.step(models.replace('* 2', '* 3'), trigger);
    expect(history.last).toContain(`${trigger};\n`);
  });
});

// Prisma's WebAssembly engine has no MySQL, so its later migrations are written here, in its form.
describe.for(['mariadb', 'mysql'])('on %s', (engine) => {
  const STORED = ", { mode: 'stored' }";

  test.runIf(needs.engine(engine))(
    'checks and generated columns are added, changed and removed',
    async () => {
      const history = await History.start(engine);
      const rows = () => history.db.query('SELECT * FROM Item');
      const [positive, small] = ['> 0', '< 100'].map(
        (test) => `/// @check(sql\`\${Item.qty} ${test}\`)`,
      );
      const both = '/// @check("both", sql`${Item.qty} + ${Item.cents} > 0`)';
      const computed = (factor) => [
        twice(factor),
        'loose Int? @unique',
        twice(factor, STORED),
        'kept Int?',
        '@@index([cents, loose])',
      ];

      await history.step(item(positive, 'qty Int', both, 'cents Int', ...computed(2)));
      await history.db.exec('INSERT INTO Item (id, qty, cents) VALUES (1, 1, 10), (2, 2, 20)');
      await history.stepAlone(item(small, positive, 'qty Int', both, 'cents Int', ...computed(3)));
      expect(history.last).not.toContain('item_qty_check_1');

      const renamed = item(small, positive, 'qty Int @map("n")', 'cents Int', ...computed(3));
      await history.step(renamed, 'ALTER TABLE `Item` RENAME COLUMN `qty` TO `n`;\n');
      await history.step(
        item(
          'cents Int',
          'loose Int? @unique',
          'kept Int?',
          '/// @.generatedAlwaysAs(sql`cents + 1`)',
          'next Int? @unique',
          '@@index([cents, loose])',
        ),
        '-- AlterTable\nALTER TABLE `Item` DROP COLUMN `n`,\n    ADD COLUMN `next` INTEGER NULL;\n\n-- CreateIndex\nCREATE UNIQUE INDEX `Item_next_key` ON `Item`(`next`);\n',
      );
      await history.stepAlone(
        item(
          'cents Int',
          'loose Int? @unique',
          'kept Int?',
          'next Int? @unique',
          '@@index([cents, loose])',
        ),
      );
      await history.db.exec('UPDATE Item SET cents = 0');
      expect(await rows()).toEqual([
        { id: 1, cents: 0, loose: 3, kept: 3, next: 11 },
        { id: 2, cents: 0, loose: 6, kept: 6, next: 21 },
      ]);
    },
  );

  test.runIf(needs.engine(engine))(
    'types stay when Prisma would take them back, and go when the directive does',
    async () => {
      const history = await History.start(engine);
      const models = (key, code) => `
model Owner {\n ${key}\n id Int @id @default(autoincrement())\n items Item[]\n}
${item(key, 'ownerId Int', 'owner Owner @relation(fields: [ownerId], references: [id])', ...code, '@@index([ownerId])')}`;
      const big = "/// @type(bigint, { mode: 'number', unsigned: true })";
      const short = '/// @type(varchar, { length: 8 })';
      const undo = (code) =>
        [
          '-- DropForeignKey\nALTER TABLE `Item` DROP FOREIGN KEY `Item_ownerId_fkey`;',
          `-- AlterTable\nALTER TABLE \`Item\` MODIFY \`ownerId\` INTEGER NOT NULL,\n    MODIFY \`code\` VARCHAR(191) ${code};`,
          '-- AlterTable\nALTER TABLE `Owner` DROP PRIMARY KEY,\n    MODIFY `id` INTEGER NOT NULL AUTO_INCREMENT,\n    ADD PRIMARY KEY (`id`);',
          '-- AddForeignKey\nALTER TABLE `Item` ADD CONSTRAINT `Item_ownerId_fkey` FOREIGN KEY (`ownerId`) REFERENCES `Owner`(`id`) ON DELETE RESTRICT ON UPDATE CASCADE;\n',
        ].join('\n\n');

      await history.step(models(big, [short, 'code String']));
      await history.db.exec("INSERT INTO Owner VALUES (7); INSERT INTO Item VALUES (1, 7, 'abc')");
      await history.step(models(big, [short, 'code String']), undo('NOT NULL'));
      expect(runs(history.last)).toBe('');
      await history.step(
        models(big, [short, 'code String? @default("x")']),
        undo("NULL DEFAULT 'x'"),
      );
      await history.step(models(big, ['code String']), undo('NOT NULL'));
      await history.stepAlone(models('', ['code String']));
      expect(await history.db.query('SELECT * FROM Item')).toEqual([
        { id: 1, ownerId: 7, code: 'abc' },
      ]);
    },
  );

  test.runIf(needs.engine(engine))(
    'every directive of the fixture is recognised once it is pasted',
    async () => {
      const history = await History.start(engine);
      history.project.write({ 'schema.prisma': caseFiles('directives')['mysql.prisma'] });
      await history.project.command('generate');
      const routine =
        "# it's a comment\nCREATE PROCEDURE tidy() BEGIN IF 1 THEN DROP TABLE Singer; END IF; SELECT '\\';'; END;";
      history.add(
        `${await history.prismas()}\n${history.project.read('generated/extras.sql')}\n${routine}`,
      );
      await history.apply();
      await history.verify();
    },
  );
});

test.for(['sqlite', 'mariadb', 'mysql'])(
  'on %s, every directive of the fixture goes into a first migration',
  async (engine, { skip }) => {
    skip(!ENGINES[engine].isAvailable, `no ${engine} server`);
    const history = await History.start(engine);
    history.project.write({
      'schema.prisma': caseFiles('directives')[`${history.provider}.prisma`],
    });
    await history.finish(history.add(await history.prismas()));
  },
);

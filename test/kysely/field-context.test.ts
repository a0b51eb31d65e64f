// The types follow each field's column, and a partial can print them from their parts.
import { expect, test } from 'vitest';
import { schemaOf } from '../support/project.js';
import { emitAll, TYPE_TESTS } from './support.js';

const USER_TYPES = "export type Id = string & { brand: 'id' };";
const BLOCK = 'packs = ["kysely"]\nkysely_driverFile = false\nimports = "./types.ts"';

const project = (provider, fields, checks, options = '', files = {}) => ({
  'schema.prisma': schemaOf(
    provider,
    `enum Size {\nS\n}\nmodel A {\n${fields}\n}`,
    `${BLOCK}\n${options}`,
  ),
  'types.ts': USER_TYPES,
  'check.ts': `${TYPE_TESTS}import type { A } from './generated/kysely.js';\nimport type { Id } from './types.js';\nexport type { Id };\n${checks}`,
  ...files,
});

const COLUMN = `<% const isBig = it.source.column.scalar === 'BigInt'; %>
<% const type = it.join(isBig ? ['bigint', ...it.union.slice(1)] : it.union, ' | '); %>
<%= it.key %>: <%= it.wrapper ? it.code\`\${it.wrapper}<\${type}>\` : type %>;
`;

test('directives decide what the database fills in and what arrives, and a partial what is printed', async () => {
  const { all, results } = await emitAll({
    filled: project(
      'postgresql',
      'id Int @id\na Int /// @type(serial)\nb Int /// @.generatedByDefaultAsIdentity()\nc Int /// @.generatedAlwaysAsIdentity()',
      "same<RequiredKeys<New<A>>, 'id'>(true);\nsame<keyof New<A>, 'id' | 'a' | 'b'>(true);",
    ),
    habit: project('sqlite', 'id Int @id', "same<RequiredKeys<New<A>>, 'id'>(true);"),
    arriving: project(
      'postgresql',
      `a Size @id /// @type(integer)\nb Size /// @type(text)
      c Decimal /// @type(numeric, { mode: 'string' }) @tsType(imports.Id)
      d Json /// @type(numeric, { mode: 'number' }) @tsType(1 | 2)`,
      "same<Row<A>, { a: number; b: 'S'; c: Id; d: string }>(true);",
    ),
    partial: project(
      'postgresql',
      'id BigInt @id @default(autoincrement())\na BigInt?\nb Bytes',
      "same<Row<A>, { id: bigint; a: bigint | null; b: Buffer }>(true);\nsame<RequiredKeys<New<A>>, 'b'>(true);",
      'templates = "./templates"',
      {
        'templates/kysely/_column.eta': COLUMN,
        'templates/kysely/_member.eta': '<%= it.source.name.toLowerCase() %>: <%= it.value %>,\n',
      },
    ),
  });
  expect(await all.typecheck()).toBe('');
  const text = results.partial.files['generated/kysely.ts'];
  expect(text.match(/(?<=^type )\w+/gm)).toEqual(['Bytea']);
  expect(text).toContain("  s: 'S',\n");
});

import { expect, test } from 'vitest';
import { Project, schemaOf } from './support/project.js';

const OPTIONS = `modelPostFix = ""
  file1 = "pets.txt"
  template1 = "{{content}}"
  template1_content = "{{modleName}} {{modelName|snakecase}}"`;

const MODEL = `model Pet {
  id   Int    @id
  /// @type(varchar, { length: 80 )
  name String
  /// @type(txet)
  nick String
}`;

test('`prisma generate` shows every fault with its place, line and fix, and writes nothing', async () => {
  const project = new Project({ 'schema.prisma': schemaOf('postgresql', MODEL, OPTIONS) });
  const before = project.list();
  const { status, stderr, output } = await project.prismaGenerate();

  expect(status).toBe(1);
  expect(project.list()).toEqual(before);
  expect(output).not.toMatch(/^\s+at |\.js:\d/m);
  expect(stderr.slice(stderr.indexOf('schema.prisma:')).trim()).toMatchInlineSnapshot(`
    "schema.prisma:7:3: error: There is no option \`modelPostFix\`. [unknown-option]
      7 |   modelPostFix = ""
        |   ^^^^^^^^^^^^
      fix: Did you mean \`modelPostfix\`?

    schema.prisma:10:26: error: There is no variable \`modleName\` here. [unknown-variable]
      10 |   template1_content = "{{modleName}} {{modelName|snakecase}}"
         |                          ^^^^^^^^^
      fix: Did you mean \`modelName\`?

    schema.prisma:10:50: error: There is no filter \`snakecase\`. [unknown-filter]
      10 |   template1_content = "{{modleName}} {{modelName|snakecase}}"
         |                                                  ^^^^^^^^^
      fix: Did you mean \`snakeCase\`?

    schema.prisma:15:22: error: This \`{\` is closed by \`)\`. [unbalanced]
      15 |   /// @type(varchar, { length: 80 )
         |                      ^
      fix: Add \`}\` before that \`)\`.

    schema.prisma:17:13: error: \`txet\` is not a column builder of drizzle-orm/pg-core. [unknown-builder]
      17 |   /// @type(txet)
         |             ^^^^
      fix: Did you mean \`text\`? For a builder of your own, write \`imports.txet\`."
  `);
});

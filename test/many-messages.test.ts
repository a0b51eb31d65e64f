import { expect, test } from 'vitest';
import { Project, schemaOf } from './support/project.js';

test('of many warnings of one kind the first are shown, and hide no other kind', async () => {
  const models = `model M {\n /// ${'` @type( [ '.repeat(20_000)}\n id Int @id\n /// @tstype(A)\n a Int\n}`;
  const { messages } = await new Project({ 'schema.prisma': schemaOf('sqlite', models) }).plan();
  expect(messages.match(/^schema.prisma.*\[prose-directive]/gm)).toHaveLength(20);
  expect(messages).toContain('[near-miss]');
  expect(messages).toMatch(
    /Only the first 20 of 20000 warnings of this kind are shown\. \[prose-directive]\n.*$/,
  );
});

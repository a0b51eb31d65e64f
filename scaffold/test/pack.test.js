import assert from 'node:assert/strict';
import { test } from 'node:test';
import { render } from 'prisma-emit/testing';

const schema = `
model Pet {
  id   Int    @id
  /// @MyPack.label("Pet's name")
  name String
}`;

test('gives each field its label, or else its name', async () => {
  const { files } = await render(schema, './pack.ts');
  assert.match(files['labels.ts'], /id: 'id',\s+name: 'Pet\\'s name',/);
});

test('takes the name of the file from an option', async () => {
  const { files } = await render(schema, './pack.ts', { config: { myPack_fileName: 'names.ts' } });
  assert.deepEqual(Object.keys(files), ['names.ts']);
});

test('rejects a label that is not a string', async () => {
  const wrong = schema.replace(`"Pet's name"`, '7');
  await assert.rejects(render(wrong, './pack.ts'), /schema\.prisma:4:\d+: .*must be a string/);
});

// What a user's pack or hook can know of a field, and add to it.
import { expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { Project, schemaOf } from '../support/project.js';

async function columnOf(provider, field, files = {}, options = '') {
  const schema = schemaOf(
    provider,
    `model A {\n id Int @id\n${field}\n}`,
    `imports = "mine"\npacks = []\n${options}`,
  );
  const planned = await new Project({ 'schema.prisma': schema, ...files }).plan();
  expect(planned.messages).toBe('');
  return planned.schema.models[0].fields.at(-1).column;
}

test.for([
  ['postgresql', 'x String[] @db.VarChar(8)', 'VARCHAR(8)[]', { kind: 'text', length: { max: 8 } }],
  [
    'postgresql',
    'x String /// @type(varchar, { length: 1_0, enum: imports.a })',
    'VARCHAR(10)',
    { length: { max: 10 } },
  ],
  [
    'postgresql',
    'x String /// @type(varchar, { length: imports.a })',
    undefined,
    { kind: 'opaque' },
  ],
  [
    'mysql',
    'x Int /// @type(tinyint, { unsigned: true })',
    'TINYINT UNSIGNED',
    { min: '0', max: '255' },
  ],
  ['mysql', 'x Float /// @type(float, { precision: 30 })', 'FLOAT(30)', { bits: 64 }],
  ['sqlite', 'x Decimal', 'DECIMAL', { precision: 15, scale: null }],
])('on %s, %s', async ([provider, field, sql, domain]) => {
  const column = await columnOf(provider, field);
  expect(column.sql?.text).toBe(sql);
  expect(column.domain).toMatchObject(domain);
  expect(JSON.parse(JSON.stringify(column))).toEqual(column);
});

test.for([
  ['x String @default(uuid())', null, 'id'],
  ['x Int @default(autoincrement())', 'counter', null],
  ['x Int @default(0)', 'value', 'value'],
  ['x DateTime @updatedAt', null, 'now'],
])('%s is filled in by whom it says', async ([field, database, client]) => {
  const { fill } = await columnOf('postgresql', field);
  expect([fill.database?.kind ?? null, fill.client?.kind ?? null]).toEqual([database, client]);
});

test('the column follows what a hook makes of its field', async () => {
  const config = `const change = (field) => ({ ...field, type: { kind: 'scalar', name: 'BigInt', native: null } });
    export default { beforeAll: (schema) => ({ ...schema, models: schema.models.map((model) => ({ ...model, fields: model.fields.map(change) })) }) };`;
  const column = await columnOf('postgresql', 'x Int', { 'c.js': config }, 'configFile = "c.js"');
  expect(column.sql.text).toBe('BIGINT');
});

test("a pack's `readField` reaches the other packs, and a wrong result is an error", async () => {
  const seen = [];
  const pack = (name, rest) => ({
    name,
    templates: new URL('./', import.meta.url),
    plan: () => [],
    ...rest,
  });
  const run = (readField) => {
    const plan = ({ schema }) => seen.splice(0, 1, schema.models[0].fields[0].exposure) && [];
    const packs = [pack('reader', { readField }), pack('printer', { plan })];
    return generate({ schema: schemaOf('sqlite', 'model A {\n id Int @id\n}'), config: { packs } });
  };
  const entry = { spelling: 'mine', hiddenIn: ['reads'] };
  expect((await run(() => ({ exposure: [entry] }))).messages).toBe('');
  expect(seen).toEqual([[entry]]);
  expect((await run(() => ({ exposure: entry }))).messages).toContain('`readField` must return');
});

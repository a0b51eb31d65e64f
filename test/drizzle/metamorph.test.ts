// The preset beside @metamorph/drizzle-prisma-generator itself.
import { join } from 'node:path';
import { getTableColumns, getTableName, is, Table } from 'drizzle-orm';
import { createInsertSchema } from 'drizzle-zod';
import { expect, test } from 'vitest';
import { Project, schemaOf } from '../support/project.js';
import { hasPeers, NO_PEERS, PEERS } from './peers.js';

const NAME = '@metamorph/drizzle-prisma-generator';
if (!hasPeers) console.warn(`Skipping the tests beside ${NAME}: ${NO_PEERS}.`);

const DIRECTIVES = [
  '',
  '@type(varchar, { length: 4 })',
  'Stored as @type(UUID)',
  '@type(int, autoincrement)',
  '@type(json)',
  '@type(imports.mine)',
  '@tsType(imports.Mine)',
  '@.notNull()',
  "@.$defaultFn(() => 'a' as never)",
  '@.generatedAlwaysAs(sql`1`)',
  '@check(sql`1 > 0`)',
];

/** One model for each directive, which stands on an id, a foreign key, and each other kind of field. */
function modelOf(directive, index, provider) {
  const isPostgres = provider === 'postgresql';
  const fields = [
    'id String @id',
    'ownerId String',
    'text String',
    'maybe String?',
    'filled String @default("a")',
    'secret String? @ignore',
    'shape Unsupported("point")?',
    ...(provider === 'sqlite' ? [] : ['size Size']),
    ...(isPostgres && !directive.includes('generated') ? ['tags String[]'] : []),
  ];
  return `model M${index} {
${fields.map((field) => `  /// ${directive}\n  ${field}`).join('\n')}
  owner Owner @relation(fields: [ownerId], references: [id])
  ${isPostgres ? '/// @.where(sql`1 > 0`)' : ''}
  @@unique([text, maybe])
  @@index([secret])
}`;
}

const NATIVE = {
  postgresql: [
    'String @db.Citext',
    'String @db.Xml',
    'Int @db.Oid',
    'Decimal @db.Money',
    'String @db.Uuid',
  ],
  mysql: ['DateTime @db.Date', 'Boolean @db.Bit(1)'],
  sqlite: ['Bytes'],
};

function modelsOf(provider) {
  // On the other databases that tool reads no directive, and the preset does.
  const directives = provider === 'postgresql' ? DIRECTIVES : [''];
  const types = [
    'Boolean',
    'Int',
    'BigInt',
    'Float',
    'Decimal',
    'DateTime',
    'Json',
    ...NATIVE[provider],
  ];
  return `${provider === 'sqlite' ? '' : 'enum Size {\n a\n b\n}'}
model Owner {
  id String @id
${types.map((type, index) => `  f${index} ${type}`).join('\n')}
${directives.map((_, index) => `  m${index} M${index}[]`).join('\n')}
}
${directives.map((directive, index) => modelOf(directive, index, provider)).join('\n')}`;
}

const MINE = `import { customType } from 'drizzle-orm/pg-core';
export type Mine = string;
export const mine = customType<{ data: string }>({ dataType: () => 'text' });`;
const UUID = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';
const VALUES = [
  undefined,
  null,
  'a',
  'too long',
  UUID,
  1,
  1.5,
  1n,
  true,
  new Date(0),
  {},
  ['a'],
  Buffer.of(1),
];

/** For each column, which of the values an insert schema of drizzle-zod takes. */
function surfaceOf(module) {
  const tables = Object.entries(module).filter(([, value]) => is(value, Table));
  const columns = tables.flatMap(([name, table]) => {
    const { shape } = createInsertSchema(table);
    return Object.keys(getTableColumns(table)).map((key) => [
      `${name}.${key}`,
      VALUES.filter((value) => shape[key]?.safeParse(value).success),
    ]);
  });
  return {
    exports: Object.keys(module).sort(),
    tables: tables.map(([name, table]) => `${name} ${getTableName(table)}`).sort(),
    columns: Object.fromEntries(columns),
  };
}

test.for(['postgresql', 'mysql', 'sqlite'])(
  'on %s the preset shows and accepts what the tool does',
  async (provider, { skip }) => {
    skip(!hasPeers, NO_PEERS);
    const options = 'imports = "./mine.ts"\n exportRelations = true';
    const theirBlock = `generator old {\n provider = "node ${join(PEERS, NAME, 'index.js')}"\n output = "./old.ts"\n ${options}\n}\n`;
    const ourOptions = `preset = "${NAME}"\n output = "./new.ts"\n ${options}`;
    const project = new Project({
      'schema.prisma': schemaOf(provider, modelsOf(provider), ourOptions) + theirBlock,
      'mine.ts': MINE,
    });
    const { status, output } = await project.prismaGenerate('--generator', 'old');
    expect(status, output).toBe(0);
    // That tool imports its own fork of Drizzle.
    project.write({ 'old.ts': project.read('old.ts').replaceAll('@metamorph/', '') });
    await project.emit();
    const theirs = surfaceOf(await project.import('old.ts'));
    const ours = surfaceOf(await project.import('new.ts'));

    // On MySQL that tool writes the labels into the column, and the preset exports them.
    expect(ours.exports.filter((name) => name !== 'Size')).toEqual(theirs.exports);
    expect(ours.tables).toEqual(theirs.tables);
    // A list is nullable in the database, and an insert fills it in.
    for (const [name, taken] of Object.entries(theirs.columns))
      if (name.endsWith('.tags'))
        theirs.columns[name] = VALUES.filter(
          (value) => taken.includes(value) || (value == null && ours.columns[name].includes(value)),
        );
    expect(ours.columns).toEqual(theirs.columns);
  },
);

test('without its hidden columns the file compiles, and keeps those that a directive names', async () => {
  const models = `model Owner {\n id Int @id\n old Int @unique @ignore\n pets Pet[] @ignore\n}
    model Pet {
      id Int @id /// @check(sql\`\${Pet.age} > 0\`)
      age Int? @ignore\n ownerOld Int? @ignore
      owner Owner? @relation(fields: [ownerOld], references: [old]) @ignore\n @@index([id, ownerOld])
    }`;
  const columnsWith = async (options) => {
    const block = `preset = "${NAME}"\n output = "./new.ts"\n exportRelations = true\n ${options}`;
    const project = new Project({ 'schema.prisma': schemaOf('postgresql', models, block) });
    await project.emit();
    expect(await project.typecheck()).toBe('');
    return Object.keys(getTableColumns((await project.import('new.ts')).PetTable));
  };
  expect(await columnsWith('')).toEqual(['id', 'age']);
  expect(await columnsWith('drizzle_hiddenColumns = true')).toEqual(['id', 'age', 'ownerOld']);
});

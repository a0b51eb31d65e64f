// Every column type, by itself and as a unique key: what a factory makes is stored unchanged, and passes its Zod schema.
import { expect, onTestFinished, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { needs } from '../support/needs.js';
import { datamodelOf } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, Project, schemaOf, typecheckAll } from '../support/project.js';
import { COLUMNS } from '../zod/columns.js';
import { clientKey } from './compare.js';
import { generated, opened } from './support.js';

const MORE = {
  postgresql: [
    'String @db.Xml',
    'String @db.Citext',
    'String @db.Char(40)',
    'Decimal @db.Decimal(2, 0)',
    'Bytes[]',
  ],
  mysql: [
    'Boolean @db.Bit(1)',
    'Bytes @db.Bit(64)',
    'String @db.VarChar(1)',
    'Decimal @db.Decimal(65, 30)',
  ],
  sqlite: [],
};
const NO_INDEX = /Xml|Text$|Blob$|@db.Json$|^Boolean|^Size|\[\]/;
const NO_MYSQL_INDEX = /^Json|^Bytes$/;

function modelsOf(provider) {
  const models = [...COLUMNS[provider], ...MORE[provider]].map((column, index) => {
    const hasKey = !NO_INDEX.test(column) && !(provider === 'mysql' && NO_MYSQL_INDEX.test(column));
    const more = column.startsWith('DateTime') ? `expiresAt ${column}\nbornOn ${column}` : '';
    return `model M${index} {\nid Int @id\nvalue ${column}\n${hasKey ? `key ${column} @unique` : ''}\n${more}\n}`;
  });
  const prefixed =
    'model Prefixed {\nid Int @id\ndescription String @unique(length: 4) @db.Text\n}';
  const counted = 'model Counted {\nid BigInt @id @default(autoincrement())\n}';
  // The awkward names need no database of their own.
  const own = { mysql: prefixed, sqlite: `${counted}\n${caseFiles('awkward')['models.prisma']}` };
  return `enum Size {\nSMALL @map("small one")\nLARGE\n}\n${models.join('\n')}\n${own[provider] ?? ''}`;
}

/** Prisma Client reads a Decimal as an object, and the adapter for MySQL a 32-bit float with all its digits. */
function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Uint8Array) return [...value];
  if (typeof value === 'number' && !Number.isInteger(value)) return Math.fround(value);
  const text = value?.toFixed && typeof value === 'object' ? value.toFixed() : value;
  return typeof text === 'string' && /^-?\d+\.\d+$/.test(text) ? text.replace(/\.?0*$/, '') : text;
}

const ENGINES = { postgresql: 'postgres', mysql: 'mariadb', sqlite: 'sqlite' };

for (const [provider, engine] of Object.entries(ENGINES))
  test.runIf(needs.engine(engine))(`on ${engine}`, async () => {
    // Prisma Migrate does not escape the quotes in a name.
    const models = modelsOf(provider).replace(
      /@?@map\("(?:table|column) it.*"\)|, map: "index it.*"/g,
      '',
    );
    const project = new Project({
      'schema.prisma': schemaOf(provider, models, 'packs = ["factories", "zod"]') + CLIENT_BLOCK,
    });
    await generated(project);
    const { prisma, close } = await opened(project, engine);
    onTestFinished(close);
    const sent = [];
    const watched = prisma.$extends({
      query: { $allModels: { create: ({ args, query }) => sent.push(args.data) && query(args) } },
    });
    const { factories } = await project.import('generated/factories.ts');
    const make = factories(watched, {
      seed: 3,
      fillOptional: true,
    });
    const zod = await project.import('generated/zod.ts');

    for (const { name, fields } of datamodelOf(project.schemaFiles).models) {
      const column = `${name}: ${fields[1]?.type} ${fields[1]?.nativeType ?? ''}`;
      for (let turn = 0; turn < 8; turn++) {
        const row = await make[clientKey(name)]
          .create()
          .catch((error) => expect.fail(`${column}: ${error.message}`));
        for (const [key, value] of Object.entries(sent.at(-1)))
          if (Object.hasOwn(row, key))
            expect.soft(plain(row[key]), `${column} ${key}`).toEqual(plain(value));
        expect.soft(zod[`${name}Schema`].safeParse(row).error?.issues, column).toBeUndefined();
      }
    }
    if (provider === 'mysql') {
      // The collation ignores case, so the next value of a new factory is taken.
      const { key } = factories({}).m0.build();
      await prisma.m0.create({ data: { id: -1, value: '', key: key.toUpperCase() } });
      expect((await factories(prisma).m0.create()).key).not.toBe(key);
    }
    expect(await typecheckAll([{ folder: project.path('generated/factories.ts') }])).toBe('');
  });

// The preset beside drizzle-prisma-generator itself, whose only option is `output`.
import {
  createTableRelationsHelpers,
  getTableColumns,
  getTableName,
  is,
  Many,
  Relations,
  Table,
} from 'drizzle-orm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { corpusFiles, sqlCorpus } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { runOldGenerator } from '../support/old-generator.js';
import { Project, schemaOf, typecheckAll } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';
import { connect, migrated } from './connect.js';

const NAME = 'drizzle-prisma-generator';
const PRESET = `preset = "${NAME}"`;
const OURS = 'generated/schema.ts';

const OWN_FIELDS = {
  postgresql: 'tags String[]\n sizes Size[]\n wakes DateTime? @db.Time\n day DateTime? @db.Date',
  mysql: 'wakes DateTime? @db.Time\n day DateTime? @db.Date',
  sqlite: 'photo Bytes?',
};

/** The old tool has no annotations, so these are ours, and none may count. */
const modelsFor = (provider) => `enum Size {
  SMALL @map("s")
  LARGE
}
/// @check(sql\`1 > 0\`)
model Pet {
  id Int @id @default(autoincrement())
  /// @tsType('a' | 'b')
  /// @type(integer)
  name String @map("pet_name")
  /// @.notNull()
  /// @type(
  note String?
  /// [Diet]
  diet Json?
  /// @Emit.hidden
  isGood Boolean @default(false)
  weight Float?
  chip BigInt?
  price Decimal?
  born DateTime @default(now())
  seen DateTime @updatedAt
  size Size?
  secret String? @ignore
  spot Unsupported("point")?
  ${OWN_FIELDS[provider]}
  ownerId Int?
  owner Owner? @relation("owns", fields: [ownerId], references: [id])
  sitterId Int?
  sitter Owner? @relation("sits", fields: [sitterId], references: [id])
  collar Collar?
  toys Toy[]
  logs Log[] @ignore
}
model Owner {
  id Int @id
  pets Pet[] @relation("owns")
  guests Pet[] @relation("sits") @ignore
}
model Collar {
  petId Int @id
  pet Pet @relation(fields: [petId], references: [id])
}
model Toy {
  id Int @id
  pets Pet[]
}
model Log {
  petId Int
  pet Pet @relation(fields: [petId], references: [id])
  @@ignore
}
view Tally {
  count Int
}`;

const projectOn = (provider, home = 'test') =>
  new Project(
    {
      'schema.prisma': schemaOf(
        provider,
        modelsFor(provider),
        `${PRESET}\noutput = "generated"\npreviewFeatures = ["views"]`,
      ),
    },
    { home },
  );

/** Each table's columns and each relation, as lines of text. */
function factsOf(module) {
  return Object.entries(module).flatMap(([name, value]) => {
    if (is(value, Table))
      return Object.entries(getTableColumns(value)).map(
        ([key, column]) => `${name}.${key}: ${getTableName(value)}.${column.name}`,
      );
    if (!is(value, Relations)) return name;
    return Object.entries(value.config(createTableRelationsHelpers(value.table))).map(
      ([key, relation]) =>
        `${name}.${key}: ${is(relation, Many) ? 'many' : 'one'} ${relation.referencedTableName}`,
    );
  });
}

/** The compiler names each column whose row type differs, or which takes less in an insert. */
function proofOf(tables) {
  const lines = tables.map(
    (name) => `none<Changed<'${name}', typeof old.${name}, typeof ours.${name}>>();`,
  );
  return `import type * as old from './old';
import type * as ours from './generated/schema';
type Table = { $inferSelect: object; $inferInsert: object };
type At<T, K> = Pick<T, K & keyof T>;
type Fits<A, B, K> = At<A, K> extends At<B, K> ? true : false;
type Changed<Name extends string, A extends Table, B extends Table, Row = A['$inferSelect']> = {
  [K in keyof Row & string]: [Fits<Row, B['$inferSelect'], K>, Fits<B['$inferSelect'], Row, K>, Fits<A['$inferInsert'], B['$inferInsert'], K>] extends [true, true, true] ? never : \`\${Name}.\${K}\`;
}[keyof Row & string] extends infer Names extends string ? \`\${Names}\` : never;
declare function none<_ extends never>(): void;
${lines.join('\n')}\n`;
}

/** For each project: the facts that only the old tool has (`-`), those that only we have (`+`), and the changed types (`~`). */
async function differences(projects) {
  await runOldGenerator(
    NAME,
    projects.map((project) => ({ project, output: 'old.ts' })),
  );
  const found = [];
  for (const project of projects) {
    const { files } = await project.emit();
    expect(Object.keys(files).filter((name) => !name.endsWith('-helpers.ts'))).toEqual([OURS]);
    // It may forget to import `sql`.
    const text = project.read('old.ts');
    const sql = /^import .*\bsql\b/m.test(text) ? '' : "import { sql } from 'drizzle-orm';";
    project.write({ 'old.ts': `// @ts-nocheck\n${sql}\n${text}` });
    const old = await project.import('old.ts');
    const [a, b] = [old, await project.import(OURS)].map(factsOf);
    const only = (sign, facts, others) =>
      facts.filter((fact) => !others.includes(fact)).map((fact) => sign + fact);
    found.push([...only('-', a, b), ...only('+', b, a)]);
    project.write({ 'proof.ts': proofOf(Object.keys(old).filter((name) => is(old[name], Table))) });
  }
  for (const line of (await typecheckAll(projects))
    .split('\n')
    .filter((each) => /^\S/.test(each))) {
    expect(line).toMatch(/proof\.ts.*TS2344.*"\w+\.\w+"/);
    const index = projects.findIndex(({ folder }) => line.includes(folder.split(/[/\\]/).at(-1)));
    found[index].push(...line.match(/(?<=")\w+\.\w+(?=")/g).map((name) => `~${name}`));
  }
  return found.map((facts) => facts.sort());
}

const SWAPPED = [
  '+PetToToy.PetId: _PetToToy.A',
  '+PetToToy.ToyId: _PetToToy.B',
  '-PetToToy.PetId: _PetToToy.B',
  '-PetToToy.ToyId: _PetToToy.A',
];

describe.runIf(needs.peers('types'))('beside the old tool', () => {
  test('only what the manual lists differs', async () => {
    const projects = Object.keys(OWN_FIELDS).map((provider) => projectOn(provider));
    expect(await differences(projects)).toEqual([
      [...SWAPPED, '~Pet.wakes'],
      [...SWAPPED, '+Size', '~Pet.wakes'].sort(),
      [...SWAPPED, '+Size', '~Pet.photo'].sort(),
    ]);
  });

  test.runIf(needs.corpus())('and so it is for real schemas', { timeout: 900_000 }, async () => {
    const names = ['hoppscotch', 'pingvin-share', 'umami-mysql'];
    if (IS_FULL)
      names.push(
        'anything-llm',
        'codedang',
        'teable',
        'toiletmap',
        'wise-old-man',
        'permitconnect',
      );
    const entries = sqlCorpus.filter(({ name }) => names.includes(name));
    const found = await differences(
      entries.map((entry) => new Project(corpusFiles(entry, PRESET))),
    );
    const isListed = (fact) => /^[+-]\w+\.\w+Id: _\w+\.[AB]$|^\+\w+Schema$/.test(fact);
    const text = entries.flatMap(({ files }) => Object.values(files)).join('\n');
    const isTime = (fact) =>
      fact.startsWith('~') &&
      new RegExp(`^ +${fact.split('.')[1]} .*@db.Time(?:tz)?\\b`, 'm').test(text);
    expect(found.flat().filter((fact) => !isListed(fact) && !isTime(fact))).toEqual([]);
  });
});

test('its relations can be queried, and it leaves `@updatedAt` alone', async () => {
  const project = projectOn('sqlite');
  await project.emit();
  const database = await migrated(project, 'sqlite');
  onTestFinished(() => database.close());
  const { db, tables } = await connect(project, 'sqlite', database);
  const seen = '2024-01-02T03:04:05.000Z';
  await db.insert(tables.Owner).values({ id: 1 });
  await db.insert(tables.Pet).values({ id: 2, name: 'Rex', seen, ownerId: 1 });
  await db.insert(tables.Collar).values({ petId: 2 });
  await db.insert(tables.Toy).values({ id: 3 });
  await db.insert(tables.PetToToy).values({ PetId: 2, ToyId: 3 });
  await db.update(tables.Pet).set({ name: 'Max' });
  const owner = await db.query.Owner.findFirst({
    with: { pets: { with: { collar: true, toys: { with: { Toy: true } } } } },
  });
  expect(owner.pets).toMatchObject([{ collar: [{ petId: 2 }], toys: [{ Toy: { id: 3 } }] }]);
  expect(new Date(owner.pets[0].seen)).toEqual(new Date(seen));
});

test('it compiles on Drizzle 1.0, without the ignored relation', async () => {
  const project = projectOn('postgresql', 'test/drizzle-v1');
  const { files } = await project.emit();
  expect(files[OURS]).not.toMatch(/guests|Log/);
  expect(await project.typecheck()).toBe('');
});

test.for([
  ['', 'src/drizzle/schema.ts'],
  ['output = "db/tables.ts"', 'db/tables.ts'],
  ['output = "db"\ndirectives = true', 'db/schema.ts'],
])('with %j it writes %s', async ([options, path]) => {
  const models = "model Pet {\n id Int @id\n /// @tsType('a')\n name String\n}";
  const schema = schemaOf('postgresql', models, `${PRESET}\n${options}`);
  const { files, messages } = await new Project({ 'schema.prisma': schema }).plan();
  expect([Object.keys(files), messages]).toEqual([[path], '']);
  expect(files[path].includes('$type<')).toBe(options.includes('directives'));
});

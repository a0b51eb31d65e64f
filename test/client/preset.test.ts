// The preset beside the real prisma-json-types-generator.
import { describe, expect, test } from 'vitest';
import { dmmfOf } from '../../src/host/prisma/dmmf.js';
import { diskEnvironment } from '../../src/host/project/environment.js';
import { loadSchema } from '../../src/host/project/schema-files.js';
import { corpus } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { Project, schemaOf } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';
import {
  CASES,
  ClientProject,
  ENTRIES,
  faultyLines,
  JS_CLIENT,
  ourBlock,
  PEER,
  PEER_SCRIPT,
  TS_CLIENT,
  wrongLines,
} from './support.js';

const preset = (options = '') => ourBlock(`preset = "${PEER}"\n${options}`);
const peer = (options = '') =>
  `generator json {\n  provider = "node ${PEER_SCRIPT}"\n${options}\n}\n`;

/** The old tool reads only comments. Its rules for them show in the last two models. */
const MODELS = `${CASES['postgresql.prisma'].replace(/@tsType\(imports\.(\w+)\)/g, '[$1]').replace(/@tsType\((.*)\)/g, '![$1]')}
model Late {
  id   Int    @id
  /// Prose comes first.
  /// !['a']
  text String
}

model Odd {
  id      Int     @id
  /// [Misspelt]
  lost    Json
  /// ![Prisma.InputJsonObject]
  inScope Json
  /// [Never closed
  open    Json?
  bare    Json[]
}`;

/** It compiles only because the old tool lets these through. */
const LOOSE = `import type { PrismaClient } from 'CLIENT';
declare const prisma: PrismaClient;
declare const text: string;
interface Own { at: Date }
declare const own: Own;
prisma.late.create({ data: { id: 1, text } });
prisma.owner.findUnique({ where: { id: text } });
prisma.pet.findMany({ where: { diet: { equals: 1 }, legs: { in: [3] }, ownerId: text } });
prisma.pet.update({ where: { id: 1 }, data: { loose: own, meals: { food: 'wet' } } });
prisma.odd.create({ data: { id: 1, lost: own, inScope: { a: 1 }, open: own, bare: [own] } });
(await prisma.odd.findFirstOrThrow()).lost.anything;
`;

/** Both clients in one project: `theirs/` and `ts/` or `js/`. */
async function sideBySide({ provider, models, kind = 'ts', options, files }) {
  const project = new ClientProject({ provider, files });
  const block = kind === 'ts' ? TS_CLIENT : JS_CLIENT;
  await project.generated(block.replace(`./${kind}`, './theirs'), peer(options), models);
  const said = await project.generated(block, preset(options), models);
  return { project, said };
}

/** Each member of each type that stands for a Json, String, Int or Float field. We take what they take, and give what they give. */
function comparisons(project, isExact) {
  const files = loadSchema(project.schemaPath, diskEnvironment(project.folder, {}), () => {});
  const { datamodel, schema } = dmmfOf(files);
  const models = [...datamodel.models, ...datamodel.types];
  const typed = new Set(
    models.flatMap(({ fields }) =>
      fields
        .filter(({ type, documentation }) => type === 'Json' || /^!?\[/m.test(documentation ?? ''))
        .map(({ name }) => name),
    ),
  );
  const isValue = ({ name, inputTypes }) =>
    typed.has(name) &&
    !inputTypes.some(({ type }) =>
      /Nested|Relation|SortOrder|Composite|Envelope|WhereInput/.test(type),
    );
  const inputs = schema.inputObjectTypes.prisma.flatMap(({ name: type, fields }) =>
    fields.filter(isValue).flatMap(({ name }) => {
      const [theirs, ours] = ['Theirs', 'Ours'].map((side) => `${side}.${type}['${name}']`);
      return [`fits<${theirs}, ${ours}>();`, ...(isExact ? [`fits<${ours}, ${theirs}>();`] : [])];
    }),
  );
  // A composite type that no field has is not in the client.
  const rows = schema.outputObjectTypes.model
    .filter(({ name }) => models.some((model) => model.name === name))
    .map(({ name }) => `$${name}Payload['scalars']`);
  const groups = schema.outputObjectTypes.prisma
    .filter(({ name }) => /(?:GroupBy|M..Aggregate)OutputType$/.test(name))
    .map(({ name }) => name);
  const outputs = [...rows, ...groups].map(
    (type) => `same<Flat<Theirs.${type}>, Flat<Ours.${type}>>(true);`,
  );
  expect(inputs.length).toBeGreaterThan(20);
  return `import { same } from './same.js';
import type { Prisma as Theirs } from './theirs/client.js';
import type { Prisma as Ours } from './ts/client.js';
type Flat<T> = { [K in keyof T]: T[K] };
declare function fits<A extends B, B>(a?: A, b?: B): void;
${[...inputs, ...outputs].join('\n')}\n`;
}

describe.runIf(needs.peers('client'))('beside the old tool', () => {
  test.for(IS_FULL ? ['ts', 'js'] : ['ts'])(
    'what compiled still compiles, and what it refused is refused (%s)',
    async (kind) => {
      const entries = {
        theirs: ENTRIES[kind].replace(`./${kind}`, './theirs'),
        ours: ENTRIES[kind],
      };
      const program = CASES['postgresql.ts'];
      const files = Object.fromEntries(
        Object.entries(entries).flatMap(([side, entry]) => [
          [`${side}-all.ts`, program.replace('CLIENT', entry)],
          [`${side}-loose.ts`, LOOSE.replace('CLIENT', entry)],
        ]),
      );
      const { project, said } = await sideBySide({ models: MODELS, kind, files });
      expect(said.match(/(?<=warning: .*\[)[a-z-]+(?=\]$)/gm).sort()).toEqual([
        'client-mark',
        'unbalanced',
      ]);
      expect(project.list('generated')).toEqual([]);
      if (kind === 'ts') project.write({ 'compare.ts': comparisons(project, false) });

      const output = await project.typecheck();
      expect(output.match(/^(?!\w+-all\.ts)\S.*/gm)).toBeNull();
      const [theirs, ours] = ['theirs', 'ours'].map((side) =>
        faultyLines(output, `${side}-all.ts`, program),
      );
      expect(ours.filter((line) => !theirs.includes(line))).toEqual([]);
      const refused = wrongLines(program).filter((line) => theirs.includes(line));
      expect(refused.length).toBeGreaterThan(25);
      expect(refused.filter((line) => !ours.includes(line))).toEqual([]);
    },
  );

  test
    .runIf(needs.variable('TEST_FULL'))
    .for(['allowAny = "TRUE"\nnamespace = "App"', 'useType = "Map"'])(
    'with %s',
    async (options) => {
      const types = `export {};
      type All = { Diet: { food: 1 }; Grams: 1; OwnerId: 'a'; Misspelt: 2 };
      declare global {
        namespace App { type Diet = All['Diet']; type Grams = 1; type OwnerId = 'a'; }
        namespace PrismaJson { type Map = All; }
      }`;
      const { project } = await sideBySide({
        models: MODELS,
        options,
        files: { 'types.ts': types },
      });
      project.write({ 'compare.ts': comparisons(project, false) });
      expect(await project.typecheck()).toBe('');
    },
  );

  describe.runIf(needs.corpus())('on real schemas', () => {
    const marked = corpus.filter(({ files }) =>
      /^\s*\/\/\/ *!?\[/m.test(Object.values(files).join('\n')),
    );
    test.for(marked)('$name gets the same types', async ({ provider, files }) => {
      const models = Object.values(files)
        .join('\n')
        .replace(/^datasource [^}]*\}/m, '');
      const names = [...new Set(models.match(/(?<=\/\/\/ *\[)\w+/g))];
      const declared = names.map((name) => `type ${name} = { ${name}: true };`).join('\n');
      const types = `export {};\ndeclare global { namespace PrismaJson { ${declared} } }`;
      const { project } = await sideBySide({ provider, models, files: { 'types.ts': types } });
      expect(Object.values(project.texts('ts/models')).join()).toContain(`PrismaJson.${names[0]}`);
      project.write({ 'compare.ts': comparisons(project, true) });
      expect(await project.typecheck()).toBe('');
    });
  });
});

test('another block follows the comments and the options of the preset, as it did those of the old tool', async () => {
  const schema = schemaOf(
    'postgresql',
    'model Pet {\n id Int @id\n /// [Diet]\n diet Json\n}',
    'packs = ["kysely"]',
  );
  const other = preset('namespace = "App"\nuseType = ""').replace('emit {', 'json {');
  const { files, messages } = await new Project({ 'schema.prisma': schema + other }).plan();
  expect(messages).toBe('');
  expect(files['generated/kysely.ts']).toContain('diet: Json<App.Diet>;');
});

// What the pack makes of the packages that a project has installed, and of its other generators.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { ROOT } from '../support/places.js';
import { Project, schemaOf, typecheckAll } from '../support/project.js';

// Outside the repository, a project finds no package but those that it is given.
const outside = mkdtempSync(join(tmpdir(), 'prisma-emit-'));
afterAll(() => rmSync(outside, { recursive: true }));

const MODEL = 'model Visit {\nid BigInt @id\nat DateTime\n}';
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

function projectWith(packages, provider, options = '') {
  const project = new Project(
    { 'schema.prisma': schemaOf(provider, MODEL, `packs = ["kysely"]\n${options}`) },
    { home: relative(ROOT, outside) },
  );
  for (const name of packages) {
    const path = project.path(`node_modules/${name}`);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), path, 'junction');
  }
  return project;
}

describe.for([
  { provider: 'postgresql', driver: ['pg', '@types/pg'] },
  { provider: 'mysql', driver: ['mysql2'] },
])('the driver file on $provider', ({ provider, driver }) => {
  test('is left out for another driver, so that the project compiles', async () => {
    const without = projectWith(['kysely', '@types/node'], provider);
    const installed = projectWith(['kysely', ...driver], provider);
    expect(codesOf(await without.emit())).toEqual(['kysely-no-driver']);
    expect(codesOf(await installed.emit())).toEqual([]);
    expect(without.list('generated')).toEqual(['kysely.ts']);
    expect(installed.list('generated')).toEqual(['kysely-driver.ts', 'kysely.ts']);
    expect(without.read('generated/kysely.ts')).toBe(installed.read('generated/kysely.ts'));
    expect(await without.typecheck()).toBe('');
  });

  test.for([true, false])('follows `kysely_driverFile = %s` without a word', async (isWanted) => {
    const result = await projectWith(
      ['kysely'],
      provider,
      `kysely_driverFile = ${isWanted}`,
    ).plan();
    expect(codesOf(result)).toEqual([]);
    expect('generated/kysely-driver.ts' in result.files).toBe(isWanted);
  });

  test('stays where nothing is installed yet', async () => {
    const result = await projectWith([], provider).plan();
    expect(codesOf(result)).toEqual(['kysely-no-driver']);
    expect(Object.keys(result.files)).toContain('generated/kysely-driver.ts');
  });
});

test('the user of another driver is told which values may differ', async () => {
  expect((await projectWith(['kysely'], 'postgresql').plan()).messages).toMatchInlineSnapshot(`
    "schema.prisma:5:11: warning: \`pg\` is not installed, so \`kysely-driver.ts\` is not written. The types describe \`pg\`, and another driver may differ in \`BigInt\` (as a \`number\` or a \`bigint\`) and dates (as text, or in the process's time zone). [kysely-no-driver]
      5 | generator emit {
        |           ^^^^
      fix: Install \`pg\` and \`@types/pg\`. Or set \`kysely_driverFile = false\`, and set the types that your driver returns with the \`…TypeOverride\` options."
  `);
});

test('`pg` without its types draws a warning', async () => {
  const { messages } = await projectWith(['kysely', 'pg'], 'postgresql').plan();
  expect(messages).toContain('`kysely-driver.ts` compiles only with `@types/pg`');
});

test.for([
  ['6.19.0', '', 1],
  ['5.22.0', 'preset = "prisma-kysely"', 1],
  ['6.19.0', 'kysely_sqliteDates = "unixepoch-ms"', 0],
  ['6.19.0', 'kysely_sqliteDates = "iso8601"', 0],
  ['7.0.0', '', 0],
] as const)('dates on SQLite, with Prisma %s and `%s`', async ([version, options, count]) => {
  const project = projectWith([], 'sqlite', options);
  project.write({ 'node_modules/@prisma/client/package.json': JSON.stringify({ version }) });
  const codes = codesOf(await project.plan());
  expect(codes.filter((code) => code === 'unknown-date-form')).toHaveLength(count);
});

test('the preset warns of types that prisma-kysely did not follow, until `typedJson` is set', async () => {
  const files = caseFiles('errors/kysely-unasked-json-types');
  const withOption = (option) =>
    new Project({
      ...files,
      'schema.prisma': files['schema.prisma'].replace('"prisma-emit"', `$&\n${option}`),
    });
  const [unset, on, off] = ['', 'typedJson = true', 'typedJson = false'].map(withOption);
  const results = [await unset.emit(), await on.emit(), await off.emit()];
  expect(results.map(codesOf)).toEqual([['unasked-json-types'], [], []]);
  expect(unset.read('out/types.ts')).toContain('fuel: PrismaJson.FuelName;');
  expect(results[0].files).toEqual(results[1].files);
  expect(await typecheckAll([off])).toBe('');
});

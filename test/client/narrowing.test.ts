// Right code compiles on a narrowed client and wrong code does not, for each generator of each Prisma.
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { corpus } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { IS_FULL } from '../support/runs.js';
import {
  CASES,
  ClientProject,
  ENTRIES,
  faultyLines,
  JS_CLIENT,
  ourBlock,
  TS_CLIENT,
  wrongLines,
} from './support.js';

const BLOCKS = { ts: TS_CLIENT, js: JS_CLIENT };
const kindsOf = (prisma) => (prisma === 5 ? ['js'] : ['ts', 'js']);

function programs(provider, kinds) {
  const text = CASES[`${provider}.ts`];
  return Object.fromEntries(
    kinds.map((kind) => [`on-${kind}.ts`, text.replace('CLIENT', ENTRIES[kind])]),
  );
}

async function expectNarrowed({ prisma, provider, home, more = '' }) {
  const kinds = kindsOf(prisma);
  const files = programs(provider, kinds);
  const project = new ClientProject({ prisma, provider, files, home });
  const clients = kinds.map((kind) => BLOCKS[kind].replace('}', `${more}\n}`));
  const said = await project.generated(...clients, ourBlock(), CASES[`${provider}.prisma`]);
  expect(said).not.toContain('warning');
  const output = await project.typecheck();
  for (const [name, text] of Object.entries(files))
    expect(faultyLines(output, name, text), name).toEqual(wrongLines(text));
  expect(output.match(/^(?!on-)\S.*/gm)).toBeNull();
  // Our command describes the client without Prisma's CLI, and must agree with it.
  expect(await project.command('check')).toMatchObject({ status: 0, err: '' });
}

const STRICT_UNDEFINED = 'previewFeatures = ["strictUndefinedChecks"]';

test.for([
  { prisma: 7, provider: 'postgresql' },
  ...(IS_FULL
    ? [
        { prisma: 7, provider: 'mongodb' },
        { prisma: 7, provider: 'postgresql', home: 'test/older' },
        { prisma: 7, provider: 'postgresql', more: STRICT_UNDEFINED },
      ]
    : []),
])('Prisma $prisma on $provider (%#)', expectNarrowed);

describe.runIf(needs.peers('client') && needs.peers('graphql'))('older Prismas', () => {
  test.for([
    { prisma: 6, provider: 'mongodb' },
    { prisma: 5, provider: 'postgresql', more: STRICT_UNDEFINED },
    ...(IS_FULL
      ? [
          { prisma: 6, provider: 'postgresql' },
          { prisma: 5, provider: 'mongodb' },
        ]
      : []),
  ])('Prisma $prisma on $provider', expectNarrowed);
});

test.for(['postgresql', ...(IS_FULL ? ['mongodb'] : [])])(
  'on %s, the wrong code compiles on the plain client, and the code that runs stays the same',
  async (provider) => {
    const files = programs(provider, ['ts', 'js']);
    const project = new ClientProject({ provider, files });
    project.setSchema(TS_CLIENT, JS_CLIENT, ourBlock(), CASES[`${provider}.prisma`]);
    await project.prisma('--generator', 'ts', '--generator', 'js');
    const output = await project.typecheck();
    for (const [name, text] of Object.entries(files)) {
      const faulty = faultyLines(output, name, text);
      expect(faulty).not.toEqual([]);
      expect(wrongLines(text).filter((line) => faulty.includes(line))).toEqual([]);
    }

    const before = project.texts('ts', 'js');
    expect((await project.command('generate')).status).toBe(0);
    const after = project.texts('ts', 'js');
    const changed = Object.keys(after).filter((name) => after[name] !== before[name]);
    expect(changed).toContain('js/index.d.ts');
    for (const name of changed.filter((each) => each !== 'js/index.d.ts')) {
      expect(name).toMatch(/^ts\/(?:models\/\w+|commonInputTypes)\.ts$|\/emitTypes\.m?ts$/);
      const run = (text = '') =>
        transformSync(text, {
          loader: 'ts',
          minifyWhitespace: true,
          tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
        }).code;
      expect(run(after[name]), name).toBe(run(before[name]));
    }
  },
);

/** Puts a mark on every field that can take one, and asks of each row whether it has the type. */
async function expectAllNarrowed({ provider, preview = [], text }) {
  const models = text
    .replace(/^datasource [^}]*\}/m, '')
    .replace(/^[ \t]*\/\/\/.*\n/gm, '')
    .replace(
      /^[ \t]+\w+[ \t]+(Json|String|Int|Float)\b/gm,
      (field, type) => `/// [${type}Mark]\n${field}`,
    );
  const types = `export {};
    declare global {
      namespace PrismaJson { type JsonMark = [1]; type StringMark = 'a'; type IntMark = 1; type FloatMark = 0.5; }
    }`;
  const project = new ClientProject({ provider, files: { 'types.ts': types } });
  const schemas = /^\s*schemas\s*=.*\n/m.exec(text)?.[0] ?? '';
  project.datasource = project.datasource.replace('}', `${schemas}}`);
  const features = `previewFeatures = ${JSON.stringify(preview)}\n}`;
  await project.generated(
    TS_CLIENT.replace('}', features),
    JS_CLIENT.replace('}', features),
    ourBlock(),
    models,
  );
  const { schema } = await project.plan();
  const checks = schema.models
    .filter(({ isIgnored }) => !isIgnored)
    .flatMap(({ name, fields }) =>
      fields
        .filter(({ tsType, isIgnored, isList }) => tsType && !isIgnored && !isList)
        .map(
          (field) =>
            `same<NonNullable<Prisma.$${name}Payload['scalars']['${field.name}']>, ${field.tsType.toJSON()}>(true);`,
        ),
    );
  expect(checks).not.toEqual([]);
  for (const [kind, entry] of Object.entries(ENTRIES))
    project.write({
      [`on-${kind}.ts`]: `import type { Prisma } from '${entry}';\nimport { same } from './same.js';\n${checks.join('\n')}`,
    });
  expect(await project.typecheck()).toBe('');
  expect(await project.command('check')).toMatchObject({ status: 0, err: '' });
}

test('awkward names', () =>
  expectAllNarrowed({ provider: 'postgresql', text: caseFiles('awkward')['models.prisma'] }));

describe.runIf(needs.variable('TEST_FULL') && needs.corpus())('real schemas', () => {
  test.for(corpus)('$name', ({ provider, preview, files }) =>
    expectAllNarrowed({ provider, preview, text: Object.values(files).join('\n') }),
  );
});

// Every real schema, in one project and one run of the compiler.
// Generating 22 clients takes minutes, so only the smallest have a real one unless TEST_FULL is set.
// The others borrow its `Prisma`, and take their enums from the `enums` pack.
import { rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { pascalName } from '../../src/packs/dto/naming.js';
import { bySize, corpus, corpusFiles } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { once } from '../support/once.js';
import { IS_FULL } from '../support/runs.js';
import {
  compile,
  compileWithSwc,
  expectToLoadFirst,
  fitsClient,
  nestProject,
  openApiOf,
} from './support.js';

const withClient = bySize
  .filter(({ provider }) => IS_FULL || provider === 'postgresql')
  .slice(0, IS_FULL ? undefined : 1);
const clientBlock = ({ preview }) => `generator client {
  provider = "prisma-client"
  output = "../client"
  previewFeatures = ${JSON.stringify(preview)}
}\n`;
const BORROWED = `import { Prisma as Real } from '../../${withClient[0]?.name}/client/client.js';
export * from '../generated/enums.js';
export namespace Prisma {
  export const { Decimal, DbNull } = Real;
  export type Decimal = Real.Decimal;
  export type Bytes = Real.Bytes;
  export type JsonValue = Real.JsonValue;
  export type InputJsonValue = Real.InputJsonValue;
  export type NullableJsonNullValueInput = typeof Real.DbNull | typeof Real.JsonNull;
}`;

describe.runIf(needs.corpus())('the corpus', () => {
  const all = nestProject({});
  const folders = corpus.map(({ name }) => `${name}/generated/dto`);
  const problems = [];
  const compiled = once(() => compile(all));

  beforeAll(async () => {
    for (const entry of corpus) {
      const files = {
        ...corpusFiles(entry, 'packs = ["dto", "enums"]'),
        'prisma/client.prisma': clientBlock(entry),
      };
      const { files: output, diagnostics, schema } = await nestProject(files).plan();
      problems.push(
        ...diagnostics.filter(
          ({ severity, code }) => severity === 'error' || code.startsWith('dto'),
        ),
      );
      const models = schema.models.filter(({ isIgnored }) => !isIgnored);
      const isCreatable = (name) =>
        !models
          .find((model) => model.name === name)
          .fields.some(
            (field) => field.type.kind === 'unsupported' && field.isRequired && !field.default,
          );
      const extra = withClient.includes(entry)
        ? {
            ...files,
            'fits.ts': fitsClient(
              models,
              (name) => pascalName(name, { wordBreaks: 'words' }),
              isCreatable,
            ),
          }
        : { 'client/client.ts': BORROWED };
      for (const [path, text] of Object.entries({ ...output, ...extra }))
        all.write({ [`${entry.name}/${path}`]: text });
      if (!withClient.includes(entry)) continue;
      const generation = await all.run('prisma', [
        'generate',
        '--schema',
        `${entry.name}/prisma`,
        '--generator',
        'client',
      ]);
      expect(generation.status, generation.output).toBe(0);
    }
  }, 600_000);

  // Left to the end of the run, this many files would hold it up.
  afterAll(() => process.env.KEEP_TEST_PROJECTS || rm(all.folder, { recursive: true }));

  test('gives no error', () => expect(problems).toEqual([]));

  test('compiles, fits Prisma Client, and loads as ESM', async () => {
    await compiled();
    await expectToLoadFirst(
      all,
      'esm',
      folders.map((folder) => `dist/${folder}`),
      IS_FULL ? undefined : 4,
    );
  }, 1_200_000);

  test('loads with the real libraries, and gives a valid OpenAPI document', async () => {
    await compiled();
    const load = createRequire(all.path('package.json'));
    for (const { name } of withClient) {
      const classes = load(`./dist/${name}/generated/dto/index.js`);
      const document = await openApiOf(all, Object.values(classes));
      expect(Object.keys(document.components.schemas)).toEqual(
        expect.arrayContaining(Object.keys(classes)),
      );
      expect(await new Validator().validate(document), name).toEqual({ valid: true });
    }
  }, 1_200_000);

  test('loads as CommonJS', async () => {
    await expectToLoadFirst(
      all,
      'cjs',
      compileWithSwc(all, folders, 'cjs'),
      IS_FULL ? undefined : 20,
    );
  }, 1_200_000);
});

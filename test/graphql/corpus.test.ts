// Real schemas. By default two small ones; all of them under TEST_FULL=1.
import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { corpus, corpusFiles } from '../support/corpus.js';
import { Project } from '../support/project.js';
import { BUILD, HOME, IS_FULL, printSchemas, tsc } from './support.js';

const OPTIONS = `packs = ["graphql", "typegraphql"]
  importExtension = "js"
  typegraphql_emitOnly = ["enums", "models", "inputs", "outputs", "crudResolvers", "relationResolvers"]`;
const CLIENT =
  'generator client {\n  provider = "prisma-client"\n  output = "../client"\n  importFileExtension = "js"\n  previewFeatures = PREVIEW\n}\n';
const METHOD =
  /^(?:(Find(?:Unique|First|Many)|Create|Update|Upsert|Delete)(One|Many)?)(\w+?)(OrThrow)?Args$/;
const schemas = corpus.filter(({ name }) => IS_FULL || ['toiletmap'].includes(name));

/** Hands every NestJS args class, except that of `groupBy`, to its method of Prisma Client. */
function clientCalls(project, models) {
  const text = project
    .list('generated/graphql')
    .filter((name) => name.endsWith('.args.ts'))
    .map((name) => project.read(`generated/graphql/${name}`))
    .join('');
  const plain = (name) => name.replaceAll('_', '').toLowerCase();
  const lower = (name) => name[0].toLowerCase() + name.slice(1);
  const calls = text.match(/(?<=export class )\w+(?<!GroupByArgs)\b/g).map((name) => {
    const [, verb = 'aggregate', many, stem = name.replace(/AggregateArgs$/, ''), orThrow = ''] =
      METHOD.exec(name.replace(/.*AggregateArgs$/, '')) ?? [];
    const model = models.find((item) => plain(item) === plain(stem));
    const method = lower(verb) + (many === 'Many' ? many : '') + orThrow;
    return `  (args: g.${name}) => prisma.${lower(model)}.${method}(args),`;
  });
  return `import type { PrismaClient } from './client/client.js';
import type * as g from './generated/graphql/index.js';
declare const prisma: PrismaClient;
export const calls: unknown[] = [\n${calls.join('\n')}\n];\n`;
}

if (schemas.length === 0)
  test('real schemas', ({ skip }) => skip('they need the folder ../shared/corpus'));

test.for(schemas)('$name', { timeout: 900_000 }, async (schema) => {
  const project = new Project(corpusFiles(schema, OPTIONS), HOME);
  onTestFinished(() => rmSync(project.folder, { recursive: true }));
  const text = Object.values(schema.files).join('\n');
  const models = text.match(/(?<=^\s*(?:model|view) +)\w+(?= *\{)/gm);
  const isSmall = text.match(/^model /gm).length <= 60;
  if (text.includes('imports.')) project.write({ 'imports.ts': 'export {};' });
  if (isSmall)
    project.write({
      'prisma/client.prisma': CLIENT.replace('PREVIEW', JSON.stringify(schema.preview)),
    });

  const generated = await project.prismaGenerate();
  expect(generated.status, generated.output).toBe(0);
  expect(project.list('generated/typegraphql/models').length).toBeGreaterThan(models.length / 2);
  // Our own command makes the DMMF itself, and finds no byte to change.
  const checked = await project.run('prisma-emit', ['check', '--schema', 'prisma']);
  expect(checked.status, checked.output.slice(0, 2000)).toBe(0);
  if (!isSmall) return;

  project.write({ 'calls.ts': clientCalls(project, models) });
  expect(await tsc(project, BUILD)).toBe('');
  const printed = await printSchemas(project, {
    nest: { pack: 'graphql', path: 'built/generated/graphql/index.js' },
    typeGraphql: { pack: 'typegraphql', path: 'built/generated/typegraphql/index.js' },
  });
  for (const sdl of Object.values(printed))
    expect(sdl, sdl.slice(0, 1000)).toMatch(/^input \w+WhereInput /m);
});

// The manual's code outside its worked pages. Each schema generates, and other code is either output of the schema above it, or compiles.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/places.js';
import { CLIENT_BLOCK, Project, schemaOf, startsProgram } from './support/project.js';

const SAMPLES = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .flatMap((page) =>
    Array.from(
      readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(/^```(prisma|ts|sql)\n(.*?)^```$/gms),
      ([, language, text]) => ({ page, language, text }),
    ),
  );

const MODELS = `model Owner {
  id   Int   @id
  pets Pet[]
}

model Pet {
  id      Int    @id @default(autoincrement())
  price   Int
  diet    Json?
  owner   Owner? @relation(fields: [ownerId], references: [id])
  ownerId Int?
}`;

/** A sample may be a generator block, some of its options, or models alone. */
function wholeSchema(text) {
  if (text.includes('generator ')) return `datasource db {\n provider = "postgresql"\n}\n${text}`;
  const common = 'packs = ["drizzle", "kysely", "zod"]\nimports = "./mine.ts"\n';
  return text.includes('model ')
    ? schemaOf('postgresql', text, common)
    : schemaOf('postgresql', MODELS, common + text);
}

/** What the samples take for granted. */
const APPLICATION = {
  'schema.prisma': `${CLIENT_BLOCK}${schemaOf('postgresql', MODELS, 'output = "db"\npacks = ["drizzle", "kysely", "zod"]\nzod_inputs = true')}
    generator classes {
      provider = "prisma-emit"
      packs = ["dto", "graphql", "typegraphql"]
      typegraphql_emitOnly = ["crudResolvers", "relationResolvers"]
    }`,
  'mysql/schema.prisma': schemaOf('mysql', MODELS, 'output = "db"\npacks = ["kysely"]'),
  'globals.d.ts': `declare const prisma: import('./client/client').PrismaClient;
    declare const app: import('@nestjs/common').INestApplication;
    declare const body: unknown;`,
  'rules.ts': 'export const IsSku = (): PropertyDecorator => () => {};',
  'prisma/audit.ts': "export default { namespace: 'Audit', methods: {} };",
};

test('every sample holds', async () => {
  startsProgram();
  const code = {};
  let output = '';
  for (const [index, { page, language, text }] of SAMPLES.entries()) {
    if (language === 'prisma') {
      const project = new Project({
        'prisma/schema.prisma': wholeSchema(text),
        'prisma/tables.eta': '',
      });
      const { files, messages } = await project.plan();
      expect(messages, page).not.toContain('error:');
      output = Object.values(files).join('');
    } else if (!text.split('\n').every((line) => output.includes(line))) {
      expect(language, `${page} shows what is not generated:\n${text}`).toBe('ts');
      // Code that starts with an export is meant as output.
      expect(text, page).not.toMatch(/^(?:\/\/.*\n)?export /);
      code[`${text.includes('mysql2') ? 'mysql/' : ''}${page}.${index}.ts`] = `${text}export {};`;
    }
  }
  expect(Object.keys(code).length).toBeGreaterThan(10);

  const project = new Project({ ...APPLICATION, ...code }, { home: 'test/frameworks' });
  for (const schema of ['schema.prisma', 'mysql/schema.prisma']) {
    const { status, output: said } = await project.run('prisma', ['generate', '--schema', schema]);
    expect(status, said).toBe(0);
  }
  expect(await project.typecheck({ experimentalDecorators: true, noUnusedLocals: false })).toBe('');
});

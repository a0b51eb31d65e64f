import { defineConfig } from 'prisma-emit';

export default defineConfig({
  output: './src/db',
  packs: ['drizzle', 'kysely', 'zod', 'enums', 'sql', './prisma/routes', './prisma/notes'],
  templates: './prisma/templates',
  imports: './src/columns.ts',
  zod_relations: true,
  routes_base: '/v2',
  beforeAll: (schema) => ({
    ...schema,
    models: schema.models.map((model) => ({ ...model, doc: model.doc ?? `A ${model.name}.` })),
  }),
  afterAll: (files) => [...files, { path: 'has-zod.json', text: `${files.some(({ path }) => path === 'zod.ts')}\n` }],
});

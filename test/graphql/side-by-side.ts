// What the two comparisons with the older tools share.
import { rmSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { buildSchema, getNamedType } from 'graphql';
import { swc } from './support.js';

/** A model for each annotation, which has it on every kind of field. */
export function everyKind(annotations) {
  const models = Object.entries(annotations).map(([name, annotation]) => {
    const above = (field) =>
      `/// ${typeof annotation === 'string' ? annotation : annotation(field)}`;
    const fields = [
      'id Int @id @default(autoincrement())',
      'code String? @unique',
      'word String @default("word")',
      'words String[]',
      'size Size?',
      'notes Json?',
      'part Int @default(0)',
      'parentId Int?',
      `parent ${name}? @relation("tree", fields: [parentId], references: [id])`,
      `children ${name}[] @relation("tree")`,
    ].map((field) => `${above(field.split(' ')[0])}\n${field}\n`);
    return `model ${name} {\n${fields.join('')}plain Int @unique\n@@unique([part, plain])\n}\n`;
  });
  return `${models.join('')}enum Size {\nS\n}\n`;
}

/** Makes one module of a generated folder, and returns its path. */
export function bundled(project, folder) {
  // typegraphql-prisma leaves the types of some parameters to metadata, which esbuild does not write.
  for (const name of project.list(`${folder}/resolvers/outputs`)) {
    const path = `${folder}/resolvers/outputs/${name}`;
    if (!project.read(path).includes('.Args()')) continue;
    swc(project, { [path]: project.read(path) });
    rmSync(project.path(path));
  }
  buildSync({
    entryPoints: [project.path(`${folder}/index.ts`)],
    outfile: project.path(`${folder}.js`),
    bundle: true,
    format: 'esm',
    packages: 'external',
    external: [project.path('client/*')],
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
  return `${folder}.js`;
}

/** Each field, argument and enum value that a client can reach, with its type. */
export function exposed(sdl) {
  const schema = buildSchema(sdl, { assumeValid: true });
  const types = new Set([schema.getQueryType(), schema.getMutationType()].filter(Boolean));
  const found = [];
  for (const type of types) {
    for (const { name } of type.getValues?.() ?? []) found.push(`${type}.${name}`);
    for (const field of Object.values(type.getFields?.() ?? {})) {
      found.push(`${type}.${field.name}: ${field.type}`);
      types.add(getNamedType(field.type));
      for (const arg of field.args ?? []) {
        found.push(`${type}.${field.name}(${arg.name}: ${arg.type})`);
        types.add(getNamedType(arg.type));
      }
    }
  }
  return found;
}

export function without(items, others) {
  const known = new Set(others);
  return items.filter((item) => !known.has(item));
}

/** Values for `data`: for each kind of field a good one, and a bad one where a validator could tell. */
export const BODIES = [
  'id: 1',
  'code: "long enough"',
  'code: "x"',
  'word: "x"',
  'size: S',
  'notes: { a: 1 }',
  'part: 2',
  'parentId: 1',
  'parent: { connect: { plain: 1 } }',
  'parent: { create: { plain: 2, word: "x" } }',
  'children: { create: [{ plain: 2, word: "x" }] }',
  'children: { create: [{ plain: 2, id: 7 }] }',
  'children: { createMany: { data: [{ plain: 2, word: "x" }] } }',
  'children: { connect: [{ part_plain: { part: 1, plain: 1 } }] }',
  'children: { connect: [{ part_plain: { plain: 1 } }] }',
];

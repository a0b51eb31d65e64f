import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT, TSC } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';
import { TSC_FLAGS } from '../support/tuning.js';

export const PRESETS = {
  B: '@brakebein/prisma-generator-nestjs-dto',
  V: '@vegardit/prisma-generator-nestjs-dto',
  T: '@tommasomeli/prisma-generator-nestjs-dto',
  N: 'prisma-generator-nestjs',
};

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    isolatedModules: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    noUncheckedIndexedAccess: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    target: 'ES2022',
    module: 'NodeNext',
    types: ['node'],
    skipLibCheck: true,
    rootDir: '.',
    outDir: 'dist',
  },
  exclude: ['dist', '**/*.config.ts'],
};

/** A project that finds NestJS, and compiles as a NestJS application does. */
export function nestProject(files) {
  return new Project(
    { 'tsconfig.json': JSON.stringify(TSCONFIG), ...files },
    { home: 'test/frameworks' },
  );
}

/** Checks the project and writes `dist`, with the fast compiler. */
export async function compile(project, ...args) {
  const { output, status } = await project.run(TSC, [...args, ...TSC_FLAGS]);
  expect(output).toBe('');
  expect(status).toBe(0);
}

/** The OpenAPI document of an application that has these classes and no routes. */
export async function openApiOf(project, extraModels) {
  const load = createRequire(project.path('package.json'));
  const { SwaggerModule, DocumentBuilder } = load('@nestjs/swagger');
  class Empty {}
  load('@nestjs/common').Module({})(Empty);
  const app = await load('@nestjs/core').NestFactory.create(Empty, { logger: false });
  return SwaggerModule.createDocument(app, new DocumentBuilder().build(), { extraModels });
}

/** What a block with these options gives, by the paths from its `output`. */
export async function generated(
  models,
  options = '',
  { files = {}, provider = 'postgresql' } = {},
) {
  const block = `output = "./out"\n${options.includes('preset') ? '' : 'packs = ["dto"]\ndto_folder = ""'}\n${options}`;
  const result = await new Project({
    'schema.prisma': schemaOf(provider, models, block),
    ...files,
  }).plan();
  const texts = Object.entries(result.files).map(([path, text]) => [
    path.slice('out/'.length),
    text,
  ]);
  return { ...result, files: Object.fromEntries(texts) };
}

/** Each class of these files, as its properties without their decorators: `name?: string | null`. */
export function classesOf(files) {
  const found = Object.values(files).flatMap((text) => [
    ...text.matchAll(/^(?:export )?(?:class|interface) (\w+).*\{(?:\}|([\s\S]*?)^\})/gm),
  ]);
  return Object.fromEntries(
    found.map(([, name, body = '']) => [name, body.match(/(?<=^ {2})\w+[?!]?: .*(?=;$)/gm) ?? []]),
  );
}

/** The decorators of the last property of this name in a file. */
export function decoratorsOf(text, name) {
  const [, lines] = [
    ...text.matchAll(new RegExp(`((?:^ {2}@.*\\n)*)^ {2}${name}[?!]?: `, 'gm')),
  ].at(-1);
  return lines.match(/@.*/g) ?? [];
}

/** TypeScript that compiles only if each request fits Prisma Client's input, and each row its Entity. */
export function fitsClient(models, classes, isComplete = () => true) {
  const lines = models.flatMap(({ name, kind }, index) => {
    const own = classes(name);
    const delegate = `db.${name[0].toLowerCase()}${name.slice(1)}`;
    return [
      `export const row${index} = async (): Promise<dto.${own}> => ${delegate}.findFirstOrThrow();`,
      ...(kind === 'view'
        ? []
        : [
            `export const update${index} = (data: dto.Update${own}Dto): Prisma.${name}UpdateArgs['data'] => data;`,
          ]),
      ...(kind === 'view' || !isComplete(name)
        ? []
        : [
            `export const create${index} = (data: dto.Create${own}Dto): Prisma.${name}CreateArgs['data'] => data;`,
          ]),
    ];
  });
  return `import type { Prisma, PrismaClient } from './client/client.js';
import type * as dto from './generated/dto/index.js';
declare const db: PrismaClient;\n${lines.join('\n')}\n`;
}

/** Compiles these folders with SWC into `swc-<format>`. Its CommonJS has live bindings that fail as those of ESM do. */
export function compileWithSwc(project, folders, format) {
  const options = {
    swcrc: false,
    module: { type: format === 'esm' ? 'es6' : 'commonjs' },
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata: true },
    },
  };
  const { transformSync } = createRequire(project.path('package.json'))('@swc/core');
  for (const folder of folders) {
    for (const name of project.list(folder).filter((each) => each.endsWith('.ts'))) {
      const { code } = transformSync(project.read(`${folder}/${name}`), options);
      project.write({ [`swc-${format}/${folder}/${name.replace(/ts$/, 'js')}`]: code });
    }
  }
  return folders.map((folder) => `swc-${format}/${folder}`);
}

/** Each compiled file, or `most` of them in each folder, can be the first to be imported. */
export async function expectToLoadFirst(project, format, folders, most = Number.POSITIVE_INFINITY) {
  const script = join(ROOT, 'test/dto/load-first.mjs');
  const args = [
    '--experimental-vm-modules',
    '--no-warnings',
    script,
    format,
    String(most),
    ...folders,
  ];
  expect((await project.run(process.execPath, args)).output).toMatch(/^loaded [1-9]\d*\n$/);
}

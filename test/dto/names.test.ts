// Names that a schema shares with globals, and the type with which a Connect class goes to Prisma Client.
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { CLIENT_BLOCK, schemaOf } from '../support/project.js';
import { classesOf, compile, generated, nestProject, PRESETS } from './support.js';

const NAMES =
  `Object globalThis Reflect Number Array Date Symbol Function Promise Uint8Array undefined exports require
  Type Transform IsEnum ApiProperty Expose Related WithKey AsJson Hub_`.split(/\s+/);

test('an enum may have the name of a global, or of something that the output uses', async () => {
  const models = `${NAMES.map((name) => `enum ${name} {\n A\n}`).join('\n')}
    model Hub {\n id Int @id\n json Json?\n at DateTime?\n bytes Bytes?\n tags String[]\n upId Int?
    up Hub? @relation("a", fields: [upId], references: [id])\n downs Hub[] @relation("a")
    ${NAMES.map((name, index) => `e${index} ${name}? @unique`).join('\n')}\n}`;
  const project = nestProject({
    // Prisma Client's own files do not compile with these names.
    'client/client.ts': `${NAMES.map((name, index) => `const e${index} = { A: 'A' } as const; type e${index} = 'A'; export { e${index} as ${name} };`).join('\n')}
      export namespace Prisma {
        export const DbNull = {};
        export type Bytes = Uint8Array;
        export type JsonValue = unknown;
        export type InputJsonValue = object;
        export type NullableJsonNullValueInput = typeof DbNull;
      }`,
  });
  for (const options of ['output = "./bare"\ndto_noDependencies = true', '']) {
    project.write({
      'schema.prisma': CLIENT_BLOCK + schemaOf('postgresql', models, `packs = ["dto"]\n${options}`),
    });
    await project.emit();
  }
  await compile(project);

  const load = createRequire(project.path('package.json'));
  const { UpdateHubDto, CreateHubDto } = load('./dist/generated/dto/index.js');
  const pipe = new (load('@nestjs/common').ValidationPipe)({ whitelist: true });
  const send = (body) => pipe.transform(body, { type: 'body', metatype: UpdateHubDto });
  for (const key of NAMES.map((_, index) => `e${index}`)) {
    expect(await send({ [key]: 'A' })).toMatchObject({ [key]: 'A' });
    await expect(send({ [key]: 'B' })).rejects.toThrow('Bad Request');
  }
  const typeOf = (key) => Reflect.getMetadata('design:type', CreateHubDto.prototype, key);
  expect([typeOf('id'), typeOf('tags')]).toEqual([Number, Array]);
});

test('a Connect class is a `where` by its exported type, with a preset and without', async () => {
  const models = `model Kiln {\n id Int @id\n slug String? @unique\n a Int\n b Int\n @@unique([a, b])\n}`;
  const use = (path) => `import type { PrismaClient } from './client/client.js';
    import type { ConnectKilnDto, ConnectKilnDtoWithKey } from './${path}/connect-kiln.dto.js';
    export const find = (db: PrismaClient, dto: ConnectKilnDto) =>
      db.kiln.findUnique({ where: dto as ConnectKilnDtoWithKey });
    // @ts-expect-error
    export const none: ConnectKilnDtoWithKey = {};`;
  const project = nestProject({ 'own.ts': use('generated/dto'), 'preset.ts': use('old') });
  for (const options of ['packs = ["dto"]', `preset = "${PRESETS.B}"\noutput = "./old"`]) {
    project.write({ 'schema.prisma': CLIENT_BLOCK + schemaOf('postgresql', models, options) });
    await project.emit();
  }
  const generation = await project.prismaGenerate('--generator', 'client');
  expect(generation.status, generation.output).toBe(0);
  await compile(project, '--noEmit');
});

test('a key that is both `@@id` and `@@unique` is declared once', async () => {
  const { files, messages } = await generated(
    'model Seat {\n a Int\n b Int\n @@id([a, b])\n @@unique([a, b])\n}',
  );
  expect(messages).toBe('');
  expect(classesOf(files).ConnectSeatDto).toEqual(['a_b!: SeatABUniqueInputDto']);
  expect(files['connect-seat.dto.ts'].match(/class \w+/g)).toEqual([
    'class SeatABUniqueInputDto',
    'class ConnectSeatDto',
  ]);
});

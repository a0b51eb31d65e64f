import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { CLIENT_BLOCK, schemaOf } from '../support/project.js';
import { compile, compileWithSwc, expectToLoadFirst, nestProject } from './support.js';

const MODELS = `${caseFiles('awkward')['models.prisma']}
model Related {\n id Int @id\n typeId Int\n type Type @relation(fields: [typeId], references: [id])\n}
model Type {\n id Int @id\n related Related[]\n}
model CreateType {\n id Int @id\n}`;
const ODD = `it's "a" \\n \`b\` */ \${x} <%= y %> {{z}}\nnext`;

test('awkward names and texts compile, load and stay text, as does a schema with no models', async () => {
  const project = nestProject({});
  const emit = (models, options) => {
    project.write({
      'schema.prisma': CLIENT_BLOCK + schemaOf('postgresql', models, `packs = ["dto"]\n${options}`),
    });
    return project.emit();
  };
  expect((await emit('', 'output = "./empty"\ndto_emitManifest = true')).messages).toBe('');
  await emit(
    MODELS,
    'output = "./bare"\ndto_noDependencies = true\ndto_jsdoc = true\ndto_emitManifest = true',
  );
  const { messages } = await emit(MODELS, 'dto_fileNamingStyle = "kebab"\ndto_emitManifest = true');
  for (const name of ['Object_', 'UserProfile_', 'constructor_', 'create-type_'])
    expect(messages).toContain(`\`${name}\``);

  // Prisma Client's own types do not compile beside models with these names.
  project.write({
    'client/client.ts': `import * as runtime from '@prisma/client/runtime/client';
      export { Mood } from '../bare/dto/enums.js';
      export namespace Prisma {
        export const Decimal = runtime.Decimal;
        export type Decimal = runtime.Decimal;
        export type Bytes = runtime.Bytes;
      }`,
  });
  await compile(project);
  await expectToLoadFirst(project, 'esm', ['dist/generated', 'dist/empty']);
  await expectToLoadFirst(project, 'cjs', compileWithSwc(project, ['generated'], 'cjs'));

  const { CreateObjectDto } = createRequire(project.path('package.json'))(
    './dist/generated/dto/index.js',
  );
  expect(
    Reflect.getMetadata('swagger/apiModelProperties', CreateObjectDto.prototype, 'odd').default,
  ).toBe(ODD);
  expect(project.read('generated/dto/object.entity.ts')).toContain(
    'On a field: it\'s "a" \\ `b` *\\/ ${x}',
  );
});

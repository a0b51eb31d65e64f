/**
 * The NestJS pack. It and `typegraphql-pack.ts` take the same steps, a folder each: read `options` and `comments`, derive `classes`
 * from Prisma's DMMF, make their `views`, and lay them out in `files`. Only TypeGraphQL has `resolvers`.
 */
import { definePack, validator } from '../../pack-api/index.js';
import { derive } from './classes/derive.js';
import { isTooLarge } from './classes/size.js';
import { annotationRules } from './comments/annotations.js';
import { typeGraphql } from './comments/attributes.js';
import { contextOf } from './context.js';
import { compile } from './files/compile.js';
import { Files } from './files/files.js';
import { layOutNest } from './files/nest-layout.js';
import { NEST } from './flavours.js';
import { NEST_OPTIONS } from './options/options.js';
import { FLAT_KEYS, namespaceNames } from './options/rules.js';
import { Views } from './views/class-view.js';

export default definePack({
  name: 'graphql',
  templates: new URL('../../../templates/graphql/', import.meta.url),
  options: NEST_OPTIONS,
  optionFamilies: FLAT_KEYS,
  plugins: [typeGraphql, validator],
  annotations: (options) => annotationRules(namespaceNames(options)),
  async plan(input) {
    const { options, project } = input;
    if (isTooLarge(input.schema.models, input.report)) return [];
    const context = contextOf(input, NEST, {
      ...options,
      uniformNames: true,
      plainUpdates: options.noAtomicOperations,
      idType: !options.noTypeId,
      unchecked: 'written',
      omitted: { input: [], output: [] },
      isCompiled: options.emitCompiled,
    });
    const { shapes } = derive(await project.dmmf(), context);
    const files = new Files(new Views(shapes, context), context);
    layOutNest(shapes, options, files);
    return files.plans();
  },
  finish: (files, input) =>
    input.options.emitCompiled ? compile(files, 'emitCompiled', input) : files,
});

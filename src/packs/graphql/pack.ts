/**
 * The NestJS pack. It has the same steps as `typegraphql-pack.ts`, and each step has a folder: read `options` and `comments`,
 * derive `classes` from Prisma Client's types, build their `views`, and put them in `files`. Only TypeGraphQL has `resolvers`.
 */
import { definePack, error, type PlanInput, validator } from '../../pack-api/index.js';
import { readClient } from '../shared/client.js';
import { withClosedLinks } from '../shared/closed-links.js';
import { derive } from './classes/derive.js';
import { isTooLarge } from './classes/size.js';
import { annotationRules } from './comments/annotations.js';
import { typeGraphql } from './comments/attributes.js';
import { readExposure } from './comments/exposure.js';
import { graphqlContext, readingHabits } from './context.js';
import { compile } from './files/compile.js';
import { ClassFiles } from './files/files.js';
import { layOutNest } from './files/nest-layout.js';
import { NEST } from './flavours.js';
import { NEST_OPTIONS, type NestOptions } from './options/options.js';
import { FLAT_KEYS, namespaceNames } from './options/rules.js';
import { ClassViews } from './views/class-view.js';

/** Reports `layout = "model"` together with another option that sets the file layout. */
function checkLayout({ options, project, report }: PlanInput<NestOptions>): void {
  const rival = options.emitSingle ? 'emitSingle' : 'outputFilePattern';
  if (options.layout !== 'model' || !project.isSet(rival)) return;
  const message = `\`layout = "model"\` and \`${rival}\` cannot be combined, because they set different file layouts.`;
  report(error('bad-option', project.optionAt(rival), message, 'Remove one of the two options.'));
}

export default definePack({
  name: 'graphql',
  templates: new URL('../../../templates/graphql/', import.meta.url),
  options: NEST_OPTIONS,
  optionFamilies: FLAT_KEYS,
  plugins: [typeGraphql, validator],
  annotations: (options) => annotationRules(namespaceNames(options)),
  readField: (field, _model, { strict }) =>
    readExposure(field, NEST.pack, readingHabits(NEST, strict)),
  async plan(given) {
    const input = { ...given, schema: withClosedLinks(given.schema) };
    const { options } = input;
    checkLayout(input);
    if (isTooLarge(input.schema.models, input.report)) return [];
    const context = graphqlContext(input, NEST, {
      ...options,
      uniformNames: true,
      plainUpdates: options.noAtomicOperations,
      idType: !options.noTypeId,
      unchecked: 'written',
      omitted: { input: [], output: [] },
      isCompiled: options.emitCompiled,
    });
    const { shapes } = derive(await readClient(input), context);
    const files = new ClassFiles(new ClassViews(shapes, context), context);
    layOutNest(shapes, options, files);
    return files.plans();
  },
  finish: (files, input) =>
    input.options.emitCompiled ? compile(files, 'emitCompiled', input) : files,
});

import {
  definePack,
  didYouMean,
  type PlanInput,
  validator,
  warning,
} from '../../pack-api/index.js';
import { readClient } from '../shared/client.js';
import { withClosedLinks } from '../shared/closed-links.js';
import { derive } from './classes/derive.js';
import { isTooLarge } from './classes/size.js';
import { annotationRules } from './comments/annotations.js';
import { typeGraphql } from './comments/attributes.js';
import { readExposure } from './comments/exposure.js';
import { graphqlContext, readingHabits } from './context.js';
import { compile, isInNodeModules } from './files/compile.js';
import { layOutTypeGraphql } from './files/typegraphql-layout.js';
import { TYPEGRAPHQL } from './flavours.js';
import { TYPEGRAPHQL_OPTIONS, type TypeGraphqlOptions } from './options/options.js';
import { FLAT_KEYS, namespaceNames } from './options/rules.js';

type Input = PlanInput<TypeGraphqlOptions>;

function isCompiled({ options, project }: Input): boolean {
  return options.emitTranspiledCode ?? isInNodeModules(project.outputFolder);
}

/** Warns of a name that matches no field, because a typo would leave the field in the API. */
function checkOmitted({ options, schema, project, report }: Input): void {
  const models = [...schema.models, ...schema.compositeTypes];
  const fields = new Set(models.flatMap((model) => model.fields.map(({ name }) => name)));
  for (const option of ['omitInputFieldsByDefault', 'omitOutputFieldsByDefault'] as const) {
    for (const name of options[option] ?? []) {
      if (name === '' || fields.has(name)) continue;
      const message = `No model has a field \`${name}\` to omit.`;
      report(
        warning(
          'graphql-no-effect',
          project.optionAt(option),
          message,
          didYouMean(name, [...fields]),
        ),
      );
    }
  }
}

export default definePack({
  name: 'typegraphql',
  templates: new URL('../../../templates/typegraphql/', import.meta.url),
  options: TYPEGRAPHQL_OPTIONS,
  optionFamilies: FLAT_KEYS,
  plugins: [typeGraphql, validator],
  annotations: (options) => annotationRules(namespaceNames(options)),
  readField: (field, _model, { strict }) =>
    readExposure(field, TYPEGRAPHQL.pack, readingHabits(TYPEGRAPHQL, strict)),
  async plan(given) {
    const input = { ...given, schema: withClosedLinks(given.schema) };
    const { options } = input;
    if (isTooLarge(input.schema.models, input.report)) return [];
    checkOmitted(input);
    const hasCrud = options.emitOnly?.includes('crudResolvers') === true;
    const context = graphqlContext(input, TYPEGRAPHQL, {
      ...options,
      prismaClientImport: options.customPrismaImportPath ?? options.prismaClientImport,
      countFilters: options.countFilters && hasCrud,
      returnedRelations: options.returnedRelations && hasCrud,
      hidesCounts: options.countsNeedResolvers && !hasCrud,
      plainUpdates: options.useSimpleInputs,
      idType: options.emitIdAsIDType,
      unchecked: options.useUncheckedScalarInputs ? 'preferred' : 'omitted',
      omitted: {
        input: options.omitInputFieldsByDefault ?? [],
        output: options.omitOutputFieldsByDefault ?? [],
      },
      isCompiled: isCompiled(input),
    });
    return layOutTypeGraphql(derive(await readClient(input), context), options, context);
  },
  finish: (files, input) =>
    isCompiled(input) ? compile(files, 'emitTranspiledCode', input) : files,
});

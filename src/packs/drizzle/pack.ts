import { definePack, error, type PlanInput, warning } from '../../pack/api.js';
import { createContext } from './context.js';
import { DIALECTS } from './dialects/index.js';
import { type Options, options } from './options.js';
import { schemaView } from './view.js';

export default definePack({
  name: 'drizzle',
  templates: new URL('../../../templates/drizzle/', import.meta.url),
  options,
  plan(input) {
    const { schema, project, report } = input;
    const dialect = DIALECTS[schema.provider];
    if (!dialect) {
      const fix = 'Leave "drizzle" out of `packs`, as in `packs = ["zod", "enums"]`.';
      report(
        error(
          'unsupported-database',
          schema.at,
          `The \`drizzle\` pack cannot describe a ${schema.provider} database.`,
          fix,
        ),
      );
      return [];
    }
    warnOfRounding(input);
    return [
      {
        path: project.outputFile ?? 'schema.ts',
        template: 'schema',
        view: schemaView(createContext(input, dialect)),
      },
    ];
  },
});

/** Whoever sets `bigint = "number"` has chosen it. Whoever gets it from a preset has not. */
function warnOfRounding({ schema, options, project, report }: PlanInput<Options>): void {
  if (options.bigint !== 'number' || project.isSet('bigint')) return;
  const field = schema.models
    .flatMap(({ fields }) => fields)
    .find(({ type }) => type.kind === 'scalar' && type.name === 'BigInt');
  if (!field) return;
  const fix = 'Set `drizzle_bigint = "bigint"` for exact values, or `"number"` to accept this.';
  report(
    warning(
      'lossy-type',
      field.at,
      'The preset reads every `BigInt` as a `number`, which rounds values above 2^53.',
      fix,
    ),
  );
}

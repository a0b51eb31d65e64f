/** Warns of options that work only when another option has a certain value. */
import { type PlanInput, warning } from '../../pack-api/index.js';
import type { ZodOptions } from './options.js';

type Name = keyof ZodOptions;

/** Each row lists some options, the option that they depend on, and the values that it must have. */
const NEEDS: readonly (readonly [readonly Name[], 'layout' | 'scalars', readonly string[]])[] = [
  [['fileName', 'exactOptional'], 'layout', ['standard']],
  [['relations', 'splitFiles', 'inputs'], 'layout', ['standard', 'combined']],
  [['modelCase', 'modelSuffix', 'relationModel'], 'layout', ['related']],
  [
    [
      'createModelTypes',
      'createPartialTypes',
      'createOptionalDefaultValuesTypes',
      'writeBarrelFiles',
      'inputTypePath',
      'outputTypePath',
      'useExactOptionalPropertyTypes',
    ],
    'layout',
    ['combined'],
  ],
  [['coerce'], 'scalars', ['columns']],
  [['coerceDate'], 'scalars', ['simple', 'client']],
  [['prismaJsonNullability'], 'scalars', ['simple']],
  [['useDefaultValidators'], 'scalars', ['client']],
];

export function warnOfIdleOptions({ options, project, report }: PlanInput<ZodOptions>): void {
  for (const [names, other, values] of NEEDS) {
    if (values.includes(options[other])) continue;
    for (const name of names.filter((each) => project.isSet(each))) {
      const message = `\`zod_${name}\` has no effect with \`zod_${other} = "${options[other]}"\`.`;
      const fix = `Remove it. It works only with \`zod_${other}\` set to ${values.map((value) => `"${value}"`).join(' or ')}.`;
      report(warning('idle-option', project.optionAt(name), message, fix));
    }
  }
}

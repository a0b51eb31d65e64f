import type { Preset } from './preset.js';

const FLAGS =
  'perFieldTypes exportEnums includeComments optionalNullables optionalDefaults prettier';

function inAnyCase(text: string): boolean | null {
  return /^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : null;
}

export const typescriptInterfaces: Preset = {
  pack: 'types',
  options: { output: 'interfaces.ts', directives: false, typedJson: false },
  habits: { outputIsFile: true },
  oldValues: Object.fromEntries(FLAGS.split(' ').map((name) => [name, inAnyCase])),
  packOptions: () => ({
    modelType: 'interface',
    relations: 'optional',
    scalars: 'simple',
    exportHelpers: false,
    perFieldTypes: true,
  }),
};

import type { Preset } from './preset.js';

/** For options that the pack has under the tool's own names. */
function unchanged(names: string): Record<string, string> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, name]));
}

export const ZOD_PRESETS = {
  'zod-prisma': {
    pack: 'zod',
    options: { output: './zod', importExtension: '' },
    toolOptions: {
      ...unchanged('modelCase modelSuffix prismaJsonNullability relationModel'),
      // The tool wrote a schema for it, and gave that to no field.
      useDecimalJs: null,
    },
    packOptions: () => ({
      layout: 'related',
      scalars: 'simple',
      nullish: true,
      inlineComments: false,
    }),
  },
} satisfies Record<string, Preset>;

import type { Preset } from './preset.js';

const BOTH = { folder: '', onNameClash: 'error' };

export const GRAPHQL_PRESETS = {
  'prisma-nestjs-graphql': {
    pack: 'graphql',
    options: { output: '.', importExtension: '' },
    packOptions: () => ({
      ...BOTH,
      scalars: 'strings',
      reExport: 'None',
      ownerBy: 'spelling',
      relativeImports: 'file',
      outputsAllowNull: false,
    }),
  },
  'typegraphql-prisma': {
    pack: 'typegraphql',
    options: { output: 'node_modules/@generated/type-graphql' },
    packOptions: () => ({
      ...BOTH,
      scalars: 'graphql-scalars',
      relativeImports: 'output',
      emitOnly: ['enums', 'models', 'inputs', 'outputs', 'crudResolvers', 'relationResolvers'],
    }),
  },
} satisfies Record<string, Preset>;

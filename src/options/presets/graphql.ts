import type { Preset } from './preset.js';

const BOTH = {
  folder: '',
  onNameClash: 'error',
  strict: false,
  uncheckedLists: false,
  hiddenKeys: 'readable',
  columnChecks: false,
  whitelisted: 'filters',
};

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
      typeDecorators: true,
    }),
  },
  'typegraphql-prisma': {
    pack: 'typegraphql',
    options: { output: 'node_modules/@generated/type-graphql' },
    packOptions: () => ({
      ...BOTH,
      scalars: 'graphql-scalars',
      relativeImports: 'output',
      uniformNames: false,
      countFilters: true,
      countsNeedResolvers: true,
      returnedRelations: true,
      emitOnly: ['enums', 'models', 'inputs', 'outputs', 'crudResolvers', 'relationResolvers'],
    }),
  },
} satisfies Record<string, Preset>;

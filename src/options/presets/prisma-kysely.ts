import type { Preset } from './preset.js';

export const prismaKysely: Preset = {
  pack: 'kysely',
  options: { importExtension: '' },
  packOptions: () => ({
    fileName: 'types.ts',
    driverFile: false,
    scalars: 'simple',
    nullableLists: false,
    showIgnored: false,
  }),
};

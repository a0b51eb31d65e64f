import type { Preset } from './preset.js';

export const JSON_TYPES_TOOL = 'prisma-json-types-generator';

export const jsonTypes: Preset = {
  pack: 'client',
  options: {},
  habits: { ownsTypedJson: true },
  oldValues: {
    allowAny: (text) => text.trim().toLowerCase() === 'true',
    namespace: (text) => (text === '' ? 'PrismaJson' : null),
  },
  packOptions: () => ({
    checkTypes: false,
    strictInputs: false,
    unknownJson: true,
    tsType: false,
    lateComments: false,
  }),
};

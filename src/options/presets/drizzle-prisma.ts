import type { Preset } from './preset.js';

const ALL = {
  modelPostfix: '',
  enumPostfix: '',
  joinKeys: 'models',
  hiddenColumns: false,
  ignoredModels: false,
  labelCustomColumns: true,
  nullableLists: false,
  updatedAt: false,
  views: 'table',
  backRelations: 'many',
};
const SQLITE = {
  ...ALL,
  bigint: 'number',
  dates: 'string',
  sqliteBytes: 'blob',
  hideEnumColumns: true,
};

export const drizzlePrisma: Preset = {
  pack: 'drizzle',
  options: { output: './src/drizzle/', directives: false, typedJson: false },
  packOptions: (provider) => (provider === 'sqlite' ? SQLITE : ALL),
};

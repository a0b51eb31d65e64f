import type { Preset } from './preset.js';

const ALL = {
  builders: 'metamorph',
  hiddenColumns: false,
  badDirectives: 'warning',
  labelCustomColumns: true,
};
const POSTGRESQL = { ...ALL, exportRelations: false, bigint: 'number' };
const MYSQL = { ...ALL, modelPostfix: '', enumPostfix: '', joinKeys: 'models' };
const SQLITE = { ...MYSQL, bigint: 'number', dates: 'string', sqliteBytes: 'blob' };

export const metamorph: Preset = {
  pack: 'drizzle',
  options: { output: './src/drizzle/', importExtension: '' },
  habits: {
    pathsFromWorkingDirectory: true,
    looseDirectives: true,
    lenientNames: true,
    simpleCamelCase: true,
  },
  packOptions: (provider) =>
    provider === 'mysql' ? MYSQL : provider === 'sqlite' ? SQLITE : POSTGRESQL,
};

import type { Preset } from './preset.js';

const POSTGRESQL = { exportRelations: false, bigint: 'number', builders: 'metamorph' };
const MYSQL = { modelPostfix: '', enumPostfix: '', joinKeys: 'models' };
const SQLITE = { ...MYSQL, bigint: 'number', dates: 'string' };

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

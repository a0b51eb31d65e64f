import type { Preset } from './preset.js';

export const prismaKysely: Preset = { pack: 'kysely', options: {}, packOptions: () => ({}) };

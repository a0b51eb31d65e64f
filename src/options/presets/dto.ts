import type { Preset } from './preset.js';

export const DTO_PRESETS = {} satisfies Record<string, Preset>;

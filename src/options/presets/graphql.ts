import type { Preset } from './preset.js';

export const GRAPHQL_PRESETS = {} satisfies Record<string, Preset>;

import { error, warning } from '../../pack-api/index.js';
import type { DrizzleContext } from './context.js';

/** How to report a directive that cannot be applied. */
export function problemOf({ options }: DrizzleContext): typeof error {
  return options.badDirectives === 'warning' ? warning : error;
}

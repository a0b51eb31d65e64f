import { error, warning } from '../../pack-api/index.js';
import type { Context } from './context.js';

/** How to report a directive that cannot be followed. The tool behind `builders = "metamorph"` stopped for none. */
export function problemOf({ options }: Context): typeof error {
  return options.builders === 'metamorph' ? warning : error;
}

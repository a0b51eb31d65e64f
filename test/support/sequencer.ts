import { relative } from 'node:path';
import { BaseSequencer } from 'vitest/node';
import { ROOT } from './places.js';

/** Files that take long enough to leave one worker running alone at the end. */
const LONGEST = [
  'test/install.test.ts',
  'test/drizzle/parity.test.ts',
  'test/drizzle/drivers.test.ts',
  'test/corpus.test.ts',
  'test/zod/presets.test.ts',
];

/** Starts the longest files first. The rest keep Vitest's order, in which the files that share a worker follow each other. */
export class LongestFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => LONGEST.includes(relative(ROOT, moduleId));
    const sorted = await super.sort(files);
    return [...sorted.filter(isLong), ...sorted.filter((file) => !isLong(file))];
  }
}

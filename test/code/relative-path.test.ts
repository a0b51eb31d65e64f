import { relative, sep } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { relativePath } from '../../src/code/module-path.js';

test("relativePath gives what Node's relative does", () => {
  const path = fc
    .array(fc.constantFrom('a', 'ab', 'b', '.a', '..', '.', ''), { maxLength: 4 })
    .map((steps) => `/${steps.join('/')}`);
  fc.assert(
    fc.property(path, path, (from, to) => {
      expect(relativePath(from, to)).toBe(relative(from, to).replaceAll(sep, '/'));
    }),
    { seed: 10, numRuns: 3000 },
  );
});

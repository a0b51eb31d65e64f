import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measure } from '../parity/measure.js';
import { ENGINES } from '../support/databases.js';
import { validate } from '../support/prisma-engine.js';
import { Project } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';
import { randomSchema } from './random-schema.js';

const SEED = Number(process.env.SEED ?? 20261225);
const RUNS = Number(process.env.RUNS ?? (IS_FULL ? 60 : 30));

test.for(['pglite', 'sqlite'])(
  'made-up schemas compile, and reach every fact on %s',
  async (engine) => {
    const { provider } = ENGINES[engine];
    const numbers = fc.infiniteStream(fc.noBias(fc.nat(999_999)));
    const schemas = fc
      .sample(numbers, { seed: SEED, numRuns: RUNS })
      .map((stream) => randomSchema(provider, () => stream.next().value / 1e6))
      .filter(isValid);
    expect(schemas.length).toBeGreaterThan(RUNS / 2);

    const database = await ENGINES[engine].open();
    const open = engine === 'sqlite' ? undefined : () => emptied(database);
    const compiled = new Project({});
    const failures = [];
    for (const [index, schema] of schemas.entries()) {
      const project = new Project({ 'schema.prisma': schema });
      for (const [path, text] of Object.entries((await project.emit()).files))
        compiled.write({ [`${index}/${path}`]: text });
      const { faults } = await measure(project, engine, { open }).catch((error) => ({
        faults: [`${error.message}`],
      }));
      if (faults.length > 0) failures.push({ faults: faults.slice(0, 3), schema });
    }
    await database.close();
    expect(failures).toEqual([]);
    expect(await compiled.typecheck()).toBe('');
  },
);

function isValid(schema) {
  try {
    validate([['schema.prisma', schema]]);
    return true;
  } catch {
    return false;
  }
}

/** Starting PGlite takes longer than emptying it. */
async function emptied(database) {
  await database.exec(
    'DROP SCHEMA IF EXISTS public, "Other Side", timeline CASCADE; CREATE SCHEMA public',
  );
  return { ...database, close() {} };
}

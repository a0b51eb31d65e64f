// Histories of ten changes. Prisma's schema engine makes each migration from the real database, and `prisma-emit sql` completes it.
import { expect, test } from 'vitest';
import { IS_FULL } from '../support/runs.js';
import { postgresHistories } from './history.js';
import {
  DIRECTIVE_CHANGES,
  FIRST_ROWS,
  firstSchema,
  modelsOf,
  PRISMA_CHANGES,
  seeded,
  settle,
} from './random-schema.js';

const STEPS = 10;
const SEEDS = Array.from({ length: IS_FULL ? 100 : 4 }, (_, index) => index + 1);
const start = postgresHistories();

/** Each stored value, in a form that does not depend on its column's type. */
async function valuesOf(db, fields) {
  const read = ({ name, scalar }) =>
    `${{ String: `"${name}"::text`, DateTime: `extract(epoch FROM "${name}")::float8` }[scalar] ?? `"${name}"::float8`} AS "${name}"`;
  const keys = [{ name: 'id' }, { name: 'ticket' }, { name: 'ownerId', scalar: 'String' }];
  return db.query(`SELECT ${[...keys, ...fields].map(read)} FROM "Item" ORDER BY 1`);
}

test.for(SEEDS)('seed %i', { timeout: 120_000 }, async (seed) => {
  const random = seeded(seed);
  const preview = seed % 2 === 0 ? 'previewFeatures = ["partialIndexes"]' : '';
  const history = await start(preview);
  const schema = firstSchema();
  const change = (target, changes, count) => {
    for (let made = 0; made < count; made++) random.pick(changes)(target, random);
  };
  await history.step(modelsOf(schema));
  await history.db.exec(FIRST_ROWS);

  for (let step = 0; step < STEPS; step++) {
    settle(schema);
    const old = structuredClone(schema);
    const rows = await valuesOf(history.db, old.fields);
    const isAlone = random.below(4) === 0;
    while (modelsOf(schema) === modelsOf(old)) {
      if (!isAlone) change(schema, PRISMA_CHANGES, random.below(3));
      change(schema, DIRECTIVE_CHANGES, 1 + random.below(4));
    }

    if (isAlone) await history.stepAlone(modelsOf(schema));
    else {
      history.schema(modelsOf(schema));
      const name = history.add(await history.prismas());
      // The user first runs the command with other directives, and then changes their mind.
      if (random.below(3) === 0) {
        const draft = structuredClone(schema);
        change(draft, DIRECTIVE_CHANGES, 3);
        history.schema(modelsOf(draft));
        await history.sql('--into', name);
        history.schema(modelsOf(schema));
      }
      await history.finish(name);
    }

    const before = (name) => old.fields.find((field) => field.name === name);
    const kept = schema.fields.filter(({ name, reads }) => before(name) && !reads);
    const now = await valuesOf(history.db, kept);
    expect(rows, history.log.slice(-4).join('\n')).toMatchObject(now);
    expect(now).toHaveLength(2);
    for (const { name } of schema.fields.filter(
      (field) => field.reads && before(field.name) && !before(field.name).reads,
    ))
      expect(history.last).toContain(`-- Warning: The values in \`Item.${name}\` are lost`);
  }
});

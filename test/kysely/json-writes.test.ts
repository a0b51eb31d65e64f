// `kysely_typedJsonWrites`. test/client/together.test.ts writes such values to real databases.
import { expect, test } from 'vitest';
import { schemaOf } from '../support/project.js';
import { emitAll, TYPE_TESTS } from './support.js';

const ON = 'packs = ["kysely"]\nkysely_typedJsonWrites = true';
const FIELDS = `/// @tsType({ a: 1 })
  typed Json
  /// @tsType({ a: 1 })
  filled Json? @default("null")
  loose Json`;

function project({ provider = 'postgresql', options = ON, fields = FIELDS, checks }) {
  return {
    'schema.prisma': schemaOf(provider, `model JsonOf {\nid Int @id\n${fields}\n}`, options),
    'check.ts': `${TYPE_TESTS}
      import type { DB } from './generated/kysely.js';
      export type Text = ${options.includes(ON) ? "import('./generated/kysely-json.js').JsonOf<{ a: 1 }>" : 'string'};
      export type A = DB['JsonOf'];
      same<New<A>['typed'], Text>(true);
      same<Patch<A>['filled'], Text | null | undefined>(true);
      ${checks}`,
  };
}

test('a Json column with a type takes its text alone, and is read as before', async () => {
  const parsed = "same<Row<A>['typed'], { a: 1 }>(true); same<New<A>['loose'], string>(true);";
  const { all, results } = await emitAll({
    off: project({ options: 'packs = ["kysely"]', checks: parsed }),
    mysql: project({ provider: 'mysql', checks: parsed }),
    sqlite: project({ provider: 'sqlite', checks: "same<Row<A>['typed'], string>(true);" }),
    lists: project({
      fields: `${FIELDS}\n/// @tsType({ a: 1 })\nmany Json[]`,
      checks: `${parsed} same<NonNullable<New<A>['many']>, Text[]>(true);`,
    }),
    anything: project({ options: `${ON}\ntypedJson_allowAny = true`, checks: parsed }),
  });
  expect(await all.typecheck()).toBe('');
  expect(Object.keys(results.off.files)).not.toContain('generated/kysely-json.ts');
});

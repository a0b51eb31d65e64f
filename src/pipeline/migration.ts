/** From a generator block to the migration that its directives need. */
import { type Diagnostic, hasErrors, type Report } from '../diagnostics/diagnostic.js';
import type { GeneratorBlock } from '../options/generator-block.js';
import {
  type MigrationPlan,
  type MigrationRequest,
  planMigration,
} from '../packs/sql/migrate/plan.js';
import type { Environment } from './environment.js';
import { schemaOf, setUp } from './generate.js';
import { Printing } from './printing.js';
import type { OpenSchema, Setup } from './setup.js';

/** Null if it has added an error to `diagnostics`. The `sql` pack need not be on. */
export async function migrationFor(
  blocks: readonly GeneratorBlock[],
  opened: OpenSchema,
  environment: Environment,
  request: MigrationRequest,
  diagnostics: Diagnostic[],
): Promise<MigrationPlan | null> {
  // No statement imports anything.
  const report: Report = (found) => found.code !== 'no-imports' && diagnostics.push(found);
  const setups: Setup[] = [];
  for (const block of blocks) {
    const setup = await setUp(block, opened, environment, report, {}, ['sql']);
    if (setup) setups.push(setup);
  }
  const has = (name: string): Setup | undefined =>
    setups.find(({ packs }) => packs.some((pack) => pack.name === name));
  const chosen =
    has('sql') ?? has('drizzle') ?? setups.find(({ settings }) => settings.directives) ?? setups[0];
  const pack = chosen?.borrowed.find(({ name }) => name === 'sql');
  if (!chosen || !pack || hasErrors(diagnostics)) return null;

  // There is one database, whichever models a block prints.
  const settings = { ...chosen.settings, include: null, exclude: [] };
  const setup = { ...chosen, settings, packs: [...chosen.packs, pack] };
  const schema = await schemaOf(setup, diagnostics, report);
  const input = new Printing(schema, setup, report).inputs().get(pack);
  return input && !hasErrors(diagnostics) ? planMigration(input, request) : null;
}

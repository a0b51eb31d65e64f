import type { z } from 'zod';
import { type Conventions, USUAL_CONVENTIONS } from '../columns/conventions.js';
import type { Project } from '../pack-api/index.js';
import type { SHIPPED_PACKS } from './index.js';
import { type SharedOptions, sharedOptions } from './shared/other-packs.js';

type OptionsOf<Name extends keyof SharedOptions> = z.output<
  NonNullable<Awaited<ReturnType<(typeof SHIPPED_PACKS)[Name]>>['default']['options']>
>;
type Checked<Options extends SharedOptions> = Options;

/** It compiles only if each pack has the options that others read of it. */
export type ActualOptions = Checked<{ [Name in keyof SharedOptions]: OptionsOf<Name> }>;

/** What the options of the packs that are on say about columns. */
export function conventionsOf(optionsOf: Project['optionsOf']): Conventions {
  const { builders, bigint, dates, sqliteDates } =
    sharedOptions({ optionsOf }, 'drizzle') ?? USUAL_CONVENTIONS;
  const kysely = sharedOptions({ optionsOf }, 'kysely');
  return { builders, bigint, dates, sqliteDates: kysely?.sqliteDates ?? sqliteDates };
}

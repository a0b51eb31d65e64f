import { type Conventions, USUAL_CONVENTIONS } from '../../columns/conventions.js';
import type { Project } from '../../pack-api/index.js';
import { sharedOptions } from './other-packs.js';

/** The column conventions that follow from the options of the enabled packs. */
export function conventionsOf(optionsOf: Project['optionsOf']): Conventions {
  const { builders, bigint, dates, sqliteDates } =
    sharedOptions({ optionsOf }, 'drizzle') ?? USUAL_CONVENTIONS;
  const kysely = sharedOptions({ optionsOf }, 'kysely');
  return {
    builders,
    bigint,
    dates,
    sqliteDates: kysely?.sqliteDates ?? sqliteDates,
    driver: kysely?.driver,
  };
}

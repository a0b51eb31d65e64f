/** What a project must have before its clients can share a connection. */
import { error, type PlanInput, type Provider, warning } from '../../pack-api/index.js';
import { isClientBefore } from '../shared/client-version.js';
import { internalsOf } from '../shared/internals.js';
import { isPackOn, sharedOptions } from '../shared/other-packs.js';
import type { ConnectDriver } from './view.js';

const DRIVERS: Partial<Record<Provider, ConnectDriver>> = {
  postgresql: 'pg',
  mysql: 'mariadb',
  sqlite: 'sqlite',
};

/** What `connect.ts` imports for each driver, or needs in order to compile. */
const PACKAGES: Readonly<Record<ConnectDriver, readonly string[]>> = {
  pg: ['@prisma/adapter-pg', 'pg'],
  mariadb: ['@prisma/adapter-mariadb'],
  sqlite: ['@prisma/adapter-better-sqlite3', '@types/better-sqlite3'],
};

const TAKE_OUT = 'Take "connect" out of `packs`.';

/** Null, with an error, if the pack cannot serve the project. */
export function checkedDriver(input: PlanInput<unknown>): ConnectDriver | null {
  const { schema, project, report } = input;
  const at = project.optionAt('fileName');
  const refuse = (code: string, message: string, fix: string): null => {
    report(error(code, at, message, fix));
    return null;
  };

  const driver = DRIVERS[schema.provider];
  if (!driver) {
    const message = `The \`connect\` pack shares the connection of Prisma's adapter for PostgreSQL, MySQL or SQLite, and the provider is "${schema.provider}".`;
    report(error('unsupported-database', schema.at, message, TAKE_OUT));
    return null;
  }
  if (!internalsOf(project).hasClientBlock)
    return refuse(
      'no-client',
      'The `connect` pack creates a Prisma Client, and the schema has no block that generates one.',
      'Add a generator block with `provider = "prisma-client"`.',
    );
  if (isClientBefore(project, 7))
    return refuse(
      'old-client',
      `The \`connect\` pack needs the driver adapters of Prisma 7, and \`@prisma/client\` is at ${project.installedVersion('@prisma/client')}.`,
      `Update Prisma. Or ${TAKE_OUT.toLowerCase()}`,
    );

  const kysely = sharedOptions(project, 'kysely');
  if (kysely?.driver === 'prisma')
    return refuse(
      'kysely-option-conflict',
      'The `connect` pack gives Kysely the values of the database driver, but `kysely_driver = "prisma"` types those of Prisma\'s raw queries.',
      'Remove `kysely_driver`. With `connect`, you do not need prisma-extension-kysely.',
    );
  if (kysely && !kysely.driverFile && driver !== 'sqlite')
    return refuse(
      'kysely-option-conflict',
      'The `connect` pack sets the driver up as `kysely-driver.ts` does, but without that file the Kysely types describe other values.',
      'Set `kysely_driverFile = true`.',
    );
  warnOfMissingPackages(driver, input);
  return driver;
}

/** Where Prisma Client is not found either, the packages are yet to be installed. */
function warnOfMissingPackages(
  driver: ConnectDriver,
  { project, report }: PlanInput<unknown>,
): void {
  if (project.installedVersion('@prisma/client') === null) return;
  const hasDrizzle = isPackOn(project, 'drizzle');
  const missing = [
    ...PACKAGES[driver],
    ...(hasDrizzle && driver === 'mariadb' ? ['mysql2'] : []),
  ].filter((name) => project.installedVersion(name) === null);
  if (missing.length === 0) return;
  const names = new Intl.ListFormat('en').format(missing.map((name) => `\`${name}\``));
  const message = `The file of the \`connect\` pack needs ${names}, which cannot be found.`;
  report(warning('connect-no-package', project.optionAt('fileName'), message, `Install ${names}.`));
}

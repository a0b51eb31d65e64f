/** What the templates see. The file imports by hand, under fixed names, so no name from the schema can clash with its own. */
import { isAbsolute, resolve } from 'node:path';
import { type Code, code, defineSymbol, literal, type PlanInput } from '../../pack-api/index.js';
import { bestSettings } from '../shared/camel-case.js';
import { conventionsOf } from '../shared/conventions.js';
import { drizzleFileName, isDrizzleV1 } from '../shared/drizzle-file.js';
import { KYSELY_DEFAULTS_FILE, KYSELY_DRIVER_FILE } from '../shared/kysely-columns.js';
import { type SharedOptions, sharedOptions } from '../shared/other-packs.js';

export type ConnectDriver = 'pg' | 'mariadb' | 'sqlite';

export interface ConnectView {
  /** That of Prisma's adapter. */
  readonly driver: ConnectDriver;
  /** Like each `…Module`, it is a quoted path to import from. */
  readonly clientModule: Code;
  /** The database is PostgreSQL, and the models do not name their schemas. */
  readonly hasSchemaOption: boolean;
  /** How Prisma's adapter for SQLite stores a date. */
  readonly timestampFormat: Code;
  /** Each is null if that pack is off. */
  readonly drizzle: DrizzleView | null;
  readonly kysely: KyselyView | null;
}

export interface DrizzleView {
  readonly module: Code;
  readonly isV1: boolean;
  /** The option that tells Drizzle of the tables. Null on 1.0 without relations. */
  readonly tables: 'schema' | 'relations' | null;
}

export interface KyselyView {
  readonly module: Code;
  /** It imports the type of the database as `DB`. */
  readonly databaseImport: Code;
  /** How the names of Kysely's classes for this database start. */
  readonly dialect: 'Postgres' | 'Mysql' | 'Sqlite';
  readonly driverModule: Code | null;
  readonly defaultsModule: Code | null;
  readonly isCamelCase: boolean;
  /** The options of `CamelCasePlugin` that the names in the database need. */
  readonly camelCaseSettings: readonly string[];
  /** The schema that keys leave out, unless that is `public`. */
  readonly defaultSchema: Code | null;
  /** The types say that SQLite gives every integer as a `bigint`. */
  readonly hasSafeIntegers: boolean;
}

const DIALECTS = { pg: 'Postgres', mariadb: 'Mysql', sqlite: 'Sqlite' } as const;
/** The Kysely pack's `DB`. Its key is empty. */
const databaseSymbol = defineSymbol('kysely.database');

export function connectView(
  path: string,
  driver: ConnectDriver,
  { schema, project }: PlanInput<unknown>,
): ConnectView {
  const inOutput = (name: string): string => resolve(project.outputFolder, name);
  const moduleAt = (name: string): Code =>
    literal(project.importPath(inOutput(path), inOutput(name)));
  const hasSchemas = schema.dbSchemas.length > 0;

  const drizzleView = (options: SharedOptions['drizzle']): DrizzleView => {
    const isV1 = isDrizzleV1(options, project);
    return {
      module: moduleAt(drizzleFileName(options, project)),
      isV1,
      tables: !isV1 ? 'schema' : options.exportRelations ? 'relations' : null,
    };
  };
  const kyselyView = (options: SharedOptions['kysely']): KyselyView => ({
    module: databaseSymbol.module(''),
    databaseImport: options.dbTypeName === 'DB' ? code`DB` : code`${options.dbTypeName} as DB`,
    dialect: DIALECTS[driver],
    driverModule: driver === 'pg' ? moduleAt(KYSELY_DRIVER_FILE) : null,
    defaultsModule: options.clientDefaults ? moduleAt(KYSELY_DEFAULTS_FILE) : null,
    isCamelCase: options.camelCase,
    camelCaseSettings: options.camelCase ? bestSettings(schema) : [],
    defaultSchema:
      hasSchemas && options.defaultSchema !== 'public' ? literal(options.defaultSchema) : null,
    hasSafeIntegers: options.intTypeOverride?.trim() === 'bigint',
  });

  const { clientModule } = project;
  const drizzle = sharedOptions(project, 'drizzle');
  const kysely = sharedOptions(project, 'kysely');
  return {
    driver,
    clientModule: isAbsolute(clientModule) ? moduleAt(clientModule) : literal(clientModule),
    hasSchemaOption: driver === 'pg' && !hasSchemas,
    timestampFormat: literal(conventionsOf(project.optionsOf).sqliteDates),
    drizzle: drizzle && drizzleView(drizzle),
    kysely: kysely && kyselyView(kysely),
  };
}

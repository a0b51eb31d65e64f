import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import { caseFiles } from '../support/cases.js';
import type { ENGINES } from '../support/databases.js';
import { Project } from '../support/project.js';

export type Scratch = Awaited<ReturnType<(typeof ENGINES)[keyof typeof ENGINES]['open']>>;
export type Connection = Awaited<ReturnType<typeof connect>>;
export type Imported = Awaited<ReturnType<Project['import']>>;

/** Opens a file of type tests: `same<A, B>(true)` compiles only if the two types are one. */
export const TYPE_TESTS = `
import type * as K from 'kysely';
export type Row<T> = K.Selectable<T>;
export type New<T> = K.Insertable<T>;
export type Patch<T> = K.Updateable<T>;
export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export type RequiredKeys<T> = { [P in keyof T]-?: undefined extends T[P] ? never : P }[keyof T];
export function same<A, B>(_: Same<A, B>): void {}
`;

/** Kysely on a scratch database, set up as docs/kysely.md says. `driverOptions` is the generated export. */
export async function connect(provider, database, driverOptions, plugins = []) {
  return new Kysely({ dialect: await DIALECTS[provider](database, driverOptions), plugins });
}

const DIALECTS = {
  async postgresql({ config }, driverOptions) {
    const { Pool } = await import('pg');
    return new PostgresDialect({ pool: new Pool({ ...config, ...driverOptions }) });
  },
  async mysql({ config }, driverOptions) {
    const { createPool } = await import('mysql2');
    return new MysqlDialect({ pool: createPool({ ...config, ...driverOptions }) });
  },
  async sqlite({ file }) {
    const { default: Database } = await import('better-sqlite3');
    return new SqliteDialect({ database: new Database(file) });
  },
};

export async function driverOptionsOf(project, folder = 'generated') {
  const hasFile = project.list(folder).includes('kysely-driver.ts');
  return hasFile ? (await project.import(`${folder}/kysely-driver.ts`)).driverOptions : {};
}

/** Generates several projects, each into a folder of one, so that a single run of the compiler checks them all. */
export async function emitAll(projects, options) {
  const all = new Project({}, options);
  const results = {};
  for (const [name, files] of Object.entries(projects)) {
    const result = await new Project(files).emit();
    const entries = Object.entries({ ...files, ...result.files });
    all.write(Object.fromEntries(entries.map(([path, text]) => [`${name}/${path}`, text])));
    results[name] = result;
  }
  return { all, results };
}

const caseSchema = (name) => (options) =>
  caseFiles(`kysely/${name}`)['schema.prisma'].replace(
    '"prisma-emit"',
    (line) => `${line}\n${options}`,
  );

/** Each takes the options of the block. The zoo spans three database schemas. */
export const zooSchema = caseSchema('zoo');
export const awkwardSchema = caseSchema('awkward');

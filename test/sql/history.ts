// A project and its database, taken through one schema after another as the manual says.
import { readdirSync } from 'node:fs';
import { afterAll, expect, onTestFinished } from 'vitest';
import { CommandProject } from '../host/support.js';
import { measureDatabase } from '../parity/measure.js';
import { ENGINES } from '../support/databases.js';
import { once } from '../support/once.js';
import { prismaDdl, prismaMigration } from '../support/prisma-engine.js';
import { schemaOf } from '../support/project.js';

const EMPTY = '-- This is an empty migration.\n';

/** Opens a database for this test alone. */
async function openFor(engine) {
  const db = await ENGINES[engine].open();
  onTestFinished(db.close);
  return db;
}

export class History {
  project = new CommandProject({});
  /** Each schema and migration so far, to show when a step fails. */
  log = [];
  #measured = 0;

  /** `options` go in the generator block. `databases` are two that the caller keeps, which is quicker than opening them. */
  static async start(engine, options = '', databases = null) {
    const history = Object.assign(new History(), { engine, options });
    history.provider = ENGINES[engine].provider;
    [history.db, history.scratch] = databases ?? [await openFor(engine), await openFor(engine)];
    await history.#empty(history.db);
    return history;
  }

  get names() {
    return this.project.list('migrations').length > 0
      ? readdirSync(this.project.path('migrations')).sort()
      : [];
  }

  /** The text of the last migration. */
  get last() {
    return this.project.read(`migrations/${this.names.at(-1)}/migration.sql`);
  }

  schema(models) {
    this.project.write({ 'schema.prisma': schemaOf(this.provider, models, this.options) });
    this.log.push(models);
  }

  /** Adds a migration with this text, and returns its name. */
  add(sql) {
    const [stamp = '20200101000000'] = this.names.at(-1)?.split('_') ?? [];
    const name = `${Number(stamp.slice(0, 4)) + 1}0101000000_step`;
    this.project.write({ [`migrations/${name}/migration.sql`]: sql });
    return name;
  }

  /** What `prisma migrate dev --create-only` would write. Prisma's WebAssembly engine has no MySQL. */
  prismas() {
    const files = this.project.schemaFiles;
    return this.provider === 'mysql' ? prismaDdl(files) : prismaMigration(files, this.db);
  }

  async sql(...args) {
    const result = await this.project.command(['sql', ...args]);
    expect(result.status, this.#story(result.err)).toBe(0);
    return result;
  }

  /** A new schema, with Prisma's migration or `written` in its place, and then `sql --into`. */
  async step(models, written = null) {
    this.schema(models);
    return this.finish(this.add(written ?? (await this.prismas())));
  }

  async finish(name) {
    const result = await this.sql('--into', name);
    const text = this.last;
    expect((await this.sql('--into', name)).out, this.#story(text)).toContain(
      'The migrations match',
    );
    expect(this.last).toBe(text);
    await this.apply();
    await this.verify();
    return result;
  }

  /** A schema whose directives alone have changed, and `sql` without Prisma. */
  async stepAlone(models) {
    this.schema(models);
    const count = this.names.length;
    const result = await this.sql();
    if (this.names.length > count) await this.apply();
    await this.verify();
    return result;
  }

  async apply() {
    this.log.push(this.last);
    await this.db.exec(this.last).catch((thrown) => expect.fail(this.#story(thrown.message)));
  }

  /** The command has no more to write, and the database is the one that the Drizzle schema describes. */
  async verify() {
    const { project, engine, db, scratch } = this;
    await this.sql('--check');
    expect((await project.command('generate')).status).toBe(0);
    const file = `generated/step-${this.#measured++}.ts`;
    project.write({ [file]: project.read('generated/schema.ts') });
    await this.#empty(scratch);
    const { faults, equal, total } = await measureDatabase(project, engine, { db, scratch, file });
    expect(
      faults.filter((fault) => !this.expected?.test(fault)),
      this.#story(''),
    ).toEqual([]);
    if (!this.expected) expect(equal).toBe(total);
  }

  /** Whether Prisma's next migration would be empty. */
  async isSettled() {
    return (await this.prismas()).trim() === EMPTY.trim();
  }

  #story(ending) {
    return [ending, ...this.log.slice(-3)].join('\n-----\n');
  }

  async #empty(db) {
    if (this.provider === 'postgresql')
      return db.exec('DROP SCHEMA IF EXISTS club, public CASCADE; CREATE SCHEMA public');
    const isMysql = this.provider === 'mysql';
    const tables = await db.query(
      isMysql
        ? 'SHOW TABLES'
        : "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
    );
    const checks = (value) =>
      isMysql ? `SET foreign_key_checks = ${value};` : `PRAGMA foreign_keys = ${value};`;
    const drops = tables.map((row) => `DROP TABLE \`${Object.values(row)[0]}\`;`);
    return db.exec([checks(0), ...drops, checks(1)].join(''));
  }
}

/** The models of a schema, without its datasource and its generator. */
export const modelsIn = (schema) => schema.slice(schema.indexOf('model '));

/** A model `Item` with an id and these lines. */
export const item = (...lines) =>
  `model Item {\n  id Int @id\n${lines.map((line) => `  ${line}\n`).join('')}}`;

/** For the tests of one file: two PostgreSQL databases, on the server if there is one, and a way to start a history on them. */
export function postgresHistories() {
  const engine = ENGINES.postgres.isAvailable ? 'postgres' : 'pglite';
  const opened = [];
  const databases = once(async () => {
    opened.push(await ENGINES[engine].open(), await ENGINES[engine].open());
    // Compiling the queries on the catalog takes far longer than running them.
    for (const db of opened) await db.exec('SET jit = off');
    // A conversion that forgets UTC shows only in another zone.
    await opened[0].exec("SET TIME ZONE 'America/New_York'");
    return opened;
  });
  afterAll(() => Promise.all(opened.map((db) => db.close())));
  return async (options = '') => History.start(engine, options, await databases());
}

import { expect } from 'vitest';
import { migrated } from '../drizzle/connect.js';

export const ENGINE_OF = { postgresql: 'postgres', mysql: 'mysql', sqlite: 'sqlite' };

/** Writes the factories, and Prisma Client to `client/`. */
export async function generated(project) {
  const result = await project.emit();
  const { status, output } = await project.prismaGenerate('--generator', 'client');
  expect(status, output).toBe(0);
  return result;
}

/** Prisma Client on a database as Prisma Migrate creates it, and as the scripts then leave it. */
export async function opened(project, engine, ...scripts) {
  const database = await migrated(project, engine, ...scripts);
  const { PrismaClient } = await project.import('client/client.ts');
  const prisma = new PrismaClient({ adapter: await database.adapter() });
  const close = () => prisma.$disconnect().finally(database.close);
  return { database, prisma, PrismaClient, close };
}

/** The DDL needs PostGIS only for these types, and for the functions and indexes over them. */
export function withoutPostgis(files) {
  const plain = (text) =>
    text
      // Prisma Migrate leaves this table to PostGIS.
      .replace('model spatial_ref_sys', '$&_')
      .replace(/Unsupported\("geo\w+"\)/g, 'Unsupported("point")')
      .replace(/@default\(dbgenerated\("(?:\(?st_|auth\.).*?"\)\)|^\s*extensions\s*=.*$/gm, '')
      .replace(/^\s*@@index\(.*type: Gist.*$/gm, '');
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, plain(text)]));
}

/** Prisma Migrate creates no views, so on PostgreSQL an empty table stands for each. */
export function viewTables({ models, provider }) {
  return models
    .filter(({ kind }) => kind === 'view' && provider === 'postgresql')
    .map(({ dbSchema, dbName, fields }) => {
      const columns = fields
        .filter(({ column }) => column)
        .map(({ dbName, column }) => `"${dbName}" ${column.sql.text}`);
      return `CREATE TABLE "${dbSchema ?? 'public'}"."${dbName}" (${columns});`;
    });
}

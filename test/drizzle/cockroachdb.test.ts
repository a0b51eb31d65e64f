// No CockroachDB server is at hand, so the tables are held against the text of Prisma's DDL.
import { expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { Project } from '../support/project.js';
import { VERSIONS } from './versions.js';

/** CockroachDB's own names for PostgreSQL's types. */
const SYNONYMS = {
  'STRING(8)': 'varchar(8)',
  STRING: 'text',
  '"char"': 'pg_catalog"."char',
  'VARBIT(4)': 'bit varying(4)',
  BOOL: 'boolean',
  INT2: 'smallint',
  INT4: 'integer',
  INT8: 'bigint',
  FLOAT4: 'real',
  FLOAT8: 'double precision',
  'DECIMAL(6,2)': 'numeric(6,2)',
  'TIMESTAMPTZ(3)': 'timestamp(3) with time zone',
  'TIMETZ(3)': 'time(3) with time zone',
  BYTES: 'bytea',
};
const spelling = (type) => type.toLowerCase().replace(/[\s"]/g, '');

test.for(VERSIONS)(
  'on Drizzle $version, the file compiles and has the types that Prisma declares',
  async ({ home }) => {
    const project = new Project(
      { 'schema.prisma': caseFiles('drizzle')['cockroachdb.prisma'] },
      { home },
    );
    expect((await project.emit()).messages).toBe('');
    expect(await project.typecheck()).toBe('');

    const { TypesTable } = await project.import('generated/schema.ts');
    const [table] = /CREATE TABLE "Types" .*?\n\);/s.exec(await prismaDdl(project.schemaFiles));
    const declared = Array.from(table.matchAll(/^ +"(\w+)" (\S+)/gm), ([, name, type]) => [
      name,
      type,
    ]);
    expect(declared).toHaveLength(26);
    for (const [name, type] of declared)
      expect(spelling(TypesTable[name].getSQLType()), name).toBe(spelling(SYNONYMS[type] ?? type));
    expect(TypesTable.counted.generatedIdentity).toMatchObject({
      type: 'byDefault',
      sequenceOptions: { startWith: '10', increment: '5' },
    });
  },
);

import * as z from 'zod';

const FORMAT = z.enum(['markdown', 'dbml', 'svg']);
const FILE = z.string().regex(/^[^\x00-\x1f]*[^\x00-\x1f/.]$/, 'Give it the name of a file.');

export const OPTIONS = z.object({
  formats: z.array(FORMAT).min(1, 'Name at least one format.').default(['markdown']),
  fileName: FILE.optional(),
  dbmlFileName: FILE.default('schema.dbml'),
  svgFileName: FILE.default('schema.svg'),
  title: z.string().default('Database schema'),
  splitBy: z.enum(['auto', 'namespace', 'schema', 'file', 'relations', 'none']).default('auto'),
  defaultChapter: z.string().regex(/\S/, 'Give it a title.').default('Other tables'),
  maxTables: z.number().int().min(1).default(10),
  maxColumns: z.number().int().min(0).default(10),
  complete: z.boolean().default(true),
  comments: z.enum(['text', 'markdown']).default('text'),
  tags: z.enum(['lines', 'anywhere', 'none']).default('lines'),
  databaseNames: z.boolean().default(true),
  joinTables: z.boolean().default(true),
  enums: z.boolean().default(true),
  showIgnored: z.boolean().default(true),
  strictDbml: z.boolean().default(true),
  relationFields: z.boolean().default(false),
  projectName: z.string().optional(),
  projectDatabaseType: z.string().optional(),
  projectNote: z.string().optional(),
  projectNotePath: z.string().optional(),
});

export type DocsOptions = z.output<typeof OPTIONS>;

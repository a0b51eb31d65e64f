import type { Preset } from './preset.js';

/** The old tools read the DMMF, which has no directives, and nothing that Prisma Client ignores. */
const AS_THE_DMMF = { directives: false, typedJson: false };

const DBML_SWITCHES = {
  manyToMany: 'joinTables',
  mapToDbSchema: 'databaseNames',
  includeRelationFields: 'relationFields',
};

export const DOCS_PRESETS = {
  'prisma-markdown': {
    pack: 'docs',
    options: { ...AS_THE_DMMF, output: './ERD.md' },
    habits: { outputIsFile: true },
    toolOptions: { title: 'title' },
    packOptions: () => ({
      title: 'Prisma Markdown',
      splitBy: 'namespace',
      defaultChapter: 'default',
      maxColumns: 1000,
      complete: false,
      comments: 'markdown',
      tags: 'anywhere',
      enums: false,
      strictDbml: false,
      showIgnored: false,
    }),
  },
  'prisma-dbml-generator': {
    pack: 'docs',
    options: { ...AS_THE_DMMF, output: './dbml' },
    habits: { pathsFromWorkingDirectory: true },
    toolOptions: {
      ...DBML_SWITCHES,
      outputName: 'dbmlFileName',
      projectName: 'projectName',
      projectDatabaseType: 'projectDatabaseType',
      projectNote: 'projectNote',
      projectNotePath: 'projectNotePath',
    },
    // The tool took any text but this one for `true`.
    oldValues: Object.fromEntries(
      Object.values(DBML_SWITCHES).map((name) => [name, (text: string) => text !== 'false']),
    ),
    packOptions: () => ({
      formats: ['dbml'],
      splitBy: 'none',
      tags: 'none',
      showIgnored: false,
      strictDbml: false,
      relationFields: true,
    }),
  },
} satisfies Record<string, Preset>;

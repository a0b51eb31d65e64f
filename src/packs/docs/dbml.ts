/** The DBML file. What DBML cannot say goes into a note or a comment. */

import { type FilePlan, type PlanInput, type Provider, warning } from '../../pack-api/index.js';
import { internalsOf } from '../shared/internals.js';
import type { Chapter } from './chapters.js';
import { type DbmlColumnView, dbmlColumns } from './dbml-columns.js';
import type { DocsOptions } from './options.js';
import { isDbmlExpression } from './quoting/dbml.js';
import { proseOf } from './tags.js';
import type { CheckView, DatabaseView, EnumView, LinkView, TableView } from './views.js';

const DATABASE_TYPES: Readonly<Record<Provider, string>> = {
  postgresql: 'PostgreSQL',
  cockroachdb: 'CockroachDB',
  mysql: 'MySQL',
  sqlite: 'SQLite',
  sqlserver: 'SQL Server',
  mongodb: 'MongoDB',
};

export interface DbmlView {
  readonly project: {
    readonly name: string;
    readonly databaseType: string;
    readonly note: string;
  } | null;
  readonly tables: readonly DbmlTableView[];
  /** The views that are left out. */
  readonly views: readonly TableView[];
  readonly enums: readonly EnumView[];
  readonly refs: readonly RefView[];
  readonly groups: readonly { readonly title: string; readonly tables: readonly TableView[] }[];
}

export interface DbmlTableView extends TableView {
  readonly columns: readonly DbmlColumnView[];
  /** The checks that DBML cannot hold, which `checks` lacks. */
  readonly notedChecks: readonly CheckView[];
  readonly relationFields: readonly {
    readonly name: string;
    readonly type: string;
    readonly isRequired: boolean;
    readonly doc: string | null;
  }[];
}

export interface RefView extends LinkView {
  /** Why it is only a comment: the database has no such key, or DBML allows one `Ref` between two different sets of columns. */
  readonly omission: 'unenforced' | 'repeated' | null;
}

export function dbmlFile(
  { tables: all, enums }: DatabaseView,
  chapters: readonly Chapter[],
  input: PlanInput<DocsOptions>,
): FilePlan {
  const { schema, options } = input;
  const written = new Set(enums);
  const isLeftOut = ({ model }: TableView): boolean => options.strictDbml && model.kind === 'view';
  const tables = all.filter((table) => !isLeftOut(table) && table.columns.length > 0);
  const byModel = new Map(
    all.flatMap((table) =>
      table.model.kind === 'join' ? [] : [[table.model.name, table] as const],
    ),
  );
  // A table can be in one group only.
  const ungrouped = new Set(tables);
  const groups = chapters.map(({ title, described }) => ({
    title: title ?? '',
    tables: described.filter((table) => ungrouped.delete(table)),
  }));
  const view: DbmlView = {
    project: projectOf(input),
    tables: tables.map((table) => ({
      ...table,
      columns: dbmlColumns(table, written, schema.provider),
      checks: table.checks.filter(isWritable),
      notedChecks: table.checks.filter((check) => !isWritable(check)),
      relationFields: options.relationFields ? relationFieldsOf(table, byModel, options) : [],
    })),
    views: all.filter(isLeftOut),
    enums: enums.filter(({ values }) => values.some(({ label }) => label)),
    refs: refsOf(tables, options),
    groups: groups.length > 1 ? groups.filter((group) => group.tables.length > 0) : [],
  };
  return { path: options.dbmlFileName, template: 'dbml', view };
}

function isWritable({ source, text }: CheckView): boolean {
  return source.sql !== null && isDbmlExpression(text);
}

function relationFieldsOf(
  { model, columns }: TableView,
  byModel: ReadonlyMap<string, TableView>,
  options: DocsOptions,
): DbmlTableView['relationFields'] {
  return model.fields.flatMap((field) => {
    const { name, type, isList, isRequired } = field;
    if (type.kind !== 'relation') return [];
    return {
      name: columns.some((column) => column.name === name) ? `${name} (relation)` : name,
      type: `${byModel.get(type.model)?.name}${isList ? '[]' : ''}`,
      isRequired,
      doc: proseOf(field, options),
    };
  });
}

function refsOf(tables: readonly TableView[], { strictDbml }: DocsOptions): RefView[] {
  const present = new Set(tables);
  const seen = new Set<string>();
  const end = ({ path }: TableView, columns: readonly string[]): string =>
    JSON.stringify([path, [...columns].sort()]);
  return tables
    .flatMap(({ links }) => links.filter(({ isJoin, parent }) => !isJoin && present.has(parent)))
    .map((link) => {
      if (strictDbml && !link.foreignKey) return { ...link, omission: 'unenforced' };
      const ends = [end(link.child, link.columns), end(link.parent, link.references)].sort();
      const isRepeated = ends[0] === ends[1] || seen.has(ends.join());
      seen.add(ends.join());
      return { ...link, omission: isRepeated ? 'repeated' : null };
    });
}

function projectOf({
  schema,
  options,
  project,
  report,
}: PlanInput<DocsOptions>): DbmlView['project'] {
  const { projectName: name, projectNotePath: path } = options;
  if (!name) {
    for (const option of ['projectDatabaseType', 'projectNote', 'projectNotePath'])
      if (project.isSet(option)) {
        const message = `\`${option}\` has no effect, since the project has no name.`;
        report(
          warning(
            'idle-option',
            project.optionAt(option),
            message,
            'Set `projectName` too, or remove the option.',
          ),
        );
      }
    return null;
  }
  const text = path ? internalsOf(project).readFileOf('projectNotePath') : '';
  if (text === null) {
    const message = `There is no file \`${path}\`, so its text is not in the project's note.`;
    report(
      warning(
        'bad-option',
        project.optionAt('projectNotePath'),
        message,
        'Correct the path, or remove the option.',
      ),
    );
  }
  return {
    name,
    databaseType: options.projectDatabaseType ?? DATABASE_TYPES[schema.provider],
    note: text || options.projectNote || '',
  };
}

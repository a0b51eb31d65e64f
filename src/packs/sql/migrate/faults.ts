/** What keeps the command from knowing the right statements. */
import { error, type Span } from '../../../pack-api/index.js';
import {
  type Catalog,
  type Diagnostic,
  MARKS,
  mentions,
  readScript,
  Source,
} from '../../shared/migrations.js';
import type { TableChanges } from '../changes.js';
import type { Job, Leftovers } from './context.js';
import { goalsIn, isComputedByUs } from './goals.js';
import { directiveOf } from './table-work.js';

const LET_PRISMA_WRITE =
  'Run `prisma migrate dev --create-only`, and then `prisma-emit sql --into` with the new migration.';

/** One directive, by the name of what it makes and the columns that it needs. */
interface Need {
  readonly at: Span;
  readonly name: string;
  readonly isIndex: boolean;
  readonly columns: readonly string[];
}

/** Reports each directive whose table or column the migrations lack, and each statement on one that is not understood. */
export function reportFaults(catalog: Catalog, left: Leftovers, job: Job): boolean {
  const { changes, schema, report } = job;
  const reported = new Set<string>();
  const fail = (fault: Diagnostic): void => {
    if (!reported.has(fault.message)) report(fault);
    reported.add(fault.message);
  };
  const checkDoubt = (table: string, name: string, isIndex: boolean): boolean => {
    const at = catalog.doubtAbout(table, name, isIndex);
    const message = `This statement may change \`${name}\` of \`${table}\`, which a directive describes or once did, and prisma-emit cannot tell what it does.`;
    const fix = `Say how it ends up, in a migration that is not applied yet. Write the plain statement after \`-- ${MARKS.assumes}\`, on one line.`;
    if (at) fail(error('unknown-statement', at, message, fix));
    return at !== null;
  };

  for (const change of changes) {
    const { table: model } = change;
    const table = catalog.tableOf(model);
    const isAdded = (column: string): boolean =>
      model.fields.some(
        ({ name, dbName }) => dbName === column && left.unadded.has(`${model.name}.${name}`),
      );
    for (const { at, name, isIndex, columns } of needsOf(change, job)) {
      const missing = columns.filter((column) => !table?.column(column) && !isAdded(column));
      if (
        checkDoubt(model.dbName, name, isIndex) ||
        missing.some((column) => checkDoubt(model.dbName, column, false))
      )
        continue;
      const what = table
        ? missing[0] && `the column \`${missing[0]}\` of \`${model.dbName}\``
        : `the table \`${model.dbName}\``;
      if (what)
        fail(
          error(
            'not-migrated',
            at,
            `No migration creates ${what}, which this directive needs.`,
            LET_PRISMA_WRITE,
          ),
        );
    }
  }
  for (const { state } of goalsIn(catalog, changes, schema)) {
    for (const { name, kind } of state.members.filter(({ isOurs }) => isOurs))
      checkDoubt(state.name, name, kind === 'index');
    for (const { name } of state.columns.filter(
      (column) => column.hasOurType || isComputedByUs(column),
    ))
      checkDoubt(state.name, name, false);
  }
  return reported.size > 0;
}

function needsOf(
  { table, columns, checks, predicates }: TableChanges,
  { schema: { provider } }: Job,
): Need[] {
  const columnOf = (field: string): string =>
    table.fields.find(({ name }) => name === field)?.dbName ?? field;
  const need = (
    at: Span,
    name: string,
    isIndex: boolean,
    own: readonly string[],
    sql: string,
  ): Need => {
    // A quote or a bracket that is never closed is reported at the directive.
    const source = Object.assign(new Source(at.file, sql), { span: () => at });
    const tokens = readScript(source, provider).statements.flatMap((statement) => statement.tokens);
    const read = table.fields.filter(
      ({ column, dbName }) => column && mentions(tokens, dbName, provider),
    );
    return { at, name, isIndex, columns: [...own, ...read.map(({ dbName }) => dbName)] };
  };
  return [
    ...columns.map(({ field, generated }) =>
      need(
        directiveOf({ field }).at,
        field.dbName,
        false,
        [field.dbName],
        generated?.expression.text ?? '',
      ),
    ),
    ...checks.map(({ name, expression }) =>
      need(
        (table.checks.find(({ dbName }) => dbName === name) ?? table).at,
        name,
        false,
        [],
        expression,
      ),
    ),
    ...Array.from(predicates, ([{ dbName, fields, at }, sql]) =>
      need(
        at,
        dbName,
        true,
        fields.map(({ name }) => columnOf(name)),
        sql,
      ),
    ),
  ];
}

/** It comes first, since all the rest reads the SQL of the directives. */
export function requireWholeSql(job: Job): void {
  for (const change of job.changes) needsOf(change, job);
}

/** What `prisma-emit sql` writes: a new migration, or a new text for the pending one. It touches no file. */
import { error, type PlanInput, warning } from '../../../pack-api/index.js';
import {
  Catalog,
  type Clause,
  conflictsIn,
  type Diagnostic,
  type Erased,
  editedText,
  type Removal,
  readScript,
  type Script,
  Source,
  type Statement,
  withoutOurEdits,
} from '../../shared/migrations.js';
import { readDirectives } from '../directives.js';
import { printerOf } from '../steps.js';
import { writeAfter } from './after.js';
import { attachmentWarnings } from './attachments.js';
import { writeBefore } from './before.js';
import { ColumnRules } from './column-rules.js';
import { type Job, Leftovers } from './context.js';
import { failureIn } from './failures.js';
import { reportFaults, requireWholeSql } from './faults.js';
import { MemberRules } from './member-rules.js';
import { adoptions, type Stranger, strangers, warnOfPastedChecks } from './ownership.js';
import { placeAll, purposeOf } from './placement.js';
import { fullerCopy, idleRebuild } from './sqlite-rules.js';
import { isUsers } from './user-statements.js';
import { Walk } from './walk.js';
import { Writer, type Written } from './writer.js';

export interface MigrationPlan {
  /** The whole text of the migration. Null if the migrations are as the directives say. */
  readonly text: string | null;
  readonly before: readonly Written[];
  readonly removals: readonly Removal[];
  readonly after: readonly Written[];
  readonly strangers: readonly Stranger[];
  /** The statements of an earlier run that are deleted, and that nothing replaces. */
  readonly withdrawn: readonly Statement[];
  /** About the user's statements. A place in the edited migration is one in its new text. */
  readonly warnings: readonly Diagnostic[];
}

export interface MigrationRequest {
  readonly sources: readonly Source[];
  /** The last of them is to be edited. */
  readonly editsLast: boolean;
  readonly externalTables: readonly string[];
}

/** Null if it has reported an error. */
export function planMigration(
  input: PlanInput<unknown>,
  request: MigrationRequest,
): MigrationPlan | null {
  const { schema, project, report } = input;
  const read = readDirectives(input, 'The migration', 'Write the statements yourself.');
  if (!read) return null;
  const changes = read.changes.filter(
    ({ table: { dbSchema, dbName } }) =>
      !request.externalTables.some(
        (name) => name === dbName || name === `${dbSchema ?? 'public'}.${dbName}`,
      ),
  );
  const scripts = request.sources.map((source) => readScript(source, schema.provider));
  const job = {
    schema,
    changes,
    history: scripts,
    print: printerOf(project, 'migration.sql'),
    report,
  };
  requireWholeSql(job);
  const last = scripts.at(-1);
  const earlier = { ...job, history: scripts.slice(0, -1) };
  const conflicts = conflictsIn(scripts, schema);
  // Those in the migration that is edited go when its statements are written again.
  const lasting = conflicts.filter(
    ({ at }) => !request.editsLast || at?.file !== last?.source.path,
  );
  for (const conflict of lasting) report(conflict);
  if (lasting.length > 0) return null;
  const failure = conflicts[0] ?? (last ? failureIn(last, earlier) : null);
  if (!request.editsLast || !last) {
    if (failure) report(failure);
    return failure ? null : planEdits(readScript(new Source('', ''), schema.provider), [], job);
  }

  // What an earlier run wrote is left as it is while it serves, with any edits that the user has made to it.
  const { text: bare, erased } = withoutOurEdits(last);
  const original = readScript(new Source(last.source.path, bare), schema.provider);
  const standing = original.source.text !== last.source.text && !failure && unchanged(job);
  const plan = standing || planEdits(original, erased, earlier);
  if (!plan || standing) return plan;
  const text =
    plan.text ?? `${original.source.text.trimEnd() || '-- This is an empty migration.'}\n`;
  const isSame =
    plan.text === null ? original.source.text === last.source.text : text === last.source.text;
  return { ...plan, text: isSame ? null : text };
}

/** The plan that writes nothing, if these migrations need nothing. */
function unchanged(job: Job): MigrationPlan | null {
  const faults: unknown[] = [];
  const quiet: Job = { ...job, report: (fault) => faults.push(fault) };
  const writer = new Writer(new Catalog(job.schema, job.history), job.print);
  const left = new Leftovers(writer.catalog);
  if (!reportFaults(writer.catalog, left, quiet)) writeAfter(writer, left, quiet);
  if (faults.length > 0 || writer.written.length > 0) return null;
  return {
    text: null,
    before: [],
    removals: [],
    after: [],
    withdrawn: [],
    warnings: [],
    strangers: strangers(writer, job),
  };
}

function planEdits(script: Script, erased: readonly Erased[], given: Job): MigrationPlan | null {
  let isSound = true;
  const job: Job = {
    ...given,
    report: (fault) => {
      isSound = false;
      given.report(fault);
    },
  };
  const { schema, history, print } = job;
  const replay = (): Catalog => new Catalog(schema, history);
  const left = new Leftovers(replay());
  const removals = new Map<Clause, Removal>();

  const columnRules = new ColumnRules(left, job);
  const trial = new Walk(replay(), job);
  trial.run(script, removals, (turn) => {
    if (schema.provider !== 'sqlite') return columnRules.judge(turn);
    for (const removal of idleRebuild(turn, script)) removals.set(removal.clause, removal);
    return removals.get(turn.clause) ?? fullerCopy(turn) ?? columnRules.judge(turn);
  });
  const before = new Writer(replay(), print);
  writeBefore(before, trial, script, left, job);
  const { catalog } = new Walk(before.catalog, job).run(
    script,
    removals,
    new MemberRules(left, columnRules.touched, trial).judge,
  );
  if (reportFaults(catalog, left, job)) return null;
  const after = new Writer(catalog, print);
  writeAfter(after, left, job);
  if (!isSound) return null;

  const inOrder = script.statements.flatMap(({ clauses }) =>
    clauses.flatMap((clause) => removals.get(clause) ?? []),
  );
  const all = [...before.written, ...after.written];
  const purposes = new Set(all.flatMap(({ statements }) => statements.map(purposeOf)));
  const plan = {
    warnings: [],
    withdrawn: erased
      .map(({ statement }) => statement)
      .filter(
        (statement) =>
          !purposes.has(purposeOf(statement)) && statement.tokens[0]?.text !== 'INSERT',
      ),
    before: before.written,
    removals: inOrder,
    after: after.written,
    strangers: strangers(after, job),
  };
  if (before.written.length + removals.size + after.written.length === 0)
    return { ...plan, text: null };
  warnOfPastedChecks(left.start, given);
  const { places, doubts } = placeAll({
    script,
    catalog: replay(),
    removed: removals,
    erased,
    before: before.written,
    after: after.written,
  });
  const end = script.statements.length;
  const placed = all.map((item) => ({ index: (places.get(item) ?? end) - 1, text: item.text }));
  const adopted = adoptions(after, job).join('\n');
  const text = editedText(script, {
    before: placed.filter(({ index }) => index < 0 && end > 0).map((each) => each.text),
    removals: inOrder,
    among: placed.filter(({ index }) => index >= 0 && index < end - 1),
    after: [
      ...placed.filter(({ index }) => index === end - 1).map((each) => each.text),
      ...(adopted ? [adopted] : []),
    ],
  });
  const edited = readScript(new Source(script.source.path, text), schema.provider);

  // The next run knows only what it can read, and would write anything else once more.
  if (unchanged({ ...job, history: [...history, edited] })) {
    const usersIn = ({ statements }: Script): Statement[] =>
      statements.filter((each) => isUsers(each, schema.provider));
    const warnings = doubts.map(({ statement, message, fix }) => {
      const { at } = usersIn(edited)[usersIn(script).indexOf(statement)] ?? statement;
      return warning('statement-order', at, message, fix);
    });
    return {
      ...plan,
      text,
      warnings: [...warnings, ...attachmentWarnings([...history, edited], schema)],
    };
  }
  const message =
    'prisma-emit cannot read back the statements that it would write, so it would write them again on each run.';
  const fix =
    'If you have ejected partials of the `sql` pack, make each print a plain `ALTER TABLE` or `CREATE INDEX`. Otherwise, please report this.';
  job.report(error('unknown-statement', null, message, fix));
  return null;
}

import { hasErrors, type Report, reportingAsync, warning } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import { counted } from '../../diagnostics/words.js';
import { textOf } from '../../migrations/tokens.js';
import type { MigrationPlan } from '../../packs/sql/migrate/plan.js';
import { migrationFor } from '../../pipeline/migration.js';
import { portablePath } from '../disk/paths.js';
import { withSources } from '../project/environment.js';
import { editFiles } from './edit-files.js';
import { openBlocks, type SchemaOptions } from './open-schema.js';
import { newMigrationPath, pendingMigration } from './sql-target.js';
import { paint, showDiagnostics, type Terminal } from './terminal.js';

export interface SqlOptions extends SchemaOptions {
  readonly into?: string;
  readonly check?: boolean;
}

/** Of the objects that are left alone, no more than this are named. */
const MOST_STRANGERS = 5;

/** Brings the migrations up to what the directives say. It needs no database. */
export async function sql(options: SqlOptions, terminal: Terminal): Promise<number> {
  const { cwd, out } = terminal;
  const { run, diagnostics, environment } = await openBlocks(options, terminal);
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const result =
    run &&
    (await reportingAsync(report, async () => {
      const migrations = await environment.migrations(run.files);
      const pending =
        options.into === undefined ? null : pendingMigration(options.into, migrations, cwd);
      const request = { ...migrations, editsLast: pending !== null };
      const plan = await migrationFor(run.blocks, run, environment, request, diagnostics);
      return (
        plan && { plan, path: pending?.path ?? newMigrationPath(migrations.folder, new Date()) }
      );
    }));
  if (result && result.plan.text !== null && !hasErrors(diagnostics)) {
    const { plan, path } = result;
    const fix =
      'If you need the old values, copy them in a statement above that one, or remove the directive.';
    for (const { loss } of plan.after)
      if (loss) report(warning('loses-data', loss.at, loss.message, fix));
    if (!options.check) editFiles([{ path, text: result.plan.text }], cwd, report);
  }
  showDiagnostics(diagnostics, environment, terminal);
  if (!result || hasErrors(diagnostics)) return 1;

  const { plan, path } = result;
  if (plan.text !== null && !options.check) {
    // These point into the migration as it is now.
    const edited = new Source(path, plan.text);
    showDiagnostics(plan.warnings, withSources(environment, [edited]), terminal);
  }
  const lines = [
    ...changeLines(plan, terminal),
    ...strangerLines(plan, cwd),
    summaryOf(plan, portablePath(cwd, path), options),
  ];
  out.write(`${lines.join('\n')}\n`);
  return options.check && plan.text !== null ? 1 : 0;
}

function changeLines(
  { text, before, removals, after, withdrawn }: MigrationPlan,
  { out }: Terminal,
): string[] {
  if (text === null) return [];
  const added = (written: MigrationPlan['after']): string[] =>
    written.flatMap(({ lines }) => lines.map((line) => paint(out, 'green', `+ ${line}`)));
  const removed = removals.flatMap(
    ({ statement: { tokens, clauses }, clause, reason, replacement }, index) => {
      const head = tokens.slice(
        0,
        tokens.indexOf(clauses[0]?.tokens[0] as (typeof tokens)[number]),
      );
      const line = paint(
        out,
        'red',
        `- ${[textOf(head), textOf(clause.tokens)].join(' ').trim()};`,
      );
      if (removals[index + 1]?.reason === reason && !replacement) return line;
      const instead = replacement
        ? [paint(out, 'green', `+ ${replacement.replace(/^--.*\n/, '')}`)]
        : [];
      return [line, `  (removed, because ${reason})`, ...instead];
    },
  );
  const deleted = withdrawn.map(({ tokens }) => paint(out, 'red', `- ${textOf(tokens)};`));
  if (deleted.length > 0) deleted.push('  (written by an earlier run, and no longer needed)');
  return [...deleted, ...added(before), ...removed, ...added(after)];
}

function strangerLines({ strangers }: MigrationPlan, cwd: string): string[] {
  if (strangers.length === 0) return [];
  const lines = strangers
    .slice(0, MOST_STRANGERS)
    .map(({ what, at }) => `  ${what} (${portablePath(cwd, at.file)}:${at.line})`);
  const more =
    strangers.length > MOST_STRANGERS ? [`  and ${strangers.length - MOST_STRANGERS} more`] : [];
  return ['Left alone, because no directive describes them:', ...lines, ...more];
}

function summaryOf(
  { text, before, removals, after, withdrawn }: MigrationPlan,
  path: string,
  { into, check }: SqlOptions,
): string {
  if (text === null) return 'The migrations match the directives.';
  if (check)
    return `The migrations do not match the directives. Run \`prisma-emit sql${into === undefined ? '' : ` --into ${into}`}\`.`;
  const added = counted(
    [...before, ...after].flatMap(({ lines }) => lines).length +
      removals.filter(({ replacement }) => replacement).length,
    'statement',
  );
  if (into === undefined) return `Wrote ${path}: ${added}.`;
  return `Edited ${path}: ${added} added, ${removals.length + withdrawn.length} removed.\nprisma-emit reads no database. If this migration was already applied, undo the edit and run \`prisma-emit sql\` without \`--into\`.`;
}

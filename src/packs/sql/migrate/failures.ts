/** Finds a statement of Prisma's that the database will refuse because of a directive. No later migration can mend that. */
import { error } from '../../../pack-api/index.js';
import { isPostgres } from '../../shared/engine.js';
import {
  Catalog,
  type ColumnState,
  type Diagnostic,
  keywordOf,
  migrationName,
  type Script,
} from '../../shared/migrations.js';
import type { Job } from './context.js';
import { type Turn, Walk } from './walk.js';

export function failureIn(script: Script, job: Job): Diagnostic | null {
  let failure: Diagnostic | null = null;
  new Walk(new Catalog(job.schema, job.history), job).run(script, new Map(), (turn) => {
    const cause = failure ? null : causeOf(turn);
    const name = migrationName(script.source.path);
    if (cause)
      failure = error(
        'migration-fails',
        turn.statement.at,
        `This statement will fail, because ${cause}.`,
        `Run \`prisma-emit sql --into ${name}\`.`,
      );
    return null;
  });
  return failure;
}

function causeOf({ action, clause, statement, goal, catalog }: Turn): string | null {
  if (!goal) return null;
  const { state: table } = goal;
  if (action.kind === 'add-member' && !action.ifMissing) {
    const member = table.member(action.name, true);
    return action.isIndex && member?.condition && goal.governs(member)
      ? `the partial index \`${member.name}\` is there already`
      : null;
  }
  const column = 'column' in action ? table.column(action.column) : undefined;
  if (!column) return null;
  const isComputed = (each: ColumnState): boolean =>
    (each.generated ?? each.identity) !== null && (each.isOurs || goal.governed(each) !== null);
  if (action.kind === 'add-column')
    return !action.ifMissing &&
      column.generated &&
      isComputed(column) &&
      !action.definition.generated
      ? `the generated column \`${column.name}\` is there already`
      : null;
  if (action.kind === 'drop-column' && keywordOf(clause.tokens.at(-1)) !== 'CASCADE') {
    // PostgreSQL runs the clauses one by one. MySQL looks only at what is left after all of them.
    const stays = ({ name }: { name: string }): boolean =>
      isPostgres(catalog.provider) ||
      !statement.clauses.some(
        ({ actions: [other] }) =>
          (other?.kind === 'drop-member' && table.isSame(other.name, name)) ||
          ((other?.kind === 'drop-column' || other?.kind === 'modify-column') &&
            table.isSame(other.column, name)),
      );
    const reader = table.readersOf(column).find((each) => isComputed(each) && stays(each));
    if (reader) return `the generated column \`${reader.name}\` reads \`${column.name}\``;
    // MySQL drops a check along with a column only if it reads no other.
    const check =
      catalog.provider === 'mysql' &&
      table.members.find(
        (member) =>
          member.kind === 'check' &&
          goal.governs(member) &&
          stays(member) &&
          table.uses(member, column.name) &&
          table.columns.some((other) => stays(other) && table.uses(member, other.name)),
      );
    return check ? `the check \`${check.name}\` reads \`${column.name}\`` : null;
  }
  if (!isPostgres(catalog.provider)) return null;
  if (action.kind === 'set-default' && isComputed(column))
    return `\`${column.name}\` is ${column.identity ? 'an identity' : 'a generated'} column`;
  const reader = action.kind === 'set-type' && table.readersOf(column).find(isComputed);
  return reader ? `the generated column \`${reader.name}\` reads \`${column.name}\`` : null;
}

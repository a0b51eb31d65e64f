/** What the migrations have without a mark of the command's: pasted from `extras.sql` without its comments, or written by hand. */
import { type Span, warning } from '../../../pack-api/index.js';
import type { Catalog } from '../../shared/migrations.js';
import { regenerate } from '../columns.js';
import { addCheck, createIndex } from '../keys.js';
import { onColumn, type Step } from '../steps.js';
import type { Job } from './context.js';
import { goalsIn } from './goals.js';
import type { Writer } from './writer.js';

/** Comments that record what a directive now describes, so that it can be dropped once the directive goes. */
export function adoptions(writer: Writer, { changes: all, schema }: Job): string[] {
  const { provider } = schema;
  const steps = goalsIn(writer.catalog, all, schema).flatMap(
    ({ state, model, changes }): Step[] => [
      ...changes.columns
        .filter(({ field }) => state.column(field.dbName)?.isOurs === false)
        .flatMap((change): Step[] =>
          change.identity
            ? [
                {
                  kind: 'add-identity',
                  ...onColumn(change.field, model, provider),
                  ...change.identity,
                },
              ]
            : regenerate(change, model, schema).slice(1),
        ),
      ...[...changes.predicates]
        .filter(([{ dbName }]) => state.member(dbName, true)?.isOurs === false)
        .map(([index, where]) => createIndex({ ...index, where }, model, provider)),
      ...changes.checks
        .filter(({ name }) => state.member(name, false)?.isOurs === false)
        .map(({ name, expression }) => addCheck(name, expression, model, provider)),
    ],
  );
  return steps.flatMap((step) => writer.assume(step));
}

/** A check that was written by hand right below pasted ones looks just like them, so none of those goes unremarked. */
export function warnOfPastedChecks(start: Catalog, { changes, schema, report }: Job): void {
  for (const { state, model } of goalsIn(start, changes, schema))
    for (const { kind, name, isPasted, at } of state.members) {
      if (
        kind !== 'check' ||
        !isPasted ||
        model.checks.some(({ dbName }) => state.isSame(dbName, name))
      )
        continue;
      const message = `The check \`${name}\` is dropped, because it seems to be pasted from \`extras.sql\` and no directive describes it any more.`;
      report(
        warning(
          'pasted-check',
          at,
          message,
          'If you wrote it yourself, describe it with `@check`, and run `prisma-emit sql --into` on the new migration.',
        ),
      );
    }
}

export interface Stranger {
  readonly what: string;
  readonly at: Span;
}

/** The checks, predicates and generated columns that no directive describes, and that are left as they are. */
export function strangers({ catalog }: Writer, { changes, schema }: Job): Stranger[] {
  return goalsIn(catalog, changes, schema).flatMap((goal) => {
    const { state, model } = goal;
    const isUndescribed = (name: string, kind: string): boolean =>
      kind === 'check'
        ? !model.checks.some(({ dbName }) => state.isSame(dbName, name))
        : goal.index(name)?.where === null && !goal.index(name)?.methods.length;
    return [
      ...state.members
        .filter(({ condition, name, kind }) => condition && isUndescribed(name, kind))
        .map(({ kind, name, at }) => ({
          what: `the ${kind === 'check' ? 'check' : 'predicate of'} ${name} on ${state.name}`,
          at,
        })),
      ...state.columns
        .filter(({ generated, name }) => generated && goal.column(name)?.generated === null)
        .map(({ name, at }) => ({ what: `the generated column ${name} of ${state.name}`, at })),
    ];
  });
}

/** Takes a column that is not generated from what the migrations have to its goal. */
import type { Model, Schema } from '../../../pack-api/index.js';
import { sequenceName } from '../../shared/engine.js';
import {
  type ColumnState,
  type IdentityDefinition,
  isSameSql,
  tokensOf,
} from '../../shared/migrations.js';
import type { Identity } from '../changes.js';
import { defaultsTo } from '../columns.js';
import { conversionOf, isInteger } from '../conversions.js';
import { type OnColumn, onColumn, qualified, type Step } from '../steps.js';
import type { ColumnGoal } from './goals.js';

export interface ColumnWork {
  readonly column: ColumnState;
  readonly goal: ColumnGoal;
  readonly needsType: boolean;
  /** Prisma has not set its default and its `NOT NULL`, because its statement was taken out or the column was computed. */
  readonly isUnsettled: boolean;
}

export function columnSteps(work: ColumnWork, model: Model, schema: Schema): Step[] {
  const { provider } = schema;
  const on = onColumn(work.goal.field, model, provider);
  if (provider === 'sqlite') return [];
  return provider === 'mysql' ? mysqlSteps(work, on) : postgresSteps(work, on);
}

function hasDefault({ column, goal }: ColumnWork, { provider }: OnColumn): boolean {
  return isSameSql(
    column.default,
    goal.default === null ? null : tokensOf(goal.default, provider),
    provider,
  );
}

function mysqlSteps(work: ColumnWork, on: OnColumn): Step[] {
  const { column, goal, needsType, isUnsettled } = work;
  const { isSerial, isRequired } = goal;
  const isCounted = defaultsTo('autoincrement', goal.field);
  const isSettled =
    column.isRequired === isRequired && hasDefault(work, on) && column.isCounted === isCounted;
  if (!needsType && (isSerial ? column.isCounted : !isUnsettled || isSettled)) return [];
  return [
    {
      kind: 'modify-column',
      ...on,
      type: goal.sql.text,
      isSerial,
      isRequired,
      default: goal.default,
      isCounted,
    },
  ];
}

function postgresSteps(work: ColumnWork, on: OnColumn): Step[] {
  const { column, goal, needsType } = work;
  const { provider, model } = on;
  const { field, identity, sql, isRequired } = goal;
  const sequence = qualified(
    column.sequence ?? sequenceName(model.dbName, field.dbName),
    model,
    provider,
  );
  // On CockroachDB, `autoincrement()` is a default without a sequence, and `sequence()` is an identity.
  const isCounted = defaultsTo('autoincrement', field) && provider === 'postgresql';
  const dropsIdentity =
    column.identity !== null && !identity && column.isOurs && !defaultsTo('sequence', field);
  const isUnsettled = work.isUnsettled || dropsIdentity;
  const hasIdentity = identity !== null || (column.identity !== null && !dropsIdentity);
  const wantsSequence = !hasIdentity && (goal.isSerial || isCounted);
  const dropsSequence =
    column.sequence !== null &&
    !wantsSequence &&
    (identity !== null || column.isOurs || isUnsettled || needsType);
  // A sequence that the user made in another way stays.
  const addsSequence = wantsSequence && column.sequence === null && (goal.isSerial || isUnsettled);
  const fallback = hasIdentity || wantsSequence ? null : goal.default;
  const resetsDefault =
    !wantsSequence &&
    (needsType || dropsSequence || identity !== null || (isUnsettled && !hasDefault(work, on)));
  const hasAnyDefault = column.default !== null || column.sequence !== null;
  const advance: Step = { kind: 'advance-sequence', ...on, sequence };

  const steps: Step[] = [];
  if (dropsIdentity) steps.push({ kind: 'drop-identity', ...on });
  if (resetsDefault && hasAnyDefault && (needsType || fallback === null))
    steps.push({ kind: 'drop-default', ...on });
  if (dropsSequence) steps.push({ kind: 'drop-sequence', ...on, sequence });
  if (needsType)
    steps.push({
      kind: 'set-type',
      ...on,
      type: sql.text,
      conversion: conversionOf(column.type, sql),
    });
  if (resetsDefault && fallback !== null)
    steps.push({ kind: 'set-default', ...on, default: fallback });
  if (work.isUnsettled && column.isRequired !== isRequired)
    steps.push({ kind: 'set-required', ...on, isRequired });
  if (identity && column.identity) steps.push(...identityChange(column.identity, identity, on));
  else if (identity)
    steps.push(
      { kind: 'add-identity', ...on, ...identity },
      {
        ...advance,
        sequence: qualified(sequenceName(model.dbName, field.dbName), model, provider),
      },
    );
  if (addsSequence)
    steps.push(
      { kind: 'create-sequence', ...on, sequence, type: sql.text },
      { kind: 'use-sequence', ...on, sequence },
      advance,
    );
  else if (wantsSequence && column.sequence !== null) {
    if (needsType && isInteger(sql))
      steps.push({ kind: 'alter-sequence', ...on, sequence, type: sql.text });
    if (column.default === null && !column.isCounted)
      steps.push({ kind: 'use-sequence', ...on, sequence });
  }
  return steps;
}

/** The sequence stays, so that no value is given out twice. */
function identityChange(
  { isAlways, settings }: IdentityDefinition,
  identity: Identity,
  on: OnColumn,
): Step[] {
  const usual = (key: keyof typeof settings, values: typeof settings | Identity): string => {
    const isFalling = Number(values.increment ?? 1) < 0;
    const start = (isFalling ? values.maxValue : values.minValue) ?? (isFalling ? -1 : 1);
    const unset = {
      startWith: start,
      increment: 1,
      cache: 1,
      minValue: null,
      maxValue: null,
      cycle: false,
    };
    return String(values[key] ?? unset[key]);
  };
  const changed = <Key extends keyof typeof settings>(key: Key): Identity[Key] | undefined =>
    usual(key, settings) === usual(key, identity) ? undefined : identity[key];
  const startWith = changed('startWith') === undefined ? undefined : usual('startWith', identity);
  const changes = {
    startWith,
    increment: changed('increment'),
    minValue: changed('minValue'),
    maxValue: changed('maxValue'),
    cache: changed('cache'),
    cycle: changed('cycle'),
  };
  if (Object.values(changes).some((value) => value !== undefined))
    return [{ kind: 'alter-identity', ...on, isAlways: identity.isAlways, ...changes }];
  return isAlways === identity.isAlways ? [] : [{ kind: 'set-identity', ...on, ...identity }];
}

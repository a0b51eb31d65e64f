/** Finds the model and the purpose of each output type, by following the results of the model's operations. */
import type { DMMF } from '@prisma/generator-helper';
import { spells } from './models.js';
import type { ClientModel, OutputPurpose, Tie } from './types.js';

export type OutputTie = Tie<OutputPurpose>;

/** The prefix and the suffix that Prisma adds to the name of the model. */
const NAMES: readonly (readonly [OutputPurpose, before: string, ending: string])[] = [
  ['createdRow', 'CreateMany', 'AndReturnOutputType'],
  ['updatedRow', 'UpdateMany', 'AndReturnOutputType'],
  ['relationCounts', '', 'CountOutputType'],
  ['aggregate', 'Aggregate', ''],
  ['group', '', 'GroupByOutputType'],
  ['count', '', 'CountAggregateOutputType'],
  ['avg', '', 'AvgAggregateOutputType'],
  ['sum', '', 'SumAggregateOutputType'],
  ['min', '', 'MinAggregateOutputType'],
  ['max', '', 'MaxAggregateOutputType'],
];

export function sharedOutputTie(name: string): OutputTie {
  const purpose = name === 'AffectedRowsOutput' ? 'affectedRows' : 'other';
  return { model: null, purpose, stem: '', ending: name };
}

export function outputTies(
  operations: ReadonlyMap<ClientModel, readonly DMMF.SchemaField[]>,
  typeOf: (
    reference: Pick<DMMF.OutputTypeRef, 'type' | 'namespace'>,
  ) => DMMF.OutputType | undefined,
): Map<DMMF.OutputType, OutputTie> {
  const ties = new Map<DMMF.OutputType, OutputTie>();
  const follow = (fields: readonly DMMF.SchemaField[], model: ClientModel): void => {
    for (const { outputType } of fields) {
      const type = outputType.location === 'outputObjectTypes' && typeOf(outputType);
      const tie = type && !ties.has(type) && tieOf(type.name, model);
      if (tie) ties.set(type, tie);
    }
  };

  for (const model of operations.keys()) {
    const row = typeOf({ type: model.name, namespace: 'model' });
    if (row) ties.set(row, { model, purpose: 'row', stem: model.name, ending: '' });
  }
  for (const [model, fields] of operations) follow(fields, model);
  for (const [{ fields }, { model }] of ties) if (model) follow(fields, model);
  return ties;
}

function tieOf(name: string, model: ClientModel): OutputTie | null {
  for (const [purpose, before, ending] of NAMES) {
    const stem = name.slice(before.length, before.length + model.name.length);
    if (name === before + stem + ending && spells(stem, model))
      return { model, purpose, stem, ending };
  }
  return null;
}

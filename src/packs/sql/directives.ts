import { error, type PlanInput } from '../../pack-api/index.js';
import { type Builders, buildersOf, USUAL_CONVENTIONS } from '../shared/engine.js';
import { sharedOptions } from '../shared/other-packs.js';
import { changesOf } from './changes.js';
import { warnOfTakeBacks } from './taken-back.js';

/**
 * The database changes that the directives require, for both `extras.sql` and the `sql` command.
 * `output` is the name to use in messages.
 */
export function readDirectives(
  { schema, project, report }: PlanInput<unknown>,
  output: string,
  fixIfUnsupported: string,
): ReturnType<typeof changesOf> | null {
  if (schema.provider === 'mongodb' || schema.provider === 'sqlserver') {
    const message = `The \`sql\` pack cannot write statements for a ${schema.provider} database.`;
    report(error('unsupported-database', schema.at, message, fixIfUnsupported));
    return null;
  }
  const drizzle = sharedOptions(project, 'drizzle');
  const meaning = {
    builders: buildersOf(schema.provider, drizzle ?? USUAL_CONVENTIONS) as Builders,
    modelPostfix: drizzle?.modelPostfix ?? 'Table',
  };
  const read = changesOf(schema, meaning, output, report);
  warnOfTakeBacks(read.changes, schema, project, report);
  return read;
}

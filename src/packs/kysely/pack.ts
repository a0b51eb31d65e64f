import {
  definePack,
  error,
  type FilePlan,
  type PlanInput,
  type Schema,
} from '../../pack-api/index.js';
import { bestSettings } from '../shared/camel-case.js';
import { checkOutputFile } from '../shared/file-name.js';
import { type Lend, withoutRenames } from '../shared/lending.js';
import { checkAnnotations } from './annotation.js';
import type { KyselyContext } from './context.js';
import { defaultsFiles } from './defaults-file.js';
import { DIALECTS } from './dialects.js';
import { driverFiles } from './driver-file.js';
import { typeFiles } from './files.js';
import { groupDeclarations } from './groups.js';
import { lendTypes } from './lend.js';
import { type KyselyOptions, OPTIONS, settleOptions } from './options.js';
import { checkPrismaDriver, throughPrisma } from './prisma-driver.js';
import { type Selection, select } from './selection.js';
import { checkDateForm } from './sqlite-dates.js';

const JSON_FILE: FilePlan = { path: 'kysely-json.ts', template: 'json' };

export default definePack({
  name: 'kysely',
  templates: new URL('../../../templates/kysely/', import.meta.url),
  options: OPTIONS,
  annotations: { kyselyType: { inline: true, syntax: (call) => (call === null ? 'type' : null) } },
  plan(input) {
    const fix = 'Remove "kysely" from `packs`, or remove the `prisma-kysely` preset.';
    const context = contextOf(input, fix);
    if (!context) return [];
    checkOutputFile('kysely', context.options.fileName, input.project, input.report);
    const selection = checkedSelection(input.schema, context);
    const groups = groupDeclarations(selection, context);
    const json = context.options.typedJsonWrites ? [JSON_FILE] : [];
    return [
      ...typeFiles(groups, context),
      ...driverFiles(selection, context),
      ...defaultsFiles(input.schema, selection, context),
      ...json,
    ];
  },
});

export const lend: Lend<KyselyOptions> = (input, isOn) => {
  const context = contextOf(withoutRenames(input), 'Remove `kyselyType` from your templates.');
  return context && lendTypes(checkedSelection(input.schema, context), context, isOn);
};

/** On MongoDB, reports an error with this fix and returns null. */
function contextOf(input: PlanInput<KyselyOptions>, fix: string): KyselyContext | null {
  const { schema, project, report } = input;
  const { provider } = schema;
  const dialect = DIALECTS[provider];
  if (dialect) {
    const options = settleOptions(input);
    const isRaw = options.driver === 'prisma';
    if (isRaw) checkPrismaDriver(input);
    return {
      provider,
      dialect: isRaw ? throughPrisma(dialect, project) : dialect,
      camelCaseSettings: options.camelCase ? bestSettings(schema) : [],
      options,
      project,
      report,
    };
  }
  const message = 'Kysely builds SQL, so it has no types for MongoDB.';
  report(error('kysely-provider', schema.at, message, fix));
  return null;
}

function checkedSelection(schema: Schema, context: KyselyContext): Selection {
  checkAnnotations(schema, context);
  const selection = select(schema, context);
  checkDateForm(selection, context);
  return selection;
}

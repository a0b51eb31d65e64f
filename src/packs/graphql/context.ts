import { posix } from 'node:path';
import {
  type Code,
  code,
  error,
  globalName,
  imported,
  type Node,
  type PlanInput,
  type Project,
  type Report,
  type Schema,
} from '../../pack-api/index.js';
import {
  CHECKS_FILE,
  type CheckHelpers,
  checkHelpers,
  LOCAL_CHECKS,
} from '../shared/checks/helpers.js';
import { isClientBefore } from '../shared/client-version.js';
import { readerOf, readNotes } from './comments/notes.js';
import type { Notes, NotesReader } from './comments/notes-types.js';
import { type UserDecorators, userDecorators } from './comments/user-decorators.js';
import type { Flavour } from './flavours.js';
import { memoised } from './memoised.js';
import type { ClassSettings } from './options/options.js';
import { type OptionRules, readRules } from './options/rules.js';
import { type Importer, importer } from './options/user-code.js';

export interface GraphqlContext {
  readonly flavour: Flavour;
  readonly settings: ClassSettings;
  readonly rules: OptionRules;
  readonly schema: Schema;
  readonly project: Project;
  readonly report: Report;
  readonly importer: Importer;
  readonly userDecorators: UserDecorators;
  /** Inputs may have decorators of class-validator that the user did not write. */
  readonly hasClassValidator: boolean;
  /** The helpers in `checks.ts`, or in the single file of `emitSingle`. */
  readonly checks: CheckHelpers;
  notes(node: Node): Notes;
  /** The client's `Prisma` namespace. */
  prisma(as: 'type' | 'value'): Code;
  /** The type in which the installed client takes and gives Bytes. */
  readonly bytes: Code;
  /** Runs a function of the config file. If it throws, the error is reported once, at the option. */
  calling<Value>(option: string, run: () => Value): Value | undefined;
}

export function graphqlContext(
  { schema, project, report }: PlanInput<unknown>,
  flavour: Flavour,
  settings: ClassSettings,
): GraphqlContext {
  const rules = readRules(settings, project, report);
  const imports = importer(settings, rules, project);
  const reader = readerOf({
    namespaces: rules.namespaces,
    report,
    ...readingHabits(flavour, settings.strict),
  });
  const notes = memoised((node: Node) => readNotes(node, reader));
  for (const model of [...schema.models, ...schema.compositeTypes])
    for (const node of [model, ...model.fields]) notes(node);
  for (const item of schema.enums) for (const node of [item, ...item.values]) notes(node);

  const { prismaClientImport: client } = settings;
  const from = client ? imports.module(client) : project.clientModule;
  const prisma = memoised((as: 'type' | 'value') => imported('Prisma', { from, as }));
  const failed = new Set<string>();
  return {
    flavour,
    settings,
    rules,
    schema,
    project,
    report,
    importer: imports,
    userDecorators: userDecorators(rules, imports, schema.at),
    hasClassValidator:
      settings.classValidator ??
      flavour.validatesWith.every((name) => project.installedVersion(name)),
    checks: settings.emitSingle
      ? LOCAL_CHECKS
      : checkHelpers(posix.join(settings.folder, CHECKS_FILE), project),
    notes,
    prisma,
    bytes: olderBytes(project) ?? code`${prisma('type')}.Bytes`,
    calling(option, run) {
      if (failed.has(option)) return undefined;
      try {
        return run();
      } catch (thrown) {
        failed.add(option);
        const message = `A function of \`${option}\` threw: ${(thrown as Error)?.message ?? thrown}`;
        report(error('bad-config', project.optionAt(option), message, 'Correct the function.'));
        return undefined;
      }
    },
  };
}

export function readingHabits(
  flavour: Flavour,
  isStrict: boolean,
): Pick<NotesReader, 'isStrict' | 'omitsOutput'> {
  return { isStrict, omitsOutput: !isStrict && !flavour.hasResolvers };
}

/** `Prisma.Bytes` was added in Prisma 6.18. */
function olderBytes(project: Project): Code | null {
  if (isClientBefore(project, 6)) return globalName('Buffer');
  return isClientBefore(project, 6, 18) ? globalName('Uint8Array') : null;
}

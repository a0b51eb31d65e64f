/** Decides which fields get a user's type in the client. Such a field and its type are called a mark. */
import {
  type Code,
  code,
  didYouMean,
  error,
  type FieldContext,
  type Model,
  type PlanInput,
  warning,
} from '../../pack-api/index.js';
import { readUnion, TYPED_SCALARS } from '../shared/retyping.js';
import type { ClientOptions } from './options.js';

export interface Mark {
  readonly model: Model;
  readonly field: FieldContext;
  /** For a list, the type of one element. */
  readonly type: Code;
  /** False if the user wrote no type, and the Json field only becomes `unknown`. */
  readonly isWritten: boolean;
}

export type Marks = ReadonlyMap<FieldContext, Mark>;

type Input = PlanInput<ClientOptions>;

const DOTTED_NAME = /^[\w$]+(?:\.[\w$]+)+$/;
const OPENS_WITH_MARK = /^\s*!?\[/;

export function readMarks(input: Input): Marks {
  const { schema, options, project } = input;
  const models = [...schema.models, ...schema.compositeTypes];
  checkExceptions(models, input);
  const isUnknown = options.unknownJson && !project.typedJson?.allowAny;
  const marks = new Map<FieldContext, Mark>();
  for (const model of models.filter(({ isIgnored }) => !isIgnored)) {
    for (const field of model.fields) {
      if (field.isIgnored || options.except.includes(nameOf(model, field))) continue;
      const type = (field.tsType || field.commentType) && writtenType(model, field, input);
      if (type) marks.set(field, { model, field, type, isWritten: true });
      else if (isUnknown && isJson(field))
        marks.set(field, { model, field, type: code`unknown`, isWritten: false });
    }
  }
  return marks;
}

/** The names of the marked fields, by model name. */
export function markedNames(marks: Marks): Map<string, Set<string>> {
  const names = new Map<string, Set<string>>();
  for (const { model, field } of marks.values())
    names.set(model.name, (names.get(model.name) ?? new Set<string>()).add(field.name));
  return names;
}

function writtenType(model: Model, field: FieldContext, input: Input): Code | null {
  const { options, project, report } = input;
  const name = nameOf(model, field);
  const passOver = (why: string, fix: string): null => {
    report(
      warning(
        'client-mark',
        field.at,
        `\`${name}\` keeps its original type in Prisma Client: ${why}.`,
        fix,
      ),
    );
    return null;
  };
  const except = `add "${name}" to \`client_except\``;
  const { type, commentType } = field;
  const directive = hasDirective(field, input) ? field.tsType : null;
  if (!commentType && (!directive || (!options.tsType && project.isSet('tsType')))) return null;

  if (type.kind === 'unsupported') return null;
  if (type.kind !== 'scalar' || !TYPED_SCALARS.has(type.name))
    return passOver(
      'only a Json, String, Int or Float field can have a custom type',
      `Remove the type. If it is for another pack, ${except}.`,
    );
  if (directive && options.tsType && !isConverted(field)) return directive;
  if (!commentType)
    return options.tsType
      ? passOver(
          'its `@tsType` describes the value after the `@type` builder has converted it',
          `Write the type for Prisma Client in a \`/// ![type]\` comment, or ${except}.`,
        )
      : passOver(
          'the tool that this preset replaces did not read `@tsType`',
          'Set `client_tsType = true` to use it, or `false` to turn off this warning.',
        );
  if (options.lateComments || !isLate(model, field, input))
    return parsed(commentType, field, input);
  if (project.isSet('lateComments')) return null;
  return passOver(
    'the tool that this preset replaces ignored a type that is not on the first line of the comment',
    'Move it to the first line, or set `client_lateComments`.',
  );
}

/** Whether `tsType` comes from `@tsType`, and not from a comment or from `allowAny`. */
function hasDirective({ tsType, commentType }: FieldContext, { project }: Input): boolean {
  if (!tsType || tsType === commentType || tsType.text === commentType?.text) return false;
  return !(project.typedJson?.allowAny && tsType.text === 'any');
}

/** Whether Drizzle's value is of a different kind than Prisma Client's. A `@tsType` describes Drizzle's value. */
function isConverted({ column }: FieldContext): boolean {
  if (!column?.builder) return false;
  const { prisma, drizzle } = column.values;
  return prisma !== (drizzle === 'enumLabel' ? 'string' : drizzle);
}

/**
 * Whether prisma-json-types-generator would miss the field's type. It looks below the first line of a comment only in a
 * model that it changes anyway, and never with `allowAny`.
 */
function isLate({ fields }: Model, field: FieldContext, { project }: Input): boolean {
  const opens = ({ comment }: FieldContext): boolean => OPENS_WITH_MARK.test(comment ?? '');
  if (opens(field)) return false;
  return project.typedJson?.allowAny || !fields.some((other) => isJson(other) || opens(other));
}

/**
 * Checks that a type comment holds a type. (A directive is already parsed.) Other text would break the client, or run
 * as code in it.
 */
function parsed(type: Code, { name, at }: FieldContext, { report }: Input): Code | null {
  const text = type.toJSON();
  if (DOTTED_NAME.test(text) || readUnion(text)) return type;
  const message = `The type comment of \`${name}\` is not a TypeScript type.`;
  const fix = 'Correct the type. If the line is ordinary text, put a word before the bracket.';
  report(error('client-mark', at, message, fix));
  return null;
}

function checkExceptions(models: readonly Model[], { options, project, report }: Input): void {
  if (options.except.length === 0) return;
  const names = models.flatMap((model) => model.fields.map((field) => nameOf(model, field)));
  for (const name of options.except.filter((each) => !names.includes(each))) {
    const message = `\`${name}\` matches no field.`;
    report(warning('no-match', project.optionAt('except'), message, didYouMean(name, names)));
  }
}

export function isJson({ type }: FieldContext): boolean {
  return type.kind === 'scalar' && type.name === 'Json';
}

function nameOf(model: Model, field: FieldContext): string {
  return `${model.name}.${field.name}`;
}

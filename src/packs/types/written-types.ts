/** The types that the user gives to a scalar in an option, or to a field in the last line of its comment. */
import {
  error,
  type FieldContext,
  type Model,
  type PlanInput,
  RESERVED_TYPE_NAMES,
  type Report,
  type Scalar,
  type Span,
  toIdentifier,
} from '../../pack-api/index.js';
import { readTypeScript, tooDeepAt } from '../shared/engine.js';
import type { TypesOptions } from './options.js';

export interface WrittenType {
  /** The type, or the name that it declares. */
  readonly text: string;
  /** `Money:string` defines the name, `import:Money` imports it, and `[Money]` imports it unless something defines it. */
  readonly form: 'inline' | 'defined' | 'imported' | 'named';
  readonly definition: string | null;
  readonly at: Span;
}

export interface FieldComment extends WrittenType {
  /** On a list, `![…]` is the whole list's type. */
  readonly isWhole: boolean;
}

export interface WrittenTypes {
  readonly ofScalars: ReadonlyMap<Scalar, WrittenType>;
  readonly ofFields: ReadonlyMap<FieldContext, FieldComment>;
}

const SCALAR_OPTIONS = [
  ['String', 'stringType'],
  ['Boolean', 'booleanType'],
  ['Int', 'intType'],
  ['Float', 'floatType'],
  ['Json', 'jsonType'],
  ['DateTime', 'dateType'],
  ['BigInt', 'bigIntType'],
  ['Decimal', 'decimalType'],
  ['Bytes', 'bytesType'],
] as const;

const TYPE_LINE = /^\s*(!?)\[(.*)\]/;

/** A comment's text up to its last line, and that line. */
export function splitAtLastLine(text: string): [before: string, last: string] {
  const start = text.lastIndexOf('\n') + 1;
  return [text.slice(0, start).trimEnd(), text.slice(start)];
}

export function readWrittenTypes(
  models: readonly Model[],
  { options, project, report }: PlanInput<TypesOptions>,
): WrittenTypes {
  const ofScalars = new Map<Scalar, WrittenType>();
  for (const [scalar, option] of SCALAR_OPTIONS) {
    const text = options[option];
    const type = text && writtenType(text, 'inline', project.optionAt(option));
    if (type && isSound(type, `\`${option}\``, report)) ofScalars.set(scalar, type);
  }
  const ofFields = new Map<FieldContext, FieldComment>();
  for (const field of options.perFieldTypes ? models.flatMap(({ fields }) => fields) : []) {
    const [, mark, text] = TYPE_LINE.exec(splitAtLastLine(field.comment ?? '')[1]) ?? [];
    const type = text?.trim() && writtenType(text, mark ? 'inline' : 'named', field.at);
    if (type && isSound(type, `The type comment of \`${field.name}\``, report))
      ofFields.set(field, { ...type, isWhole: mark === '!' });
  }
  return { ofScalars, ofFields };
}

function writtenType(written: string, plain: 'inline' | 'named', at: Span): WrittenType {
  const text = written.replace(/[\x00-\x08\x0e-\x1f]/g, '').trim();
  const [, name, rest = ''] = /^([\p{ID_Continue}$]+):(.+?);?$/su.exec(text) ?? [];
  if (name === undefined) return { text, form: plain, definition: null, at };
  return name === 'import'
    ? { text: rest.trim(), form: 'imported', definition: null, at }
    : { text: name, form: 'defined', definition: rest.trim(), at };
}

function isSound(type: WrittenType, subject: string, report: Report): boolean {
  const { text, form, definition, at } = type;
  if (form !== 'inline' && (toIdentifier(text) !== text || RESERVED_TYPE_NAMES.has(text))) {
    const message = `${subject} has \`${text}\` where the name of one of your own types is expected.`;
    const fix =
      form === 'named'
        ? `To use it as an inline type, write \`![${text}]\`. If the comment is ordinary text, do not start its last line with \`[\`.`
        : 'Write `Name:definition`, or `import:Name`.';
    report(error('bad-written-type', at, message, fix));
    return false;
  }
  const fault = syntaxFault(definition ?? text);
  if (fault)
    report(
      error(
        'bad-written-type',
        at,
        `${subject} is not a TypeScript type: ${fault}.`,
        'Correct the type.',
      ),
    );
  return !fault;
}

function syntaxFault(text: string): string | null {
  if (toIdentifier(text) === text) return null;
  if (tooDeepAt(text) !== null) return 'It is nested too deeply';
  const reading = readTypeScript(text, 'type');
  return 'reason' in reading ? reading.reason : null;
}

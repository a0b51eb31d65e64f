import type { Call, FieldContext } from '../../../pack-api/index.js';
import type { Kind } from '../column-schema.js';
import { ownMethods } from './methods.js';
import { areParams } from './params.js';
import type { Subject } from './subject.js';

/** The kinds that start a typed chain, and the field types that each is for. `custom` is for any. */
const KINDS: ReadonlyMap<string, readonly string[]> = new Map([
  ['string', ['String', 'unsupported']],
  ['number', ['Int', 'Float']],
  ['bigint', ['BigInt']],
  ['boolean', ['Boolean']],
  ['date', ['DateTime']],
  ['enum', ['enum']],
  ['object', ['relation', 'composite']],
]);

export interface Dialect<Each extends Call = Call> {
  /** The kind that a typed chain names first. A bare chain has none. */
  readonly head: Call | null;
  readonly calls: readonly Each[];
}

/** Decides whether a chain is typed, as in `@zod.string.min(1)`, or bare, as in `@zod.min(1)`. */
export function dialectOf<Each extends Call>(
  chain: readonly Each[],
  { type }: FieldContext,
): Dialect<Each> {
  const [head, ...calls] = chain;
  const bare = { head: null, calls: chain };
  if (!head) return bare;
  const actual = typeName(type);
  // On Json, `{ description: "…" }` is a sample, unless a call of the typed dialect follows it.
  const hasParams =
    head.args !== null &&
    (head.name === 'custom' || KINDS.has(head.name)) &&
    areParams(head.args) &&
    (actual !== 'Json' || ['use', 'omit'].includes(calls[0]?.name ?? ''));
  if (head.name === 'custom')
    return hasParams || (!head.args && calls.length > 0) ? { head, calls } : bare;
  if (
    !KINDS.has(head.name) ||
    (head.args && !hasParams && (head.name === 'enum' || head.name === 'object'))
  )
    return bare;
  // On a String, `.date()` is the check of a format.
  return head.args && head.name === 'date' && actual === 'String' ? bare : { head, calls };
}

function typeName(type: FieldContext['type']): string {
  return type.kind === 'scalar' ? type.name : type.kind;
}

/** Reports a typed chain that is for another type of field. */
export function fitsField(
  { head, calls }: Dialect,
  { type }: FieldContext,
  kind: Kind,
  subject: Subject,
): boolean {
  const types = head && KINDS.get(head.name);
  if (!types) return true;
  const actual = typeName(type);
  if (types.includes(actual)) return fitsValue(head, calls, kind, subject);
  const [fitting] = [...KINDS].find(([, fits]) => fits.includes(actual)) ?? [];
  const what =
    type.kind === 'scalar'
      ? `of type ${actual}`
      : `${actual === 'enum' ? 'an' : 'a'} ${actual} field`;
  const fix = fitting
    ? `Write \`@zod.${fitting}\`.`
    : 'Use `@zod.refine(…)` or `@zod.custom.use(…)`.';
  subject.fail(
    'zod-kind',
    head.at,
    `\`@zod.${head.name}\` cannot be used on ${subject.label}, which is ${what}.`,
    fix,
  );
  return false;
}

/** In the Drizzle and Kysely shapes, a field's value may be of a different kind than its type. For example, a date may be a string. */
function fitsValue(head: Call, calls: readonly Call[], kind: Kind, subject: Subject): boolean {
  if (head.name === kind || head.name === 'object') return true;
  const own = ownMethods(head.name as Kind, subject.context.major);
  if (!head.args?.text && !calls.some(({ name }) => own.has(name))) return true;
  const client = subject.context.shape === 'kysely' ? 'Kysely' : 'Drizzle';
  const message = `\`@zod.${head.name}\` cannot be used on ${subject.label}, because its value in ${client} is not of type ${head.name}.`;
  subject.fail('zod-kind', head.at, message, 'Use `@zod.refine(…)` or `@zod.custom.use(…)`.');
  return false;
}

import {
  type Call,
  chainOf,
  type FieldContext,
  type Span,
  warning,
} from '../../../pack-api/index.js';
import { isPlain, type Kind } from '../column-schema.js';
import { checkChain } from './check-chain.js';
import { type Dialect, dialectOf, fitsField } from './dialect.js';
import { readImports, type UserImport } from './imports.js';
import { commonMethods, DEFAULTS } from './methods.js';
import { type Params, readParams } from './params.js';
import { isOmit, omittedBy, type PlacedCall, writtenCalls } from './reader.js';
import { type Replacement, readCoercion, readReplacement } from './replacements.js';
import { fittedTo, respelled, splitAtCustom } from './spellings.js';
import { annotationsOf, type Subject } from './subject.js';

/** A field's `@zod` rules, checked and grouped by their position in the schema. */
export interface FieldRules {
  params: Params;
  replacement: Replacement | null;
  /** On the value, or on each element of a list. */
  element: Call[];
  readonly list: Call[];
  /** `.optional()`, `.nullable()` and `.nullish()`. */
  readonly wrappers: PlacedCall[];
  /** The first call that must see null. `.nullable()` is printed before it. */
  seesNull: Call | null;
  keepsLimits: boolean;
  readonly imports: UserImport[];
}

const WRAPPERS: readonly string[] = ['optional', 'nullable', 'nullish'];
const FALLBACKS: readonly string[] = [...DEFAULTS, 'catch'];

function noRules(): FieldRules {
  return {
    params: {},
    replacement: null,
    element: [],
    list: [],
    wrappers: [],
    seesNull: null,
    keepsLimits: true,
    imports: [],
  };
}

export const NO_RULES: FieldRules = noRules();

export function readFieldRules(field: FieldContext, kind: Kind, subject: Subject): FieldRules {
  if (field.annotations.length === 0 && !field.doc?.includes('@zod')) return NO_RULES;
  const rules = noRules();
  const holders = writtenCalls(field);
  const chains = annotationsOf(field, subject).flatMap(({ at }) =>
    splitAtCustom(holders.get(at) ?? []),
  );
  for (const chain of chains) {
    const imports = chain.filter(({ name }) => name === 'import');
    rules.imports.push(...imports.flatMap((call) => readImports(call, subject)));
    const dialect = dialectOf(
      chain.filter((call) => !imports.includes(call)),
      field,
    );
    if (fitsField(dialect, field, kind, subject))
      readChain(dialect, holders, field, kind, rules, subject);
  }
  const replacesList = isListReplaced(field, rules);
  const of = rules.replacement?.class ?? kind;
  rules.element = fittedTo(of, rules.element, field, subject);
  checkChain(rules.element, of, subject);
  checkChain(rules.list, replacesList ? 'unknown' : 'array', subject);
  return rules;
}

/** An element of a Json list may itself be an array. */
export function isListReplaced(field: FieldContext, { replacement, element }: FieldRules): boolean {
  return field.isList && !isJson(field) && replacement?.isArray === true && element.length === 0;
}

function readChain(
  dialect: Dialect<PlacedCall>,
  holders: ReadonlyMap<Span, readonly Call[]>,
  field: FieldContext,
  kind: Kind,
  rules: FieldRules,
  subject: Subject,
): void {
  const { head } = dialect;
  const { scalars, layout } = subject.context.options;
  readHead(dialect, kind, rules, subject);
  // A typed chain replaces the checks of `useDefaultValidators`.
  if (scalars === 'client' && head && head.name !== 'custom') rules.keepsLimits = false;
  for (const call of respelled(dialect.calls, subject)) {
    const { name } = call;
    if (isReplacing(call, head, field)) replace(call, field, kind, rules, subject);
    else if (isOmit(call, head)) checkOmit(call, subject);
    else if (name === 'noDefault') rules.keepsLimits = false;
    else if (WRAPPERS.includes(name)) rules.wrappers.push(call);
    else if (
      name === 'array' &&
      (field.isList || call.args?.text || !(layout === 'related' || holdsAnything(field, rules)))
    ) {
      checkListCall(call, field, subject);
      rules.list.push(...(holders.get(call.at) ?? []));
    } else {
      const isOfList = call.appliesTo === 'list';
      (isOfList ? rules.list : rules.element).push(call);
      if (isOfList === field.isList) noteNull(call, rules, subject);
    }
  }
}

/** Reads the parameters of `@zod.string({ … })`. Only a schema such as `z.string()` has a place for them. */
function readHead({ head, calls }: Dialect, kind: Kind, rules: FieldRules, subject: Subject): void {
  if (!head?.args?.text) return;
  if (
    ['custom', 'enum', 'object'].includes(head.name) &&
    (!isPlain(kind) || calls.some(({ name }) => name === 'use'))
  ) {
    const message = `The parameters of \`@zod.${head.name}\` have no effect on ${subject.label}.`;
    const fix = 'Remove them, or pass them to your own schema in `@zod.custom.use(…)`.';
    subject.context.report(warning('zod-no-effect', head.args.at, message, fix));
    return;
  }
  if (rules.replacement) reportTwice(head, subject);
  rules.params = { ...rules.params, ...readParams(head.args, subject) };
}

function noteNull(call: Call, rules: FieldRules, { context }: Subject): void {
  const { name, args } = call;
  const givesNull = FALLBACKS.includes(name) && args?.text === 'null';
  const followsNullable = rules.wrappers.some((wrapper) => wrapper.name !== 'optional');
  // A nullable schema has none of the methods of its class.
  if (!commonMethods(context.major).has(name)) rules.seesNull = null;
  else if (givesNull || followsNullable) rules.seesNull ??= call;
}

function isJson({ type }: FieldContext): boolean {
  return type.kind === 'scalar' && type.name === 'Json';
}

function holdsAnything(field: FieldContext, { replacement }: FieldRules): boolean {
  return replacement !== null || isJson(field);
}

function isReplacing({ name, args }: Call, head: Call | null, field: FieldContext): boolean {
  if (head?.name === 'custom') return name === 'use';
  if (name === 'array') return isJson(field) && !field.isList && !!args?.text && !chainOf(args);
  if (name === 'record' || name === 'object') return isJson(field);
  return ['custom', 'enum', 'json', 'coerce'].includes(name);
}

function replace(
  call: PlacedCall,
  field: FieldContext,
  kind: Kind,
  rules: FieldRules,
  subject: Subject,
): void {
  if (rules.replacement || Object.keys(rules.params).length > 0) reportTwice(call, subject);
  const isWhole = !field.isList && (call.name === 'use' || call.name === 'custom');
  rules.replacement =
    call.name === 'coerce'
      ? readCoercion(call, field, kind, subject)
      : readReplacement(isWhole ? withoutWrappers(call, rules) : call, subject);
}

/** An `.optional()` at the end of a custom schema is treated as if it came after that schema. */
function withoutWrappers(call: PlacedCall, { wrappers }: FieldRules): Call {
  const [ending] = /(?:\.(?:optional|nullable|nullish)\(\))+$/.exec(call.args?.text ?? '') ?? [];
  if (!call.args || !ending) return call;
  for (const name of ending.match(/\w+/g) ?? []) wrappers.push({ ...call, name });
  return { ...call, args: { ...call.args, text: call.args.text.slice(0, -ending.length) } };
}

function reportTwice({ at }: Call, subject: Subject): void {
  subject.fail(
    'zod-order',
    at,
    `The schema of ${subject.label} is defined twice.`,
    'Keep one of the two.',
  );
}

function checkOmit(call: Call, subject: Subject): void {
  if (!omittedBy(call).includes(null)) return;
  const message = `\`.omit\` on ${subject.label} takes "model", "input" or both.`;
  subject.fail(
    'zod-arguments',
    call.at,
    message,
    'For example: @zod.custom.omit(["model", "input"])',
  );
}

function checkListCall({ args, at }: Call, field: FieldContext, subject: Subject): void {
  if (!field.isList)
    subject.fail(
      'zod-kind',
      at,
      `\`.array\` is for a list, and ${subject.label} is not one.`,
      'Remove it.',
    );
  else if (args?.text && !chainOf(args))
    subject.fail(
      'zod-arguments',
      at,
      `\`.array\` on ${subject.label} takes a chain of checks.`,
      'For example: .array(.min(1).max(5))',
    );
}

/** The Prisma schema decides whether a field may be null or missing. Warns of a rule that says otherwise, because it has no effect. */
export function reportLoosening(
  { wrappers }: FieldRules,
  allows: { null: boolean; missing: boolean },
  subject: Subject,
): void {
  for (const { name, at } of wrappers) {
    const refused =
      name !== 'optional' && !allows.null
        ? 'null'
        : name !== 'nullable' && !allows.missing
          ? 'missing'
          : null;
    if (!refused) continue;
    const message = `\`.${name}()\` cannot allow ${subject.label} to be ${refused}, because the database would reject that.`;
    subject.context.report(
      warning('zod-loosens', at, message, 'Remove it, or make the field optional with `?`.'),
    );
  }
}

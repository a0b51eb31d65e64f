/** Chooses the `@zod` rules that apply to a stored value, when it differs from the input that the rules were written for. */
import {
  type Call,
  type FieldContext,
  itemsOf,
  type Model,
  warning,
} from '../../pack-api/index.js';
import { EMIT } from '../shared/engine.js';
import { schemaOfColumn } from './columns/index.js';
import type { ZodContext } from './context.js';
import { type FieldRules, NO_RULES } from './rules/field-rules.js';
import { fieldsReadBy } from './rules/fields-read.js';
import { changesValue, DEFAULTS } from './rules/methods.js';
import { type ModelRules, REFINEMENTS } from './rules/model-rules.js';
import type { Subject } from './rules/subject.js';

interface Ruled {
  readonly model: Model;
  readonly field: FieldContext;
  readonly rules: FieldRules;
}

/** Any other call would change a response, let a hidden field into it, or reject a row that has a hidden field. */
const IN_RESPONSES: readonly string[] = [...REFINEMENTS, 'check', 'describe', 'meta', 'register'];

/**
 * A response is encoded, and Zod cannot run a transform backwards. Also, the stored output of a transform or a custom schema may
 * not be a valid input for it. So such a field is checked only against its column.
 */
export function forReading<Each extends Ruled>(written: Each, context: ZodContext): Each {
  const member = isWriteOnly(written.field)
    ? { ...written, field: { ...written.field, rules: [] } }
    : written;
  const { model, field, rules } = member;
  if (!field.column || (rules === NO_RULES && !field.tsType)) return member;
  const bare = { ...member, field: { ...field, jsonTypeName: null }, rules: NO_RULES };
  if (context.shape === 'kysely' && schemaOfColumn(model, field, 'read', context).isRaw)
    return { ...bare, field: { ...bare.field, tsType: null } };
  if (context.shape !== 'json') return member;
  if ([...rules.element, ...rules.list].some(changesValue))
    return { ...bare, field: { ...bare.field, rules: [] } };
  if (rules.replacement || rules === NO_RULES) return bare;
  const isCheck = ({ name }: Call): boolean => !DEFAULTS.includes(name) && name !== 'brand';
  const kept = { element: rules.element.filter(isCheck), list: rules.list.filter(isCheck) };
  return {
    ...bare,
    rules: {
      ...rules,
      ...kept,
      seesNull: kept.element.find((call) => call === rules.seesNull) ?? null,
    },
  };
}

/**
 * A write-only field, such as a password, is often stored in a different form than it is sent in. So its `@Emit` rules apply only
 * to requests.
 */
function isWriteOnly({ exposure }: FieldContext): boolean {
  return exposure.some(
    ({ spelling, hiddenIn }) =>
      spelling === EMIT && hiddenIn.includes('reads') && !hiddenIn.includes('creates'),
  );
}

/** A model's rules in the json shape. A refinement applies to each body that has all the fields that it reads. */
export function forBodies(
  rules: ModelRules,
  {
    all,
    request,
    response,
  }: Readonly<Record<'all' | 'request' | 'response', readonly FieldContext[]>>,
  { label, context }: Subject,
): ModelRules {
  const holds = ({ name, args }: Call): boolean => {
    const [callback] = args && REFINEMENTS.includes(name) ? itemsOf(args) : [];
    const reads = callback ? fieldsReadBy(callback, all) : [];
    return IN_RESPONSES.includes(name) && reads.every((field) => response.includes(field));
  };
  const inputCalls = rules.inputCalls.filter(({ call, reads }) => {
    if (!reads || reads.every((field) => request.includes(field))) return true;
    if (holds(call)) return false;
    const message = `This \`.${call.name}()\` never runs in the json shape, because no request or response of ${label} has all the fields that it uses.`;
    const fix = 'Check it in your own code, where you have the whole row.';
    context.report(warning('zod-no-effect', call.at, message, fix));
    return false;
  });
  return {
    ...rules,
    calls: rules.calls.slice(0, rules.rowEnd).filter(holds),
    relationCalls: rules.relationCalls.filter(holds),
    inputCalls,
  };
}

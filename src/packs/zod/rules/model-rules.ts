import {
  type Call,
  type FieldContext,
  itemsOf,
  type Model,
  warning,
} from '../../../pack-api/index.js';
import { checkChain } from './check-chain.js';
import { fieldsReadBy } from './fields-read.js';
import { readImports, type UserImport } from './imports.js';
import { type Params, readParams } from './params.js';
import { respelled } from './spellings.js';
import { annotationsOf, type Subject } from './subject.js';

/** What the `@zod` comments of a model say. */
export interface ModelRules {
  readonly params: Params;
  /** `.strict()` first, and the others as written. */
  readonly calls: readonly Call[];
  /** The number of leading calls that do not change the row. */
  readonly rowEnd: number;
  /** The calls before the first one that transforms the row. A schema with relations cannot use the later calls. */
  readonly relationCalls: readonly Call[];
  /** The calls that also apply to the create and update schemas. */
  readonly inputCalls: readonly InputCall[];
  readonly imports: readonly UserImport[];
}

export interface InputCall {
  readonly call: Call;
  /** The fields that a refinement reads. Null for any other call. */
  readonly reads: readonly FieldContext[] | null;
}

export const NO_MODEL_RULES: ModelRules = {
  params: {},
  calls: [],
  rowEnd: 0,
  relationCalls: [],
  inputCalls: [],
  imports: [],
};

export const REFINEMENTS: readonly string[] = ['refine', 'superRefine'];
const SHARED: readonly string[] = ['strict', 'strip', 'describe'];

/** An id in `meta` may be used only once. `catchall` and `brand` do not work with an explicitly declared type. */
const ROW_ONLY: readonly string[] = ['meta', 'register', 'catchall', 'brand'];

/** After any other call, a refinement no longer sees the row as it is. */
const ROW_KEEPERS: readonly string[] = [
  ...REFINEMENTS,
  ...SHARED,
  'passthrough',
  'loose',
  'catchall',
  'meta',
  'register',
  'check',
  'brand',
  'readonly',
];

export function readModelRules(
  model: Model,
  fields: readonly FieldContext[],
  subject: Subject,
): ModelRules {
  const written = respelled(
    annotationsOf(model, subject).flatMap(({ chain }) => chain),
    subject,
  );
  const named = (name: string): Call[] => written.filter((call) => call.name === name);
  const calls = [
    ...named('strict'),
    ...written.filter(({ name }) => !['strict', 'import', 'error'].includes(name)),
  ];
  checkChain(calls, 'object', subject);
  const end = calls.findIndex(({ name }) => !ROW_KEEPERS.includes(name));
  const inputCalls = calls.flatMap((call, index): InputCall[] => {
    if (subject.context.options.layout !== 'standard') return [];
    if (SHARED.includes(call.name)) return [{ call, reads: null }];
    if (model.kind === 'view' || ![...REFINEMENTS, 'check'].includes(call.name)) return [];
    const [callback] = call.args ? itemsOf(call.args) : [];
    const reads =
      callback && call.name !== 'check' && (end < 0 || index < end)
        ? fieldsReadBy(callback, fields)
        : [];
    if (callback && reads.length === 0) reportRowOnly(call, subject);
    return reads.length > 0 ? [{ call, reads }] : [];
  });
  return {
    params: Object.assign(
      {},
      ...named('error').map(({ args }) => args && readParams(args, subject)),
    ),
    calls,
    rowEnd: end < 0 ? calls.length : end,
    relationCalls: calls
      .slice(0, end < 0 ? undefined : end)
      .filter(({ name }) => !ROW_ONLY.includes(name)),
    inputCalls,
    imports: named('import').flatMap((call) => readImports(call, subject)),
  };
}

function reportRowOnly({ name, at }: Call, subject: Subject): void {
  const message = `The create and update schemas do not get this \`.${name}()\`, because it is not clear which fields of ${subject.label} it uses.`;
  const fix =
    'Name the fields in the callback, and put the call before any call that changes the object: `.refine(({ from, to }) => isSpan(from, to))`.';
  subject.context.report(warning('zod-row-only', at, message, fix));
}

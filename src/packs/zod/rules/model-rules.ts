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
  /** How many of them leave the row as it is. */
  readonly rowEnd: number;
  /** Those before the first that makes something else of the row, which a schema with relations could not follow. */
  readonly relationCalls: readonly Call[];
  /** The calls that hold for the create and update schemas too. */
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

/** An id in `meta` may be given only once, and the other two do not fit a type that is written out. */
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
  const message = `This \`.${name}()\` does not show which fields of ${subject.label} it reads, so the create and update schemas leave it out.`;
  const fix =
    'Name them, before any call that changes the object: `.refine(({ from, to }) => isSpan(from, to))`.';
  subject.context.report(warning('zod-row-only', at, message, fix));
}

/** Uses the DMMF to find each member of the client's types that holds the value of a marked field. */
import type { FieldContext, Model } from '../../pack-api/index.js';
import type {
  ClientModel,
  ClientTypes,
  InputMember,
  InputPurpose,
  InputType,
  OutputPurpose,
} from '../shared/client.js';
import { isJson, type Mark, type Marks } from './marks.js';
import type { ClientOptions } from './options.js';

export interface Target {
  /** The name of the type, and of its member. */
  readonly type: string;
  readonly member: string;
  readonly mark: Mark;
  /** `payload` is the type from which the client derives rows and selections. */
  readonly purpose: InputPurpose | OutputPurpose | 'payload';
  /** All the types that an input member accepts. Null for an output member. */
  readonly union: InputMember['union'] | null;
}

/** A count, a sum and an average are not values of the field. */
const OUTPUTS: ReadonlySet<OutputPurpose> = new Set(['group', 'min', 'max']);
const USUAL_INPUTS: readonly InputPurpose[] = ['create', 'update', 'listWrite', 'filter'];
const STRICT_INPUTS: readonly InputPurpose[] = [
  ...USUAL_INPUTS,
  'unique',
  'compoundKey',
  'equality',
];

export function targetsOf(client: ClientTypes, marks: Marks, options: ClientOptions): Target[] {
  const targets: Target[] = [];
  const markOf = (source: FieldContext | null | undefined): Mark | undefined =>
    source ? marks.get(source) : undefined;
  const marked = new Set<ClientModel | null>(
    client.models.filter(({ source }) => source?.fields.some(markOf)),
  );

  for (const model of client.models) {
    if (!marked.has(model) || !client.rowOf(model)) continue;
    const type = `$${model.name}Payload`;
    for (const { name: member, source } of model.fields.values()) {
      const mark = markOf(source);
      if (mark) targets.push({ type, member, mark, purpose: 'payload', union: null });
    }
  }
  for (const output of client.outputs) {
    const { name: type, purpose, model } = output;
    if (!OUTPUTS.has(purpose) || !marked.has(model)) continue;
    for (const { name: member, field } of output.members()) {
      const mark = markOf(field?.source);
      if (mark) targets.push({ type, member, mark, purpose, union: null });
    }
  }

  const purposes = options.strictInputs ? STRICT_INPUTS : USUAL_INPUTS;
  for (const input of client.inputs) {
    const { name: type, purpose, model } = input;
    if (!purposes.includes(purpose) || !(marked.has(model) || purpose === 'compoundKey')) continue;
    for (const [index, { name: member, field, union }] of input.members().entries()) {
      const source =
        purpose === 'compoundKey' ? keyField(input, index) : (input.wraps ?? field)?.source;
      const mark = markOf(source);
      if (!mark) continue;
      if (!options.strictInputs && purpose === 'filter' && endsLooseFilter(mark, union)) break;
      targets.push({ type, member, mark, purpose, union });
    }
  }
  return targets;
}

/** prisma-json-types-generator stops changing a filter at a `@db.Uuid` field or a list of numbers. It skips the later fields too. */
function endsLooseFilter({ field }: Mark, union: InputMember['union']): boolean {
  return !isJson(field) && union.some(({ name }) => /^Uuid|^(?:Int|Float).*ListFilter$/.test(name));
}

/** On MongoDB, a compound key may include `home.kind`. The member is then named `kind`, but it is not the model's own field `kind`. */
function keyField(input: InputType, index: number): FieldContext | null {
  const members = input.members();
  const wanted = members.map(({ name }) => name).join();
  const paths = keysOf(input.model?.source)
    .map((key) => key.map((name) => name.split('.')))
    .filter((key) => key.map((path) => path.at(-1)).join() === wanted);
  const [path] = new Set(paths.map((key) => key[index]?.join('.')));
  if (path === undefined) return members[index]?.field?.source ?? null;
  let [model, found]: [ClientModel | null, FieldContext | null] = [input.model, null];
  for (const name of path.split('.')) {
    const field = model?.fields.get(name);
    [model, found] = [field?.target ?? null, field?.source ?? null];
  }
  return found;
}

function keysOf(model: Model | null | undefined): string[][] {
  const keys = [
    model?.primaryKey,
    ...(model?.indexes.filter(({ kind }) => kind === 'unique') ?? []),
  ];
  return keys.flatMap((key) => (key ? [key.fields.map(({ name }) => name)] : []));
}

/**
 * Cuts the part that describes some fields out of a DMMF's JSON text, without parsing all of it. At 100 models this
 * saves the `client` pack a sixth of its CPU time. It relies on the order of Prisma's keys, and returns null whenever
 * it cannot be sure.
 */
import type { DMMF } from '@prisma/generator-helper';
import { purposeByName } from './input-ties.js';

/** The names of the wanted fields, by model name. */
export type WantedFields = ReadonlyMap<string, ReadonlySet<string>>;

/** The types of one model. */
interface Found {
  readonly inputs: DMMF.InputType[];
  readonly outputs: DMMF.OutputType[];
}

/** Finds the start of a type: a key that each type has exactly once, and the text allowed between the type's `{` and that key. */
type Head = readonly [key: RegExp, opening: RegExp];

const INPUT_HEAD: Head = [/"constraints":/g, /^\{"name":"([^"]+)",(?:"meta":\{[^{}]*\},)?$/];
const OUTPUT_HEAD: Head = [/"fields":\[/g, /^\{"name":"([^"]+)",$/];
const MEMBER = /\{"name":"[^"]+","isRequired":[^{}]*?"inputTypes":\[[^\]]*\][^{}]*\}/y;
const MEMBER_NAME = /\{"name":"([^"]+)","isRequired"/g;
const ENDING = /Unchecked|Create|Update|Scalar|Where|Object/g;
const WITH_VALUES: readonly string[] = ['create', 'update', 'filter', 'unique', 'equality'];
const OUTPUTS = ['GroupByOutputType', 'MinAggregateOutputType', 'MaxAggregateOutputType'];

class Unsure extends Error {}

/**
 * The excerpt has the types that hold a value of a wanted field, with only those members. Each model gets artificial
 * operations that refer to these types, so that the reader finds them.
 */
export function excerptOf(text: string, wanted: WantedFields): DMMF.Document | null {
  try {
    return cut(text, wanted);
  } catch (thrown) {
    if (thrown instanceof Unsure || thrown instanceof SyntaxError) return null;
    throw thrown;
  }
}

function cut(text: string, wanted: WantedFields): DMMF.Document {
  const inputsAt = text.indexOf('"inputObjectTypes":{');
  const outputsAt = text.lastIndexOf('"outputObjectTypes":{');
  const restAt = text.lastIndexOf('"enumTypes":{');
  if (!(inputsAt > 0 && inputsAt < outputsAt && outputsAt < restAt)) throw new Unsure();
  const rest: DMMF.Document = JSON.parse(text.slice(0, inputsAt) + text.slice(restAt));
  const models = [...rest.datamodel.models, ...rest.datamodel.types];
  const inputs = new InputTexts(slicesOf(text.slice(inputsAt, outputsAt), INPUT_HEAD));
  const outputs = slicesOf(text.slice(outputsAt, restAt), OUTPUT_HEAD);

  const found = new Map(
    models.map((model): [DMMF.Model, Found] => [
      model,
      { inputs: [], outputs: outputsOf(model, outputs, wanted.get(model.name)) },
    ]),
  );
  const ownerOf = ownerFinder(models);
  for (const name of inputs.texts.keys()) {
    const model = ownerOf(name);
    const type = model && inputs.part(name, model, wanted.get(model.name));
    if (type) found.get(model)?.inputs.push(type);
  }
  for (const [model, { inputs: types }] of found) {
    const seen = new Set(types.flatMap(({ fields }) => fields.map(({ name }) => name)));
    const isMissed = ({ name }: DMMF.Field): boolean =>
      wanted.get(model.name)?.has(name) === true && !seen.has(name);
    if (outputs.has(model.name) && model.fields.some(isMissed)) throw new Unsure();
  }

  const all = [...found.values()];
  const parts = all.flatMap((each) => each.inputs);
  const operations = [...found].map(([{ name }, each]) => operationsOf(name, each));
  const schema = {
    ...rest.schema,
    inputObjectTypes: { prisma: [...parts, ...inputs.namedBy(parts)] },
    outputObjectTypes: {
      prisma: [
        { name: 'Query', fields: operations.flat() },
        ...all.flatMap((each) => each.outputs),
      ],
      model: models.flatMap(({ name }) => (outputs.has(name) ? { name, fields: [] } : [])),
    },
  };
  const modelOperations = models.map(({ name: model }, index) => ({
    ...Object.fromEntries(operations[index]?.map(({ name }) => [name, name]) ?? []),
    model,
  })) as DMMF.ModelMapping[];
  return { ...rest, schema, mappings: { ...rest.mappings, modelOperations } };
}

/** The text of each type, by name. If two types have the same name, Prisma Client uses the first. */
function slicesOf(text: string, [key, opening]: Head): Map<string, string> {
  const slices = new Map<string, string>();
  let last: { name: string; start: number } | undefined;
  const close = (end: number): void => {
    if (last && !slices.has(last.name)) slices.set(last.name, text.slice(last.start, end));
  };
  for (const { index } of text.matchAll(key)) {
    const start = text.lastIndexOf('{"name":"', index);
    const name = opening.exec(text.slice(start, index))?.[1];
    if (name === undefined) throw new Unsure();
    close(start);
    last = { name, start };
  }
  close(text.length);
  return slices;
}

/** Finds the model of an input that holds values, by the input's name. If the name fits two models, the whole DMMF must be read. */
function ownerFinder(models: readonly DMMF.Model[]): (type: string) => DMMF.Model | null {
  const byStem = new Map<string, DMMF.Model[]>();
  for (const model of models)
    for (const stem of new Set([model.name, capitalised(model.name)]))
      byStem.set(stem, [...(byStem.get(stem) ?? []), model]);
  return (type) => {
    const owners: DMMF.Model[] = [];
    for (ENDING.lastIndex = 0; ; ) {
      const at = ENDING.exec(type)?.index;
      if (at === undefined) break;
      const named = byStem.get(type.slice(0, at));
      if (named && WITH_VALUES.includes(purposeByName(type.slice(at)))) owners.push(...named);
    }
    if (owners.length > 1) throw new Unsure();
    return owners[0] ?? null;
  };
}

class InputTexts {
  readonly #members = new Map<string, DMMF.SchemaArg>();

  constructor(readonly texts: ReadonlyMap<string, string>) {}

  /** The input type with only the wanted members and the compound keys. Null if it has none of them. */
  part(name: string, model: DMMF.Model, wanted?: ReadonlySet<string>): DMMF.InputType | null {
    const text = this.texts.get(name) ?? '';
    const starts: number[] = [];
    for (MEMBER_NAME.lastIndex = 0; wanted; ) {
      const match = MEMBER_NAME.exec(text);
      if (!match) break;
      if (wanted.has(match[1] as string)) starts.push(match.index);
    }
    if (name.endsWith('WhereUniqueInput'))
      for (const { index } of text.matchAll(/CompoundUniqueInput"/g))
        starts.push(text.lastIndexOf('{"name":"', index));
    const members = starts.map((start) => this.#memberAt(text, start));
    // A nested write can have a name like that of an update input, and a field can be named `set` or `create`. So check
    // the member's type too.
    const isValue = ({ name: member, inputTypes }: DMMF.SchemaArg): boolean =>
      model.fields.some(
        (field) => field.name === member && inputTypes.some(({ type }) => type === field.type),
      );
    const fields = name.endsWith('NestedInput') ? members.filter(isValue) : members;
    return fields.length > 0 ? inputType(name, fields) : null;
  }

  /** The complete input types that the members of `types` refer to, directly or indirectly. */
  namedBy(types: readonly DMMF.InputType[]): DMMF.InputType[] {
    const parts = new Set(types.map(({ name }) => name));
    const whole = new Map<string, DMMF.InputType>();
    const members = new Set(types.flatMap(({ fields }) => fields));
    for (const { inputTypes } of members) {
      for (const { location, type: name } of inputTypes) {
        if (location !== 'inputObjectTypes' || whole.has(name)) continue;
        const text = this.texts.get(name);
        if (text === undefined || parts.has(name)) throw new Unsure();
        const starts = [...text.matchAll(/\{"name":"/g)].slice(1);
        const fields = starts.map(({ index }) => this.#memberAt(text, index));
        whole.set(name, inputType(name, fields));
        for (const field of fields) members.add(field);
      }
    }
    return [...whole.values()];
  }

  /** Most members appear in many types, so each is parsed only once. */
  #memberAt(text: string, start: number): DMMF.SchemaArg {
    MEMBER.lastIndex = start;
    const json = MEMBER.exec(text)?.[0];
    if (json === undefined) throw new Unsure();
    const member: DMMF.SchemaArg = this.#members.get(json) ?? JSON.parse(json);
    this.#members.set(json, member);
    return member;
  }
}

function inputType(name: string, fields: readonly DMMF.SchemaArg[]): DMMF.InputType {
  return { name, constraints: { minNumFields: null, maxNumFields: null }, fields };
}

function outputsOf(
  model: DMMF.Model,
  texts: ReadonlyMap<string, string>,
  wanted: ReadonlySet<string> | undefined,
): DMMF.OutputType[] {
  return (wanted ? OUTPUTS : []).flatMap((ending) => {
    const text = texts.get(model.name + ending) ?? texts.get(capitalised(model.name) + ending);
    if (text === undefined) return [];
    const { name, fields }: DMMF.OutputType = JSON.parse(text.slice(0, text.indexOf('}}]}') + 4));
    return { name, fields: fields.filter((field) => wanted?.has(field.name)) };
  });
}

function operationsOf(model: string, { inputs, outputs }: Found): DMMF.SchemaField[] {
  const reference = { namespace: 'prisma', isList: false } as const;
  const inputTypes = inputs.map(({ name: type }) => ({
    ...reference,
    type,
    location: 'inputObjectTypes' as const,
  }));
  const args = [
    { name: 'inputs', isRequired: false, isNullable: false, isParameterizable: false, inputTypes },
  ];
  return [model, ...outputs.map(({ name }) => name)].map((type, index) => ({
    name: `${model} ${index}`,
    args: index === 0 ? args : [],
    outputType: { ...reference, type, location: 'outputObjectTypes' },
  }));
}

function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** Reads Prisma Client's types from the DMMF of Prisma 5, 6 or 7. No other folder reads its `schema` or its `mappings`. */
import type { DMMF } from '@prisma/generator-helper';
import type { Schema } from '../model/types.js';
import { prismaEnums, schemaEnums } from './enums.js';
import { fieldsIn, inputTies, sharedInputTie } from './input-ties.js';
import { clientModels } from './models.js';
import { type OutputTie, outputTies, sharedOutputTie } from './output-ties.js';
import type {
  ClientModel,
  ClientTypes,
  InputMember,
  InputTie,
  InputType,
  OutputType,
} from './types.js';
import { type Reference, Values } from './values.js';

const NONE: readonly never[] = [];

/** A query or a mutation, with the name of its method. */
interface Method extends DMMF.SchemaField {
  readonly method: string;
  readonly isWrite: boolean;
}

/** `kept` is the schema model, which may lack models and fields that the client has. */
export function clientTypes(dmmf: DMMF.Document, kept: Schema): ClientTypes {
  const { inputObjectTypes, outputObjectTypes, enumTypes, fieldRefTypes } = dmmf.schema;
  const models = clientModels(dmmf.datamodel, kept);
  const methods = methodsOf(dmmf, models);
  const values: Values = new Values({
    input: ({ type }) => inputs.get(type),
    output: (reference) => outputAt(reference),
    enum: ({ type, namespace }) => enums[namespace ?? 'prisma'].get(type),
    fieldReference: ({ type }) => fieldReferences.get(type),
  });

  const fieldReferences = byName(fieldRefTypes.prisma);
  const enums = {
    model: byName(schemaEnums(enumTypes.model ?? NONE, kept)),
    prisma: byName(prismaEnums(enumTypes.prisma ?? NONE, models)),
  };

  const describedInputs = byName(inputObjectTypes.prisma, inputObjectTypes.model);
  const tiedInputs = inputTies(methods, describedInputs);
  const inputs = new Map<string, InputType>();
  for (const [name, type] of describedInputs)
    inputs.set(name, inputType(type, tiedInputs.get(name) ?? sharedInputTie(name), values));

  const describedOutputs = {
    prisma: byName(outputObjectTypes.prisma.filter(({ name }) => !ROOTS.includes(name))),
    model: byName(outputObjectTypes.model),
  };
  type Named = Pick<Reference, 'type' | 'namespace'>;
  const describedAt = ({ type, namespace = 'prisma' }: Named): DMMF.OutputType | undefined =>
    describedOutputs[namespace].get(type);
  const tiedOutputs = outputTies(methods, describedAt);
  const outputs = new Map<DMMF.OutputType | undefined, OutputType>(
    [...describedOutputs.prisma.values(), ...describedOutputs.model.values()].map((type) => [
      type,
      outputType(type, tiedOutputs.get(type) ?? sharedOutputTie(type.name), values),
    ]),
  );
  const outputAt = (named: Named): OutputType | undefined => outputs.get(describedAt(named));

  return {
    models: [...models.values()],
    inputs: [...inputs.values()],
    outputs: [...outputs.values()],
    enums: [...enums.prisma.values(), ...enums.model.values()],
    rowOf: ({ name }) => outputAt({ type: name, namespace: 'model' }) ?? null,
    operationsOf: (model) =>
      (methods.get(model) ?? NONE).map(({ method, isWrite, args, outputType, isNullable }) => ({
        method,
        isWrite,
        args: inputMembers(args, null, values),
        result: values.output(outputType),
        isNullable: isNullable === true,
      })),
  };
}

/** Relations named `player` and `Player` produce two types with the same name. Prisma Client uses the first. */
function byName<Type extends { readonly name: string }>(
  ...lists: (readonly Type[] | undefined)[]
): Map<string, Type> {
  const found = new Map<string, Type>();
  for (const list of lists)
    for (const type of list ?? NONE) if (!found.has(type.name)) found.set(type.name, type);
  return found;
}

/** The output types whose fields are the operations. */
const ROOTS: readonly string[] = ['Query', 'Mutation'];

function methodsOf(
  { schema, mappings }: DMMF.Document,
  models: ReadonlyMap<string, ClientModel>,
): Map<ClientModel, Method[]> {
  const [queries, mutations] = ROOTS.map((root) =>
    byName(schema.outputObjectTypes.prisma.find(({ name }) => name === root)?.fields),
  );
  const mapped = new Map(mappings.modelOperations.map(({ model, ...names }) => [model, names]));
  return new Map(
    Array.from(models.values(), (model) => [
      model,
      Object.entries(mapped.get(model.name) ?? {}).flatMap(([action, name]) => {
        const query = queries?.get(name as string);
        const field = query ?? mutations?.get(name as string);
        return field ? { ...field, method: action.replace(/One$/, ''), isWrite: !query } : [];
      }),
    ]),
  );
}

function inputType(type: DMMF.InputType, tie: InputTie, values: Values): InputType {
  const { model, purpose, stem, ending, wraps } = tie;
  const { minNumFields, maxNumFields, fields: keys } = type.constraints;
  return {
    name: type.name,
    model,
    purpose,
    stem,
    ending,
    wraps,
    isUnchecked: model !== null && purpose !== 'compoundKey' && ending.startsWith('Unchecked'),
    minMembers: minNumFields ?? 0,
    maxMembers: maxNumFields,
    uniqueKeys: purpose === 'unique' ? [...new Set(keys)] : NONE,
    members() {
      // Prisma lists a unique key again if it has the fields of the primary key.
      const args = purpose === 'unique' ? [...byName(type.fields).values()] : type.fields;
      return inputMembers(args, fieldsIn(tie), values);
    },
  };
}

function inputMembers(
  args: readonly DMMF.SchemaArg[],
  fields: ClientModel['fields'] | null,
  values: Values,
): InputMember[] {
  return args.map(({ name, isRequired, isNullable, inputTypes }) => ({
    name,
    field: fields?.get(name) ?? null,
    isRequired,
    isNullable,
    union: inputTypes.map(values.input),
  }));
}

function outputType(type: DMMF.OutputType, tie: OutputTie, values: Values): OutputType {
  return {
    name: type.name,
    ...tie,
    members: () =>
      type.fields.map(({ name, outputType: reference, isNullable, args }) => ({
        name,
        field: tie.model?.fields.get(name) ?? null,
        value: values.output(reference),
        isNullable: isNullable === true,
        args: args.length > 0 ? inputMembers(args, null, values) : NONE,
      })),
  };
}

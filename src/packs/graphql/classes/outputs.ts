/** Object types, from Prisma's. Only those that a kept model leads to are made. */
import type { DMMF } from '@prisma/generator-helper';
import type { Context } from '../context.js';
import type { EnumOf } from './enums.js';
import { ENDINGS, type Owner, type Owners } from './owners.js';
import { holds, scalarOf } from './prisma-types.js';
import { newProperty, newShape, type Shape } from './shapes.js';

export class Outputs {
  readonly #types: ReadonlyMap<string, DMMF.OutputType>;
  readonly #made = new Map<string, Shape>();
  readonly #unfilled: [Shape, DMMF.OutputType, Owner | null][] = [];

  constructor(
    { outputObjectTypes: { prisma = [], model = [] } }: DMMF.Schema,
    private readonly owners: Owners,
    private readonly enumOf: EnumOf,
    private readonly context: Context,
  ) {
    this.#types = new Map([
      ...prisma.map((type) => [`prisma.${type.name}`, type] as const),
      ...model.map((type) => [`model.${type.name}`, type] as const),
    ]);
  }

  fieldsOf(name: string, namespace = 'model'): readonly DMMF.SchemaField[] {
    return this.#types.get(`${namespace}.${name}`)?.fields ?? [];
  }

  /** Its properties come with `finish`. There is none for a model that is left out. */
  shapeOf(name: string, namespace = 'model'): Shape | undefined {
    const id = `${namespace}.${name}`;
    const type = this.#types.get(id);
    if (!type || this.#made.has(id)) return this.#made.get(id);
    const [shape, owner] = this.#start(name, namespace);
    if (owner?.model === null) return undefined;
    this.#made.set(id, shape);
    this.#unfilled.push([shape, type, owner]);
    return shape;
  }

  finish(): Shape[] {
    for (const [shape, type, owner] of this.#unfilled) this.#fill(shape, type, owner);
    return [...this.#made.values()];
  }

  #start(name: string, namespace: string): [Shape, Owner | null] {
    const { owners } = this;
    const named = (before: string, stem: string, after = ''): [Shape, Owner | null] => {
      const owner = owners.named(stem);
      const spelt = before + (owner ? owners.spell(owner, stem) : stem) + after;
      const model = owner?.model ?? null;
      const isModel = before + after === '';
      return [
        newShape(isModel ? 'model' : 'output', spelt, model, { node: isModel ? model : null }),
        owner,
      ];
    };
    const [, created] = /^CreateMany(.+)AndReturnOutputType$/.exec(name) ?? [];
    if (created) return named('CreateManyAndReturn', created);
    if (namespace === 'model') return named('', name);
    if (name === 'AffectedRowsOutput')
      return [newShape('output', this.context.flavour.affectedRows, null), null];
    const parsed = owners.parse(name, ENDINGS.output);
    return parsed
      ? named('', parsed.stem, parsed.rest.replace(/OutputType$/, ''))
      : named('Aggregate', name.replace(/^Aggregate/, ''));
  }

  #fill(shape: Shape, { name: typeName, fields }: DMMF.OutputType, owner: Owner | null): void {
    const isModel = shape.kind === 'model';
    const isComputed = /(?:Count|Avg)AggregateOutputType$/.test(typeName);
    for (const { name, outputType, isNullable } of fields) {
      const field = owner?.fields.get(name);
      if (field === null) continue;

      const isRelation =
        outputType.location === 'outputObjectTypes' && field?.type.kind === 'relation';
      if (isRelation && !isModel && !this.context.settings.returnedRelations) continue;
      const type =
        outputType.location === 'scalar'
          ? scalarOf(outputType.type)
          : outputType.location === 'enumTypes'
            ? this.enumOf(outputType)
            : this.shapeOf(outputType.type, outputType.namespace);
      if (!type || (isModel && !field && this.context.settings.omitModelsCount)) continue;
      shape.properties.push(
        newProperty(name, field ?? null, type, {
          isList: outputType.isList,
          isRequired: isModel && field ? field.isRequired : !isNullable,
          isOwnType: field !== undefined && !isComputed && holds(field, outputType),
        }),
      );
    }
  }
}

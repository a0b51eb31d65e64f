/** The models that Prisma Client knows, each linked to the same model in the block's schema if the block includes it. */
import type { DMMF } from '@prisma/generator-helper';
import type { Schema } from '../model/types.js';
import type { ClientField, ClientModel } from './types.js';

export function clientModels(
  { models, types }: DMMF.Datamodel,
  schema: Schema,
): Map<string, ClientModel> {
  const kept = new Map([...schema.models, ...schema.compositeTypes].map((m) => [m.name, m]));
  const described = [...models, ...types];
  const all = new Map(
    described.map(({ name }) => [
      name,
      { name, source: kept.get(name) ?? null, fields: new Map<string, ClientField>() },
    ]),
  );
  for (const { name: modelName, fields } of described) {
    const model = all.get(modelName);
    const sources = new Map(model?.source?.fields.map((field) => [field.name, field]));
    for (const { name, kind, type, isList, relationName, relationFromFields } of fields) {
      model?.fields.set(name, {
        name,
        source: sources.get(name) ?? null,
        target: (kind === 'object' && all.get(type)) || null,
        isRelation: Boolean(relationName),
        isList,
        holdsKey: Boolean(relationFromFields?.length),
      });
    }
  }
  return all;
}

/** Whether `stem` is the model's name. In some type names, Prisma capitalizes it. */
export function spells(stem: string, { name }: ClientModel): boolean {
  return stem === name || stem === name.charAt(0).toUpperCase() + name.slice(1);
}

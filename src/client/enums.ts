/** Reads the enums of the user's schema, and Prisma's own enums. */
import type { DMMF } from '@prisma/generator-helper';
import type { Schema } from '../model/types.js';
import type { ClientModel, EnumType } from './types.js';

const OF_FIELDS = /^(.+)((Scalar|OrderByRelevance)FieldEnum)$/;

export function schemaEnums(types: readonly DMMF.SchemaEnum[], schema: Schema): EnumType[] {
  const sources = new Map(schema.enums.map((node) => [node.name, node]));
  return types.map((type) => ({
    ...prismaWords(type),
    purpose: 'schema',
    source: sources.get(type.name) ?? null,
  }));
}

export function prismaEnums(
  types: readonly DMMF.SchemaEnum[],
  models: ReadonlyMap<string, ClientModel>,
): EnumType[] {
  return types.map((type) => {
    const [, stem = '', ending = '', kind] = OF_FIELDS.exec(type.name) ?? [];
    const model = models.get(stem) ?? models.get(stem.charAt(0).toLowerCase() + stem.slice(1));
    if (!model) return prismaWords(type);
    return {
      name: type.name,
      model,
      purpose: kind === 'Scalar' ? 'fields' : 'relevanceFields',
      stem,
      ending,
      source: null,
      values: type.values.map((name) => ({ name, field: model.fields.get(name) ?? null })),
    };
  });
}

function prismaWords({ name, values }: DMMF.SchemaEnum): EnumType {
  return {
    name,
    model: null,
    purpose: 'words',
    stem: '',
    ending: name,
    source: null,
    values: values.map((value) => ({ name: value, field: null })),
  };
}

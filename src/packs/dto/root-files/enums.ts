/** `enums.ts`, for classes that may not import Prisma Client. */
import { type Code, docComment, type FilePlan, key, literal } from '../../../pack-api/index.js';
import type { Catalog } from '../catalog.js';
import { atRoot, ENUMS_FILE } from '../scope.js';

export interface EnumsView {
  readonly enums: readonly {
    readonly name: string;
    readonly doc: Code | null;
    readonly members: readonly { readonly key: Code; readonly value: Code }[];
  }[];
}

export function enumsFile(catalog: Catalog): FilePlan[] {
  const { schema, options } = catalog.context;
  if (!options.noDependencies || schema.enums.length === 0) return [];
  const enums = schema.enums.map(({ name, doc, values }) => ({
    name: catalog.enums.get(name) ?? name,
    doc: doc ? docComment(doc) : null,
    members: values.map((value) => ({ key: key(value.name), value: literal(value.name) })),
  }));
  return [
    {
      path: atRoot(ENUMS_FILE, catalog.context),
      template: 'enums',
      view: { enums } satisfies EnumsView,
    },
  ];
}

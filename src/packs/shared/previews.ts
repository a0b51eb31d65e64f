import { itemsOf, type SchemaFile, textOf } from '../../syntax/schema-tree.js';

/** Information that built-in packs get in addition to `Project`. */
export interface Previews {
  readonly previewFeatures?: () => readonly string[];
}

/** Prisma turns on the preview features of every generator block. */
export function previewFeaturesOf(files: readonly SchemaFile[]): string[] {
  return files
    .flatMap(({ blocks }) => blocks.filter(({ keyword }) => keyword === 'generator'))
    .flatMap(({ properties }) => properties.filter(({ name }) => name.text === 'previewFeatures'))
    .flatMap(({ value }) => itemsOf(value).flatMap((item) => textOf(item) ?? []));
}

import type { Key, Model } from './types.js';

/** The primary key and the unique indexes. A partial index applies only to some rows. */
export function uniqueKeys({ primaryKey, indexes }: Model): (Key & { isPartial: boolean })[] {
  const uniques = indexes
    .filter(({ kind }) => kind === 'unique')
    .map((index) => ({
      ...index,
      isPartial: index.where !== null || index.methods.some(({ name }) => name === 'where'),
    }));
  return [...(primaryKey ? [{ ...primaryKey, isPartial: false }] : []), ...uniques];
}

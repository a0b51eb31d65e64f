import type { Place, Served } from '../shared/served.js';
import type { Catalog } from './catalog.js';
import type { Kind } from './shapes/shape.js';

const PLACES: Readonly<Record<Kind, Place>> = {
  connect: 'filters',
  create: 'creates',
  update: 'updates',
  plain: 'reads',
  entity: 'reads',
};

/** The fields of the classes that are written. */
export function servedBy({ files }: Catalog): Served[] {
  return files.flatMap(({ kind, shapes }) =>
    shapes
      .flatMap(({ body }) => body.properties)
      .flatMap(({ member }) => (member ? { field: member.field, place: PLACES[kind] } : [])),
  );
}

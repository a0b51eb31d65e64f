import { type FieldContext, type FilePlan, imported } from '../../pack-api/index.js';
import { KYSELY_DRIVER_FILE } from '../shared/kysely-columns.js';
import type { KyselyContext } from './context.js';
import { fitsProject } from './installed-driver.js';
import { isOneBit } from './scalar-type.js';
import type { Selection } from './selection.js';
import type { Templates } from './templates.js';

/** `kysely-driver.ts`, for a driver whose default settings do not match the types. */
export function driverFiles(selection: Selection, context: KyselyContext): FilePlan[] {
  const { tables } = selection;
  const { options, dialect } = context;
  if (!options.driverFile || !dialect.driver) return [];
  if (!fitsProject(dialect.driver, selection, context)) return [];
  const views: Pick<Templates, 'pg' | 'mysql2'> = {
    pg: {
      defaults: imported('defaults', { from: 'pg' }),
      types: imported('types', { from: 'pg' }),
      PoolClient: imported('PoolClient', { from: 'pg', as: 'type' }),
    },
    mysql2: {
      PoolOptions: imported('PoolOptions', { from: 'mysql2', as: 'type' }),
      hasBits: tables.some(({ fields }) => fields.some(({ column }) => column && isOneBit(column))),
      hasJson: tables.some(({ fields }) => fields.some(mayBeJson)),
    },
  };
  const view = views[dialect.driver];
  return [{ path: KYSELY_DRIVER_FILE, template: dialect.driver, view }];
}

/** A builder in `@type` can turn any column into a Json column. */
function mayBeJson({ column }: FieldContext): boolean {
  return column !== null && (column.builder !== null || column.domain.kind === 'json');
}

/** Prisma Client's types, for the built-in packs that are based on them. */
import { clientTypes } from '../../client/read.js';
import type { ClientTypes } from '../../client/types.js';
import type { PlanInput } from '../../pack-api/index.js';

export type * from '../../client/types.js';
export { isValueOf } from '../../client/values.js';

/** It needs the DMMF, which is slow to make. */
export async function readClient({
  project,
  schema,
}: Pick<PlanInput<unknown>, 'project' | 'schema'>): Promise<ClientTypes> {
  return clientTypes(await project.dmmf(), schema);
}

/** The input and the result of a layout of the TypeGraphQL pack. */
import type { FilePlan } from '../../../pack-api/index.js';
import type { Delegate } from '../classes/derive.js';
import type { Shape } from '../classes/shapes.js';
import type { Group } from '../resolvers/enhance-view.js';
import type { Resolver } from '../resolvers/resolvers.js';

export interface Contents {
  readonly shapes: readonly Shape[];
  /** Each resolver with its final name. */
  readonly named: readonly (readonly [Resolver, string])[];
  readonly delegates: readonly Delegate[];
}

export interface Placement {
  /** The files that the layout needs in addition to the class files. */
  readonly plans: FilePlan[];
  /** The paths that `index.ts` re-exports. */
  readonly exported: string[];
  /** The path of the file that exports each group of classes, unless the group is empty. */
  readonly barrels: Readonly<Partial<Record<Group, string>>>;
}

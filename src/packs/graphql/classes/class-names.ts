/** Gives classes names that are valid in both TypeScript and GraphQL. */

import { assignNames, error, RESERVED_TYPE_NAMES, type Span } from '../../../pack-api/index.js';
import type { GraphqlContext } from '../context.js';
import { asciiName } from '../words.js';
import { withoutHiddenRelation } from './closed-types.js';
import { SCALAR_EXPORTS } from './scalars.js';
import type { Shape } from './shapes.js';

/** The code that the compiler generates for decorators uses these globals, so no class may shadow them. */
const GLOBALS = 'Array Function Number Object Promise Reflect Symbol'.split(' ');
const RESERVED_CLASSES = new Set([...RESERVED_TYPE_NAMES, ...GLOBALS, ...SCALAR_EXPORTS]);
const RESERVED_TYPES = new Set('Query Mutation ID JSON Byte DateTimeISO'.split(' '));
export function placeOf({ node, owner }: Shape, { schema }: GraphqlContext): Span {
  return (node ?? owner ?? schema).at;
}

export function settleNames(shapes: readonly Shape[], context: GraphqlContext): void {
  const { settings, notes, report } = context;
  const isRefused = settings.onNameClash === 'error' && refuseClashes(shapes, context);
  const wanted = shapes.map((shape) => ({ name: shape.name, at: placeOf(shape, context), shape }));
  const names = assignNames(wanted, RESERVED_CLASSES, isRefused ? () => {} : report);
  for (const [{ shape }, name] of names) {
    const chosen = shape.kind === 'model' && shape.node && notes(shape.node).objectType.name;
    shape.graphqlName = chosen || asciiName(RESERVED_CLASSES.has(shape.name) ? shape.name : name);
    if (shape.compoundKey && !settings.uniformNames)
      shape.graphqlName = asciiName(shape.compoundKey);
    shape.graphqlName = withoutHiddenRelation(shape, context);
    shape.name = name;
  }
  const types = shapes
    .filter(({ kind }) => kind !== 'args')
    .map((shape) => ({ name: shape.graphqlName, at: placeOf(shape, context), shape }));
  for (const [{ shape }, name] of assignNames(types, RESERVED_TYPES, report))
    shape.graphqlName = name;
}

/** Reports classes that have the same name. Returns true if there are any. */
function refuseClashes(shapes: readonly Shape[], context: GraphqlContext): boolean {
  const first = new Map<string, Shape>();
  for (const shape of shapes) {
    const rival = first.get(shape.name);
    if (!rival) {
      first.set(shape.name, shape);
      continue;
    }
    const message = `Two classes would be named \`${shape.name}\`: this ${rival.kind}, and the ${shape.kind} type of ${shape.owner ? `\`${shape.owner.name}\`` : 'Prisma'}.`;
    const fix = 'Rename it in the schema, or set `onNameClash = "rename"`.';
    context.report(error('graphql-name-clash', placeOf(rival, context), message, fix));
  }
  return first.size < shapes.length;
}

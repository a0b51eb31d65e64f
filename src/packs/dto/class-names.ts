/** Gives each class a name that no other export has. */
import {
  assignNames,
  type Enum,
  error,
  RESERVED_TYPE_NAMES,
  type Report,
} from '../../pack-api/index.js';
import type { DtoContext } from './context.js';
import type { Shape } from './shapes/shape.js';

/** The code that compilers add for decorators calls these. */
const RUNTIME_NAMES = ['Object', 'Reflect'];
const MANIFEST_NAMES = ['PrismaManifest', 'ModelManifest', 'RelationDescriptor', 'ModelEntityMap'];

/** In a clash an Entity keeps its name, and a helper is the first to give way. */
export function classNames(
  shapes: readonly Shape[],
  { schema, options, report }: DtoContext,
): Map<Shape | Enum, string> {
  const priority = ({ kind, rank }: Shape): number =>
    rank !== 'main' ? 2 : Number(kind !== 'entity');
  const ordered = [...shapes].sort((a, b) => priority(a) - priority(b));
  const isRefused = options.nameClashes === 'error' && refuseClashes(ordered, report);
  const reserved = new Set([
    ...RESERVED_TYPE_NAMES,
    ...RUNTIME_NAMES,
    ...(options.emitManifest ? MANIFEST_NAMES : []),
  ]);
  return assignNames(
    [...ordered, ...(options.noDependencies ? schema.enums : [])],
    reserved,
    isRefused ? () => {} : report,
  );
}

/** Whether there was any. */
function refuseClashes(shapes: readonly Shape[], report: Report): boolean {
  const first = new Map<string, Shape>();
  for (const shape of shapes) {
    const rival = first.get(shape.name);
    if (!rival) {
      first.set(shape.name, shape);
      continue;
    }
    const message = `Two classes would be named \`${shape.name}\`: one of \`${rival.subject.model.name}\` and one of \`${shape.subject.model.name}\`.`;
    const fix = 'Change a prefix or suffix option, or set `nameClashes = "rename"`.';
    report(error('dto-same-name', shape.at, message, fix));
  }
  return first.size < shapes.length;
}

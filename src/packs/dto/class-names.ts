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

/** The code that compilers generate for decorators uses these globals. */
const RUNTIME_NAMES = ['Object', 'Reflect'];
const MANIFEST_NAMES = ['PrismaManifest', 'ModelManifest', 'RelationDescriptor', 'ModelEntityMap'];

/** When names clash, an Entity keeps its name, and a helper class is renamed first. */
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

/** Reports classes that have the same name. Returns whether it found any. */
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

/** A built-in API pack reports here which fields its clients can access, so that the packs of a schema can be compared. */
import type { Exposure, FieldContext, Project } from '../../pack-api/index.js';

export type Place = Exposure['hiddenIn'][number];

export interface Served {
  readonly field: FieldContext;
  readonly place: Place;
}

/** A project has this listener only if a pack-specific annotation hides a field. */
export interface Listening {
  readonly onServed?: ((served: readonly Served[]) => void) | undefined;
}

/** `list` is called only if there is a listener. */
export function tellServed(project: Project & Listening, list: () => readonly Served[]): void {
  project.onServed?.(list());
}

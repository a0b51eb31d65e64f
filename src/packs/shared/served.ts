/** How a shipped API pack tells which fields its clients can reach, so that the packs of a schema can be compared. */
import type { Exposure, FieldContext, Project } from '../../pack-api/index.js';

export type Place = Exposure['hiddenIn'][number];

export interface Served {
  readonly field: FieldContext;
  readonly place: Place;
}

/** A project has it only while some pack's own annotation hides a field. */
export interface Listening {
  readonly onServed?: ((served: readonly Served[]) => void) | undefined;
}

/** `list` runs only if someone listens. */
export function tellServed(project: Project & Listening, list: () => readonly Served[]): void {
  project.onServed?.(list());
}

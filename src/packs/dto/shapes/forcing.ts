/** The annotations that make a field optional or required in a request, and may add it to the class. */
import { type Annotation, warning } from '../../../pack-api/index.js';
import type { DtoContext } from '../context.js';
import { listedAsIdle } from '../dialect.js';
import type { DtoSettings } from '../options.js';
import type { Member, Subject } from '../subjects.js';
import type { Action } from './shape.js';

const CLOSED = {
  foreignKey: 'a foreign key',
  id: 'an `@id`',
  updatedAt: 'an `@updatedAt` field',
} as const;

export function forcedPresence({ marks }: Member, action: Action): 'required' | 'optional' | null {
  if (marks.has(`required in ${action}`)) return 'required';
  return marks.has(`optional in ${action}`) ? 'optional' : null;
}

/** Whether an annotation adds the field to a class that would otherwise leave it out. */
export function isForcedIn(member: Member, action: Action, options: DtoSettings): boolean {
  return (
    forcingOf(member, action).some(({ name }) => !options.idleAnnotations.includes(name)) &&
    !closedKindOf(member, action, options)
  );
}

/** Warns of optional or required annotations on a field that the class leaves out. */
export function warnOfIdleForcing(
  { model }: Subject,
  member: Member,
  action: Action,
  { options, report }: DtoContext,
): void {
  const place = `${model.name}.${member.field.name}`;
  const kind = closedKindOf(member, action, options);
  for (const { name, at } of forcingOf(member, action)) {
    const warn = (cause: string, fix: string): void => {
      const message = `\`@${name}\` on \`${place}\` has no effect, because ${cause}.`;
      report(warning('dto-idle-annotation', at, message, fix));
    };
    if (member.field.type.kind === 'relation')
      warn(
        'the request class allows no operation on this relation',
        'Remove it, or allow an operation such as `connect` with a `@DtoRelationCan…` annotation.',
      );
    else if (kind)
      warn(
        `\`closedFields\` keeps ${CLOSED[kind]} out of the request class`,
        'Remove it, or set `closedFields = []` to let requests write such fields.',
      );
    else if (options.idleAnnotations.includes(name)) report(listedAsIdle(name, at, place));
  }
}

function forcingOf({ marks }: Member, action: Action): Annotation[] {
  return (['required', 'optional'] as const).flatMap(
    (presence) => marks.get(`${presence} in ${action}`) ?? [],
  );
}

function closedKindOf(
  { field, marks }: Member,
  action: Action,
  options: DtoSettings,
): keyof typeof CLOSED | undefined {
  const isPlain = marks.has('exposeKey') || (action === 'create' && options.foreignKeysInCreate);
  const kinds = {
    foreignKey: field.isForeignKey && !isPlain,
    id: field.isId,
    updatedAt: field.column?.fill.onUpdate,
  };
  return options.closedFields.find((kind) => kinds[kind]);
}

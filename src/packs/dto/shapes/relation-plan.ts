/** Decides whether a request class sets each relation through operations or through its foreign key. */
import { error, type Report, warning } from '../../../pack-api/index.js';
import {
  isHiddenByDto,
  isHiddenIn,
  keysOf,
  type Member,
  type Subject,
  targetOf,
} from '../subjects.js';
import type { Concept } from '../vocabulary.js';
import { uniqueKeys } from './connect.js';
import { isForcedIn } from './forcing.js';
import type { Action, Shapes } from './shape.js';

export type Operation = 'create' | 'connect' | 'update' | 'disconnect';

export interface RelationPlan {
  /** The relations that become properties, each with its operations. */
  readonly operations: ReadonlyMap<Member, readonly Operation[]>;
  /** The foreign keys that count as plain scalars. */
  readonly keys: ReadonlySet<Member>;
}

const OPERATIONS: readonly Operation[] = ['create', 'connect', 'update', 'disconnect'];

/** `members` are the fields that the class may contain. Only the main class reports problems, so none is repeated. */
export function planRelations(
  subject: Subject,
  members: readonly Member[],
  action: Action,
  isMain: boolean,
  shapes: Shapes,
): RelationPlan {
  const { options, report } = shapes.context;
  const relations = members.filter(({ field }) => field.type.kind === 'relation');
  const connectable = relations.filter((relation) => canConnect(relation, shapes));
  if (isMain) {
    for (const relation of relations)
      if (!canConnect(relation, shapes)) refuseConnect(subject, relation, action, report);
  }
  const operations = writtenOperations(relations, action);

  const foreignKeys = members.filter(({ field }) => field.isForeignKey);
  const exposed = foreignKeys.filter(
    (key) => key.marks.has('exposeKey') || isForcedIn(key, action, options),
  );
  // If a relation is hidden, its foreign key is hidden too. For `@Emit`, this was done earlier.
  const settable = foreignKeys.filter(
    ({ owners }) => !owners.some(({ field }) => isHiddenByDto(field, `${action}s`)),
  );
  const operated = keysHeldBy([...operations.keys()]);
  const idle = settable.filter(({ field }) => !operated.has(field.name));
  const keepsIdle = action === 'create' && options.foreignKeysInCreate;
  if (!options.clientInputs)
    return { operations, keys: new Set([...exposed, ...(keepsIdle ? idle : [])]) };

  // Prisma Client accepts either foreign keys or nested writes in one call, but not both.
  const reached = keysHeldBy(connectable);
  const kept = idle.filter(({ field }) => keepsIdle || !reached.has(field.name));
  const keys = new Set([...exposed, ...kept]);
  if (operations.size === 0 || (keys.size > 0 && operated.size === 0))
    return { operations, keys: new Set([...exposed, ...settable]) };

  const free = new Set(foreignKeys.flatMap((key) => (keys.has(key) ? [] : key.field.name)));
  const hidden = new Set(
    subject.members.flatMap(({ field }) => (isHiddenIn(field, `${action}s`) ? field.name : [])),
  );
  for (const relation of connectable) {
    const held = keysOf(relation.field);
    if (!held.some((key) => free.has(key)) || held.some((key) => hidden.has(key))) continue;
    const written = operations.get(relation) ?? [];
    operations.set(
      relation,
      OPERATIONS.filter((each) => each === 'connect' || written.includes(each)),
    );
  }
  const [key] = keys;
  if (isMain && key) warnOfMixing(shapes.name(subject, action), key, report);
  return { operations, keys };
}

function writtenOperations(relations: readonly Member[], action: Action): Map<Member, Operation[]> {
  const operations = new Map<Member, Operation[]>();
  for (const relation of relations) {
    const written = OPERATIONS.filter((operation) =>
      relation.marks.has(`${operation} in ${action}` as Concept),
    );
    if (written.length > 0) operations.set(relation, written);
  }
  return operations;
}

function keysHeldBy(relations: readonly Member[]): Set<string> {
  return new Set(relations.flatMap(({ field }) => keysOf(field)));
}

function canConnect({ field }: Member, { subjects }: Shapes): boolean {
  const target = subjects.get(targetOf(field) ?? '');
  return target?.model.kind === 'model' && uniqueKeys(target).length > 0;
}

/** Reports an operation that needs a Connect class when the relation's target has none. */
function refuseConnect(
  { model }: Subject,
  { field, marks }: Member,
  action: Action,
  report: Report,
): void {
  const mark =
    marks.get(`connect in ${action}`) ??
    (field.isList && action === 'update' && marks.get('disconnect in update'));
  if (!mark) return;
  const message = `\`@${mark.name}\` cannot be used on \`${model.name}.${field.name}\`, because every unique key of \`${targetOf(field)}\` is hidden.`;
  report(
    error(
      'dto-misplaced-annotation',
      mark.at,
      message,
      'Remove it, or stop hiding one of the unique keys.',
    ),
  );
}

function warnOfMixing(className: string, { field }: Member, report: Report): void {
  const message = `\`${className}\` has both the foreign key \`${field.name}\` and a nested write on a relation with a foreign key. Prisma Client accepts only one of the two forms in a call.`;
  const fix =
    'Replace the foreign key with a `connect` in your code before the query, or remove the nested write.';
  report(warning('dto-mixed-input', field.at, message, fix));
}

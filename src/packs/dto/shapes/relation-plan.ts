/** How a request class sets its model's relations: by operations, or by their keys. */
import { error, warning } from '../../../pack/api.js';
import { keysOf, type Member, type Subject, targetOf } from '../subjects.js';
import type { Concept } from '../vocabulary.js';
import { uniqueKeys } from './connect.js';
import type { Shapes } from './shape.js';

export type Action = 'create' | 'update';
export type Operation = 'create' | 'connect' | 'update' | 'disconnect';

export interface RelationPlan {
  /** The relations that are properties. */
  readonly operations: ReadonlyMap<Member, readonly Operation[]>;
  /** The foreign keys that count as plain scalars. */
  readonly keys: ReadonlySet<Member>;
}

const OPERATIONS: readonly Operation[] = ['create', 'connect', 'update', 'disconnect'];

/** `members` are those that the class may hold. Problems are told only if `isMain`, so that each is told once. */
export function planRelations(
  subject: Subject,
  members: readonly Member[],
  action: Action,
  isMain: boolean,
  shapes: Shapes,
): RelationPlan {
  const { options, report } = shapes.context;
  const canConnect = ({ field }: Member): boolean => {
    const target = shapes.subjects.get(targetOf(field) ?? '');
    return target?.model.kind === 'model' && uniqueKeys(target).length > 0;
  };
  const relations = members.filter(({ field }) => field.type.kind === 'relation');
  const operations = new Map<Member, Operation[]>();
  for (const relation of relations) {
    const { field, marks } = relation;
    const written = OPERATIONS.filter((operation) =>
      marks.has(`${operation} in ${action}` as Concept),
    );
    if (written.length > 0) operations.set(relation, written);
    const pointing =
      marks.get(`connect in ${action}`) ??
      (field.isList && action === 'update' && marks.get('disconnect in update'));
    if (isMain && pointing && !canConnect(relation)) {
      const message = `\`@${pointing.name}\` cannot stand on \`${subject.model.name}.${field.name}\`, since every key of \`${targetOf(field)}\` is hidden.`;
      report(
        error(
          'dto-misplaced-annotation',
          pointing.at,
          message,
          'Remove it, or let one key be seen.',
        ),
      );
    }
  }

  const foreignKeys = members.filter(({ field }) => field.isForeignKey);
  const exposed = foreignKeys.filter(
    ({ marks }) =>
      marks.has('exposeKey') ||
      marks.has(`optional in ${action}`) ||
      marks.has(`required in ${action}`),
  );
  // What may not be set through its relation may not be set through its key.
  const settable = foreignKeys.filter(
    ({ owners }) => !owners.some(({ marks }) => marks.has(`hide ${action}`)),
  );
  const operated = new Set([...operations.keys()].flatMap(({ field }) => keysOf(field)));
  const idle = settable.filter(({ field }) => !operated.has(field.name));
  if (action === 'create' && options.foreignKeysInCreate && !options.clientInputs)
    return { operations, keys: new Set([...exposed, ...idle]) };
  if (!options.clientInputs) return { operations, keys: new Set(exposed) };

  // Prisma takes either keys or the relations that hold them, and never both.
  const connectable = relations.filter(canConnect);
  const reached = new Set(connectable.flatMap(({ field }) => keysOf(field)));
  const isKept = ({ field }: Member): boolean =>
    !reached.has(field.name) || (action === 'create' && options.foreignKeysInCreate);
  const keys = new Set([...exposed, ...idle.filter(isKept)]);
  if (operations.size === 0 || (keys.size > 0 && operated.size === 0))
    return { operations, keys: new Set([...exposed, ...settable]) };

  const free = new Set(foreignKeys.flatMap((key) => (keys.has(key) ? [] : key.field.name)));
  const hidden = new Set(
    subject.members.flatMap(({ field, marks }) => (marks.has(`hide ${action}`) ? field.name : [])),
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
  if (isMain && key) {
    const message = `\`${shapes.name(subject, action)}\` holds the key \`${key.field.name}\` beside an operation on a relation that holds a key, and Prisma Client takes only one of the two.`;
    const fix = 'Turn the key into a `connect` before the query, or remove the operation.';
    report(warning('dto-mixed-input', key.field.at, message, fix));
  }
  return { operations, keys };
}

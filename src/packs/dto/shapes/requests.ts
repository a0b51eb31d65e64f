/** The Create and Update classes, and their relation inputs. */
import type { FieldContext } from '../../../pack-api/index.js';
import { isClosedIn } from '../../shared/closed-links.js';
import type { DtoSettings } from '../options.js';
import {
  isHiddenIn,
  isNullable,
  keysOf,
  type Member,
  type Subject,
  targetOf,
} from '../subjects.js';
import { connectShape } from './connect.js';
import { forcedPresence, isForcedIn, warnOfIdleForcing } from './forcing.js';
import { type Operation, planRelations } from './relation-plan.js';
import type { Action, Body, Property, Shape, Shapes } from './shape.js';

type Presence = 'required' | 'optional' | 'absent';

export function requestShape(subject: Subject, action: Action, shapes: Shapes): Shape {
  return shapes.get({ subject, kind: action }, '', () => bodyOf(subject, action, null, shapes));
}

/** The class for a nested write. It leaves out the back relation `parent`, which Prisma Client sets. */
function nestedShape(subject: Subject, action: Action, parent: string, shapes: Shapes): Shape {
  const relation = subject.model.fields.find(({ name }) => name === parent);
  const member = subject.members.find(({ field }) => field === relation);
  // The class name contains the relation's name, so it would reveal a hidden relation.
  const canHold =
    relation &&
    !isClosedIn(relation, 'docs') &&
    (keysOf(relation).length > 0 ||
      [...(member?.marks.keys() ?? [])].some((mark) => mark.endsWith(` in ${action}`)));
  if (!shapes.context.options.clientInputs || !canHold)
    return requestShape(subject, action, shapes);
  const name = shapes.name(subject, action, `Without${shapes.pascal(parent)}`);
  const head = { subject, kind: action, rank: 'variant', name, at: relation.at } as const;
  return shapes.get(head, `without ${parent}`, () =>
    bodyOf(subject, action, [parent, ...keysOf(relation)], shapes),
  );
}

function bodyOf(
  subject: Subject,
  action: Action,
  without: readonly string[] | null,
  shapes: Shapes,
): Body {
  const { options } = shapes.context;
  const place = `${action}s` as const;
  const members = subject.members.filter(
    ({ field }) =>
      !isHiddenIn(field, place) &&
      mayBeSent(field, action, options) &&
      !without?.includes(field.name),
  );
  const { operations, keys } = planRelations(subject, members, action, without === null, shapes);

  const properties = members.flatMap((member): Property | [] => {
    const { key, field, marks } = member;
    const forced = forcedPresence(member, action);
    const target = shapes.subjects.get(targetOf(field) ?? '');

    if (target && field.type.kind === 'relation') {
      const allowed = operations.get(member);
      if (!allowed) return [];
      const isOptional =
        (forced ?? relationPresence(subject, member, action, options)) === 'optional';
      const input = inputShape(subject, member, target, action, allowed, !isOptional, shapes);
      return { key, member, target: input, isList: false, isOptional, isNullable: false };
    }

    const usual = scalarPresence(subject, member, action, options);
    const presence =
      usual === 'absent' && !isForcedIn(member, action, options) ? usual : (forced ?? usual);
    if (presence === 'absent' || (field.isForeignKey && !keys.has(member))) return [];
    // Prisma Client replaces a composite value as a whole.
    const isWhole = marks.has('fullUpdate') || options.clientInputs;
    return {
      key,
      member,
      target: target ? requestShape(target, isWhole ? 'create' : action, shapes) : null,
      isList: field.isList,
      isOptional: presence === 'optional',
      isNullable: isNullable(member) && presence === 'optional',
    };
  });
  if (without === null) {
    const held = new Set(properties.map(({ member }) => member));
    for (const member of members)
      if (!held.has(member)) warnOfIdleForcing(subject, member, action, shapes.context);
  }
  return { properties };
}

function mayBeSent(field: FieldContext, action: Action, { idInUpdate }: DtoSettings): boolean {
  if (field.column?.fill.isWritable !== false) return true;
  // With `idInUpdate`, the id only identifies the row and is not written.
  return action === 'update' && idInUpdate && field.isId && !field.isGenerated;
}

/** Whether a create may omit the field, because the column gets a value anyway. */
function isFilledIn(field: FieldContext | undefined): boolean {
  return field?.column?.fill.isOmittable === true;
}

function scalarPresence(
  { model }: Subject,
  member: Member,
  action: Action,
  options: DtoSettings,
): Presence {
  const { field } = member;
  const isId =
    field.isId ||
    (options.compoundIdAsId && model.primaryKey?.fields.some(({ name }) => name === field.name));
  if (isId && action === 'update') return options.idInUpdate ? 'required' : 'absent';
  if (isId) return isFilledIn(field) || !options.idInCreate ? 'absent' : 'required';
  if (field.column?.fill.onUpdate) return 'absent';
  if (isNullable(member)) return 'optional';
  const isOpenKey = field.isForeignKey && !options.closedFields.includes('foreignKey');
  if (isFilledIn(field)) return options.showDefaultValues || isOpenKey ? 'optional' : 'absent';
  return action === 'update' || (field.isList && options.optionalLists) ? 'optional' : 'required';
}

function relationPresence(
  { model }: Subject,
  member: Member,
  action: Action,
  options: DtoSettings,
): Presence {
  const { field, marks } = member;
  if (action === 'update' || field.isList || isNullable(member)) return 'optional';
  const keys = keysOf(field);
  const hasDefault =
    keys.length > 0 &&
    keys.every((key) => isFilledIn(model.fields.find(({ name }) => name === key)));
  return options.clientInputs && hasDefault && !marks.has('requiredRelation')
    ? 'optional'
    : 'required';
}

function inputShape(
  subject: Subject,
  { field, marks }: Member,
  target: Subject,
  action: Action,
  operations: readonly Operation[],
  isRequired: boolean,
  shapes: Shapes,
): Shape {
  const { options } = shapes.context;
  const { isList, type, at } = field;
  const opposite = type.kind === 'relation' ? type.opposite : '';
  const classOf = (operation: Operation): Shape | null => {
    if (operation === 'create' || operation === 'update')
      return nestedShape(target, operation, opposite, shapes);
    return operation === 'connect' || isList ? connectShape(target, shapes) : null;
  };
  const name = shapes.name(subject, action, `${shapes.pascal(field.name)}RelationInput`);
  const isExported = options.exportRelationModifierClasses;
  const isOptional = operations.length > 1;
  const replacement = options.checkedReplacements.includes('annotations') ? marks : undefined;
  return shapes.get(
    { subject, kind: action, rank: 'helper', name, at, isExported },
    `${field.name} ${operations}`,
    () => ({
      properties: operations.map((key) => ({
        key,
        member: null,
        target: classOf(key),
        relationMarks: replacement,
        isList,
        isOptional,
        isNullable: false,
      })),
      needsOne: isOptional && isRequired,
    }),
  );
}

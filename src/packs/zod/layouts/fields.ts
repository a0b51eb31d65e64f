/** A field in the related and combined layouts, where the field's `@zod` calls alone decide what it accepts. */
import { type Call, type Code, docComment, key } from '../../../pack-api/index.js';
import { type Chain, chain, followedBy, orAbsent, printed, wrapped } from '../chain.js';
import { elementSchema } from '../element.js';
import type { Member } from '../entities.js';
import type { FieldView } from '../fields.js';
import { changesValue, commonMethods, DEFAULTS } from '../rules/methods.js';
import type { ZodScope } from '../scope.js';
import { ARRAY, z } from '../symbols.js';

/** Whether the schema is made nullable or optional after the user's calls. */
export interface Presence {
  readonly isNullable: boolean;
  readonly isOptional: boolean;
}

/** `target` is the schema that a relation or a composite field holds. */
export function writtenField(
  member: Member,
  { isNullable, isOptional }: Presence,
  scope: ZodScope,
  target: Code | null = null,
): FieldView {
  const { source, model, field } = member;
  const value = schemaOfValue(member, callsOn('value', member, scope), target, scope);
  const whole = field.isList
    ? followedBy(
        wrapped(value, 'array', ARRAY),
        callsOn('list', member, scope).map(scope.print.call),
      )
    : value;
  const parts = orAbsent(whole, isNullable, isOptional);
  const schema = printed(parts);
  return {
    ...parts,
    source,
    model,
    variant: target ? 'relations' : 'row',
    key: key(field.name),
    doc: field.doc === null ? null : docComment(field.doc),
    z,
    helper: scope.helper,
    schema,
    planned: schema,
  };
}

export function isLink({ field: { type } }: Member): boolean {
  return type.kind === 'relation' || type.kind === 'composite';
}

export function isJson({ field: { type } }: Member): boolean {
  return type.kind === 'scalar' && type.name === 'Json';
}

/** The name of the model or composite type that the field refers to. */
export function targetName({ field: { type } }: Member): string {
  return type.kind === 'relation' ? type.model : type.kind === 'composite' ? type.name : '';
}

/** Whether TypeScript may fail to see that a schema with this field matches its declared type. */
export function hidesType(member: Member, { major }: ZodScope): boolean {
  const { replacement, element, list, wrappers } = member.rules;
  const changes = [...element, ...list].some(
    (call) => changesValue(call) || DEFAULTS.includes(call.name),
  );
  if (isLink(member)) return changes || wrappers.length > 0 || replacement !== null;
  // In Zod 3, the declared type is also used as the schema's input type.
  const converts =
    replacement?.mayFillIn || /\.(?:transform|pipe)\(/.test(replacement?.source?.text ?? '');
  return major === 3 && (changes || converts);
}

function schemaOfValue(
  member: Member,
  calls: readonly Call[],
  target: Code | null,
  scope: ZodScope,
): Chain {
  if (!target) return elementSchema(member, calls, 'read', scope);
  const replaced = member.rules.replacement?.schema(scope.print);
  return chain(typeof replaced === 'object' ? replaced : target, calls.map(scope.print.call));
}

/** The calls in their written order, except that `.optional()` and similar calls move after the checks that cannot follow them. */
function callsOn(part: 'value' | 'list', { rules }: Member, { major }: ZodScope): Call[] {
  const calls = part === 'list' ? rules.list : rules.element;
  const wrappers = rules.wrappers
    .filter(({ appliesTo }) => appliesTo === part)
    .map(({ name, at }): Call => ({ name, at, typeArgs: null, args: { text: '', names: [], at } }));
  if (wrappers.length === 0) return calls;
  const end = calls.findLastIndex(({ name }) => !commonMethods(major).has(name)) + 1;
  const rest = [...wrappers, ...calls.slice(end)];
  return [
    ...calls.slice(0, end),
    ...rest.sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column),
  ];
}

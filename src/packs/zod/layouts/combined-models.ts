/** The schemas of one model in the combined layout: whole, partial or with optional defaults, each with and without relations. */
import { type Code, code, docComment, globalName, join, literal } from '../../../pack-api/index.js';
import { type Entity, isIn, type Member } from '../entities.js';
import type { FieldView } from '../fields.js';
import { supportSymbol } from '../json-schemas.js';
import type { TypedField } from '../layout-views.js';
import type { ZodOptions } from '../options.js';
import { descriptionOf, messagesOf } from '../rules/params.js';
import { schemaSymbol, typeSymbol, z } from '../symbols.js';
import type { PartView } from '../templates.js';
import { hidesType, isJson, isLink, type Presence, targetName, writtenField } from './fields.js';
import { type LayoutScope, roleKey, type Wanted } from './names.js';

/** Which fields of a row are required. The value is also used in the export's name. */
type Form = '' | 'Partial' | 'OptionalDefaults';

/** A row of one form, whose relations hold rows of another. */
interface Combination {
  readonly role: string;
  readonly own: Form;
  readonly held: Form;
}

const COMBINATIONS: readonly Combination[] = [
  { role: 'WithRelations', own: '', held: '' },
  { role: 'OptionalDefaultsWithRelations', own: 'OptionalDefaults', held: 'OptionalDefaults' },
  { role: 'PartialWithRelations', own: 'Partial', held: 'Partial' },
  { role: 'OptionalDefaultsWithPartialRelations', own: 'OptionalDefaults', held: 'Partial' },
  { role: 'WithPartialRelations', own: '', held: 'Partial' },
];

const CUSTOM = 'CustomValidators';

function formsOf({ createPartialTypes, createOptionalDefaultValuesTypes }: ZodOptions): Form[] {
  const forms: Form[] = [''];
  if (createPartialTypes) forms.push('Partial');
  if (createOptionalDefaultValuesTypes) forms.push('OptionalDefaults');
  return forms;
}

function combinationsOf({ members }: Entity, options: ZodOptions): Combination[] {
  if (!options.relations || !members.some(isLink)) return [];
  const forms = formsOf(options);
  return COMBINATIONS.filter(({ own, held }) => forms.includes(own) && forms.includes(held));
}

function hasOwnChain({ model }: Entity): boolean {
  return model.annotations.some(({ name, chain }) => name === 'zod' && chain.length > 0);
}

export function wantedBy(entity: Entity, options: ZodOptions): Wanted[] {
  const { model: owner } = entity;
  const combinations = combinationsOf(entity, options);
  const suffixes = [
    ...formsOf(options),
    ...(hasOwnChain(entity) ? [CUSTOM] : []),
    ...combinations.map(({ role }) => role),
  ];
  return [
    ...suffixes.flatMap((suffix) => [
      { family: schemaSymbol, owner, role: suffix || 'row', name: `${owner.name}${suffix}Schema` },
      { family: typeSymbol, owner, role: suffix || 'row', name: `${owner.name}${suffix}` },
    ]),
    ...combinations
      .filter(({ own, held }) => own === held)
      .map(({ own }) => ({
        family: typeSymbol,
        owner,
        role: `${own}Relations`,
        name: `${owner.name}${own}Relations`,
      })),
  ];
}

/** `linked` names the entities that have schemas with relations. */
export function modelParts(
  entity: Entity,
  linked: ReadonlySet<string>,
  scope: LayoutScope,
): PartView[] {
  const { model, rules, members } = entity;
  const { options, print } = scope;
  const shown = members.filter((member) => isIn(member, 'relations', scope));
  const columns = shown.filter((member) => !isLink(member));
  const keyOf = (suffix: string): string => roleKey(model.name, suffix || 'row');
  const exported = (
    suffix: string,
  ): { model: typeof model; z: Code; name: Code; typeName: Code } => ({
    model,
    z,
    name: scope.declare(schemaSymbol, model.name, suffix || 'row'),
    typeName: scope.declare(typeSymbol, model.name, suffix || 'row'),
  });
  const plain = { variant: 'row', inputName: null, doc: null, params: null, links: [] } as const;
  const row = schemaSymbol.value(keyOf(''));
  const extended = (suffix: string, fields: readonly FieldView[], calls: Code): PartView => ({
    ...exported(suffix),
    template: 'extended',
    base: row,
    fields,
    calls,
  });

  const parts: PartView[] = [
    {
      ...plain,
      ...exported(''),
      template: 'object',
      base: null,
      doc: model.doc === null ? null : docComment(model.doc),
      params: messagesOf(rules.params, print, scope),
      calls: join(descriptionOf(rules.params, print), ''),
      fields: columns.map((member) => writtenField(member, presenceOf(member, options), scope)),
    },
  ];
  if (hasOwnChain(entity)) parts.push(extended(CUSTOM, [], join(rules.calls.map(print.call), '')));
  if (options.createPartialTypes) parts.push(extended('Partial', [], code`.partial()`));
  if (options.createOptionalDefaultValuesTypes) {
    const optional = columns
      .filter(hasDefault)
      .map((member) => writtenField(member, { isNullable: false, isOptional: true }, scope));
    parts.push(extended('OptionalDefaults', optional, code``));
  }

  const jsonKeys = columns
    .filter((member) => isJson(member) && member.isNullable)
    .map(({ field }) => field.name);
  // Zod 4 types an object without fields as one that can have no keys at all.
  const isCast =
    columns.length === 0 ||
    shown.some(
      (member) =>
        hidesType(member, scope) || (isJson(member) && member.isNullable && !isAnyJson(member)),
    );
  for (const { role, own, held } of combinationsOf(entity, options)) {
    const links = shown.filter(isLink).map((member) => linkView(member, held, linked, scope));
    if (own === held)
      parts.push({
        template: 'relations',
        model,
        typeName: scope.declare(typeSymbol, model.name, `${own}Relations`),
        links,
      });
    parts.push({
      ...exported(role),
      template: 'combined',
      base: schemaSymbol.value(keyOf(own)),
      types: [
        ...rowTypes(typeSymbol.type(keyOf(own)), jsonKeys, scope),
        typeSymbol.type(keyOf(`${held}Relations`)),
      ],
      links,
      isCast,
    });
  }
  return parts;
}

/** In a type with relations, a nullable Json field is optional and has the type of any JSON. */
function rowTypes(row: Code, jsonKeys: readonly string[], { options }: LayoutScope): Code[] {
  if (jsonKeys.length === 0 || options.scalars !== 'client') return [row];
  const type = supportSymbol.type('JsonValueType');
  const members = jsonKeys.map((name) => code`${name}?: ${type} | null`);
  return [
    code`${globalName('Omit')}<${row}, ${join(jsonKeys.map(literal), ' | ')}>`,
    code`{ ${join(members, '; ')} }`,
  ];
}

/** The schema of any JSON is the same in every form. */
function isAnyJson(member: Member): boolean {
  return isJson(member) && !member.rules.replacement;
}

function hasDefault(member: Member): boolean {
  return (member.field.default !== null || member.field.isUpdatedAt) && !isAnyJson(member);
}

/** With `createOptionalDefaultValuesTypes`, a field that has a default is not nullable. */
function presenceOf(member: Member, options: ZodOptions): Presence {
  const isNullable =
    member.isNullable && !(options.createOptionalDefaultValuesTypes && hasDefault(member));
  return { isNullable, isOptional: isNullable && options.nullish && !isAnyJson(member) };
}

function linkView(
  member: Member,
  form: Form,
  linked: ReadonlySet<string>,
  scope: LayoutScope,
): TypedField {
  const { field, isNullable } = member;
  const target = targetName(member);
  const isLinked = field.type.kind === 'relation' && linked.has(target);
  const key = roleKey(target, `${form}${isLinked ? 'WithRelations' : ''}` || 'row');
  const isOptional = form === 'Partial' || (isNullable && scope.options.nullish);
  return {
    ...writtenField(
      member,
      { isNullable, isOptional },
      scope,
      code`${z}.lazy(() => ${schemaSymbol.value(key)})`,
    ),
    isOptional: isOptional || isNullable,
    type: code`${typeSymbol.type(key)}${field.isList ? code`[]` : ''}${isNullable ? code` | null` : ''}`,
  };
}

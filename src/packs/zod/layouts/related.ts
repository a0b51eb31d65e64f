/** `zod_layout = "related"`: a file for each model, with `PetModel`, `RelatedPetModel` and `CompletePet`. */
import { code, docComment, type FilePlan } from '../../../pack-api/index.js';
import type { ZodContext } from '../context.js';
import { type Entity, isIn, type Member, readEntities } from '../entities.js';
import type { RelatedView, TypedField } from '../layout-views.js';
import { schemaSymbol, typeSymbol, z } from '../symbols.js';
import { hidesType, isJson, isLink, type Presence, targetName, writtenField } from './fields.js';
import { filePlanner } from './file.js';
import { type LayoutScope, roleKey, type Wanted, withNames } from './names.js';

export function planRelated(context: ZodContext): FilePlan[] {
  const hasRelations = context.options.relationModel !== false;
  const entities = readEntities(context).filter(
    ({ model }) => hasRelations || model.kind !== 'type',
  );
  const linked = new Set(
    entities
      .filter(({ members }) => hasRelations && members.some(isLink))
      .map(({ model }) => model.name),
  );
  const scope = withNames(wantedNames(entities, linked, context), [], entities, context);
  const file = filePlanner(context);
  const stems = new Set(['index']);
  const files = entities.map((entity) => {
    let stem = entity.model.name.toLowerCase();
    while (stems.has(stem)) stem += '_';
    stems.add(stem);
    return file(`${stem}.ts`, [modelView(entity, linked, scope)], [entity]);
  });
  const modules = entities.map(({ model }) => schemaSymbol.module(roleKey(model.name, 'row')));
  return [{ path: 'index.ts', template: 'index', view: { modules } }, ...files];
}

function wantedNames(
  entities: readonly Entity[],
  linked: ReadonlySet<string>,
  { options }: ZodContext,
): Wanted[] {
  const { modelCase, modelSuffix, relationModel } = options;
  const isDefault = relationModel === 'default';
  const named = (name: string): string =>
    (modelCase === 'camelCase' ? name.charAt(0).toLowerCase() + name.slice(1) : name) + modelSuffix;
  const models = entities.map(({ model }) => model);
  return [
    ...models.map((owner) => ({
      family: schemaSymbol,
      owner,
      role: 'row',
      name: `${isDefault ? '_' : ''}${named(owner.name)}`,
    })),
    ...models
      .filter(({ name }) => linked.has(name))
      .flatMap((owner) => [
        {
          family: schemaSymbol,
          owner,
          role: 'relations',
          name: named(`${isDefault ? '' : 'Related'}${owner.name}`),
        },
        { family: typeSymbol, owner, role: 'relations', name: `Complete${owner.name}` },
      ]),
  ];
}

function modelView(
  { model, members }: Entity,
  linked: ReadonlySet<string>,
  scope: LayoutScope,
): RelatedView {
  const shown = members.filter((member) => isIn(member, 'relations', scope));
  return {
    template: 'related',
    model,
    z,
    name: scope.declare(schemaSymbol, model.name, 'row'),
    doc: model.doc === null ? null : docComment(model.doc),
    fields: shown
      .filter((member) => !isLink(member))
      .map((member) => writtenField(member, presenceOf(member, scope), scope)),
    related: linked.has(model.name)
      ? {
          name: scope.declare(schemaSymbol, model.name, 'relations'),
          typeName: scope.declare(typeSymbol, model.name, 'relations'),
          links: shown.filter(isLink).map((member) => linkView(member, linked, scope)),
          isCast: shown.some((member) => hidesType(member, scope)),
        }
      : null,
  };
}

/** With simple scalars, the Json schema itself decides whether it accepts `null`, so `.nullable()` is not added. */
function presenceOf(member: Member, { options }: LayoutScope): Presence {
  const isNullable = member.isNullable && !(options.scalars === 'simple' && isJson(member));
  return { isNullable, isOptional: isNullable && options.nullish };
}

function linkView(member: Member, linked: ReadonlySet<string>, scope: LayoutScope): TypedField {
  const target = targetName(member);
  const key = roleKey(target, linked.has(target) ? 'relations' : 'row');
  const one = linked.has(target)
    ? typeSymbol.type(key)
    : code`${z}.infer<typeof ${schemaSymbol.value(key)}>`;
  const presence = presenceOf(member, scope);
  return {
    ...writtenField(member, presence, scope, schemaSymbol.value(key)),
    isOptional: presence.isOptional,
    type: code`${one}${member.field.isList ? code`[]` : ''}${presence.isNullable ? code` | null` : ''}`,
  };
}

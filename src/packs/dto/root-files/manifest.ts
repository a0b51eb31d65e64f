/** `manifest.ts` and `model-entity-map.ts`. */
import {
  type Code,
  code,
  defineSymbol,
  type FieldContext,
  type FilePlan,
  join,
  key,
  literal,
  type Model,
} from '../../../pack-api/index.js';
import type { Catalog } from '../catalog.js';
import { atRoot, DtoScope } from '../scope.js';
import { clientNameOf, uniqueIndexes } from '../shapes/connect.js';
import { entityMembers } from '../shapes/responses.js';
import { type Subject, targetOf } from '../subjects.js';

export interface ManifestView {
  /** The union of the models' names. */
  readonly names: Code;
  readonly models: readonly {
    readonly model: Model;
    readonly key: Code;
    readonly primaryKey: Code;
    readonly entityFields: Code;
    readonly relations: readonly {
      readonly source: FieldContext;
      readonly key: Code;
      readonly type: Code;
      readonly isList: boolean;
    }[];
  }[];
}

export interface EntityMapView {
  readonly declaration: Code;
  readonly models: readonly { readonly model: Model; readonly key: Code; readonly entity: Code }[];
}

export function manifestFiles(catalog: Catalog): FilePlan[] {
  const { context } = catalog;
  if (!context.options.emitManifest) return [];
  const subjects = [...catalog.subjects.values()].filter(({ model }) => model.kind !== 'type');
  const names = subjects.map(({ model }) => literal(model.name));
  const manifest: ManifestView = {
    names: names.length > 0 ? join(names, ' | ') : code`never`,
    models: subjects.map(entryOf),
  };

  const path = atRoot('model-entity-map.ts', context);
  const scope = new DtoScope(catalog, path);
  const map: EntityMapView = {
    declaration: defineSymbol('dto.map').declare('', 'ModelEntityMap'),
    models: subjects.flatMap(({ model }) => {
      const entity = catalog.main(model.name, 'entity');
      return entity ? { model, key: key(model.name), entity: scope.class(entity, 'type') } : [];
    }),
  };
  return [
    { path: atRoot('manifest.ts', context), template: 'manifest', view: manifest },
    { path, template: 'entity-map', view: map },
  ];
}

function entryOf(subject: Subject): ManifestView['models'][number] {
  const [identity] = uniqueIndexes(subject.model);
  const members = entityMembers(subject);
  return {
    model: subject.model,
    key: key(subject.model.name),
    primaryKey: literal(identity ? clientNameOf(identity) : ''),
    entityFields: literal(members.map((member) => member.key)),
    relations: members
      .filter(({ field }) => field.type.kind === 'relation')
      .map(({ field, key: name }) => ({
        source: field,
        key: key(name),
        type: literal(targetOf(field)),
        isList: field.isList,
      })),
  };
}

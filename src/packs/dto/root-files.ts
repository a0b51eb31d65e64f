/** The files that belong to no one model: helpers, enums and the manifest. */
import { posix } from 'node:path';
import {
  type Code,
  code,
  defineSymbol,
  docComment,
  type FilePlan,
  imported,
  join,
  key,
  literal,
} from '../../pack/api.js';
import type { Catalog } from './catalog.js';
import { ENUMS_FILE, HELPERS_FILE, type Helper, Scope } from './scope.js';
import { entityMembers } from './shapes/responses.js';
import { targetOf } from './subjects.js';

export interface HelpersView {
  /** Which of the exports some class uses. */
  readonly uses: Readonly<Record<Helper | 'conversion' | 'check', boolean>>;
  readonly Prisma: Code;
  readonly Transform: Code;
  readonly Type: Code;
  readonly ValidateBy: Code;
  readonly ValidationOptions: Code;
}

export interface EnumsView {
  readonly enums: readonly {
    readonly name: string;
    readonly doc: Code | null;
    readonly members: readonly { readonly key: Code; readonly value: Code }[];
  }[];
}

export interface ManifestView {
  /** The union of the models' names. */
  readonly names: Code;
  readonly models: readonly {
    readonly key: Code;
    readonly primaryKey: Code;
    readonly entityFields: Code;
    readonly relations: readonly {
      readonly key: Code;
      readonly type: Code;
      readonly isList: boolean;
    }[];
  }[];
}

export interface EntityMapView {
  readonly declaration: Code;
  readonly models: readonly { readonly key: Code; readonly entity: Code }[];
}

export function helpersFile(catalog: Catalog, used: Set<Helper>): FilePlan[] {
  if (used.size === 0) return [];
  const path = atRoot(HELPERS_FILE, catalog);
  const helpers = ['BigInt', 'Bytes', 'DateTime', 'DecimalText', 'Json', 'NullableJson'].flatMap(
    (name) => [`As${name}`, `Is${name}`],
  );
  const uses = {
    ...Object.fromEntries(helpers.map((name) => [name, used.has(name as Helper)])),
    conversion: [...used].some((name) => name.startsWith('As')),
    check: [...used].some((name) => name.startsWith('Is')),
  };
  const view: HelpersView = {
    uses: uses as HelpersView['uses'],
    Prisma: new Scope(catalog, path, used).client('Prisma', 'value'),
    Transform: imported('Transform', { from: 'class-transformer' }),
    Type: imported('Type', { from: 'class-transformer' }),
    ValidateBy: imported('ValidateBy', { from: 'class-validator' }),
    ValidationOptions: imported('ValidationOptions', { from: 'class-validator', as: 'type' }),
  };
  return [{ path, template: 'helpers', view }];
}

export function enumsFile(catalog: Catalog): FilePlan[] {
  const { schema, options } = catalog.context;
  if (!options.noDependencies || schema.enums.length === 0) return [];
  const enums = schema.enums.map(({ name, doc, values }) => ({
    name: catalog.enums.get(name) ?? name,
    doc: doc ? docComment(doc) : null,
    members: values.map((value) => ({ key: key(value.name), value: literal(value.name) })),
  }));
  return [
    { path: atRoot(ENUMS_FILE, catalog), template: 'enums', view: { enums } satisfies EnumsView },
  ];
}

export function manifestFiles(catalog: Catalog): FilePlan[] {
  const { options } = catalog.context;
  if (!options.emitManifest) return [];
  const subjects = [...catalog.subjects.values()].filter(({ model }) => model.kind !== 'type');
  const manifest: ManifestView = {
    names:
      subjects.length > 0
        ? join(
            subjects.map(({ model }) => literal(model.name)),
            ' | ',
          )
        : code`never`,
    models: subjects.map((subject) => {
      const { name, primaryKey, indexes } = subject.model;
      const identity =
        primaryKey ?? indexes.find(({ kind, where }) => kind === 'unique' && where === null);
      const names = identity?.fields.map((field) => field.name) ?? [];
      const members = entityMembers(subject, options);
      return {
        key: key(name),
        primaryKey: literal((names.length > 1 && identity?.name) || names.join('_')),
        entityFields: literal(members.map((member) => member.key)),
        relations: members
          .filter(({ field }) => field.type.kind === 'relation')
          .map(({ field, key: name }) => ({
            key: key(name),
            type: literal(targetOf(field)),
            isList: field.isList,
          })),
      };
    }),
  };
  const path = atRoot('model-entity-map.ts', catalog);
  const scope = new Scope(catalog, path, new Set());
  const map: EntityMapView = {
    declaration: defineSymbol('dto.map').declare('', 'ModelEntityMap'),
    models: subjects.flatMap(({ model }) => {
      const entity = catalog.main(model.name, 'entity');
      return entity ? { key: key(model.name), entity: scope.class(entity, 'type') } : [];
    }),
  };
  return [
    { path: atRoot('manifest.ts', catalog), template: 'manifest', view: manifest },
    { path, template: 'entity-map', view: map },
  ];
}

function atRoot(file: string, { context }: Catalog): string {
  return posix.join(context.options.folder, file);
}

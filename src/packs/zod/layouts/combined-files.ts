/** The combined layout with `zod_splitFiles`: three folders, in which each file also has its schema as the default export. */
import { join } from 'node:path';
import {
  type Code,
  code,
  type FilePlan,
  literal,
  type Project,
  toIdentifier,
} from '../../../pack-api/index.js';
import type { Entity } from '../entities.js';
import { helpersFile } from '../files.js';
import type { InputPart } from '../input-views.js';
import { inputSchemaSymbol } from '../inputs/context.js';
import { supportSymbol } from '../json-schemas.js';
import type { ExportsView } from '../layout-views.js';
import { schemaSymbol } from '../symbols.js';
import type { EnumView, PartView } from '../templates.js';
import { filePlanner } from './file.js';
import { type LayoutScope, roleKey } from './names.js';
import type { Support } from './support.js';

export interface Contents {
  readonly support: readonly Support[];
  readonly enums: readonly EnumView[];
  readonly models: readonly { readonly entity: Entity; readonly parts: readonly PartView[] }[];
  readonly client: readonly InputPart[];
}

interface Module {
  readonly folder: string;
  /** The name of the file, and of the export that `index.ts` takes from it. */
  readonly name: string;
  readonly family: typeof schemaSymbol;
  readonly key: string;
  readonly parts: readonly PartView[];
  readonly entities?: readonly Entity[];
  /** What the file exports in addition to its own declarations. */
  readonly more?: ExportsView['entries'];
  /** What the folder's `index.ts` re-exports from the file. */
  readonly barrel: 'all' | 'schema' | 'nothing';
}

const MODELS = 'modelSchema';

export function splitFiles(contents: Contents, scope: LayoutScope, project: Project): FilePlan[] {
  const { inputTypePath, outputTypePath, writeBarrelFiles, createModelTypes, inputs } =
    scope.options;
  const file = filePlanner(scope);
  const modules = [
    ...ownModules(contents, scope),
    ...contents.client.map((part) => clientModule(part, scope)),
  ];
  const files = modules.map(({ folder, name, family, key, parts, entities, more = [] }) =>
    file(`${folder}/${name}.ts`, [...parts, exporting(more, family.value(key))], entities),
  );
  if (scope.sharesHelpers) files.push(helpersFile(`${inputTypePath}/_helpers.ts`, scope));
  if (!writeBarrelFiles) return files;

  const folders = new Set([
    ...(createModelTypes ? [MODELS] : []),
    inputTypePath,
    ...(inputs ? [outputTypePath] : []),
  ]);
  const indexOf = (folder: string): string => join(project.outputFolder, folder, 'index.ts');
  const barrels = [...folders].map((folder) => {
    const entries = modules
      .filter((module) => module.folder === folder && module.barrel !== 'nothing')
      .map(({ name, family, key, barrel }) => ({
        name: barrel === 'all' ? null : code`${name}`,
        from: family.module(key),
      }));
    return { folder, entries };
  });
  return [
    file('index.ts', [
      exporting(
        barrels.map(({ folder }) => ({
          name: null,
          from: literal(project.importPath(indexOf('.'), indexOf(folder))),
        })),
      ),
    ]),
    ...barrels.map(({ folder, entries }) => file(`${folder}/index.ts`, [exporting(entries)])),
    ...files,
  ];
}

function exporting(entries: ExportsView['entries'], byDefault: Code | null = null): ExportsView {
  return { template: 'exports', entries, byDefault };
}

function ownModules({ support, enums, models }: Contents, scope: LayoutScope): Module[] {
  const folder = scope.options.inputTypePath;
  const schemaOf = (owner: string): Pick<Module, 'name' | 'family' | 'key'> => ({
    name: scope.nameOf(schemaSymbol, owner, 'row'),
    family: schemaSymbol,
    key: roleKey(owner, 'row'),
  });
  return [
    ...support.map(({ names: [key], view }): Module => {
      const module = {
        folder,
        name: key,
        family: supportSymbol,
        key,
        parts: [view],
        barrel: 'schema',
      } as const;
      if (key !== 'ru') return module;
      const name = 'RemoveUndefined';
      return {
        ...module,
        name,
        more: [{ name: code`${supportSymbol.value(key)} as ${name}`, from: null }],
      };
    }),
    ...enums.map(
      (view): Module => ({
        ...schemaOf(view.source.name),
        folder,
        parts: [view],
        barrel: 'schema',
      }),
    ),
    ...models.map(
      ({ entity, parts }): Module => ({
        ...schemaOf(entity.model.name),
        folder: MODELS,
        parts,
        entities: [{ ...entity, variants: ['row', 'relations'] }],
        barrel: 'all',
      }),
    ),
  ];
}

function clientModule(part: InputPart, { options }: LayoutScope): Module {
  const { id, kind, model } = part;
  const module = { name: schemaName(id), family: inputSchemaSymbol, key: id, parts: [part] };
  if (kind === 'enum' || kind === 'input')
    return { ...module, folder: options.inputTypePath, barrel: 'schema' };
  const ending = id.slice(model?.name.length);
  if (ending === 'Select' || ending === 'Include')
    return { ...module, folder: options.inputTypePath, barrel: 'nothing' };
  const select = `${model?.name}Select`;
  const selects =
    kind === 'arguments' &&
    part.template === 'input' &&
    !ending.endsWith('AndReturnArgs') &&
    part.members.some(({ name }) => name === 'select');
  const isListed =
    kind === 'arguments' ||
    (ending === 'Args' &&
      model?.fields.some(({ type }) => type.kind === 'relation' || type.kind === 'composite'));
  return {
    ...module,
    folder: options.outputTypePath,
    more: selects
      ? [{ name: code`${schemaName(select)}`, from: inputSchemaSymbol.module(select) }]
      : [],
    barrel: isListed ? 'schema' : 'nothing',
  };
}

function schemaName(id: string): string {
  return toIdentifier(`${id}Schema`);
}

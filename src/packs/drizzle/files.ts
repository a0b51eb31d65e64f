/**
 * The schema file and the helpers file next to it. Templates print a helper as a private name. So a template that
 * defines the helpers itself, and does not print `importHelpers`, produces a single file.
 */
import { type Code, type FilePlan, join, local } from '../../pack-api/index.js';
import { adoption, type FileHelpers } from '../shared/engine.js';
import { helpersPath } from '../shared/file-name.js';
import { type Callee, callee } from '../shared/parts.js';
import type { DrizzleContext } from './context.js';
import { helpersOf, type PlainType } from './helpers.js';
import { kitCannotImportHelpers } from './old-kit.js';
import { helperSymbol } from './symbols.js';
import { type PlannedView, type SchemaView, schemaView } from './view.js';

/** What templates/drizzle/helpers.eta sees. */
export interface HelpersView extends SchemaView {
  /** The helpers that the schema file imports. The other helpers are used only by these. */
  readonly exports: readonly { readonly name: Code; readonly isType: boolean }[];
}

/** The names that each helper defines, by its partial or by the id of its plain type, in the order of the file. */
type Definitions = ReadonlyMap<string, readonly Callee[]>;
type PlainTypes = ReadonlyMap<string, PlainType>;

const NAMESAKES = 'namesakes';

export function planFiles(path: string, context: DrizzleContext): FilePlan[] {
  const view = schemaView(context);
  const plainTypes = context.plainTypes.all;
  const definitions = new Map<string, readonly Callee[]>([
    ...Object.entries(helpersOf(context.dialect.name)).map(([id, name]) => [id, [name]] as const),
    [NAMESAKES, view.namesakes.map(({ type }) => type)],
    ...Array.from(plainTypes, ([id, { name }]) => [id, [name]] as const),
  ]);
  const mayImport = !kitCannotImportHelpers(path, context.project);
  return [
    { path, template: 'schema', helpers: ofSchemaFile(view, definitions, plainTypes, mayImport) },
    {
      path: helpersPath(path),
      template: 'helpers',
      helpers: ofHelpersFile(view, definitions, plainTypes),
    },
  ];
}

function ofSchemaFile(
  view: PlannedView,
  definitions: Definitions,
  plainTypes: PlainTypes,
  mayImport: boolean,
): FileHelpers<SchemaView> {
  return {
    references: Object.fromEntries(definitions),
    view: (used) => ({
      ...view,
      helpers: used.filter((id) => !plainTypes.has(id)),
      plainTypes: used.flatMap((id) => plainTypes.get(id) ?? []),
      importHelpers: mayImport
        ? join(
            used.flatMap((id) => adoptionsOf(id, definitions)),
            '',
          )
        : null,
    }),
  };
}

/** Here each helper's name is a declaration, so that a private name in another pack's file never adds a helper. */
function ofHelpersFile(
  view: PlannedView,
  definitions: Definitions,
  plainTypes: PlainTypes,
): FileHelpers<HelpersView> {
  const names = new Set([...definitions.values()].flat().map(({ name }) => name));
  const references = [...definitions].flatMap(([id, own]) => [
    [id, own.map(declared)],
    [`export ${id}`, adoptionsOf(id, definitions)],
  ]);
  return {
    isShared: true,
    references: Object.fromEntries(references),
    view(found) {
      const exported = [...definitions].filter(([id]) => found.includes(`export ${id}`));
      if (exported.length === 0) return null;
      const used = [...definitions.keys()].filter(
        (id) => found.includes(id) || found.includes(`export ${id}`),
      );
      return {
        ...view,
        local: (name) => (names.has(name) ? declared({ name }) : local(name)),
        helpers: used.filter((id) => !plainTypes.has(id)),
        plainTypes: used
          .flatMap((id) => plainTypes.get(id) ?? [])
          .map((type) => ({ ...type, name: declared(type.name) })),
        namesakes: view.namesakes.map((table) => ({ ...table, type: declared(table.type) })),
        exports: exported.flatMap(([id, own]) =>
          own.map((name) => ({ name: declared(name), isType: id === NAMESAKES })),
        ),
      };
    },
  };
}

function declared({ name }: Pick<Callee, 'name'>): Callee {
  return callee(name, helperSymbol.declare(name, name));
}

function adoptionsOf(id: string, definitions: Definitions): Code[] {
  const as = id === NAMESAKES ? 'type' : 'value';
  return (definitions.get(id) ?? []).map(({ name }) => adoption(helperSymbol.id(name), as));
}

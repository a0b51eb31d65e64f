/** Plans `helpers.ts`, which converts and checks the types that JSON does not have, and `checks.ts`. */
import { type Code, type FilePlan, imported } from '../../../pack-api/index.js';
import { CHECKS_FILE, checksFile } from '../../shared/checks/helpers.js';
import type { Catalog } from '../catalog.js';
import { mayHaveChecks } from '../decorators/checks.js';
import {
  HELPERS,
  HELPERS_FILE,
  type Helper,
  hasHelpers,
  PRIVATE_HELPERS,
  type PrivateHelpers,
} from '../helpers.js';
import { atRoot, DtoScope } from '../scope.js';

/** Printing a private helper adds its definition to the file. */
export interface HelpersView extends PrivateHelpers {
  /** The helpers that are printed somewhere, in the order of the file. */
  readonly names: readonly Helper[];
  /** `names` as booleans, and whether any `As…`, `Is…` or `On…` helper is used. */
  readonly uses: Readonly<Record<Helper | 'conversion' | 'check' | 'adapter', boolean>>;
  readonly Prisma: Code;
  readonly Transform: Code;
  readonly Type: Code;
  readonly getMetadataStorage: Code;
  readonly ValidateBy: Code;
  readonly ValidationOptions: Code;
}

/** `printedEarlier` lists the helpers in files that were already rendered to text for plugins. */
export function helperFiles(
  catalog: Catalog,
  printedEarlier: ReadonlySet<string> = new Set(),
): FilePlan[] {
  const { context, checks } = catalog;
  const path = atRoot(CHECKS_FILE, context);
  return [
    ...helpersFile(catalog, printedEarlier),
    ...(mayHaveChecks(context)
      ? [checksFile(path, 'checks', checks, context.schema.provider, printedEarlier)]
      : []),
  ];
}

function helpersFile(catalog: Catalog, printedEarlier: ReadonlySet<string>): FilePlan[] {
  if (!hasHelpers(catalog.context)) return [];
  const path = atRoot(HELPERS_FILE, catalog.context);
  const words = {
    ...PRIVATE_HELPERS,
    Prisma: new DtoScope(catalog, path).client('Prisma', 'value'),
    Transform: imported('Transform', { from: 'class-transformer' }),
    Type: imported('Type', { from: 'class-transformer' }),
    getMetadataStorage: imported('getMetadataStorage', { from: 'class-validator' }),
    ValidateBy: imported('ValidateBy', { from: 'class-validator' }),
    ValidationOptions: imported('ValidationOptions', { from: 'class-validator', as: 'type' }),
  };
  const view = (printed: readonly string[]): HelpersView | null => {
    const names = HELPERS.filter((name) => printed.includes(name) || printedEarlier.has(name));
    return names.length > 0 ? { ...words, names, uses: flagsOf(names) } : null;
  };
  const references = { ...PRIVATE_HELPERS, ...catalog.helpers };
  return [{ path, template: 'helpers', helpers: { references, isShared: true, view } }];
}

function flagsOf(names: readonly Helper[]): HelpersView['uses'] {
  const hasAny = (prefix: string): boolean => names.some((name) => name.startsWith(prefix));
  const flags = Object.fromEntries(HELPERS.map((name) => [name, names.includes(name)]));
  return {
    ...(flags as Record<Helper, boolean>),
    conversion: hasAny('As'),
    check: hasAny('Is'),
    adapter: hasAny('On'),
  };
}

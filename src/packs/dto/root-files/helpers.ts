/** `helpers.ts`: the decorators that convert and check what JSON has no value for. */
import { type Code, type FilePlan, imported } from '../../../pack-api/index.js';
import type { Catalog } from '../catalog.js';
import { atRoot, HELPERS, HELPERS_FILE, type Helper, Scope } from '../scope.js';

export interface HelpersView {
  /** Which of the exports some class uses, and whether it uses any `As…`, `Is…` or `On…`. */
  readonly uses: Readonly<Record<Helper | 'conversion' | 'check' | 'adapter', boolean>>;
  readonly Prisma: Code;
  readonly Transform: Code;
  readonly Type: Code;
  readonly getMetadataStorage: Code;
  readonly ValidateBy: Code;
  readonly ValidationOptions: Code;
}

export function helpersFile(catalog: Catalog, used: Set<Helper>): FilePlan[] {
  if (used.size === 0) return [];
  const path = atRoot(HELPERS_FILE, catalog.context);
  const usesAny = (prefix: string): boolean => [...used].some((name) => name.startsWith(prefix));
  const flags = Object.fromEntries(HELPERS.map((name) => [name, used.has(name)]));
  const view: HelpersView = {
    uses: {
      ...(flags as Record<Helper, boolean>),
      conversion: usesAny('As'),
      check: usesAny('Is'),
      adapter: usesAny('On'),
    },
    Prisma: new Scope(catalog, path, used).client('Prisma', 'value'),
    Transform: imported('Transform', { from: 'class-transformer' }),
    Type: imported('Type', { from: 'class-transformer' }),
    getMetadataStorage: imported('getMetadataStorage', { from: 'class-validator' }),
    ValidateBy: imported('ValidateBy', { from: 'class-validator' }),
    ValidationOptions: imported('ValidationOptions', { from: 'class-validator', as: 'type' }),
  };
  return [{ path, template: 'helpers', view }];
}

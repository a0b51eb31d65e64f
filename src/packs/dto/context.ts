import type { Project, Report, Schema } from '../../pack-api/index.js';
import { type Import, importsOf, moduleOf } from './imports.js';
import type { DtoSettings } from './options.js';

export interface DtoContext {
  readonly schema: Schema;
  readonly options: DtoSettings;
  readonly project: Project;
  readonly report: Report;
  readonly extras: Extras;
}

/** The user's imports by local name, with relative paths made absolute. */
export interface Extras {
  readonly extraValidators: ReadonlyMap<string, Import>;
  readonly extraDecorators: ReadonlyMap<string, Import>;
  readonly extraImports: ReadonlyMap<string, Import>;
}

export function extrasOf(options: DtoSettings, project: Project): Extras {
  const read = (option: keyof Extras): Map<string, Import> =>
    new Map(
      importsOf(options[option]).map((item) => [
        item.name,
        { ...item, from: moduleOf(item.from, option, project) },
      ]),
    );
  return {
    extraValidators: read('extraValidators'),
    extraDecorators: read('extraDecorators'),
    extraImports: read('extraImports'),
  };
}

/** Reports each problem only once. With plugins, the classes are planned several times. */
export function withoutRepeats(report: Report): Report {
  const told = new Set<string>();
  return (diagnostic) => {
    const id = JSON.stringify(diagnostic);
    if (!told.has(id)) report(diagnostic);
    told.add(id);
  };
}

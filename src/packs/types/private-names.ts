/** The names that the user's types define or import, and the pack's own `Decimal` and `JsonValue`. */
import {
  type Code,
  error,
  imported,
  local,
  type PlanInput,
  verbatim,
} from '../../pack-api/index.js';
import { replaceTypeNames } from '../shared/engine.js';
import type { TypesOptions } from './options.js';
import type { WrittenType, WrittenTypes } from './written-types.js';

export const HELPERS = { Decimal: local('Decimal'), JsonValue: local('JsonValue') };

export interface PrivateNames {
  /** The definition of each name. The file includes a definition only if it prints the name. */
  readonly definitions: ReadonlyMap<string, Code>;
  /** `Decimal` or `JsonValue`, which the user may define or import instead. */
  helper(name: keyof typeof HELPERS): Code;
  /** Printing the result adds the import or the definition that the type needs. */
  codeOf(type: WrittenType): Code;
}

/** An import has precedence over a definition. Of several definitions, the last one is used. */
export function privateNames(
  { ofScalars, ofFields }: WrittenTypes,
  exported: ReadonlySet<string>,
  { options, report }: PlanInput<TypesOptions>,
): PrivateNames {
  const all = [...ofScalars.values(), ...ofFields.values()];
  const defined = new Map(
    all.flatMap(({ text, definition }) => (definition === null ? [] : [[text, definition]])),
  );
  const references = new Map<string, Code>(Object.entries(HELPERS));
  for (const name of defined.keys()) references.set(name, local(name));

  const imports = all.filter(
    ({ form, text }) => form === 'imported' || (form === 'named' && !references.has(text)),
  );
  for (const { text, at } of imports) {
    const from = options.typeImportPath;
    if (from) references.set(text, imported(text, { from, as: 'type' }));
    else {
      const message = `\`${text}\` has to be imported, but no option says from where.`;
      const fix = `Set \`types_typeImportPath\`, or define the type in place, as \`${text}:definition\`.`;
      report(error('bad-written-type', at, message, fix));
    }
  }

  const linked = (text: string): Code =>
    replaceTypeNames(verbatim(text), (name) =>
      exported.has(name) ? undefined : references.get(name),
    );
  return {
    definitions: new Map(Array.from(defined, ([name, text]) => [name, linked(text)])),
    helper: (name) => references.get(name) as Code,
    codeOf: ({ form, text }) => (form !== 'inline' && references.get(text)) || linked(text),
  };
}

/** The user's decorators and types as code, with the imports that the options declare for them. */
import { dirname, resolve } from 'node:path';
import {
  type Code,
  code,
  type EmbedOptions,
  embed,
  imported,
  itemsOf,
  join,
  type Project,
  verbatim,
} from '../../../pack-api/index.js';
import type { ClassSettings } from './options.js';
import type { OptionRules } from './rules.js';

export interface ImportStyle {
  readonly from?: string | undefined;
  readonly defaultImport?: boolean | string | undefined;
  readonly namespaceImport?: boolean | string | undefined;
  readonly namedImport?: boolean | string | undefined;
}

export interface Importer {
  /** Converts a module name to the form that `imported` needs. */
  module(name: string): string;
  /** `Name` or `Alias.Member`. Its first word is imported by name or as a namespace, unless the style says otherwise. */
  reference(name: string, style: ImportStyle, usual: 'named' | '*', as?: 'type' | 'value'): Code;
  /** Imports the custom imports and the namespaces that a snippet mentions. */
  readonly options: EmbedOptions;
  /** Source text of an option. `{propertyType.0}` stands for `type`. */
  source(text: string, type?: Code): Code;
}

const TYPE_TOKEN = '$propertyType';

export function importer(settings: ClassSettings, rules: OptionRules, project: Project): Importer {
  const at = project.optionAt('');
  const bases = { schema: dirname(at.file), output: project.outputFolder, file: null };
  const base = bases[settings.relativeImports];
  const module = (name: string): string =>
    base !== null && name.startsWith('.') ? resolve(base, name) : name;

  const reference: Importer['reference'] = (name, style, usual, as = 'value') => {
    const [head = name, ...members] = name.split('.');
    if (style.from === undefined) return verbatim(name);
    const { defaultImport, namespaceImport, namedImport } = style;
    const whole = defaultImport || namespaceImport;
    const isNamed = !whole && (namedImport || usual === 'named');
    const first = imported(isNamed ? head : defaultImport ? 'default' : '*', {
      from: module(style.from),
      alias: typeof whole === 'string' ? whole : head,
      as,
    });
    // If a namespace import has its own alias, even a name without a dot is a member of that namespace.
    const isMember = !defaultImport && typeof whole === 'string' && whole !== head;
    const path = isMember && usual === 'named' && members.length === 0 ? [head] : members;
    return join([first, ...path], '.');
  };

  const known = new Map<string, Code>([
    ...[...rules.namespaces].map(([name, style]) => [name, reference(name, style, '*')] as const),
    ...rules.imports.map((item) => {
      const whole = item.defaultImport || item.namespaceImport;
      const name = typeof whole === 'string' ? whole : item.name;
      return [name, reference(name, item, 'named')] as const;
    }),
  ]);
  const optionsWith = (type?: Code): EmbedOptions => ({
    bind({ name, member }) {
      const found = name === TYPE_TOKEN ? type : known.get(name);
      return found ? (member === null ? found : code`${found}.${member}`) : null;
    },
  });

  return {
    module,
    reference,
    options: optionsWith(),
    source(text, type) {
      const snippet = {
        text: text.replace(/\{propertyType(?:\.0)?\}/g, () => TYPE_TOKEN),
        names: [],
        at,
      };
      return join(itemsOf(snippet).map((item) => embed(item, optionsWith(type))));
    },
  };
}

import { Code } from './code.js';
import { marker, type Reference } from './markers.js';
import { isIdentifier } from './quote.js';

type Use = Reference['use'];

/** A placeholder for the module that the `imports` option names. */
export const USER_MODULE = '<imports>';

/** Matches a use of `imports` in a directive that a template has printed as plain text. */
export const USER_MODULE_AS_TEXT = /(?<![\w$.'"])imports\./;

/** Separates the module from the export in the `origin` of an import with an alias. */
export const EXPORT_SEPARATOR = '\x1e';

function reference(kind: Reference['kind'], use: Use, name: string, origin = ''): Code {
  return new Code(marker({ kind, use, name, origin }));
}

/**
 * Refers to an export of a package, or of the file at an absolute path. Printing the reference adds the import. If it
 * is used only as a type, the import is an `import type`. The names `default` and `*` need an `alias`.
 */
export function imported(name: string, where: { from: string; as?: Use; alias?: string }): Code {
  const { from, as = 'value', alias = name } = where ?? {};
  if (typeof from !== 'string' || from === '' || (as !== 'value' && as !== 'type'))
    throw new TypeError(
      "imported() takes a name and `{ from: 'module' }`, which may add `as: 'type'`.",
    );
  if (!isIdentifier(alias) || alias === 'default')
    throw new TypeError(`imported() needs an \`alias\` for ${JSON.stringify(name)}.`);
  return reference('named', as, alias, alias === name ? from : `${from}${EXPORT_SEPARATOR}${name}`);
}

/** The user's own module, which directives know as `imports`. */
export function userImports(as: Use = 'value'): Code {
  return reference('namespace', as, 'imports', USER_MODULE);
}

/** A name that is private to its file, and is renamed if an export needs it. */
export function local(name: string): Code {
  return reference('local', 'value', name);
}

/** Prints nothing. The file imports the symbol with this id, and its `local` with the same name then refers to the import. */
export function adoption(id: string, as: Use): Code {
  return reference('adoption', as, '', id);
}

/** A global such as `Date`. It becomes `globalThis.Date` in a file that declares or imports that name. */
export function globalName(name: string): Code {
  return reference('global', 'value', name);
}

/** A family of exports, such as "the table of a model", that any file can use without knowing where it is. */
export interface SymbolFamily {
  /** The name at the place where it is declared. */
  declare(key: string, name: string): Code;
  value(key: string): Code;
  type(key: string): Code;
  /** The quoted path of the file that declares it, for `export * from`. */
  module(key: string): Code;
  /** The id of this symbol in the declarations that `link` returns. */
  id(key: string): string;
}

export function defineSymbol(family: string): SymbolFamily {
  const id = (key: string): string => {
    if (typeof key !== 'string')
      throw new TypeError('A symbol takes a name, such as `model.name`.');
    return `${family}:${/^[\w .]*$/.test(key) ? key : encodeURIComponent(key)}`;
  };
  return {
    id,
    declare: (key, name) => reference('declaration', 'value', name, id(key)),
    value: (key) => reference('symbol', 'value', '', id(key)),
    type: (key) => reference('symbol', 'type', '', id(key)),
    module: (key) => reference('module', 'value', '', id(key)),
  };
}

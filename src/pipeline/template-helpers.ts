/** The helpers that templates get on `it`, in addition to their views. */
import type { Namespaces } from '../attributes/namespaces.js';
import { attribute } from '../attributes/read.js';
import type { Code } from '../code/code.js';
import { columnDefault } from '../columns/sql-text.js';
import { blaming } from '../diagnostics/blame.js';
import { error, InputError } from '../diagnostics/diagnostic.js';
import { didYouMean, nearest } from '../diagnostics/suggest.js';
import { type Language, quotingOf } from '../languages/language.js';
import { defaultValue } from '../model/default-value.js';
import { relationships } from '../model/relationships.js';
import { builderOf, embed, embedCall } from '../model/snippet.js';
import type { Call, FieldContext, Node, Snippet } from '../model/types.js';
import type { BlockSettings } from '../options/settings.js';
import type { Filter } from '../pack-api/pack.js';
import { TemplateFault } from '../render/guard.js';
import { HELPERS } from './fixed-helpers.js';
import type { LoadedPack } from './load-packs.js';
import { borrowed } from './loan.js';
import type { PrintSetup } from './setup.js';

type Filters = Readonly<Record<string, Filter>>;

const YIELDING_HELPERS = {
  fail: stop,
  defaultValue,
  embed: (snippet: Snippet): Code => borrowed(embed(snippet)),
  embedCall: (call: Call): Code => borrowed(embedCall(call)),
  embedBuilder: (call: Call): Code => borrowed(builderOf(call)),
};

/**
 * The user's filters override everything except HELPERS, so that a release can safely add to `it`. A
 * pack's own filters override the user's.
 */
export function helpersOf(
  { plugins, settings, fieldCode, schema }: PrintSetup,
  ofOtherPacks: Filters,
  own: object,
): (language: Language) => object {
  const checked = checkedAttribute(plugins.namespaces);
  const known = new Map<Language, object>();
  return (language) => {
    let helpers = known.get(language);
    if (!helpers) {
      const { lineComment, ...quoting } = quotingOf(language);
      helpers = {
        lineComment,
        ...YIELDING_HELPERS,
        sqlDefault: (field: FieldContext) =>
          field.column?.sql ? columnDefault(field, schema) : null,
        relationships: () => relationships(schema),
        ...fieldCode,
        ...ofOtherPacks,
        ...configFilters(settings),
        ...HELPERS,
        ...quoting,
        attribute: checked,
        ...own,
      };
      known.set(language, helpers);
    }
    return helpers;
  };
}

/** Reports an error at a part of the schema, or else at the template's line. */
function stop(
  message: string,
  fix = 'Change the schema, or turn this template off.',
  node?: Pick<Node, 'at'>,
): never {
  if (node?.at)
    throw new InputError(error('template-refuses', node.at, String(message), String(fix)));
  throw new TemplateFault('template-refuses', String(message), String(fix));
}

/** No compiler checks the name that a template passes to `attribute`, so a misspelled name would silently find nothing. */
function checkedAttribute(namespaces: Namespaces): (node: Node, name: string) => unknown {
  const names = [...namespaces].flatMap(([namespace, { methods }]) =>
    Object.keys(methods).map((name) => `${namespace}.${name}` as const),
  );
  return (node: Node, written: string): unknown => {
    const name = names.find((known) => known === written);
    if (name) return attribute(node, name);
    const isNear =
      namespaces.has(String(written).split('.')[0] ?? '') || nearest(String(written), names);
    const fix = isNear ? didYouMean(String(written), names) : 'Add its plugin to `plugins`.';
    throw new TemplateFault(
      'unknown-attribute',
      `No plugin has the attribute \`${written}\`.`,
      fix,
      String(written),
    );
  };
}

export function filtersOf(packs: readonly LoadedPack[]): Filters {
  const entries = packs.flatMap(({ filters = {}, origin, isFolder }) =>
    Object.entries(filters).map(([name, filter]): [string, Filter] => [
      name,
      // For a folder, `blame` looks for the code next to this path.
      origin ? blamed(name, filter, isFolder ? `${origin}/pack.config` : origin) : filter,
    ]),
  );
  return Object.fromEntries(entries);
}

export function configFilters({ filters }: BlockSettings): Filters {
  return Object.fromEntries(
    Object.entries(filters).map(([name, { run, at }]) => [
      name,
      blamed(name, run as Filter, at.file),
    ]),
  );
}

/** Wraps a filter so that its errors name the user's file. In an Eta template, its `this` is `it`. */
function blamed(name: string, filter: Filter, file: string): Filter {
  return function (this: unknown, ...args) {
    return blaming(`The filter \`${name}\``, file, () => filter.apply(this, args));
  };
}

/** A `@check` without a name keeps the one that the migrations gave it, wherever it now stands among the others. */
import { quietly } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import type { Check, Model, Schema } from '../model/types.js';
import { checkName } from '../schema/db-names.js';
import { Catalog } from './catalog.js';
import { readScript } from './script.js';
import { isSameSql, tokensOf } from './tokens.js';

const RENAMES_TABLE = /\balter\s+table\s[^;]*\b(?:rename|set\s+schema)\b|\brename\s+table\b/i;

export function withKeptCheckNames(schema: Schema, sources: readonly Source[]): Schema {
  const scripts = bearingOn(schema, sources).map((source) => readScript(source, schema.provider));
  const catalog = new Catalog(schema, scripts);
  return {
    ...schema,
    models: schema.models.map((model) => ({ ...model, checks: keptIn(model, catalog) })),
  };
}

/** Most migrations name no table that has such a check. But a table that was renamed has other names in earlier ones. */
function bearingOn({ models }: Schema, sources: readonly Source[]): readonly Source[] {
  const names = models
    .filter(({ checks }) => checks.some(({ isNamed }) => !isNamed))
    .map(({ dbName }) => dbName.toLowerCase().split(/["`]/)[0] as string);
  const some = sources.filter(({ text }) => {
    const lower = text.toLowerCase();
    return names.some((name) => lower.includes(name));
  });
  return some.some(({ text }) => RENAMES_TABLE.test(text)) ? sources : some;
}

function keptIn(model: Model, catalog: Catalog): readonly Check[] {
  const { provider } = catalog;
  const existing =
    catalog
      .tableOf(model)
      ?.members.filter(({ kind, name }) => kind === 'check' && /_check_\d+$/.test(name)) ?? [];
  if (existing.length === 0) return model.checks;
  const names = new Map<Check, string>();
  const isFree = (name: string): boolean => ![...names.values()].includes(name);
  const assign = (nameFor: (check: Check) => string | undefined): void => {
    for (const check of model.checks) {
      const name = names.has(check) ? undefined : nameFor(check);
      if (name !== undefined && isFree(name)) names.set(check, name);
    }
  };

  assign(({ isNamed, dbName }) => (isNamed ? dbName : undefined));
  assign(({ sql }) => {
    const tokens = sql === null ? null : quietly(() => tokensOf(sql, provider));
    return existing.find(
      ({ name, condition }) => isFree(name) && isSameSql(condition, tokens, provider),
    )?.name;
  });
  // A check that is new or edited has the number of its place, or else the lowest that is free.
  assign(({ dbName }) => dbName);
  assign(({ field }) =>
    model.checks
      .map((_, index) => checkName(model.dbName, field, index + 1, provider))
      .find(isFree),
  );
  return model.checks.map((check) => ({ ...check, dbName: names.get(check) ?? check.dbName }));
}

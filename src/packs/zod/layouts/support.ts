/** What the combined layout exports for Json and Decimal values. Each has a template in `support/`. */
import { type Code, globalName, imported } from '../../../pack-api/index.js';
import type { ZodContext } from '../context.js';
import type { Entity } from '../entities.js';
import { supportSymbol } from '../json-schemas.js';
import type { SupportView } from '../layout-views.js';
import { z } from '../symbols.js';

/** For each template: its exports, with the main one first, and the scalar or the option that needs it. */
const SUPPORT = {
  json: { names: ['JsonValueSchema', 'JsonValueType'], for: 'Json' },
  nullableJson: {
    names: ['NullableJsonValue', 'NullableJsonValueType', 'NullableJsonInput', 'transformJsonNull'],
    for: 'Json',
  },
  inputJson: { names: ['InputJsonValueSchema', 'InputJsonValueType'], for: 'Json' },
  decimalLike: { names: ['DecimalJsLikeSchema'], for: 'Decimal' },
  decimalInput: { names: ['isValidDecimalInput', 'DECIMAL_STRING_REGEX'], for: 'Decimal' },
  withoutUndefined: { names: ['ru'], for: 'useExactOptionalPropertyTypes' },
} as const;

export interface Support {
  readonly names: readonly [string, ...string[]];
  readonly view: SupportView;
}

export function supportFor(entities: readonly Entity[], context: ZodContext): Support[] {
  const { options, clientModule, prisma } = context;
  const needs = new Set<string>(
    entities.flatMap(({ members }) =>
      members.flatMap(({ field: { type } }) => (type.kind === 'scalar' ? type.name : [])),
    ),
  );
  if (options.useExactOptionalPropertyTypes) needs.add('useExactOptionalPropertyTypes');
  const all = Object.values(SUPPORT).flatMap(({ names }) => names);
  const byName = (make: (name: string) => Code): SupportView['declare'] =>
    Object.fromEntries(all.map((name) => [name, make(name)])) as SupportView['declare'];
  const shared = {
    z,
    declare: byName((name) => supportSymbol.declare(name, name)),
    use: byName(supportSymbol.value),
    Prisma: imported('Prisma', { from: clientModule, as: 'type' }),
    prisma,
    Exclude: globalName('Exclude'),
    isZod3: context.major === 3,
  };
  return Object.entries(SUPPORT)
    .filter(
      ([template, each]) =>
        needs.has(each.for) && !(options.splitFiles && template === 'nullableJson'),
    )
    .map(([template, { names }]) => ({
      names,
      view: { ...shared, template: `support/${template}` },
    }));
}

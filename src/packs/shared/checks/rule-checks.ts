/** The checks of `@Emit.min`, `max`, `pattern` and `format`. Each accepts the same values as Zod. */
import {
  code,
  type FieldContext,
  literal,
  type Rule,
  type Schema,
  verbatim,
} from '../../../pack-api/index.js';
import { EMIT } from '../engine.js';
import { type Check, check } from './check.js';

/** class-validator's decorators for these formats accept different values than Zod does. */
const FORMATS = { email: 'IsEmailAddress', url: 'IsAbsoluteUrl', uuid: 'IsRfcUuid' } as const;

export function emitRules({ rules }: FieldContext): Rule[] {
  return rules.filter(({ spelling }) => spelling === EMIT);
}

const withRules = new WeakMap<Schema, boolean>();

export function hasEmitRules(schema: Schema): boolean {
  const found =
    withRules.get(schema) ??
    [...schema.models, ...schema.compositeTypes].some(({ fields }) =>
      fields.some((field) => emitRules(field).length > 0),
    );
  withRules.set(schema, found);
  return found;
}

export function ruleChecks(field: FieldContext): Check[] {
  return emitRules(field).flatMap((rule) => {
    const found = checkOf(rule, field);
    return found ? { ...found, message: rule.message } : [];
  });
}

/** A bound on a number. For a BigInt or a Decimal, the limit keeps every digit. */
export function boundCheck(side: 'min' | 'max', limit: string, { type }: FieldContext): Check {
  const name = side === 'min' ? 'Min' : 'Max';
  const isLong = type.kind === 'scalar' && (type.name === 'BigInt' || type.name === 'Decimal');
  return isLong ? check(`${name}Value`, literal(limit)) : check(name, literal(Number(limit)));
}

function checkOf(rule: Rule, field: FieldContext): Check | null {
  switch (rule.kind) {
    case 'bound':
      if (rule.of === 'value') return boundCheck(rule.side, rule.limit, field);
      return check(rule.side === 'min' ? 'MinCharacters' : 'MaxCharacters', literal(+rule.limit));
    case 'pattern':
      return check('Matches', code`/${verbatim(rule.source)}/${verbatim(rule.flags)}`);
    case 'format':
      return check(FORMATS[rule.format]);
    case 'foreign':
      return null;
  }
}

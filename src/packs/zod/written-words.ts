import type { Call } from '../../pack-api/index.js';
import type { ZodContext } from './context.js';
import { type Entity, isIn, type Member } from './entities.js';
import { forReading } from './reading.js';
import type { NumberChecks } from './rules/print.js';
import { isInput } from './symbols.js';

type Written = { readonly text: string } | null | undefined;

/** The words of the user's own code in an entity's schemas. They tell which names of a `@zod.import` are needed. */
export function wordsWritten({ rules, members, variants }: Entity, context: ZodContext): string[] {
  const shown = members.flatMap((member) => {
    const places = variants.filter((each) => isIn(member, each, context));
    if (places.length === 0) return [];
    return places.some(isInput) ? member : forReading(member, context);
  });
  return [
    ...Object.values(rules.params),
    ...rules.calls.flatMap(inCall),
    ...rules.inputCalls.flatMap(({ call }) => inCall(call)),
    ...shown.flatMap(inMember),
  ].flatMap((written) => written?.text.match(/[\w$]+/g) ?? []);
}

function inMember({ field, rules }: Member): Written[] {
  const calls = [...rules.element, ...rules.list].flatMap(inCall);
  const type = rules.replacement?.source ?? field.tsType;
  return [type, ...Object.values(rules.params), ...calls];
}

function inCall(call: Call | NumberChecks): Written[] {
  return 'checks' in call ? call.checks.flatMap(inCall) : [call.args, call.typeArgs];
}

/** Checks `@Emit` annotations for mistakes other than invalid arguments. */
import * as z from 'zod';
import { error, type Report, warning } from '../diagnostics/diagnostic.js';
import type { FieldContext, Rule } from '../model/types.js';

type Bound = Rule & { kind: 'bound' };

const HIDING = ['hidden', 'readOnly', 'writeOnly'];
/** `@emit.hidden` is not matched here, because it is already reported as a misspelled namespace. */
const SLIP =
  /(?:@Emit(?!\.\w)[ \t:._(-]*|(?<![\w@])Emit\.)(hidden|read[_-]?only|write[_-]?only)\b/i;

/** Rejects ordinary text that was probably meant to hide the field, such as `@Emit hidden`. */
export function refuseSlip({ name, doc, at }: FieldContext, report: Report): void {
  const [written, word] = (doc && SLIP.test(doc) && SLIP.exec(doc.replace(/`[^`]*`/g, ''))) || [];
  if (!word) return;
  const meant = HIDING.find(
    (each) => each.toLowerCase() === word.toLowerCase().replace(/[_-]/, ''),
  );
  const message = `\`${written}\` in the comment of \`${name}\` is not an annotation, so the field would not be hidden.`;
  const fix = `Write \`@Emit.${meant}\`, or put it in \`backticks\` if it is ordinary text.`;
  report(error('near-miss', at, message, fix));
}

/** Checks that some value can satisfy `@Emit.min`, `@Emit.max` and the limits of the column. */
export function checkRange(
  rules: readonly Rule[],
  { name, column }: FieldContext,
  report: Report,
): void {
  const [min, max] = ['min', 'max'].map((end) =>
    rules.find((rule): rule is Bound => rule.kind === 'bound' && rule.side === end),
  );
  const domain = column?.domain;
  const longest = domain?.kind === 'text' ? domain.length?.max : undefined;
  const [least, most] = domain?.kind === 'integer' ? [domain.min, domain.max] : [null, longest];
  const refuse = ({ side, limit, at }: Bound, rival: string): void => {
    const message = `No value of \`${name}\` can pass: \`@Emit.${side}\` is ${limit}, and ${rival}.`;
    report(error('bad-rule', at, message, 'Correct the limit.'));
  };
  if (min && max && +min.limit > +max.limit) refuse(min, `\`@Emit.max\` is ${max.limit}`);
  else if (min && most && +min.limit > +most) refuse(min, `the column takes at most ${most}`);
  else if (max && least && +max.limit < +least) refuse(max, `the column takes at least ${least}`);
}

/** If the default breaks a rule, a row with the default value could not be sent as a response. */
export function checkDefault(rules: readonly Rule[], field: FieldContext, report: Report): void {
  const given = field.default;
  if (rules.length === 0 || !given || given.kind === 'function') return;
  const values = given.kind === 'list' ? given.values : [given.value];
  for (const rule of rules.filter((each) => values.some((value) => !passes(value, each)))) {
    const message = `The default of \`${field.name}\` breaks this rule, so a row with the default value fails validation.`;
    const fix =
      'Change the default or the rule. For a value that may be absent, make the field optional.';
    report(warning('bad-rule', rule.at, message, fix));
  }
}

export function passes(value: string, rule: Rule): boolean {
  if (rule.kind === 'pattern') return new RegExp(rule.source, rule.flags).test(value);
  if (rule.kind === 'format') {
    const formats = { email: z.email, url: z.url, uuid: z.uuid };
    return formats[rule.format]().safeParse(value).success;
  }
  if (rule.kind !== 'bound') return true;
  const size = rule.of === 'length' ? Array.from(value).length : Number(value);
  return rule.side === 'min' ? size >= +rule.limit : size <= +rule.limit;
}

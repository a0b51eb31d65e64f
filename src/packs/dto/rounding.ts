/** Warns when a request must send a BigInt or a Decimal as a JSON number, which may lose digits. */
import { type FieldContext, warning } from '../../pack-api/index.js';
import type { Catalog } from './catalog.js';
import { isReplaced } from './property-type.js';
import { numberRuleOf } from './rules.js';
import { isRequest } from './shapes/shape.js';
import type { Member } from './subjects.js';

export function warnOfRounding({ files, context }: Catalog): void {
  const { options, report } = context;
  const members = new Set<Member>();
  for (const { body } of files.flatMap(({ kind, shapes }) => (isRequest(kind) ? shapes : []))) {
    for (const property of body.properties)
      if (property.member && !isReplaced(property, { context })) members.add(property.member);
  }

  const bigInts: FieldContext[] = [];
  for (const member of members) {
    const { field } = member;
    if (field.type.kind === 'scalar' && field.type.name === 'BigInt') bigInts.push(field);
    const rule = numberRuleOf(member, context);
    if (!rule) continue;
    const message = `\`@${rule.name}\` takes only a JSON number, so requests may lose digits of the Decimal \`${field.name}\`.`;
    const fix = 'Check it with a validator of your own, or set `decimalAsNumber = true`.';
    report(warning('dto-inexact-type', field.at, message, fix));
  }

  const [first] = bigInts;
  const isChecked =
    options.classValidation === true && !options.uncheckedScalars.includes('BigInt');
  if (!first || !isChecked || options.convertValues) return;
  const others = bigInts.length > 1 ? ` and ${bigInts.length - 1} more` : '';
  const message = `Requests must send the BigInt \`${first.name}\`${others} as a JSON number, which loses digits above 2^53.`;
  const fix = 'Set `convertValues = true` to accept strings too.';
  report(warning('dto-inexact-type', first.at, message, fix));
}

import { type Call, didYouMean, type Snippet, staticValues } from '../../../pack-api/index.js';
import {
  type Class,
  commonMethods,
  isFormat,
  keepsClass,
  LEADING_FORMATS,
  needsArgument,
  ownMethods,
  ZOD_4_FUNCTIONS,
} from './methods.js';
import type { NumberChecks } from './print.js';
import type { Subject } from './subject.js';

const FRACTION = /^-?\d*\.\d+(?=\s*(?:,|$))/;

const RESHAPERS = /^(?:pick|omit|partial|exactPartial|extend|merge)$/;

/** Reports each call that a schema of this class cannot take at its place in the chain. */
export function checkChain(
  calls: readonly (Call | NumberChecks)[],
  of: Class,
  subject: Subject,
): void {
  const { major } = subject.context;
  const common = commonMethods(major);
  let own = ownMethods(of, major);
  let closedBy: Call | null = null;
  const refinement = calls.find(({ name }) => ['refine', 'superRefine', 'check'].includes(name));
  for (const call of calls) {
    const { name, args, at } = call;
    if (!own.has(name) && !common.has(name)) {
      // After an unknown method, the valid methods are unknown too.
      reportUnknown(call, of, subject);
      return;
    }
    if ('checks' in call) {
      checkChain(call.checks, 'number', subject);
    } else if (!args?.text && needsArgument(name)) {
      const message = `\`.${name}\` on ${subject.label} needs an argument.`;
      subject.fail('zod-arguments', at, message, `Write \`.${name}(…)\`.`);
    } else if (
      of === 'bigint' &&
      ownMethods(of, major).has(name) &&
      FRACTION.test(args?.text ?? '')
    ) {
      const message = `\`.${name}()\` on ${subject.label} takes a whole number.`;
      subject.fail('zod-arguments', at, message, 'Round it.');
    } else if (name === 'regex' && typeof (args && staticValues(args))?.[0] === 'string') {
      const message = `\`.regex()\` on ${subject.label} takes a regular expression, and not a string.`;
      subject.fail(
        'zod-arguments',
        at,
        message,
        'Put the pattern between slashes: `.regex(/^[a-z]+$/)`.',
      );
    } else if (own.has(name) && closedBy) {
      const message = `In Zod ${major}, \`.${name}()\` cannot follow \`.${closedBy.name}()\` on ${subject.label}.`;
      subject.fail('zod-order', at, message, `Move it before \`.${closedBy.name}()\`.`);
    } else if (
      LEADING_FORMATS.has(name) &&
      calls.some((other) => other !== call && isFormat(other.name))
    ) {
      const message = `\`.${name}()\` cannot be combined with another format on ${subject.label}.`;
      subject.fail('zod-order', at, message, 'Keep one of them.');
    } else if (
      of === 'object' &&
      RESHAPERS.test(name) &&
      refinement &&
      calls.indexOf(refinement) < calls.indexOf(call)
    ) {
      const message = `Zod cannot change the fields of ${subject.label} after \`.${refinement.name}()\`.`;
      subject.fail('zod-order', at, message, `Move \`.${name}()\` before it.`);
    } else if (name === 'array') {
      own = ownMethods('array', major);
      closedBy = null;
    } else if (!own.has(name) && !keepsClass(name, major)) closedBy ??= call;
    if (args) checkFunctions(args, subject);
  }
}

/** Reports the functions of `z` in an expression that the project's Zod lacks. */
export function checkFunctions({ names }: Snippet, subject: Subject): void {
  if (subject.context.major === 4) return;
  for (const { name, member, at } of names) {
    if (name !== 'z' || !member || !ZOD_4_FUNCTIONS.has(member)) continue;
    const message = `\`z.${member}\` on ${subject.label} needs Zod 4, and the output is for Zod 3.`;
    subject.fail('zod-version', at, message, 'Upgrade Zod, or use the Zod 3 equivalent.');
  }
}

function reportUnknown({ name, at }: Call, of: Class, subject: Subject): void {
  const { major } = subject.context;
  const other = major === 3 ? 4 : 3;
  if (ownMethods(of, other).has(name) || commonMethods(other).has(name)) {
    const message = `\`.${name}()\` on ${subject.label} is a method of Zod ${other} only, and the output is for Zod ${major}.`;
    const successors = ['ip', 'cidr'].includes(name) && `Use \`.${name}v4()\` or \`.${name}v6()\`.`;
    const fix =
      major === 3
        ? 'Upgrade Zod, or write the check with `.refine(…)`.'
        : successors || 'Remove it.';
    subject.fail('zod-version', at, message, fix);
    return;
  }
  const message = `The schema of ${subject.label} has no method \`.${name}()\`.`;
  subject.fail('zod-method', at, message, adviceOn(name, of, subject));
}

function adviceOn(name: string, of: Class, { context: { major } }: Subject): string {
  const home = (['string', 'number', 'bigint', 'date'] as const).find((kind) =>
    ownMethods(kind, major).has(name),
  );
  if (name === 'omit')
    return 'To leave the field out, write `@zod.custom.omit(["model", "input"])`.';
  if (home && of === 'array')
    return `Without a type, a rule checks the whole list. To check each element, add the type: \`@zod.${home}.${name}(…)\`.`;
  if (home && of !== 'object')
    return 'This method is for another field type. Write the check with `.refine(…)`.';
  return didYouMean(name, [...ownMethods(of, major), ...commonMethods(major)]);
}

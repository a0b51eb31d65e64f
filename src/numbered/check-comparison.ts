/** A comparison that can never hold would silently print the wrong branch. */
import { didYouMean, nearest } from '../diagnostics/suggest.js';
import type { Complaint } from '../diagnostics/unchecked.js';
import type { Scalar, Schema } from '../model/types.js';
import type { Comparison } from '../syntax/placeholders.js';
import { NUMBER } from './conditions.js';
import type { Level } from './slots.js';

const SCALARS: readonly Scalar[] = [
  'String',
  'Boolean',
  'Int',
  'BigInt',
  'Float',
  'Decimal',
  'DateTime',
  'Json',
  'Bytes',
];
const ACTIONS = ['Cascade', 'Restrict', 'NoAction', 'SetNull', 'SetDefault'];
const CHOICES: ReadonlyMap<string, readonly string[]> = new Map([
  ['kind', ['scalar', 'enum', 'object']],
  ['relationOnDelete', ACTIONS],
  ['relationOnUpdate', ACTIONS],
]);
const FLAG = /^(?:is|has)[A-Z]\w*$/;
const COUNTS: readonly string[] = ['maxLength', 'precision', 'scale'];
const MAY_BE_NUMBER = /^(?:min|max|default|defaultLiteral)$|\./;

export interface Doubt extends Complaint {
  /** Otherwise another schema, or another intention, could make it right. */
  readonly isCertain: boolean;
}

export function doubtAbout(
  name: string,
  { operator, word: { text: word, isQuoted } }: Comparison,
  level: Level,
  variables: ReadonlySet<string>,
  schema: Schema,
): Doubt | null {
  const never = (fix: string, isCertain = true): Doubt => ({
    message: `\`${name}\` is never \`${word}\`.`,
    fix,
    isCertain,
  });
  if (operator !== '==' && operator !== '!=') {
    const text = !NUMBER.test(word)
      ? word
      : COUNTS.includes(name) || MAY_BE_NUMBER.test(name)
        ? null
        : name;
    const message = `\`${operator}\` compares numbers, and \`${text}\` is not one.`;
    return text === null
      ? null
      : {
          message,
          fix: 'Compare a length, a bound or a default with a number, or use `==`.',
          isCertain: true,
        };
  }
  if (word === '') return null;
  const choices = FLAG.test(name) ? ['true', 'false'] : CHOICES.get(name);
  if (choices) return choices.includes(word) ? null : never(didYouMean(word, choices));
  if (COUNTS.includes(name)) return NUMBER.test(word) ? null : never('Compare it with a number.');
  if (isQuoted) return null;

  const blocks = [...schema.models, ...schema.compositeTypes, ...schema.enums];
  if (name === 'type' && level === 'fieldsMap') {
    const types = [...SCALARS, ...blocks.map((block) => block.name)];
    if (types.includes(word)) return null;
    const meant = nearest(word, types);
    const isScalar = SCALARS.some((scalar) => scalar === meant);
    return never(
      meant
        ? `Did you mean \`${meant}\`?`
        : `Name a model, an enum, or one of: ${SCALARS.join(', ')}.`,
      isScalar,
    );
  }
  // `name == type` asks for a field that is named so.
  if (!variables.has(word) || !/[A-Z]/.test(word)) return null;
  const isInSchema = schema.models.some(({ fields }) =>
    fields.some((field) => field.name === word),
  );
  const message = `This compares \`${name}\` with the word \`${word}\`, and not with that variable.`;
  return isInSchema
    ? null
    : { message, fix: `If you mean the word, write \`'${word}'\`.`, isCertain: false };
}

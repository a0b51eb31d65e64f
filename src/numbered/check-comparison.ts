/** Reports comparisons that can never be true, since they would silently print the wrong branch. */
import { didYouMean, nearest } from '../diagnostics/suggest.js';
import type { Complaint } from '../diagnostics/unchecked.js';
import { SCALARS } from '../model/scalars.js';
import type { FieldContext, Schema } from '../model/types.js';
import type { Comparison } from '../syntax/placeholders.js';
import { NUMBER } from './conditions.js';
import type { Level } from './slots.js';

const ACTIONS = ['Cascade', 'Restrict', 'NoAction', 'SetNull', 'SetDefault'];
const CHOICES: ReadonlyMap<string, readonly string[]> = new Map([
  ['kind', ['scalar', 'enum', 'object']],
  ['relationOnDelete', ACTIONS],
  ['relationOnUpdate', ACTIONS],
]);
const FLAG = /^(?:is|has)[A-Z]\w*$/;
const COUNTS: readonly string[] = ['maxLength', 'precision', 'scale'];
const MAY_BE_NUMBER = /^(?:min|max|default|defaultLiteral)$|\./;

const ofFields =
  (read: (field: FieldContext) => string | undefined) =>
  ({ models }: Schema): string[] =>
    models.flatMap(({ fields }) => fields.flatMap((field) => read(field) ?? []));

/** The values that some variables can have in this schema. */
const VALUES: ReadonlyMap<string, (schema: Schema) => string[]> = new Map([
  ['baseModelName', ({ models }) => models.map(({ name }) => name)],
  ['tableName', ({ models }) => models.map(({ dbName }) => dbName)],
  ['baseEnumName', ({ enums }) => enums.map(({ name }) => name)],
  ['columnName', ofFields(({ dbName }) => dbName)],
  ['sqlType', ofFields(({ column }) => column?.sql?.text)],
  ['nativeType', ofFields(({ type }) => (type.kind === 'scalar' ? type.native?.name : undefined))],
]);

export interface Doubt extends Complaint {
  /** False if the comparison could be right for another schema, or could be intended. */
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
          fix: 'Compare a length, a minimum, a maximum or a default with a number, or use `==`.',
          isCertain: true,
        };
  }
  if (word === '') return null;
  const choices = FLAG.test(name) ? ['true', 'false'] : CHOICES.get(name);
  if (choices) return choices.includes(word) ? null : never(didYouMean(word, choices));
  if (COUNTS.includes(name)) return NUMBER.test(word) ? null : never('Compare it with a number.');
  const values = VALUES.get(name)?.(schema) ?? [];
  const inOtherCase = values.find((value) => value.toLowerCase() === word.toLowerCase());
  if (inOtherCase && !values.includes(word))
    return never(`Did you mean \`${inOtherCase}\`?`, false);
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
  // `name == type` tests for a field whose name is `type`.
  if (!variables.has(word) || !/[A-Z]/.test(word)) return null;
  const isInSchema = schema.models.some(({ fields }) =>
    fields.some((field) => field.name === word),
  );
  const message = `This compares \`${name}\` with the string \`${word}\`, not with the variable of that name.`;
  return isInSchema
    ? null
    : { message, fix: `If you mean the string, write \`'${word}'\`.`, isCertain: false };
}

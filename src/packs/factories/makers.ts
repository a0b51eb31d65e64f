/** Chooses the function that makes a field's values, and its limits. */
import { type Column, literal } from '../../pack-api/index.js';
import type { Domain } from '../shared/engine.js';
import type { Part } from '../shared/parts.js';
import { listLimits, readTypeShape } from '../shared/value-limits.js';
import { givenType } from '../shared/value-type.js';
import { guessPeriod } from './guesses.js';
import { call, isUnknowable, unknowable } from './helpers.js';
import { numberMaker } from './numbers.js';
import type { Subject } from './subject.js';
import { textMaker } from './texts.js';
import { jsonMaker, literalsOf, patternOf } from './typed.js';

const DAY = 86_400_000;

/** A list's maker, given that of its items. */
export function listMaker({ field }: Subject, item: Part): Part {
  if (!field.isList || isUnknowable(item)) return item;
  const { min, max } = listLimits(field);
  const length = Math.min(max, Math.max(min, 2));
  return call('list', item, ...(length === 2 ? [] : [length]));
}

/** For one value, or one item of a list. */
export function valueMaker(subject: Subject, column: Column): Part {
  const { field, schema } = subject;
  const { domain, declared, values } = column;
  const written = givenType(field, schema)?.toJSON();
  const shape = written === undefined ? null : readTypeShape(written);
  if (values.prisma === 'json') {
    if (!shape) return call('json');
    return (
      jsonMaker(shape, subject) ??
      unknowable(`has the type \`${written}\`, whose members factories cannot see`)
    );
  }
  const literals = shape ? literalsOf(shape) : [];
  if (literals.length > 0) return call('oneOf', ...literals.map(literal));

  switch (values.prisma) {
    case 'enumName': {
      const all =
        schema.enums.find(({ name }) => field.type.kind === 'enum' && name === field.type.name)
          ?.values ?? [];
      return call('oneOf', ...all.map(({ name }) => literal(name)));
    }
    case 'boolean':
      return call('boolean');
    case 'number':
      return numberMaker(subject, declared.scalar === 'Int' ? 'integer' : 'float');
    case 'bigint':
      return numberMaker(subject, 'bigInteger');
    case 'decimal':
      return numberMaker(subject, 'decimal');
    case 'date':
      return dateMaker(subject, [domain, declared.domain]);
    case 'bytes':
      return bytesMaker(domain.kind === 'bytes' ? domain : declared.domain);
    default:
      return stringMaker(subject, column, shape && patternOf(shape));
  }
}

/** A `@type` may have made a `String` into a column of another kind. */
function stringMaker(subject: Subject, { domain, sql }: Column, pattern: RegExp | null): Part {
  if (domain.kind === 'enum') return call('oneOf', ...domain.labels.map(literal));
  if (['integer', 'float', 'decimal'].includes(domain.kind)) return numberMaker(subject, 'decimal');
  // Nothing is known of a builder of the user's own, so the schema's type stands.
  if (domain.kind === 'text' || sql === null) return textMaker(subject, pattern ? [pattern] : []);
  return unknowable(`is text for a column of the type ${sql.text}, for which no value is known`);
}

function dateMaker(subject: Subject, domains: readonly Domain[]): Part {
  const { field } = subject;
  const { days, hours } = guessPeriod(field.isUpdatedAt ? { owner: '', name: 'updated' } : subject);
  if (domains.some(({ kind }) => kind === 'time')) return call('time', ...hours);
  const step = Math.max(...domains.map(stepOf));
  const ends = domains.flatMap((domain) =>
    domain.kind === 'instant' && /^2/.test(domain.max) ? domain.max.slice(0, 10) : [],
  );
  const [latest] = days[1] > 0 ? ends : [];
  if (latest) return call('date', ...days, step, literal(latest));
  return call('date', ...days, ...(step === 1 ? [] : [step]));
}

/** The milliseconds between two values that the column keeps exactly. */
function stepOf(domain: Domain): number {
  if (domain.kind === 'day') return DAY;
  if (domain.kind !== 'instant') return 1;
  if (domain.step) return domain.step === 'minute' ? 60_000 : 10;
  return 10 ** Math.max(0, 3 - domain.precision);
}

function bytesMaker(domain: Domain): Part {
  const { length = null, bits = null } = domain.kind === 'bytes' ? domain : {};
  const size = Math.min(length?.max ?? Infinity, Math.max(length?.min ?? 0, 16));
  return call('bytes', size, ...(bits === null ? [] : [bits]));
}

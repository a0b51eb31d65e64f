/** The maker of a text field. */
import { code, literal, object, verbatim } from '../../pack-api/index.js';
import type { Part } from '../shared/parts.js';
import { type TextLimits, textLimits } from '../shared/value-limits.js';
import { EMAIL, guessText, IP_ADDRESS, type TextGuess, URL, WORD } from './guesses.js';
import { call, unknowable } from './helpers.js';
import { type Form, formsOf } from './patterns.js';
import type { Subject } from './subject.js';

const HEX = '0-9a-f';
/** What numbering adds to a unique text, at most. */
const NUMBER_ROOM = 8;
/** No sample is as long. */
const SAMPLE_ROOM = 80;

/** A plain part of each format, for where a pattern or a length rules out the usual value. */
const FORMAT_PATTERNS: Readonly<Partial<Record<string, RegExp>>> = {
  email: /^[a-z0-9]+(?:[._-][a-z0-9]+)*@(?:[a-z0-9]+(?:-[a-z0-9]+)*\.)+[a-z]{2,}$/i,
  url: /^https?:\/\/[a-z][a-z0-9]*(?:[.-][a-z][a-z0-9]*)*(?:\/[\w./-]*)?$/i,
  uuid: /^[0-9a-f]{8}-[0-9a-f]{4}-[1-8][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/,
  objectId: /^[0-9a-f]{24}$/,
  bits: /^[01]+$/,
  inet: /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/,
};

/** By SQL type, for text in a syntax of the database's own. */
const OWN_SYNTAX: Readonly<Partial<Record<string, Form>>> = {
  XML: ['<note>', ['a-z', 8], '</note>'],
  CIDR: [...IP_ADDRESS, '/32'],
  MACADDR: ['02:00:00', ':', [HEX, 2], ':', [HEX, 2], ':', [HEX, 2]],
  MACADDR8: ['02:00:00:00:00', ':', [HEX, 2], ':', [HEX, 2], ':', [HEX, 2]],
  INTERVAL: [['1-9', 1], ['0-9', 2], ' days'],
  TSVECTOR: ["'", ['a-z', 8], "'"],
};

/** `typed` are the patterns that a `@tsType` adds. */
export function textMaker(subject: Subject, typed: readonly RegExp[] = []): Part {
  const own = textLimits(subject.holders);
  const limits = { ...own, max: Math.max(own.min, Math.min(own.max, subject.prefix)) };
  const { min, max, format } = limits;
  if (own.min > own.max) return unknowable(`must be at least ${min} and at most ${own.max} long`);
  const plausible = plausibleMaker(subject, limits);
  const asked = [...limits.patterns, ...typed];
  if (plausible && asked.length === 0) return plausible;
  if (format === 'other')
    return unknowable(
      `has the type ${subject.field.column?.sql?.text}, for which no value is known`,
    );

  const patterns = [...asked, FORMAT_PATTERNS[format ?? ''] ?? []].flat();
  const forms = formsOf(patterns, min, max).map(formMaker);
  const [only] = forms;
  if (!only) {
    const demands = [
      ...asked.map((each) => `matches ${each}`),
      ...(format ? [`is a valid ${format}`] : []),
    ];
    return unknowable(
      `needs text of a fitting length that ${demands.join(' and ')}, and none was found`,
    );
  }
  const printed = verbatim(`[${patterns.join(', ')}]`);
  return call('matching', printed, plausible ?? code`null`, ...forms);
}

export function sampleMaker(guess: TextGuess): Part {
  return 'form' in guess ? formMaker(guess.form) : call('text', guess.sample);
}

/** Null if the format's usual value does not fit. */
function plausibleMaker(subject: Subject, limits: TextLimits): Part | null {
  const { min, max, format } = limits;
  const sized = (length: number, maker: Part): Part | null =>
    min <= length && length <= max ? maker : null;
  const within = (length: number): number => Math.min(max, Math.max(min, length));
  const fitted = (guess: TextGuess): Part | null => {
    if ('form' in guess) return sized(lengthOf(guess.form), formMaker(guess.form));
    if (max < guess.room + (subject.isInKey ? NUMBER_ROOM : 0)) return null;
    const size = {
      min: min > 1 ? min : null,
      max: max < SAMPLE_ROOM || max - min < SAMPLE_ROOM ? max : null,
    };
    return call('text', guess.sample, ...(size.min || size.max ? [object(size)] : []));
  };
  const id = idMaker(subject);

  switch (format) {
    case 'uuid':
      return sized(36, id?.[1].name === 'uuid' ? id[1] : call('uuid'));
    case 'objectId':
      return fitted({ form: [[HEX, 24]] });
    case 'inet':
      return fitted({ form: IP_ADDRESS });
    case 'bits':
      return formMaker([['01', within(16)]]);
    case 'email':
      return fitted(EMAIL);
    case 'url':
      return fitted(URL);
    case 'other': {
      const form = OWN_SYNTAX[subject.field.column?.sql?.name ?? ''];
      return form ? fitted({ form }) : null;
    }
    default: {
      const guess = guessText(subject);
      const isCode = min === max || ('form' in guess && guess.form.length === 1);
      const short = formMaker([[subject.isInKey ? '0-9a-z' : 'a-z', within(isCode ? 32 : 8)]]);
      return (id && sized(...id)) ?? fitted(guess) ?? (isCode ? null : fitted(WORD)) ?? short;
    }
  }
}

/** An id that looks like the one of the field's `@default`, and its length. */
function idMaker({ field, name }: Subject): [length: number, maker: Part] | null {
  const written = field.default?.kind === 'function' ? field.default : null;
  const [argument] = written?.args ?? [];
  if (written?.name === 'cuid')
    return argument === '2' ? [24, call('cuid', 24)] : [25, call('cuid')];
  if (written?.name === 'ulid') return [26, formMaker(['01', ['0-9A-HJKMNP-TV-Z', 24]])];
  if (written?.name === 'nanoid') {
    const length = Number(argument ?? 21);
    return [length, formMaker([['0-9a-zA-Z', length]])];
  }
  if (written?.name === 'uuid' && argument === '7') return [36, call('uuid', 7)];
  return written || /[ug]uid$/i.test(name) ? [36, call('uuid')] : null;
}

function lengthOf(form: Form): number {
  return form.reduce((sum, part) => sum + (typeof part === 'string' ? part.length : part[1]), 0);
}

function formMaker(form: Form): Part {
  return call('code', ...form.map(literal));
}

/** Values of the type that a `@tsType` or a `[Type]` comment writes out. */
import { code, join, key, literal } from '../../pack-api/index.js';
import type { Part } from '../shared/parts.js';
import type { TypeShape } from '../shared/value-limits.js';
import { ANY_RANGE, guessRange, guessText, type Named } from './guesses.js';
import { call } from './helpers.js';
import { formsOf } from './patterns.js';
import { sampleMaker } from './texts.js';

type Literal = (TypeShape & { kind: 'literal' })['value'];

function alternatives(shape: TypeShape): TypeShape[] {
  return shape.kind === 'union' ? shape.items.flatMap(alternatives) : [shape];
}

/** The literals among a union's members, without `null`. */
export function literalsOf(shape: TypeShape): Literal[] {
  return alternatives(shape).flatMap((each) =>
    each.kind === 'literal' && each.value !== null ? each.value : [],
  );
}

/** For a template literal type, such as `user_${string}`. */
export function patternOf(shape: TypeShape): RegExp | null {
  const sourceOf = (part: string | TypeShape): string | null => {
    if (typeof part === 'string') return part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    if (part.kind === 'keyword') return part.name === 'string' ? '[a-z]+' : '[1-9]\\d*';
    const literals = literalsOf(part).map((value) => sourceOf(String(value)));
    return literals.length > 0 ? `(?:${literals.join('|')})` : null;
  };
  const sources = alternatives(shape)
    .find((each) => each.kind === 'template')
    ?.parts.map(sourceOf);
  return sources && !sources.includes(null) ? new RegExp(`^${sources.join('')}$`) : null;
}

/** Null if only the compiler could tell what the type holds. */
export function jsonMaker(shape: TypeShape, named: Named, isNested = false): Part | null {
  switch (shape.kind) {
    case 'literal':
    case 'union': {
      const literals = literalsOf(shape);
      if (literals.length > 0) return call('oneOf', ...literals.map(literal));
      const others = alternatives(shape).filter(({ kind }) => kind !== 'literal');
      const [first] = others.flatMap((each) => jsonMaker(each, named, isNested) ?? []);
      const hasNull = others.length < alternatives(shape).length;
      return first ?? (hasNull && isNested ? call('oneOf', literal(null)) : null);
    }
    case 'keyword':
      return keywordMaker(shape.name, named);
    case 'template': {
      const pattern = patternOf(shape);
      const [form] = pattern ? formsOf([pattern], 0, Infinity) : [];
      return form ? sampleMaker({ form }) : null;
    }
    case 'list': {
      const item = jsonMaker(shape.item, named, true);
      return item ? call('list', item) : call('tuple');
    }
    case 'tuple': {
      const items = shape.items.flatMap((item) => jsonMaker(item, named, true) ?? []);
      return items.length === shape.items.length ? call('tuple', ...items) : null;
    }
    case 'record':
      return call('object', code`{}`);
    case 'intersection': {
      const objects = shape.items.filter((item) => item.kind === 'object');
      const members = objects.flatMap((item) => item.members);
      const isPlain =
        objects.length === shape.items.length &&
        new Set(members.map(({ name }) => name)).size === members.length;
      return isPlain ? jsonMaker({ kind: 'object', members }, named) : null;
    }
    case 'object': {
      const makers: [string, Part][] = [];
      for (const { name, type, isOptional } of shape.members) {
        const maker = jsonMaker(type, { owner: named.name, name }, true);
        if (maker) makers.push([name, isOptional ? call('optional', maker) : maker]);
        else if (!isOptional) return null;
      }
      return objectMaker(makers);
    }
    case 'unread':
      return null;
  }
}

export function objectMaker(makers: readonly (readonly [name: string, maker: Part])[]): Part {
  const members = makers.map(([name, maker]) => code`${key(name)}: ${maker}`);
  return call('object', members.length > 0 ? code`{ ${join(members)} }` : code`{}`);
}

function keywordMaker(name: string, named: Named): Part | null {
  if (name === 'string') return sampleMaker(guessText(named));
  const [min, max] = guessRange(named) ?? ANY_RANGE;
  if (name === 'number') return call('integer', min, max);
  if (name === 'boolean') return call('boolean');
  return ['unknown', 'any', 'object'].includes(name) ? call('json') : null;
}

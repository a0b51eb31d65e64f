/** The functions of templates/factories/makers. The file holds those that it prints. */
import { type Code, literal, local, type Printable } from '../../pack-api/index.js';
import { functionCall, type Part } from '../shared/parts.js';

const NAMES = [
  ...(['optional', 'defaulted', 'byDatabase', 'unknowable'] as const),
  ...(['integer', 'bigInteger', 'float', 'decimal', 'position', 'date', 'time'] as const),
  ...(['text', 'code', 'uuid', 'cuid', 'matching'] as const),
  ...(['boolean', 'oneOf', 'bytes', 'json', 'object', 'list', 'tuple'] as const),
  ...(['firstName', 'lastName', 'fullName', 'username', 'email', 'street', 'host'] as const),
  ...([
    'word',
    'slug',
    'title',
    'sentence',
    'url',
    'imageUrl',
    'fileName',
    'among',
    'pick',
  ] as const),
];

export type HelperName = (typeof NAMES)[number];

export function byHelper<Value>(make: (name: HelperName) => Value): Record<HelperName, Value> {
  return Object.fromEntries(NAMES.map((name) => [name, make(name)])) as Record<HelperName, Value>;
}

export const HELPERS: Readonly<Record<HelperName, Code>> = byHelper(local);

export function call(name: HelperName, ...args: readonly Printable[]): Part {
  return functionCall(name, HELPERS[name], ...args);
}

/** A maker that fails when it is asked for a value. `cause` follows the field's name in the error. */
export function unknowable(cause: string): Part {
  return call('unknowable', literal(cause));
}

export function isUnknowable({ name }: Part): boolean {
  return name === 'unknowable';
}

import type { TypeRule } from '../comments/notes-types.js';
import { fits } from '../options/globs.js';
import { isInput, type Shape } from './shapes.js';

type Targets = Pick<TypeRule, 'input' | 'output' | 'model' | 'match'>;

/** Whether a namespace, a `@FieldType` or a `@PropertyType` applies to a class. */
export function reaches({ input, output, model, match }: Targets, shape: Shape): boolean {
  if (match !== undefined) return fits(shape.name, match);
  return Boolean(isInput(shape) ? input : output || (model && shape.kind === 'model'));
}

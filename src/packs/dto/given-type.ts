/** A type that the user gives to a property. */
import { type Code, imported, type Snippet } from '../../pack-api/index.js';
import { parseReplacement } from './replacement.js';
import type { DtoScope, Use } from './scope.js';
import type { Property } from './shapes/shape.js';

export interface GivenType {
  readonly code: Code;
  /** As the user wrote it. */
  readonly written: string;
  /** A name in the type refers to an import or a generated class. */
  readonly isImported: boolean;
}

/** The type in the arguments of `@DtoOverrideType` or a similar annotation. */
export function replacementOf(
  args: Snippet | null | undefined,
  use: Use,
  scope: DtoScope,
): GivenType | null {
  const replacement = args?.text ? parseReplacement(args) : null;
  if (!replacement) return null;
  const { type, source } = replacement;
  const code = scope.embed(type, use, (name) =>
    name === source?.name
      ? imported(source.exported, { from: source.from, alias: name, as: use })
      : null,
  );
  const isImported = source !== null || type.names.some(({ name }) => scope.resolve(name, use));
  return { code, written: type.text, isImported };
}

/** The class that an annotation on a relation gives to one of its operations. */
export function operationClass(
  { relationMarks, target }: Property,
  concept: 'type' | 'apiType',
  use: Use,
  scope: DtoScope,
): GivenType | null {
  return target && replacementOf(relationMarks?.get(concept)?.args, use, scope);
}

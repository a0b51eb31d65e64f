/** The argument schemas of the annotations, and the notes that are read from them. */
import * as z from 'zod';
import type { Annotation, Report, Span } from '../../../pack-api/index.js';
import {
  dottedName,
  globs,
  IMPORT_STYLE,
  moduleName,
  type Namespace,
} from '../options/rule-options.js';
import { graphqlName, type Purpose } from './attributes.js';

const side = z.boolean().optional();
export const hide = z.strictObject({ input: side, output: side, match: globs.optional() });
export const typeRule = hide.extend({
  ...IMPORT_STYLE,
  name: dottedName,
  from: moduleName.optional(),
  model: side,
});
export const directive = z.strictObject({ arguments: z.array(z.string()).min(1) });
export const objectType = z.strictObject({
  name: graphqlName.optional(),
  isAbstract: side,
});

export type TypeRule = z.output<typeof typeRule>;
export type ObjectTypeRule = z.output<typeof objectType>;

export interface Hide extends Omit<z.output<typeof hide>, 'input'> {
  readonly input?: boolean | readonly Purpose[] | undefined;
  /** It can also show a field that `omit…FieldsByDefault` hides. */
  readonly beatsDefaults?: boolean;
  readonly at: Span;
}

export interface Notes {
  description: string | null;
  deprecation: string | null;
  complexity: number | null;
  objectType: ObjectTypeRule;
  readonly hides: Hide[];
  readonly fieldTypes: TypeRule[];
  readonly propertyTypes: TypeRule[];
  readonly directives: string[];
  /** The `@Ns.Name(…)` of declared namespaces. */
  readonly decorators: Annotation[];
}

export interface NotesReader {
  readonly namespaces: ReadonlyMap<string, Namespace>;
  readonly isStrict: boolean;
  /** `@TypeGraphQL.omit()` hides the output, as `@HideField()` does. */
  readonly omitsOutput: boolean;
  readonly report: Report;
  /** Reports a mistake that the replaced generators ignored. It is an error under `strict`, and otherwise a warning. */
  ignore(code: string, at: Span, message: string, fix: string): void;
}

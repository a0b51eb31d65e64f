/** What the templates of `zod_inputs` see. */
import type { Code, FieldContext, Model } from '../../pack-api/index.js';
import type { HelperReferences } from './helpers.js';

/** Which of Prisma Client's types a schema is for. A layout may sort the schemas by it. */
export type InputKind = 'enum' | 'input' | 'selection' | 'arguments';

interface Exported {
  readonly kind: InputKind;
  /** Prisma's name for the type. The schema has it too, with `Schema` after it. */
  readonly id: string;
  /** Null for a type that all models share. */
  readonly model: Model | null;
  readonly name: Code;
  readonly helper: HelperReferences;
}

export interface MemberView {
  readonly name: string;
  /** Null for a key that Prisma adds, such as `AND`. */
  readonly source: FieldContext | null;
  readonly key: Code;
  readonly schema: Code;
}

export interface InputView extends Exported {
  readonly template: 'input';
  readonly type: Code;
  readonly members: readonly MemberView[];
  /** The rules for the whole object. Each is a function from a schema to a schema. */
  readonly rules: readonly Code[];
}

/** A copy of another input, without some of its members. */
export interface WithoutView extends Exported {
  readonly template: 'without';
  readonly type: Code;
  readonly base: Code;
  readonly omitted: readonly Code[];
}

/** One of Prisma's own enums. */
export interface WordsView extends Exported {
  readonly template: 'words';
  readonly schema: Code;
}

export type InputPart = InputView | WithoutView | WordsView;

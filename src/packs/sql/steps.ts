/** The data for each kind of statement. The partial with the same name prints it. Names are quoted, and types and expressions are SQL. */
import {
  type FieldContext,
  type IndexField,
  type Model,
  type Project,
  type Provider,
  type ReferentialAction,
  sqlIdentifier,
} from '../../pack-api/index.js';
import type { Identity } from './changes.js';

export interface OnTable {
  readonly provider: Provider;
  readonly model: Model;
  readonly table: string;
}

/** A column as it is in the migrations. Its field may no longer exist. */
interface OnOldColumn extends OnTable {
  readonly column: string;
}

export interface OnColumn extends OnOldColumn {
  readonly source: FieldContext;
}

interface Named extends OnTable {
  readonly name: string;
}

interface OnSequence extends OnColumn {
  readonly sequence: string;
}

export interface KeyParts {
  readonly parts: readonly (IndexField & { readonly column: string })[];
}

export interface StepViews {
  'create-extension': { readonly name: string };
  'drop-foreign-key': Named;
  'drop-primary-key': Named;
  /** The name is prefixed with the table's database schema. */
  'drop-index': Named;
  'drop-default': OnColumn;
  'set-type': OnColumn & {
    readonly type: string;
    /** How the values are converted: directly, through UTC, to text, through text, or as the 0 or 1 of a boolean. */
    readonly conversion: 'none' | 'zone' | 'toText' | 'throughText' | 'fromBoolean';
  };
  'set-default': OnColumn & { readonly default: string };
  'modify-column': OnColumn & {
    readonly type: string;
    readonly isSerial: boolean;
    readonly isRequired: boolean;
    readonly default: string | null;
    readonly isCounted: boolean;
  };
  'add-identity': OnColumn & Identity;
  'set-identity': OnColumn & Identity;
  'create-sequence': OnSequence & { readonly type: string };
  'alter-sequence': OnSequence & { readonly type: string };
  'drop-sequence': OnSequence;
  'use-sequence': OnSequence;
  'advance-sequence': OnSequence;
  'drop-column': OnColumn;
  'add-generated-column': OnColumn & {
    readonly type: string;
    readonly expression: string;
    readonly isStored: boolean;
    readonly isRequired: boolean;
  };
  'add-primary-key': Named & KeyParts;
  'create-index': Named &
    KeyParts & {
      readonly isUnique: boolean;
      readonly isFulltext: boolean;
      readonly method: string | null;
      readonly where: string | null;
    };
  'add-foreign-key': Named & {
    readonly columns: readonly string[];
    readonly target: string;
    readonly references: readonly string[];
    readonly onDelete: ReferentialAction;
    readonly onUpdate: ReferentialAction;
  };
  'add-check': Named & { readonly expression: string };
  // The rest are printed only by `prisma-emit sql`.
  'drop-constraint': Named;
  /** `definition` is what follows the name, as an earlier migration has it. */
  'restore-constraint': Named & { readonly definition: string };
  'restore-index': Named & {
    readonly prefix: string | null;
    readonly definition: string;
    readonly where: string | null;
  };
  'set-required': OnColumn & { readonly isRequired: boolean };
  /** An unchanged setting is undefined, and a removed setting is null. */
  'alter-identity': OnColumn & { readonly isAlways: boolean } & {
    readonly [Key in Exclude<keyof Identity, 'isAlways'>]: Identity[Key] | undefined;
  };
  'drop-identity': OnOldColumn;
  'drop-generated-column': OnOldColumn;
  'drop-expression': OnOldColumn & { readonly type: string; readonly isRequired: boolean };
  /** Converts a virtual column to a plain one, using the temporary column `spare`. */
  'copy-column': OnOldColumn & {
    readonly spare: string;
    readonly type: string;
    readonly isRequired: boolean;
    readonly default: string | null;
  };
}

/** One statement. */
export type Step = {
  [Kind in keyof StepViews]: StepViews[Kind] & { readonly kind: Kind };
}[keyof StepViews];

/** Prints a step through its partial, as if for the file at `path`. */
export function printerOf(project: Pick<Project, 'render'>, path: string): (step: Step) => string {
  return (step) => project.render({ path, template: `_${step.kind}`, view: step }).trimEnd();
}

export function qualified(name: string, { dbSchema }: Model, provider: Provider): string {
  return [dbSchema ?? [], name]
    .flat()
    .map((part) => sqlIdentifier(part, provider))
    .join('.');
}

export function onTable(model: Model, provider: Provider): OnTable {
  return { provider, model, table: qualified(model.dbName, model, provider) };
}

export function onColumn(source: FieldContext, model: Model, provider: Provider): OnColumn {
  return { ...onTable(model, provider), source, column: sqlIdentifier(source.dbName, provider) };
}
